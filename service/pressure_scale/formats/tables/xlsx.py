"""The sheets of an .xlsx workbook, through openpyxl."""

import datetime
import io
import re
import warnings
from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from pressure_scale.formats import limits
from pressure_scale.formats.tables.cells import (
    NO_RESULT,
    Cell,
    Grid,
    Line,
    Merge,
    error_value,
    in_format,
    too_many_rows,
    unmerged,
)

_SHEET_ROWS = 1_048_576
_UNCALCULATED = re.compile(rb"(?:</f>|<f\b[^<>]{0,200}/>)(?:<v ?/>|<v></v>)?</c>")
_ROW = re.compile(rb"<(?:\w{1,20}:)?row\b([^<>]*)>")
_ROW_NUMBER = re.compile(rb"""\sr=["']([0-9]+)""")
_HIDDEN = re.compile(rb"""\s(?:hidden=["'](?:1|true)|ht=["']0)["']""")
_MERGED = re.compile(rb"""<(?:\w{1,20}:)?mergeCell\s+ref=["']([A-Z]+[0-9]+:[A-Z]+[0-9]+)""")


def sheets(data: bytes, parts: Mapping[str, bytes]) -> list[Grid]:
    values = _open(data, data_only=True)
    uncalculated = any(map(_UNCALCULATED.search, parts.values()))
    formulas = _open(data, data_only=False) if uncalculated else None
    return [
        Grid(
            partial(_lines, sheet, formulas and formulas[sheet.title], parts),
            sheet.title,
            hidden=sheet.sheet_state != "visible",
        )
        for sheet in values.worksheets
    ]


def _open(data: bytes, data_only: bool) -> Any:
    import openpyxl

    # openpyxl warns of each feature that it would lose on saving. Nothing is saved here.
    warnings.filterwarnings("ignore", module=r"openpyxl\.")
    return openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False
    )


def _lines(sheet: Any, formulas: Any, parts: Mapping[str, bytes]) -> Iterator[Line]:
    from openpyxl.utils import range_boundaries

    # Read-only mode drops merged cells and hidden rows, and the other mode makes an object of
    # every cell that a merge covers. So both are taken from the sheet's XML.
    xml = parts[sheet._worksheet_path]
    bounds = (range_boundaries(cells.decode()) for cells in _MERGED.findall(xml))
    merges = [Merge(top, bottom, left - 1, right - 1) for left, top, right, bottom in bounds]
    return unmerged(_filled_lines(sheet, formulas, _hidden_rows(xml)), merges)


def _hidden_rows(xml: bytes) -> set[int]:
    hidden, number = set(), 0
    for row in _ROW.finditer(xml):
        stated = _ROW_NUMBER.search(row[1])
        number = int(stated[1]) if stated else number + 1
        if _HIDDEN.search(row[1]):
            hidden.add(number)
    return hidden


def _filled_lines(sheet: Any, formulas: Any, hidden: set[int]) -> Iterator[Line]:
    sources = _rows(formulas) if formulas else None
    for number, whole in enumerate(_rows(sheet), 1):
        if number > _SHEET_ROWS:
            raise too_many_rows()
        found = whole[: limits.TABLE_COLUMNS]
        row = [_value(cell) for cell in found]
        for index, source in enumerate(next(sources)[: len(row)] if sources else ()):
            if source.data_type == "f" and row[index] == "" and found[index].data_type == "n":
                row[index] = NO_RESULT
        if filled := [index for index, cell in enumerate(row) if cell != ""]:
            struck = frozenset(index for index in filled if found[index].font.strike)
            yield Line(number, row, number in hidden, struck)


def _rows(sheet: Any) -> Any:
    # Some programs state a sheet's size wrongly, and rows beyond it would be lost.
    sheet.reset_dimensions()
    return sheet.iter_rows()


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return error_value(str(value))
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return in_format(value, cell.number_format)
    if isinstance(value, datetime.datetime):
        return value.date()
    return value if isinstance(value, datetime.date) else str(value).strip()
