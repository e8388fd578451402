"""Histories, forecasts, checks and comparisons."""
