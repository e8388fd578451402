"""From stored entries to the ratios, pressures and sources that the scale evaluates."""
