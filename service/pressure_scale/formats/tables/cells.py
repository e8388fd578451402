"""The cells, rows and sheets of a file, before any of them has a meaning."""

import datetime
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from types import MappingProxyType
from typing import NamedTuple

from pressure_scale.errors import RefusalError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.text import EncodingError
from pressure_scale.metrology.numerals import quoted


@dataclass(frozen=True, slots=True)
class Unreadable:
    """A cell that holds no value and is not blank. It is an error only where it is needed."""

    cause: str


class Formatted(float):
    """A workbook's number whose format adds to its meaning."""

    label = ""
    """How it reads as an id: 1 in the format 000 is 001."""
    unit = ""
    """The text that the format puts after it."""
    scaled = False
    """Whether the format divides it by thousands. This is the number that is shown."""


Cell = str | float | datetime.date | Unreadable
Row = list[Cell]
"""Text is stripped, and a blank cell is ""."""


class Line(NamedTuple):
    """A row of a file that is not blank, numbered as a spreadsheet shows it."""

    number: int
    cells: Row
    hidden: bool = False
    struck: frozenset[int] = frozenset()
    spread: Mapping[int, Cell] = MappingProxyType({})
    """What the cells show that are merged with one to their left. In `cells` they are blank."""

    @property
    def filled(self) -> dict[int, Cell]:
        return {index: cell for index, cell in enumerate(self.cells) if cell != ""}

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else ""


@dataclass(frozen=True, slots=True)
class Grid:
    """One sheet of a workbook, or one way to split a text file."""

    lines: Callable[[], Iterator[Line]]
    sheet: str | None = None
    delimiter: str | None = None
    fault: EncodingError | None = None
    """If set, only the cells in ASCII could be read."""
    hidden: bool = False


class Merge(NamedTuple):
    """Cells that are merged into one. Rows count from 1 and columns from 0; both ends are in."""

    top: int
    bottom: int
    left: int
    right: int


NO_RESULT = Unreadable("The formula has no result. Open the file in a spreadsheet and save it.")
_NUMBER = re.compile(r"(?:±|\+/?-)? ?['+−-]?[.,]?\d")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')


def is_number(cell: Cell) -> bool:
    """Whether a cell is a number, or starts as one does."""
    return isinstance(cell, float) or (isinstance(cell, str) and bool(_NUMBER.match(cell)))


def text_of(cell: Cell) -> str:
    if isinstance(cell, Formatted) and cell.label:
        return cell.label
    if isinstance(cell, float):
        return repr(cell).removesuffix(".0")
    return "?" if isinstance(cell, Unreadable) else str(cell)


def letters(index: int) -> str:
    """A column's name in a spreadsheet: A for 0."""
    return (chr(64 + index // 26) if index >= 26 else "") + chr(65 + index % 26)


def place(row: int, index: int, heading: str = "") -> tuple[str, ...]:
    """As `Row 14, column B ("area [mm2]")`. A table without a header has no row 0 to name."""
    column = f"column {letters(index)}" + (f" ({quoted(heading)})" if heading else "")
    return (f"Row {row}", column) if row else (column,)


def too_many_rows() -> RefusalError:
    return TooLargeError(f"The table has more than {limits.TABLE_ROWS:,} rows.")


def error_value(shown: str) -> Unreadable:
    return Unreadable(f"The cell holds the error {quoted(shown)}.")


def percentage(value: float) -> str:
    """A cell that shows 45 % holds 0.45, whatever its heading says."""
    return f"{value * 100:.14e} %"


def formatted(value: float, label: str, unit: str, divisor: int) -> float:
    if not (label or unit or divisor != 1):
        return float(value)
    cell = Formatted(Decimal(repr(value)) / divisor)
    cell.label, cell.unit, cell.scaled = label, unit, divisor != 1
    return cell


def in_format(value: float, code: str) -> Cell:
    """A number as a format code of Excel's shows it, but never rounded."""
    before, digits, after = _parts(code)
    if "%" in digits:
        return percentage(value)
    label = ""
    if (before or after or len(digits) > 1) and not digits.strip("0") and value % 1 == 0:
        label = f"{before}{int(value):0{len(digits) or 1}d}{after}".strip()
    commas = re.search(r"[0#?](,+)(?![,0#?])", digits)
    return formatted(value, label, after.strip(), 1000 ** len(commas[1]) if commas else 1)


@lru_cache(maxsize=256)
def _parts(code: str) -> tuple[str, str, str]:
    """The text before the digits, the signs that stand for them, and the text after."""
    before = digits = after = ""
    for token in re.finditer(f"{_LITERAL.pattern}|(.)", code[:255]):
        literal, sign = token[1] or token[2] or "", token[3] or ""
        if sign == ";":
            break
        if sign.strip():
            digits += sign
        elif digits:
            after += literal + sign
        else:
            before += literal + sign
    return before, digits, after


def unmerged(lines: Iterable[Line], merges: Iterable[Merge]) -> Iterator[Line]:
    """Give each row what its merged cells show. Rows that hold nothing else are passed over."""
    waiting = sorted(merges, reverse=True)
    by_column: dict[int, tuple[Merge, Cell, bool]] = {}
    for line in lines:
        while waiting and waiting[-1].top <= line.number:
            merge = waiting.pop()
            if merge.top == line.number and line.cell(merge.left) != "":
                shown = (merge, line.cell(merge.left), merge.left in line.struck)
                last = min(merge.right, limits.TABLE_COLUMNS - 1)
                by_column |= dict.fromkeys(range(merge.left, last + 1), shown)
        by_column = {i: shown for i, shown in by_column.items() if shown[0].bottom >= line.number}
        if not by_column:
            yield line
            continue
        cells: Row = line.cells + [""] * (max(by_column) + 1 - len(line.cells))
        struck, spread = set(line.struck), {}
        for index, (merge, value, is_struck) in by_column.items():
            # A cell beneath a merged one may still hold an old value, which nobody sees.
            cells[index] = value if index == merge.left else ""
            if index != merge.left:
                spread[index] = value
            if is_struck:
                struck.add(index)
        yield Line(line.number, cells, line.hidden, frozenset(struck), spread)
