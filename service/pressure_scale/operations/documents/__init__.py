"""Importing and exporting a whole scale."""
