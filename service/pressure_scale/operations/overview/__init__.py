"""The scale at a glance."""
