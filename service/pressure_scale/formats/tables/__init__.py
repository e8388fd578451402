"""Points, observations, mass sets and gauges from CSV, TSV and xlsx, as people save them."""

from pressure_scale.formats.tables.crossfloats import (
    CrossfloatTable,
    read_crossfloats,
    read_readings,
)
from pressure_scale.formats.tables.gauges import GaugeTable, read_gauges
from pressure_scale.formats.tables.mass_sets import MassSetTable, read_mass_set
from pressure_scale.formats.tables.templates import template

__all__ = [
    "CrossfloatTable",
    "GaugeTable",
    "MassSetTable",
    "read_crossfloats",
    "read_gauges",
    "read_mass_set",
    "read_readings",
    "template",
]
