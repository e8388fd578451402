"""A table's cells under their headings, with an account of all that is left out."""

from dataclasses import dataclass, field
from typing import NamedTuple

from pressure_scale.errors import Faults, InvalidError
from pressure_scale.formats.tables.cells import Cell, Line, Row, letters, place, text_of
from pressure_scale.formats.tables.headers import Header
from pressure_scale.formats.tables.headings import Heading, Layout
from pressure_scale.schemas.table_readings import SKIP, ColumnAsRead, RowAsRead, SetBy, TableAsRead

SKIPPED = "It is skipped on request."
SHOWN_ROWS = 50
SHOWN_LEFT_OUT = 1_000
_SHOWN_CHARACTERS = 200


class Aside(NamedTuple):
    cells: Row
    reason: str


@dataclass
class Found:
    """Each row of the file is in `rows` or `aside`; each column in `headings` or `unread`."""

    header: Header
    layouts: list[Layout]
    other_sheets: list[str]
    rows: dict[int, Row] = field(default_factory=dict)
    aside: dict[int, Aside] = field(default_factory=dict)
    notes: dict[int, str] = field(default_factory=dict)
    """The text of titles, comments and footnotes, by row."""
    unread: dict[int, str] = field(default_factory=dict)
    """Why each column is left out."""
    unit_columns: dict[int, int] = field(default_factory=dict)
    """For a column of numbers, the column that holds their units."""
    warnings: list[str] = field(default_factory=list)
    faults: Faults = field(default_factory=Faults)

    @property
    def layout(self) -> Layout:
        return self.header.layout

    @property
    def headings(self) -> dict[int, Heading]:
        return self.header.headings

    @property
    def width(self) -> int:
        return max([len(self.header.titles), *map(len, self.rows.values())])

    def title(self, index: int) -> str:
        return self.header.titles[index] if index < len(self.header.titles) else ""

    def place(self, index: int, row: int | None = None) -> tuple[str, ...]:
        """Of a cell, or of the column's heading."""
        return place(row or self.header.line.number, index, self.title(index))

    def column(self, index: int) -> dict[int, Cell]:
        """The cells that are not blank, by row."""
        cells = ((number, row[index]) for number, row in self.rows.items() if index < len(row))
        return {number: cell for number, cell in cells if cell != ""}

    def fault(self, cause: str, *where: str) -> None:
        self.faults.add(InvalidError(cause, *where))

    def put_aside(self, line: Line, reason: str, is_note: bool = False) -> None:
        self.rows.pop(line.number, None)
        self.aside[line.number] = Aside(line.cells, reason)
        if is_note:
            self.notes[line.number] = " ".join(map(text_of, line.filled.values()))

    def leave_row(self, number: int, reason: str) -> None:
        self.put_aside(Line(number, self.rows[number]), reason)

    def leave_column(self, index: int, reason: str) -> None:
        self.headings.pop(index, None)
        self.unread[index] = reason

    def as_read(self) -> TableAsRead:
        header, width = self.header, self.width
        rows = {number: Aside(self.rows[number], "") for number in list(self.rows)[:SHOWN_ROWS]}
        rows |= dict(sorted(self.aside.items())[:SHOWN_LEFT_OUT])
        meanings = {column.name: None for one in self.layouts for column in one.columns}
        return TableAsRead(
            kind=self.layout.kind,
            sheet=header.grid.sheet,
            other_sheets=self.other_sheets,
            header_row=header.line.number,
            columns=[self._column_as_read(i) for i in range(width) if self._is_listed(i)],
            rows_read=len(self.rows),
            rows_left_out=len(self.aside),
            rows=[
                RowAsRead(
                    row=number,
                    cells={letters(i): _shown(cell) for i, cell in enumerate(cells) if cell != ""},
                    left_out=reason or None,
                )
                for number, (cells, reason) in sorted(rows.items())
            ],
            meanings=list(meanings),
        )

    def _is_listed(self, index: int) -> bool:
        return bool(self.title(index) or index in self.headings or self.column(index))

    def _column_as_read(self, index: int) -> ColumnAsRead:
        header, heading = self.header, self.headings.get(index)
        served = [letters(one) for one, units in self.unit_columns.items() if units == index]
        earlier: SetBy = "remembered" if index in header.chosen else "heading"
        unit = heading.unit if heading else ""
        return ColumnAsRead(
            column=letters(index),
            heading=_shown(self.title(index)),
            meaning=heading.column.name if heading else "unit" if served else None,
            unit=unit or None,
            k=heading.k if heading and heading.column.uncertainty else None,
            remark=self._remark(index, heading) if heading else _units_of(served),
            left_out=None if heading or served else self.unread.get(index, self._unsettled(index)),
            set_by="request" if index in header.asked and index in header.chosen else earlier,
            setting=header.chosen.get(index),
        )

    def _unsettled(self, index: int) -> str:
        """Why a column is not read, in a table that was refused before its columns were sorted."""
        return SKIPPED if self.header.chosen.get(index) == SKIP else "It has no meaning yet."

    def _remark(self, index: int, heading: Heading) -> str | None:
        remarks = []
        if index in self.unit_columns:
            remarks.append(f"in the units of column {letters(self.unit_columns[index])}")
        if heading.mode and heading.column.dimensions:
            remarks.append(f"{heading.mode} mode")
        if heading.temperature is not None:
            remarks.append(f"at {heading.temperature:g} °C")
        if heading.series:
            remarks.append(f"series {heading.series}")
        if heading.column.uncertainty and heading.k is None and heading.coverage:
            remarks.append(f"{heading.coverage} uncertainty")
        return ", ".join(remarks) or None


def _units_of(served: list[str]) -> str | None:
    return f"of column {' and '.join(served)}" if served else None


def _shown(cell: Cell) -> str:
    return text_of(cell)[:_SHOWN_CHARACTERS].encode(errors="replace").decode()
