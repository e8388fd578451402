"""Changes of every kind: tried, recorded and withdrawn."""
