"""Using a gauge: pressures from loads, and the log of jobs."""
