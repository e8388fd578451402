"""Rows as CSV or xlsx, in which a user's text is never taken for a formula."""

import csv
import datetime
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, Literal

from pressure_scale.errors import TooLargeError

Cell = str | float | bool | datetime.date | None
SpreadsheetFormat = Literal["csv", "xlsx"]

MEDIA_TYPES: dict[SpreadsheetFormat, str] = {
    "csv": "text/csv; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}

_FORMULA = re.compile(r"[\t\r\n]|\s*[-=+@＝＋－＠]")
_SHEET_ROWS = 1_048_576
_CELL_CHARACTERS = 32_767


def write_rows(
    header: Sequence[str],
    rows: Iterable[Sequence[Cell]],
    format: SpreadsheetFormat,
    sheet: str = "Sheet1",
) -> bytes:
    """One table with its header. `sheet` names the sheet of a workbook; it is not users' text."""
    return _csv(header, rows) if format == "csv" else _xlsx(header, rows, sheet)


def unescaped(text: str) -> str:
    """The text of a CSV cell that `write_rows` has marked as no formula."""
    return text[1:] if text.startswith("'") and _FORMULA.match(text, 1) else text


def _csv(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(map(_csv_cell, header))
    writer.writerows(map(_csv_cell, row) for row in rows)
    # Excel reads UTF-8 only after a byte-order mark.
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _csv_cell(cell: Cell) -> Cell:
    """CSV has no types, so a leading apostrophe is the only way to say that a cell is text."""
    if isinstance(cell, str):
        return "'" + cell if _FORMULA.match(cell) else cell
    if isinstance(cell, bool):
        return "true" if cell else "false"
    return cell.isoformat() if isinstance(cell, datetime.date) else cell


def _xlsx(header: Sequence[str], rows: Iterable[Sequence[Cell]], name: str) -> bytes:
    import xlsxwriter

    data = io.BytesIO()
    with xlsxwriter.Workbook(data, {"in_memory": True}) as book:
        sheet = book.add_worksheet(name)
        bold = book.add_format({"bold": True})
        day = book.add_format({"num_format": "yyyy-mm-dd"})
        for column, title in enumerate(header):
            sheet.set_column(column, column, min(max(len(title) + 2, 14), 50))
            _write_text(sheet, 0, column, title, bold)
        sheet.freeze_panes(1, 0)
        for index, row in enumerate(rows, 1):
            if index >= _SHEET_ROWS:
                raise TooLargeError(f"A sheet holds {_SHEET_ROWS:,} rows. Ask for CSV.")
            for column, cell in enumerate(row):
                if isinstance(cell, bool):
                    sheet.write_boolean(index, column, cell)
                elif isinstance(cell, datetime.datetime):
                    # A sheet's own times have no time zone.
                    sheet.write_string(index, column, cell.isoformat())
                elif isinstance(cell, datetime.date):
                    sheet.write_datetime(index, column, cell, day)
                elif isinstance(cell, int | float) and math.isfinite(cell):
                    sheet.write_number(index, column, cell)
                elif cell is not None:
                    _write_text(sheet, index, column, str(cell))
    return data.getvalue()


def _write_text(sheet: Any, row: int, column: int, text: str, *style: Any) -> None:
    if len(text) > _CELL_CHARACTERS:
        raise TooLargeError(
            f"A cell of a sheet holds {_CELL_CHARACTERS:,} characters. Ask for CSV.",
            f"Row {row + 1}",
        )
    if text.startswith("<r>") and text.endswith("</r>"):
        # xlsxwriter copies such a string into the sheet as markup; in pieces it is escaped.
        sheet.write_rich_string(row, column, text[0], text[1], text[2:], *style)
    else:
        sheet.write_string(row, column, text, *style)
