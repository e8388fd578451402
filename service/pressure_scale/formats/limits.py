"""How much the readers of users' files take. All lie well above what laboratories bring."""

MIB = 1024 * 1024

DOCUMENT_BYTES = 256 * MIB
"""An archive of 100,000 calibrations of ten points takes a quarter to a half of this."""
NESTING = 32
"""Levels of lists and mappings. A scale document has ten."""
ALIAS_VALUES = 100_000
"""Values that YAML aliases may repeat, beyond one for each character written before them."""

TABLE_BYTES = 16 * MIB
TABLE_ROWS = 25_000
TABLE_COLUMNS = 256
TITLE_ROWS = 100
"""Rows that may stand above a table's header."""
WORKBOOK_UNPACKED_BYTES = 32 * MIB
WORKBOOK_ELEMENTS = 1_000_000
"""XML elements in all of a workbook. A filled cell takes two or three."""
WORKBOOK_PARTS = 500
"""Files inside a workbook's archive."""

DCC_BYTES = TABLE_BYTES
"""A DCC may carry its own PDF. The API takes no larger file than a table."""
DCC_ELEMENTS = 200_000

SCAN_BYTES = TABLE_BYTES
