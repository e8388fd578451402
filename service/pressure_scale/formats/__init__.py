"""Files: scale documents, tables, certificates and plots."""
