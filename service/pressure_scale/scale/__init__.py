"""The scale as a graph in time: evaluation, impact and stability. No I/O."""
