"""A table of weights, one on each row, as a mass set."""

import re
from dataclasses import dataclass

from pressure_scale.formats.tables.choices import NO_CHOICES, Choices
from pressure_scale.formats.tables.finding import open_table
from pressure_scale.formats.tables.layouts import MASS_SET
from pressure_scale.formats.tables.values import Entry, Record, Table, exact_sum, given
from pressure_scale.metrology.numerals import DecimalMark, quoted
from pressure_scale.schemas.mass_sets import PieceEntry

# Of several, the first is read: a true mass needs no conversion, and a bare "mass" may be any.
_BASES = {
    "true_mass": "true-mass",
    "true_correction": "true-mass",
    "conventional_mass": "conventional",
    "conventional_correction": "conventional",
    "apparent_mass": "apparent-brass",
    "apparent_correction": "apparent-brass",
    "mass": None,
    "correction": None,
}
_SPELT = {"true": "true-mass", "conventional-mass": "conventional", "apparent": "apparent-brass"}
_ROOM_TEMPERATURES = (15, 25)


@dataclass(frozen=True)
class MassSetTable:
    mass_set: Entry
    """`pieces`, and `id`, `date` and `basis` if the table states them."""
    rows: list[int]
    """The table's row of each piece."""
    table: Table

    @property
    def warnings(self) -> list[str]:
        return self.table.warnings


def read_mass_set(
    data: bytes,
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    choices: Choices = NO_CHOICES,
    *,
    basis: str | None = None,
) -> MassSetTable:
    """A set's pieces, in SI. If they were weighed on several days, its date is the last.

    Of several columns of masses, that of `basis` is read.
    """
    with open_table(data, (MASS_SET,), sheet, decimal, choices) as table:
        stated = _same_in_all_rows(table, "basis")
        stated = stated and _spelt(stated)
        column = _column_of_masses(table, stated or (basis and _spelt(basis)))
        if stated and _BASES[column] not in (None, stated):
            cause = f"The basis is {stated}, but the masses are {_BASES[column]}."
            raise table.refusal("basis", cause)
        _check_temperatures(table)
        ids = set()

        def piece(record: Record) -> Entry:
            read = _piece(record, column)
            if read["id"] in ids:
                raise record.refusal("piece", f"The piece {quoted(read['id'])} is listed twice.")
            ids.add(read["id"])
            record.date()
            return read

        pieces, dates = table.each(piece, PieceEntry), table.dates()
        table.superseded("density", "volume", "u_volume")
        mass_set = given(
            id=_same_in_all_rows(table, "mass_set"),
            date=dates[-1].isoformat() if dates else None,
            basis=stated or _BASES[column],
            pieces=pieces,
        )
    return MassSetTable(mass_set, list(table.found.rows), table)


def _spelt(basis: str) -> str:
    basis = re.sub(r"[\s_]+", "-", basis.lower())
    return _SPELT.get(basis, basis)


def _column_of_masses(table: Table, basis: str | None) -> str:
    """A certificate often lists several. Those that are not read are left out."""
    present = [name for name in _BASES if name in table.indices]
    suited = [name for wanted in (basis, None) for name in present if _BASES[name] == wanted]
    column = (suited if basis and suited else present)[0]
    title = quoted(table.headings[column].text)
    corrections = [name for name in present if name.endswith("correction")]
    if column in corrections and "nominal_mass" not in table.indices:
        raise table.refusal("nominal_mass", f"{title} needs the nominal values to add to.")
    if corrections and "nominal_mass" not in table.indices and column == "mass":
        raise table.refusal(
            corrections[0],
            f"A table without nominal values has no such column. If {title} holds them, set it "
            "to nominal_mass. If it holds the corrected masses, skip this one.",
        )
    for name in present:
        if name != column:
            if _BASES[name] is None or _BASES[column] is None:
                other = quoted(table.headings[name].text)
                table.warn(f"The masses are read from {title}, and not from {other}.")
            table.leave_out(name, f"{title} is read in its place.")
    if column not in corrections:
        table.leave_out("nominal_mass", "It holds nominal values.")
    return column


def _check_temperatures(table: Table) -> None:
    """Over 5 K, steel's density changes a weight's buoyancy by 0.04 ppm of its mass."""
    coldest, warmest = _ROOM_TEMPERATURES
    for name, heading in table.headings.items():
        if heading.temperature is not None and not coldest <= heading.temperature <= warmest:
            raise table.refusal(name, f"Give the {name} at room temperature.")


def _piece(record: Record, column: str) -> Entry:
    name = record.text("piece")
    if name is None:
        raise record.refusal("piece", "The piece has no id.")
    if column.endswith("correction"):
        mass = exact_sum(record.positive("nominal_mass"), record.required(column))
    else:
        mass = record.positive(column)
    piece: Entry = {"id": name, "mass": record.measured("mass", mass, "u_mass")}
    if record.cell("u_shared") is not None:
        piece["u_shared"] = record.measured("mass", mass, "u_shared")["u"]
    by_volume = record.cell("density") is None and "volume" in record.table.indices
    size = "volume" if by_volume else "density"
    piece[size] = record.measured(size, record.positive(size), f"u_{size}")
    if record.cell("marked_pressure") is not None:
        piece["marked_pressure"] = record.positive("marked_pressure")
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
