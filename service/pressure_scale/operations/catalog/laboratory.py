"""Opening a laboratory that knows every kind of record."""

from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.operations.catalog.kinds import CATALOG


def open_laboratory(url: str) -> Laboratory:
    return Laboratory(url, CATALOG)
