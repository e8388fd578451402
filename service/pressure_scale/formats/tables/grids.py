"""A file as rows of cells, before any of them has a meaning."""

import csv
import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

from pressure_scale.errors import InvalidError, RefusalError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.text import EncodingError, decode
from pressure_scale.metrology.numerals import quoted


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell that holds no value and is not blank. It is an error only where it is needed."""

    cause: str


Cell = str | float | datetime.date | Unreadable
Row = list[Cell]
"""Text is stripped, and a blank cell is ""."""


@dataclass(frozen=True, slots=True)
class Grid:
    """One sheet of a workbook, or one way to split a text file."""

    rows: Callable[[], Iterator[Row]]
    sheet: str | None = None
    delimiter: str | None = None
    fault: EncodingError | None = None
    """If set, only the cells in ASCII could be read."""


_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
_SAVE_AS = "Save it as .xlsx or CSV, without a password."
_SEPARATOR = re.compile(r"[\t;|]|,(?![0-9])")
_SHEET_ROWS = 1_048_576
_UNCALCULATED = re.compile(rb"(?:</f>|<f\b[^<>]{0,200}/>)(?:<v ?/>|<v></v>)?</c>")


def grids(data: bytes, sheet: str | None = None) -> list[Grid]:
    """The grids in which a table may be, likeliest first. The content tells the format."""
    if len(data) > limits.TABLE_BYTES:
        raise TooLargeError(f"The table is larger than {limits.TABLE_BYTES // limits.MIB} MiB.")
    if data.startswith(_OLD_WORKBOOK):
        raise InvalidError(f"This is an .xls or an encrypted workbook. {_SAVE_AS}")
    if data.startswith(b"PK\x03\x04"):
        return _sheets(data, sheet)
    try:
        text = decode(data)
    except EncodingError as error:
        # Every code page agrees on ASCII, so a title or a note in an unknown one does no harm.
        text = data.decode("ascii", "replace")
        return [Grid(partial(_in_ascii, text, mark, error), None, mark, error) for mark in "\t;,"]
    if not text.strip():
        raise InvalidError("The file is empty.")
    return [
        *(Grid(partial(_delimited, text, mark), delimiter=mark) for mark in "\t;,|"),
        Grid(partial(_aligned, text), delimiter=" "),
        Grid(partial(_spaced, text), delimiter=" "),
    ]


def too_many_rows() -> RefusalError:
    return TooLargeError(f"The table has more than {limits.TABLE_ROWS:,} rows.")


def _delimited(text: str, delimiter: str) -> Iterator[Row]:
    # Without `strict`, a stray quotation mark swallows the rows after it.
    lines = io.StringIO(text, newline="")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    while True:
        try:
            cells = next(reader)
        except StopIteration:
            return
        except csv.Error:
            yield [Unreadable("A quotation mark is not closed where its cell ends.")]
        else:
            yield list(map(str.strip, cells[: limits.TABLE_COLUMNS + 1]))


def _in_ascii(text: str, delimiter: str, fault: EncodingError) -> Iterator[Row]:
    for row in _delimited(text, delimiter):
        yield [cell if str(cell).isascii() else Unreadable(fault.cause) for cell in row]


def _aligned(text: str) -> Iterator[Row]:
    for line in io.StringIO(text, newline=None):
        yield list(re.split(r"\s{2,}", line.strip(), maxsplit=limits.TABLE_COLUMNS))


def _spaced(text: str) -> Iterator[Row]:
    """A line with separators stays whole, or the words of its headings would pass for headings."""
    for line in map(str.strip, io.StringIO(text, newline=None)):
        separated = _SEPARATOR.search(line)
        yield [line] if separated else list(line.split(maxsplit=limits.TABLE_COLUMNS))


def _sheets(data: bytes, wanted: str | None) -> list[Grid]:
    try:
        uncalculated = _inspect(data)
        values = _open(data, data_only=True)
        formulas = _open(data, data_only=False) if uncalculated else None
        names = [
            sheet.title
            for sheet in values.worksheets
            if (sheet.title.casefold() == wanted.casefold() if wanted else _is_visible(sheet))
        ]
    except RefusalError:
        raise
    except Exception as error:
        raise _damaged() from error
    if wanted and not names:
        raise InvalidError(
            f"There is no sheet {quoted(wanted)}. "
            f"The sheets are {', '.join(map(quoted, values.sheetnames))}."
        )
    return [Grid(partial(_sheet_rows, values, formulas, name), sheet=name) for name in names]


def _is_visible(sheet: Any) -> bool:
    return bool(sheet.sheet_state == "visible")


def _damaged() -> RefusalError:
    """zipfile and openpyxl raise errors of a dozen kinds for a file that is not what it claims."""
    return InvalidError(f"This is not an .xlsx workbook, or it is damaged. {_SAVE_AS}")


def _inspect(data: bytes) -> bool:
    """Hold a workbook to the limits before parsing it. Tell whether a formula lacks its result."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        if len(parts) > limits.WORKBOOK_PARTS:
            raise TooLargeError(f"The workbook has more than {limits.WORKBOOK_PARTS} parts.")
        too_large = TooLargeError(
            f"The workbook unpacks to more than {limits.WORKBOOK_UNPACKED_BYTES // limits.MIB} MiB "
            f"or {limits.WORKBOOK_ELEMENTS:,} elements. Copy the table into a workbook of its own."
        )
        if sum(part.file_size for part in parts) > limits.WORKBOOK_UNPACKED_BYTES:
            raise too_large
        elements, uncalculated = 0, False
        for part in parts:
            if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                raise _damaged()
            with archive.open(part) as stream:
                # Asking for the stated size keeps a part that understates it from unpacking whole.
                content = stream.read(part.file_size)
            if b"<!DOCTYPE" in content.replace(b"\0", b"") and "/media/" not in part.filename:
                raise _damaged()
            elements += content.count(b"<") - content.count(b"</")
            if elements > limits.WORKBOOK_ELEMENTS:
                raise too_large
            if content.count(b"</v></c></row>") > limits.TABLE_ROWS + limits.TITLE_ROWS:
                raise TooLargeError(
                    f"A sheet has more than {limits.TABLE_ROWS:,} rows. If it is not the table, "
                    "copy the table into a workbook of its own."
                )
            uncalculated = uncalculated or bool(_UNCALCULATED.search(content))
    return uncalculated


