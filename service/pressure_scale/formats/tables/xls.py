"""The sheets of an .xls workbook of Excel 97 to 2003, through xlrd."""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any

from pressure_scale.formats.tables.cells import (
    Cell,
    Grid,
    Line,
    Merge,
    error_value,
    in_format,
    unmerged,
)


def sheets(data: bytes) -> list[Grid]:
    import xlrd

    # xlrd prints its remarks unless it has a log. Without ragged rows it fills in every blank.
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    return [
        Grid(partial(_lines, sheet), sheet.name, hidden=bool(sheet.visibility))
        for sheet in book.sheets()
    ]


def _lines(sheet: Any) -> Iterator[Line]:
    merges = [
        Merge(top + 1, bottom, left, right - 1) for top, bottom, left, right in sheet.merged_cells
    ]
    return unmerged(_filled_lines(sheet), merges)


def _filled_lines(sheet: Any) -> Iterator[Line]:
    book = sheet.book
    for number in range(sheet.nrows):
        found = sheet.row(number)
        row = [_value(book, cell) for cell in found]
        fonts = {
            index: book.font_list[book.xf_list[found[index].xf_index].font_index]
            for index, cell in enumerate(row)
            if cell != ""
        }
        if fonts:
            hidden = number in sheet.rowinfo_map and bool(sheet.rowinfo_map[number].hidden)
            struck = frozenset(index for index, font in fonts.items() if font.struck_out)
            yield Line(number + 1, row, hidden, struck)


def _value(book: Any, cell: Any) -> Cell:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return error_value(xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return "true" if cell.value else "false"
    if cell.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
        day: Cell = moment.date() if cell.value >= 1 else str(moment.time())
        return day
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        style = book.format_map.get(book.xf_list[cell.xf_index].format_key)
        return in_format(cell.value, (style and style.format_str) or "")
    return str(cell.value).strip()
