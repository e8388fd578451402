"""Finding a table in a file: its sheet or delimiter, its header, and its rows of values."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice

from pressure_scale.errors import InvalidError, RefusalError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.tables.grids import Cell, Grid, Row, Unreadable, grids, too_many_rows
from pressure_scale.formats.tables.headings import Heading, Layout, is_remark
from pressure_scale.metrology.numerals import quoted

_SUMMARY = re.compile(r"(?:total|sum|mean|average):?", re.IGNORECASE)
_NUMBER = re.compile(r"[-+−]?[.,]?[0-9]")
_MOST_LINES = 5 * limits.TABLE_ROWS
_MOST_TITLES = 1_000


@dataclass(frozen=True)
class Found:
    """A table's cells under their headings. Rows are numbered as a spreadsheet shows them."""

    layout: Layout
    delimiter: str | None
    header_row: int
    headings: dict[int, Heading]
    rows: dict[int, Row]
    warnings: list[str]


@dataclass(frozen=True)
class _Header:
    grid: Grid
    layout: Layout
    number: int
    cells: Row
    headings: dict[int, Heading]

    @property
    def closeness(self) -> tuple[int, int]:
        return len(self.headings), len(self.cells)

    @property
    def missing(self) -> list[Sequence[str]]:
        return self.layout.missing({heading.column.name for heading in self.headings.values()})


