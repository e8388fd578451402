"""A file of any format as the grids in which a table may be."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial

from pressure_scale.errors import InvalidError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.tables.cells import Grid, Line, Row, Unreadable, too_many_rows
from pressure_scale.formats.tables.workbooks import is_workbook, sheets
from pressure_scale.formats.text import EncodingError, decode

_SEPARATOR = re.compile(r"[\t;|]|,(?![0-9])")
_MOST_LINES = 5 * limits.TABLE_ROWS
# Programs write ="001" or '001 to keep a spreadsheet from making a number or a formula of it.
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([-+=@0-9][^']*)""")


def grids(data: bytes) -> list[Grid]:
    """Every sheet, or each way to split a text, likeliest first. The content tells the format."""
    if len(data) > limits.TABLE_BYTES:
        raise TooLargeError(f"The table is larger than {limits.TABLE_BYTES // limits.MIB} MiB.")
    if is_workbook(data):
        return sheets(data)
    if data.startswith(b"%PDF"):
        raise InvalidError("This is a PDF. Copy its table into a spreadsheet, or paste its cells.")
    try:
        text = decode(data)
    except EncodingError as error:
        # Every code page agrees on ASCII, so a title or a note in an unknown one does no harm.
        text = data.decode("ascii", "replace")
        return [_grid(partial(_in_ascii, text, mark, error), mark, error) for mark in "\t;,"]
    if not text.strip():
        raise InvalidError("The file is empty.")
    if re.match(r"\s*<(?:\?xml|!doctype|html|table)\b", text, re.IGNORECASE):
        raise InvalidError(
            "This is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or CSV."
        )
    return [
        *(_grid(partial(_delimited, text, mark), mark) for mark in "\t;,|"),
        _grid(partial(_aligned, text), " "),
        _grid(partial(_spaced, text), " "),
    ]


def _grid(
    rows: Callable[[], Iterator[Row]], delimiter: str, fault: EncodingError | None = None
) -> Grid:
    def lines() -> Iterator[Line]:
        for number, row in enumerate(rows(), 1):
            if number > _MOST_LINES:
                raise too_many_rows()
            if any(row):
                yield Line(number, row)

    return Grid(lines, delimiter=delimiter, fault=fault)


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
            yield list(map(_plain, cells[: limits.TABLE_COLUMNS + 1]))


def _plain(cell: str) -> str:
    cell = cell.strip()
    kept = _KEPT_AS_TEXT.fullmatch(cell)
    return (kept[1] or kept[2] or "").strip() if kept else cell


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
