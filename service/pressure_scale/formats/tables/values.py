"""The cells of a table as SI numbers, text and dates. Each refusal names its row and column."""

import datetime
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables.dates import day_comes_first, parse_date
from pressure_scale.formats.tables.finding import Found, place
from pressure_scale.formats.tables.grids import Cell, Unreadable
from pressure_scale.formats.tables.headings import Heading, words
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import (
    DecimalMark,
    decimal_mark,
    quoted,
    reads_both_ways,
    split_quantity,
)
from pressure_scale.metrology.units import SI, Dimension, Mode, Unit

Entry = dict[str, Any]

_BLANK = {"", "-", "–", "—", "n/a", "na", "null", "none"}
_YES = {"yes", "y", "true", "x", "1", "ja", "wahr"}
_NO = {"no", "n", "false", "0", "nein", "falsch"}
_SMALLEST = 1e-30
_GROUPED = re.compile(r"[.,][0-9]{3}[.,]")


def given(**fields: Any) -> Entry:
    """The fields that are not blank."""
    return {name: value for name, value in fields.items() if value is not None}


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    dimension: Dimension
    mode: Mode | None
    bare: bool


class Table:
    """A table whose headings have been checked."""

    def __init__(self, found: Found, decimal: DecimalMark | None = None) -> None:
        self.found = found
        self.decimal = decimal
        self.warnings = list(found.warnings)
        self.indices = {heading.column.name: index for index, heading in found.headings.items()}
        self.headings = {heading.column.name: heading for heading in found.headings.values()}
        self.units: dict[str, tuple[Unit, Dimension]] = {}
        for name, heading in self.headings.items():
            if heading.unit:
                try:
                    self.units[name] = heading.column.unit(heading.unit)
                except InvalidError as error:
                    raise self.refusal(name, error.cause) from None
        self.expanded = self._expanded()

    def __iter__(self) -> Iterator["Record"]:
        return (Record(self, number) for number in self.found.rows)

    def refusal(self, name: str, cause: str, row: int | None = None) -> InvalidError:
        """In a column; in its heading unless a row is given."""
        row = row or self.found.header_row
        if name not in self.indices:
            heading = self.found.layout.by_name[name].heading
            return InvalidError(f"{cause} Add the column {quoted(heading)}.", f"Row {row}")
        return InvalidError(cause, *place(row, self.indices[name], self.headings[name].text))

    def texts(self, name: str) -> list[str]:
        cells = (row[self.indices[name]] for row in self.found.rows.values())
        return [cell for cell in cells if isinstance(cell, str)]

    def dates(self) -> list[datetime.date]:
        """The different dates in the table, earliest first."""
        if "date" not in self.indices:
            return []
        day_first = day_comes_first(self.texts("date"))
        return sorted({day for record in self if (day := record.date(day_first))})

    def mark(self, name: str, text: str) -> DecimalMark | None:
        """How to read a number. "1,234" and "1.234" follow what the other numbers prove."""
        if self.decimal or not reads_both_ways(text):
            return self.decimal
        own: DecimalMark = "," if "," in text else "."
        proved = self._proofs[name] or set().union(*self._proofs.values())
        if proved == {own} or (not proved and (own == "." or self._commas_only)):
            return own
        if len(proved) == 1 and self._groups_thousands:
            return "." if own == "," else ","
        raise InvalidError(
            f"{quoted(text)} is ambiguous: {quoted(own)} may mark decimals or thousands. "
            "Write numbers with one decimal mark and no thousands, or state the decimal mark."
        )

    @lazy
    def _numerals(self) -> dict[str, list[str]]:
        return {name: self.texts(name) for name, h in self.headings.items() if h.column.dimensions}

    @lazy
    def _proofs(self) -> dict[str, set[DecimalMark]]:
        return {
            name: {mark for text in texts if (mark := decimal_mark(text))}
            for name, texts in self._numerals.items()
        }

    @lazy
    def _groups_thousands(self) -> bool:
        return any(_GROUPED.search(text) for texts in self._numerals.values() for text in texts)

    @lazy
    def _commas_only(self) -> bool:
        """Spreadsheets separate cells with semicolons where the comma marks decimals."""
        points = any("." in text for texts in self._numerals.values() for text in texts)
        return self.found.delimiter == ";" and not points

    def _expanded(self) -> set[str]:
        """The uncertainties that the column k divides. U without any k is refused."""
        open_ = {n: h for n, h in self.headings.items() if h.column.uncertainty and h.k is None}
        capital = {name for name, heading in open_.items() if heading.capital_u}
        if "k" in self.indices:
            if not capital and len(open_) > 1:
                raise self.refusal("k", "Write U in the headings of the uncertainties with this k.")
            return capital or set(open_)
        for name in sorted(capital):
            if not self._case_is_lost(open_[name]):
                raise self.refusal(
                    name,
                    'An expanded uncertainty needs its coverage factor. Add "(k=2)" to the '
                    "heading, or write u for a standard uncertainty.",
                )
            self.warnings.append(
                f"{quoted(open_[name].text)} is read as a standard uncertainty. "
                'If it is expanded, add "(k=2)" to the heading.'
            )
        return set()

    def _case_is_lost(self, heading: Heading) -> bool:
        """Whether U is capital only because every heading is."""
        if len(words(heading.name)) < 2 or "expanded" in heading.name.lower():
            return False
        names = [other.name for other in self.headings.values()]
        return any(names == list(map(case, names)) for case in (str.upper, str.title))


