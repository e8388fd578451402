"""Issuing, amending and importing certificates."""
