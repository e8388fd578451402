"""Numbers only: equations, fits, sources, budgets, statistics and units."""