def _open(data: bytes, data_only: bool) -> Any:
    import openpyxl

    # openpyxl warns of each feature that it would lose on saving. Nothing is saved here.
    warnings.filterwarnings("ignore", module=r"openpyxl\.")
    return openpyxl.load_workbook(
        io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False
    )


def _sheet_rows(values: Any, formulas: Any, name: str) -> Iterator[Row]:
    def cells(book: Any) -> Any:
        # Some programs state a sheet's size wrongly, and rows beyond it would be lost.
        book[name].reset_dimensions()
        return book[name].iter_rows()

    try:
        sources = cells(formulas) if formulas else None
        for number, found in enumerate(cells(values)):
            if number > _SHEET_ROWS:
                raise too_many_rows()
            row = [_value(cell) for cell in found[: limits.TABLE_COLUMNS]]
            for index, source in enumerate(next(sources)[: len(row)] if sources else ()):
                if source.data_type == "f" and row[index] == "" and found[index].data_type == "n":
                    row[index] = Unreadable(
                        "The formula has no result. Open the file in a spreadsheet and save it."
                    )
            yield row
    except RefusalError:
        raise
    except Exception as error:
        raise _damaged() from error


def _value(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return ""
    if cell.data_type == "e":
        return Unreadable(f"The cell holds the error {quoted(str(value))}.")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        # A cell that shows 45 % holds 0.45, whatever its header says.
        shown = re.sub(r'"[^"]*"|\\.', "", cell.number_format)
        return f"{value * 100:.14e} %" if "%" in shown else float(value)
    if isinstance(value, datetime.datetime):
        return value.date()
    return value if isinstance(value, datetime.date) else str(value).strip()
