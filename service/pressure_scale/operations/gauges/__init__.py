"""Gauges, their characterizations, and what is asked about their values."""
