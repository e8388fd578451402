"""Calibration certificates: one set of data, written as PDF/A and as a DCC, and DCCs read back."""
