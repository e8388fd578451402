"""Points, observations, mass sets and gauges from text and workbooks, as people save them.

`grids` gives a file's cells, `headers` finds the header, `rows` and `columns` settle what is read
and what is left out, and `values` reads the cells. A new kind of table needs a layout in `layouts`,
and a function from a row to an entry: see `finding`, and `gauges` for an example.
"""

from pressure_scale.formats.tables.choices import Choices
from pressure_scale.formats.tables.crossfloats import (
    CrossfloatTable,
    read_crossfloats,
    read_readings,
)
from pressure_scale.formats.tables.gauges import GaugeTable, read_gauges
from pressure_scale.formats.tables.history import HistoryTable, read_history
from pressure_scale.formats.tables.mass_sets import MassSetTable, read_mass_set
from pressure_scale.formats.tables.templates import template

__all__ = [
    "Choices",
    "CrossfloatTable",
    "GaugeTable",
    "HistoryTable",
    "MassSetTable",
    "read_crossfloats",
    "read_gauges",
    "read_history",
    "read_mass_set",
    "read_readings",
    "template",
]