def place(row: int, index: int, heading: Cell = "") -> tuple[str, str]:
    """As `Row 14, column B ("area [mm2]")`."""
    letters = (chr(64 + index // 26) if index >= 26 else "") + chr(65 + index % 26)
    return f"Row {row}", f"column {letters}" + (f" ({quoted(str(heading))})" if heading else "")


def find_table(data: bytes, layouts: Sequence[Layout], sheet: str | None = None) -> Found:
    """The one table in a file that has one of these layouts."""
    complete: list[_Header] = []
    nearest = fault = None
    for grid in grids(data, sheet):
        fault = grid.fault
        for header in _headers(grid, layouts):
            if not header.missing:
                complete.append(header)
                break
            if nearest is None or header.closeness > nearest.closeness:
                nearest = header
        if complete and grid.delimiter:
            break
    if len(complete) > 1:
        names = ", ".join(quoted(header.grid.sheet or "") for header in complete)
        raise InvalidError(f"Several sheets hold a table: {names}. Name the sheet to read.")
    if fault and not (complete and all(isinstance(cell, str) for cell in complete[0].cells)):
        raise fault
    if not complete:
        raise _no_header(layouts, nearest)
    return _below(complete[0])


def _headers(grid: Grid, layouts: Sequence[Layout]) -> Iterator[_Header]:
    readers = [lru_cache(maxsize=None)(layout.heading) for layout in layouts]
    seen: set[str] = set()
    for number, row in enumerate(islice(grid.rows(), limits.TITLE_ROWS + 1), 1):
        if len(seen) > _MOST_TITLES:
            return
        texts = {
            index: cell
            for index, cell in enumerate(row)
            if isinstance(cell, str) and cell and not _NUMBER.match(cell)
        }
        seen.update(texts.values())
        for layout, read in zip(layouts, readers, strict=True):
            found = {index: heading for index, text in texts.items() if (heading := read(text))}
            if found:
                yield _Header(grid, layout, number, row, found)


def _no_header(layouts: Sequence[Layout], nearest: _Header | None) -> RefusalError:
    if nearest is None or len(nearest.cells) < 2:
        wanted = "; ".join(f"{kind.describe(kind.required)} for {kind.kind}" for kind in layouts)
        return InvalidError(f"No header was found. A table needs the columns {wanted}.")
    seen = ", ".join(quoted(str(cell)) for cell in nearest.cells[:12] if cell != "")
    return InvalidError(
        f"A table of {nearest.layout.kind} also needs {nearest.layout.describe(nearest.missing)}. "
        f"This header has {seen}.",
        f"Row {nearest.number}",
    )


def _below(header: _Header) -> Found:
    if len(header.cells) > limits.TABLE_COLUMNS:
        raise TooLargeError(f"The table has more than {limits.TABLE_COLUMNS} columns.")
    rows: dict[int, Row] = {}
    warnings = []
    width = len(header.cells)
    for number, row in islice(enumerate(header.grid.rows(), 1), header.number, None):
        if number > _MOST_LINES and header.grid.delimiter:
            raise too_many_rows()
        filled = [cell for cell in row if cell != ""]
        if not filled or row == header.cells or _is_comment(filled):
            continue
        if isinstance(filled[0], Unreadable) and header.grid.delimiter:
            raise InvalidError(filled[0].cause, f"Row {number}")
        if isinstance(filled[0], str) and _SUMMARY.fullmatch(filled[0]):
            warnings.append(f"Row {number}, {quoted(filled[0])}, is not read.")
            continue
        if header.grid.delimiter:
            _check_width(number, row, width, header.grid.delimiter)
        rows[number] = row + [""] * (width - len(row))
        if len(rows) > limits.TABLE_ROWS:
            raise too_many_rows()
    headings = _with_units(header.headings, rows)
    while rows and (note := _footnote(rows[max(rows)])):
        warnings.append(f"Row {rows.popitem()[0]}, {quoted(note)}, is not read.")
    if not rows:
        raise InvalidError("The table has no values below its header.", f"Row {header.number}")
    _check_repeats(header)
    warnings += _unknown_columns(header, rows)
    return Found(header.layout, header.grid.delimiter, header.number, headings, rows, warnings)


def _is_comment(filled: Row) -> bool:
    """A row that starts with "# ", or a rule of dashes. "#N/A" and "#1" are values."""
    first = filled[0]
    if not isinstance(first, str):
        return False
    if first.startswith("#"):
        return len(filled) == 1 or first[1:2] in ("", " ", "#")
    return first[0] in "-=" and not "".join(map(str, filled)).strip("-=+ ")


def _check_width(number: int, row: Row, width: int, delimiter: str) -> None:
    """A cell too many or, between spaces, too few puts values under the wrong headings."""
    if any(row[width:]) or (delimiter == " " and 1 < len(row) < width):
        advice = {
            ",": " If its numbers have decimal commas, separate the cells with semicolons.",
            " ": " Separate the cells with commas or tabs.",
        }
        raise InvalidError(
            f"The row has {len(row)} cells, and the header {width}.{advice.get(delimiter, '')}",
            f"Row {number}",
        )


def _footnote(row: Row) -> str | None:
    filled = [cell for cell in row if cell != ""]
    if len(filled) == 1 and isinstance(filled[0], str) and not _NUMBER.match(filled[0]):
        return filled[0]
    return None


def _with_units(headings: dict[int, Heading], rows: dict[int, Row]) -> dict[int, Heading]:
    """Take a row of units, directly under the names, out of `rows` and into the headings."""
    if not rows:
        return headings
    number = min(rows)
    cells = {i: rows[number][i] for i, heading in headings.items() if heading.column.dimensions}
    texts = {i: str(cell).strip("[]() ") for i, cell in cells.items()}
    units = {i: text for i, text in texts.items() if text not in ("", "-", "1")}
    if any(_NUMBER.match(text) for text in units.values()):
        return headings
    if not any(headings[index].column.has_unit(text) for index, text in units.items()):
        return headings
    del rows[number]
    headings = dict(headings)
    for index, text in units.items():
        heading, column = headings[index], headings[index].column
        if heading.unit and text != heading.unit:
            both = all(map(column.has_unit, (text, heading.unit)))
            if not both or column.unit(text) != column.unit(heading.unit):
                raise InvalidError(
                    f"The unit {quoted(text)} is not the heading's. Keep the right one.",
                    *place(number, index, heading.text),
                )
        headings[index] = replace(heading, unit=text)
    return headings


def _check_repeats(header: _Header) -> None:
    seen: dict[str, int] = {}
    for index, heading in header.headings.items():
        if (first := seen.setdefault(heading.column.name, index)) != index:
            raise InvalidError(
                f"This and {quoted(header.headings[first].text)} both give {heading.column.name}. "
                'Keep one, or start the other\'s heading with "#".',
                *place(header.number, index, heading.text),
            )


def _unknown_columns(header: _Header, rows: dict[int, Row]) -> list[str]:
    unread = []
    for index in range(max(map(len, rows.values()))):
        title = str(header.cells[index]) if index < len(header.cells) else ""
        if index in header.headings or is_remark(title):
            continue
        cells = [row[index] for row in rows.values() if index < len(row) and row[index] != ""]
        numbers = any(isinstance(cell, float) or _NUMBER.match(str(cell)) for cell in cells)
        where = place(header.number, index, title)
        if numbers and title and header.layout.strict:
            raise InvalidError(
                f"A table of {header.layout.kind} has no such column. Its columns are "
                f"{', '.join(header.layout.by_name)}. "
                'To skip this one, start its heading with "#".',
                *where,
            )
        if cells:
            unread.append(where[1])
    return [f"Not read: {', '.join(unread)}."] if unread else []
