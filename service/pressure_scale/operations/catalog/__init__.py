"""The list of all kinds of record, and a laboratory that knows them."""
