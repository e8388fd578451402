"""The cells of a table as SI numbers, text and dates. Each refusal names its row and column."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, TypeVar

from pydantic import TypeAdapter

from pressure_scale.errors import InvalidError, at
from pressure_scale.formats.tables import vocabulary
from pressure_scale.formats.tables.cells import Cell, Formatted, Line, Unreadable, text_of
from pressure_scale.formats.tables.dates import parse_date, proved_order, stated_order
from pressure_scale.formats.tables.decimals import Marks
from pressure_scale.formats.tables.found import Found
from pressure_scale.formats.tables.headings import Heading
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import DecimalMark, quoted, reads_both_ways, split_quantity
from pressure_scale.metrology.units import SI, Dimension, Mode, Unit
from pressure_scale.schemas.refusals import parsed

Entry = dict[str, Any]
T = TypeVar("T")

_SMALLEST = 1e-30
_PLUS_OR_MINUS = re.compile(r"^(?:±|\+/?[-−]) *")
_WITH_CORRECTION = re.compile(r"(.*[a-z]) *([-+−–] *[0-9].*[a-z])")


def given(**fields: Any) -> Entry:
    """The fields that are not blank."""
    return {name: value for name, value in fields.items() if value is not None}


def exact_sum(*values: float) -> float:
    """The float nearest to the sum of the numbers as they were typed."""
    return float(sum(Decimal(repr(value)) for value in values))


@dataclass(frozen=True, slots=True)
class Number:
    value: float
    dimension: Dimension
    mode: Mode | None
    bare: bool


class Table:
    """A table whose rows and columns are settled. Its records read the cells."""

    def __init__(self, found: Found, decimal: DecimalMark | None = None) -> None:
        self.found = found
        self.decimal = decimal
        self.warnings = found.warnings
        self.used: set[int] = set()
        """The columns from which a value was taken."""
        self._units: dict[tuple[int, str], tuple[Unit, Dimension]] = {}
        self._orders: dict[int, str | None] = {}
        self._all_yes: dict[str, bool] = {}
        self._first_bare: dict[int, int] = {}
        self._index()

    def _index(self) -> None:
        headings = sorted(self.found.headings.items())
        self.indices = {heading.column.name: index for index, heading in reversed(headings)}
        self.headings = {name: self.found.headings[index] for name, index in self.indices.items()}
        shared = {h.column.name: index for index, h in headings if not h.series}
        self.series = {
            label: shared | {h.column.name: index for index, h in headings if h.series == label}
            for label in dict.fromkeys(h.series for _, h in headings if h.series)
        } or {"": shared}
        """The columns of each series side by side. Most tables have one, with no label."""

    def __iter__(self) -> Iterator["Record"]:
        for label, indices in self.series.items():
            own = [i for i in indices.values() if label and self.found.headings[i].series]
            for number, row in list(self.found.rows.items()):
                if not own or any(row[index] != "" for index in own):
                    yield Record(self, number, indices)

    def each(self, read: Callable[["Record"], T | None], schema: Any = None) -> list[T]:
        """What `read` makes of each row, but for None. The faults of all rows are refused at once.

        If there are any, the other rows are checked as entries of the type `schema`, so that the
        refusal also has the faults that would only be met when the entries are recorded.
        """
        faults, results, failed = self.found.faults, [], []
        for record in self:
            try:
                if (result := read(record)) is not None:
                    results.append((record, result))
            except InvalidError as error:
                faults.add(error)
                failed.append(record)
        for record in failed:
            record.check_cells()
        if faults and schema:
            adapter = TypeAdapter(schema)
            for record, result in results:
                with faults, at(f"Row {record.row}"):
                    parsed(adapter, result)
        faults.refuse()
        return [result for _, result in results]

    def refusal(self, name: str, cause: str, row: int | None = None) -> InvalidError:
        """In a column; in its heading unless a row is given."""
        if name not in self.indices:
            heading = self.found.layout.by_name[name].heading
            where = f"Row {row or self.found.header.line.number}"
            return InvalidError(f"{cause} Add the column {quoted(heading)}.", where)
        return InvalidError(cause, *self.found.place(self.indices[name], row))

    def leave_out(self, name: str, reason: str) -> None:
        """Do not read a column, if the table has it."""
        for index, heading in list(self.found.headings.items()):
            if heading.column.name == name:
                self.found.leave_column(index, reason)
        self._index()

    def superseded(self, by: str, *names: str) -> None:
        """Leave out those of these columns that no row needed, as the column `by` was read."""
        for name in names:
            if by in self.indices and name in self.indices and not self._is_used(name):
                self.leave_out(name, f"{quoted(self.headings[by].text)} is read in its place.")

    def _is_used(self, name: str) -> bool:
        return any(indices.get(name) in self.used for indices in self.series.values())

    def account_for_unused(self) -> None:
        """A known column from which nothing was taken is left out too, and is told."""
        found = self.found
        for index in sorted(found.headings.keys() - self.used):
            if any(
                text_of(c).lower() not in vocabulary.BLANK for c in found.column(index).values()
            ):
                found.leave_column(index, "No row has a use for it.")
                self.warn(f"Not read, as no row has a use for it: {found.place(index)[-1]}.")
        for index, text in self.marks.inferred.items():
            self.warn(
                f"In {found.place(index)[-1]}, {quoted(text)} is read as thousands, as the other "
                "numbers have another decimal mark."
            )

    def warn(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)

    def noted(self, pattern: str) -> str | None:
        """The first title, comment or footnote that has these words, with its row."""
        notes = self.found.notes.items()
        said = ((row, text) for row, text in notes if re.search(pattern, text, re.IGNORECASE))
        return next((f"Row {row} says {quoted(text)}" for row, text in said), None)

    def dates(self, name: str = "date") -> list[datetime.date]:
        """The different dates in a column, earliest first."""
        return sorted(set(self.each(lambda record: record.date(name))))

    def all_yes(self, name: str) -> bool:
        """Whether a column has flags, and none but yes."""
        if name not in self._all_yes:
            flags = {record.flag(name) for record in self if record.cell(name) is not None}
            self._all_yes[name] = flags == {True}
        return self._all_yes[name]

    def order_of_dates(self, index: int) -> str | None:
        if index not in self._orders:
            stated = stated_order(self.found.headings[index].unit)
            self._orders[index] = stated or proved_order(self._texts(index))
        return self._orders[index]

    def unit(self, index: int, text: str) -> tuple[Unit, Dimension]:
        if (index, text) not in self._units:
            self._units[index, text] = self.found.headings[index].column.unit(text)
        return self._units[index, text]

    def no_unit(self, index: int, row: int) -> InvalidError:
        """One fault for the whole column, which names the first row that lacks a unit."""
        return InvalidError(
            f"The unit is missing, here and in row {self._first_bare.setdefault(index, row)}. "
            f"Put it in the heading, as in {quoted(self.found.headings[index].column.heading)}.",
            *self.found.place(index),
        )

    @lazy
    def marks(self) -> Marks:
        numeric = (i for i, heading in self.found.headings.items() if heading.column.dimensions)
        return Marks({i: self._texts(i) for i in numeric}, self.found.header.grid.delimiter)

    def _texts(self, index: int) -> list[str]:
        return [cell for cell in self.found.column(index).values() if isinstance(cell, str)]


@dataclass(frozen=True, slots=True)
class Record:
    """One row, or its part of one series. A blank cell, or a missing column, gives None."""

    table: Table
    row: int
    indices: dict[str, int]

    def refusal(self, name: str, cause: str) -> InvalidError:
        if name not in self.indices:
            return self.table.refusal(name, cause, self.row)
        return InvalidError(cause, *self.table.found.place(self.indices[name], self.row))

    def cell(self, name: str) -> Cell | None:
        """To see whether a cell is filled. Only the methods below count it as read."""
        index = self.indices.get(name)
        cell = "" if index is None else self.table.found.rows[self.row][index]
        if isinstance(cell, Unreadable):
            raise self.refusal(name, cell.cause)
        return None if isinstance(cell, str) and cell.lower() in vocabulary.BLANK else cell

    def _take(self, name: str) -> Cell | None:
        if (cell := self.cell(name)) is not None:
            self.table.used.add(self.indices[name])
        return cell

    def check_cells(self) -> None:
        """Note the fault of each number and date, in the columns that any row has needed."""
        found = self.table.found
        for name, index in self.indices.items():
            column = found.headings[index].column
            if index in self.table.used:
                with found.faults:
                    if column.dates:
                        self.date(name)
                    elif column.dimensions:
                        self.number(name)

    def text(self, name: str) -> str | None:
        cell = self._take(name)
        # macOS writes an accent as a character of its own, and ids and owners have to match.
        return None if cell is None else unicodedata.normalize("NFC", text_of(cell))

    def number(self, name: str) -> Number | None:
        cell = self._take(name)
        if cell is None:
            return None
        table, index = self.table, self.indices[name]
        heading = table.found.headings[index]
        if heading.unit:
            try:
                table.unit(index, heading.unit)
            except InvalidError as error:
                raise InvalidError(error.cause, *table.found.place(index)) from None
        try:
            number = self._quantity(index, heading, cell)
        except InvalidError as error:
            raise self.refusal(name, error.cause) from None
        if number.value and not _SMALLEST < abs(number.value) < 1 / _SMALLEST:
            raise self.refusal(name, f"{quoted(text_of(cell))} is beyond any measured value.")
        if number.bare and heading.column.example:
            raise table.no_unit(index, self.row)
        if not heading.column.uncertainty:
            return number
        if number.value < 0:
            raise self.refusal(name, "An uncertainty cannot be negative.")
        k = heading.k or (self.positive("k") if heading.coverage == "expanded" else 1.0)
        return Number(number.value / k, number.dimension, number.mode, number.bare)

    def _quantity(self, index: int, heading: Heading, cell: Cell) -> Number:
        table, column = self.table, heading.column
        if isinstance(cell, str):
            # An apostrophe is how a spreadsheet is told to keep a number as typed.
            text = cell.removeprefix("'")
            text = _PLUS_OR_MINUS.sub("", text) if column.uncertainty else text
            # Certificates of weights print a mass as "1 kg + 0.3 mg".
            if Dimension.MASS in column.dimensions and (
                two := _WITH_CORRECTION.fullmatch(text[:80])
            ):
                nominal, added = (self._quantity(index, heading, part) for part in two.groups())
                if nominal.dimension is added.dimension is Dimension.MASS:
                    return Number(
                        exact_sum(nominal.value, added.value), Dimension.MASS, None, False
                    )
            doubtful = table.decimal is None and reads_both_ways(text)
            mark = table.marks.of(index, text) if doubtful else table.decimal
            numeral, typed = split_quantity(text, mark)
        elif isinstance(cell, float):
            numeral, typed = repr(cell), ""
        else:
            raise InvalidError(f"The spreadsheet has made this number a date, {cell}.")
        stated = typed or self._unit_beside(index, heading, cell) or heading.unit
        unit, dimension = table.unit(index, stated) if stated else (SI, column.dimensions[0])
        headed = table.unit(index, heading.unit)[0].mode if heading.unit else None
        mode = unit.mode or headed or heading.mode
        if heading.mode not in (None, mode) and heading.set_by == "heading":
            raise InvalidError(f"The heading says {heading.mode} mode, and the unit {mode}.")
        return Number(unit.to_si(numeral), dimension, mode, not stated)

    def _unit_beside(self, index: int, heading: Heading, cell: Cell) -> str:
        """The unit in a column of units, or in the cell's format. It must be the heading's too."""
        found, unit = self.table.found, ""
        if index in found.unit_columns:
            unit = text_of(Line(self.row, found.rows[self.row]).cell(found.unit_columns[index]))
        if isinstance(cell, Formatted):
            if cell.scaled:
                self.table.warn(
                    f"The format of {found.place(index)[-1]} divides its numbers by thousands. "
                    "They are read as they are shown."
                )
            overruled = heading.unit and heading.set_by != "heading"
            if not (unit or overruled) and cell.unit and heading.column.has_unit(cell.unit):
                unit = cell.unit
        if unit and heading.unit and not heading.column.same_unit(unit, heading.unit):
            source = "The row" if index in found.unit_columns else "The cell's format"
            raise InvalidError(f"{source} says {quoted(unit)}, which is not the heading's unit.")
        return unit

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
        text = (self.text(name) or "no").lower().rstrip(".")
        return True if text in vocabulary.YES else False if text in vocabulary.NO else None

    def date(self, name: str = "date") -> datetime.date | None:
        cell = self._take(name)
        if cell is None or isinstance(cell, datetime.date):
            return cell
        try:
            return parse_date(text_of(cell), self.table.order_of_dates(self.indices[name]))
        except InvalidError as error:
            raise self.refusal(name, error.cause) from None
