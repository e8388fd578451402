"""A table of weights, one on each row, as a mass set."""

import re
from dataclasses import dataclass

from pressure_scale.formats.tables.finding import find_table
from pressure_scale.formats.tables.layouts import MASS_SET
from pressure_scale.formats.tables.values import Entry, Record, Table, given
from pressure_scale.metrology.numerals import DecimalMark, quoted

_BASES = {
    "mass": None,
    "true_mass": "true-mass",
    "conventional_mass": "conventional",
    "apparent_mass": "apparent-brass",
}


@dataclass(frozen=True)
class MassSetTable:
    mass_set: Entry
    """`pieces`, and `id`, `date` and `basis` if the table states them."""
    rows: list[int]
    """The table's row of each piece."""
    warnings: list[str]


def read_mass_set(
    data: bytes, sheet: str | None = None, decimal: DecimalMark | None = None
) -> MassSetTable:
    """A set's pieces, in SI. If they were weighed on several days, its date is the last."""
    table = Table(find_table(data, (MASS_SET,), sheet), decimal)
    # A certificate often lists both masses. The true mass needs no conversion.
    column = next(name for name in _BASES if name in table.indices)
    pieces: dict[str, Entry] = {}
    for record in table:
        piece = _piece(record, column)
        if pieces.setdefault(piece["id"], piece) is not piece:
            raise record.refusal("piece", f"The piece {quoted(piece['id'])} is listed twice.")
    basis = _BASES[column]
    if stated := _same_in_all_rows(table, "basis"):
        stated = re.sub(r"[\s_]+", "-", stated.lower())
        if basis not in (None, stated):
            raise table.refusal("basis", f"The basis is {stated}, but the masses are {basis}.")
        basis = stated
    dates = table.dates()
    mass_set = given(
        id=_same_in_all_rows(table, "mass_set"),
        date=dates[-1].isoformat() if dates else None,
        basis=basis,
        pieces=list(pieces.values()),
    )
    return MassSetTable(mass_set, list(table.found.rows), table.warnings)


def _piece(record: Record, column: str) -> Entry:
    name = record.text("piece")
    if name is None:
        raise record.refusal("piece", "The piece has no id.")
    mass = record.positive(column)
    piece: Entry = {"id": name, "mass": record.measured("mass", mass, "u_mass")}
    if record.cell("u_shared") is not None:
        piece["u_shared"] = record.measured("mass", mass, "u_shared")["u"]
    by_volume = record.cell("density") is None and "volume" in record.table.indices
    size = "volume" if by_volume else "density"
    piece[size] = record.measured(size, record.positive(size), f"u_{size}")
    always_loaded = record.flag("always_loaded")
    if always_loaded is None:
        raise record.refusal("always_loaded", "Write yes or no.")
    return piece | ({"always_loaded": True} if always_loaded else {})


def _same_in_all_rows(table: Table, name: str) -> str | None:
    first = None
    for record in table:
        text = record.text(name)
        first = first or text
        if text not in (None, first):
            raise record.refusal(name, "This differs from the rows above. Give each set a table.")
    return first
