"""Recall cases: what is done about the results that a write moved too far."""
