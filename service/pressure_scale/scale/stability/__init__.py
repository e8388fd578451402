"""Noticing that an artefact moved: histories, forecasts, checks, loops and blame."""
