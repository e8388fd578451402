"""Keeps a piston-gauge pressure scale: traceability, correlated uncertainty, and recall."""