@dataclass(frozen=True, slots=True)
class Record:
    """One row. A blank cell, or a column that the table lacks, gives None."""

    table: Table
    row: int

    def refusal(self, name: str, cause: str) -> InvalidError:
        return self.table.refusal(name, cause, self.row)

    def cell(self, name: str) -> Cell | None:
        index = self.table.indices.get(name)
        cell = "" if index is None else self.table.found.rows[self.row][index]
        if isinstance(cell, Unreadable):
            raise self.refusal(name, cell.cause)
        return None if isinstance(cell, str) and cell.lower() in _BLANK else cell

    def text(self, name: str) -> str | None:
        cell = self.cell(name)
        if isinstance(cell, float):
            return repr(cell).removesuffix(".0")
        # macOS writes an accent as a character of its own, and ids and owners have to match.
        return None if cell is None else unicodedata.normalize("NFC", str(cell))

    def number(self, name: str) -> Number | None:
        cell = self.cell(name)
        if cell is None:
            return None
        column = self.table.headings[name].column
        try:
            if isinstance(cell, str):
                # An apostrophe is how a spreadsheet is told to keep a number as typed.
                text = cell.removeprefix("'")
                numeral, typed = split_quantity(text, self.table.mark(name, text))
            elif isinstance(cell, float):
                numeral, typed = repr(cell), ""
            else:
                raise InvalidError(f"The spreadsheet has made this number a date, {cell}.")
            stated = column.unit(typed) if typed else self.table.units.get(name)
            unit, dimension = stated or (SI, column.dimensions[0])
            value = unit.to_si(numeral)
        except InvalidError as error:
            raise self.refusal(name, error.cause) from None
        if value and not _SMALLEST < abs(value) < 1 / _SMALLEST:
            raise self.refusal(name, f"{quoted(str(cell))} is beyond any measured value.")
        if stated is None and column.example:
            raise self.table.refusal(
                name,
                f"The unit is missing, here and in row {self.row}. "
                f"Put it in the heading, as in {quoted(column.heading)}.",
            )
        if column.uncertainty:
            if value < 0:
                raise self.refusal(name, "An uncertainty cannot be negative.")
            k = self.positive("k") if name in self.table.expanded else self.table.headings[name].k
            value /= k or 1.0
        return Number(value, dimension, unit.mode, stated is None)

    def value(self, name: str) -> float | None:
        number = self.number(name)
        return None if number is None else number.value

    def required(self, name: str) -> float:
        value = self.value(name)
        if value is None:
            raise self.refusal(name, "The value is missing.")
        return value

    def positive(self, name: str) -> float:
        value = self.required(name)
        if value <= 0:
            raise self.refusal(name, "The value must be greater than zero.")
        return value

    def fraction(self, name: str, below: float, unit: str) -> float | None:
        """A relative value. Without a unit it is a fraction, and has to look like one."""
        number = self.number(name)
        if number is not None and number.bare and number.value > below:
            raise self.refusal(
                name, f'The unit is missing. Put it in the heading, as in "{name} [{unit}]".'
            )
        return None if number is None else number.value

    def measured(self, name: str, value: float, u_name: str) -> dict[str, float]:
        """A value with its standard uncertainty, which the table may give as a share of it."""
        u = self.number(u_name)
        if u is None:
            raise self.refusal(u_name, f"The uncertainty of the {name} is missing.")
        share = u.dimension is Dimension.RELATIVE
        return {"value": value, "u": u.value * abs(value) if share else u.value}

    def flag(self, name: str) -> bool | None:
        """Yes, no (also when blank), or None for any other text."""
        text = (self.text(name) or "no").lower()
        return True if text in _YES else False if text in _NO else None

    def date(self, day_first: bool | None) -> datetime.date | None:
        cell = self.cell("date")
        if cell is None or isinstance(cell, datetime.date):
            return cell
        try:
            return parse_date(self.text("date") or "", day_first)
        except InvalidError as error:
            raise self.refusal("date", error.cause) from None
