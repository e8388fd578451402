"""From crossfloats and tables to fits and calibrations."""
