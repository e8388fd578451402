"""Finding a table's header: in which sheet or with which delimiter, and in which rows."""

import hashlib
import json
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import islice

from pressure_scale.errors import InvalidError, TooLargeError
from pressure_scale.formats import limits
from pressure_scale.formats.tables.cells import Grid, Line, is_number, letters, text_of
from pressure_scale.formats.tables.choices import Choices, as_chosen, indices_of
from pressure_scale.formats.tables.headings import Heading, Layout, without_coverage
from pressure_scale.metrology.numerals import quoted, tidy
from pressure_scale.schemas.table_readings import AUTO, SKIP, SetBy

_MOST_TITLES = 1_000
_LOOK_AHEAD = 50
_COMMENT_SIGN = re.compile(r"(?:#+|%+|//) *")
Reader = Callable[[str], Heading | None]


@dataclass
class Header:
    """A row, read as the header of a table of one layout."""

    grid: Grid
    layout: Layout
    line: Line
    titles: list[str]
    headings: dict[int, Heading]
    upper: Line | None = None
    """The row above, if it is a part of the header."""
    key: str = ""
    """The same for every table of this kind with this header."""
    chosen: dict[int, str] = field(default_factory=dict)
    """What the user has set, now or earlier."""
    asked: set[int] = field(default_factory=set)
    """The columns that this request sets."""
    unmatched: list[str] = field(default_factory=list)
    """The names in `columns` that stand for no one column of this row."""
    values: int = 0
    """How many rows of values follow it, as far as was looked."""
    rivals: list[int] = field(default_factory=list)
    """The rows of other headers that have values of their own."""

    @property
    def missing(self) -> list[Sequence[str]]:
        return self.layout.missing({heading.column.name for heading in self.headings.values()})

    @property
    def closeness(self) -> tuple[int, bool, int]:
        return len(self.headings), self.values > 0, sum(map(bool, self.titles))

    def has_values(self, line: Line) -> bool:
        """Whether a row has numbers where this header's table has them."""
        numeric = [i for i, heading in self.headings.items() if heading.column.dimensions]
        places = numeric or range(len(self.titles))
        return sum(is_number(line.cell(index)) for index in places) >= min(2, len(numeric) or 1)

    def units_in(self, line: Line) -> dict[int, str]:
        """By column, if this is a row of units."""
        units = {}
        for index, heading in self.headings.items():
            text, column = text_of(line.cell(index)), heading.column
            if (column.dimensions or column.dates) and text not in ("", heading.text):
                units[index] = text
        bare = {index: unit_of(text) for index, text in units.items()}
        known = {i for i, text in bare.items() if text and self.headings[i].column.has_unit(text)}
        # 1e5 Pa could be a unit too, but is a value unless a plain unit stands beside it.
        plain = any(not is_number(bare[index]) or "^" in tidy(bare[index]) for index in known)
        values = any(is_number(text) for index, text in bare.items() if index not in known)
        return units if plain and not values else {}


def unit_of(cell: str) -> str:
    """The unit that a cell in a row of units holds, if any."""
    text = re.sub(r"^(?:in |/ ?(?=\())", "", without_coverage(cell[:100])[0])
    text = text[1:-1].strip() if re.fullmatch(r"\[.*\]|\(.*\)", text) else text
    return "" if text in ("-", "1") else text


def find_header(
    grids: Sequence[Grid], layouts: Sequence[Layout], sheet: str | None, choices: Choices
) -> Header:
    """The header of the one table in a file, or else the row that comes nearest to being one."""
    readers = [cache(layout.heading) for layout in layouts]
    complete: list[Header] = []
    others: list[Header] = []
    for grid in _wanted(grids, sheet):
        lines = list(islice(grid.lines(), limits.TITLE_ROWS + _LOOK_AHEAD))
        found = list(_candidates(grid, lines, list(zip(layouts, readers, strict=True)), choices))
        others += found
        if whole := [header for header in found if not (header.missing or header.unmatched)]:
            complete.append(_best(whole, lines, choices))
            if grid.delimiter:
                break
    complete = [header for header in complete if header.values] or complete[:1]
    if len(complete) > 1:
        names = ", ".join(quoted(header.grid.sheet or "") for header in complete)
        raise InvalidError(f"Several sheets hold a table: {names}. Name the sheet to read.")
    fault = grids[0].fault if grids else None
    if fault and not (complete and all(isinstance(cell, str) for cell in complete[0].line.cells)):
        raise fault
    plausible = [one for one in others if len(one.titles) > 1 and (one.headings or one.values)]
    if not (complete or plausible):
        raise InvalidError(
            f"No header was found. {needs(layouts)} If it has no header, give 0 as its header row."
        )
    header = complete[0] if complete else max(plausible, key=lambda one: one.closeness)
    if len(header.titles) > limits.TABLE_COLUMNS:
        raise TooLargeError(f"The table has more than {limits.TABLE_COLUMNS} columns.")
    return header


def needs(layouts: Sequence[Layout]) -> str:
    wanted = "; ".join(f"{one.describe(one.required)} for {one.kind}" for one in layouts)
    return f"A table needs the columns {wanted}."


def _wanted(grids: Sequence[Grid], sheet: str | None) -> list[Grid]:
    if not sheet or any(grid.delimiter for grid in grids):
        return [grid for grid in grids if not grid.hidden]
    named = [grid for grid in grids if (grid.sheet or "").casefold() == sheet.casefold()]
    if not named:
        names = ", ".join(quoted(grid.sheet or "") for grid in grids)
        raise InvalidError(f"There is no sheet {quoted(sheet)}. The sheets are {names}.")
    return named


def _candidates(
    grid: Grid, lines: list[Line], layouts: list[tuple[Layout, Reader]], choices: Choices
) -> Iterator[Header]:
    """Each row that may be a header, in the layout that suits it best."""
    seen: set[str] = set()
    last = None
    if choices.header_row == 0 and lines:
        lines = [Line(0, [""] * max(len(line.cells) for line in lines)), *lines]
    for position, line in enumerate(lines):
        if line.number > limits.TITLE_ROWS + 1 or len(seen) > _MOST_TITLES:
            return
        texts = [cell for cell in line.filled.values() if not is_number(cell)]
        is_units = last is not None and last.units_in(line)
        if line.number != choices.header_row and (is_units or not texts):
            continue
        seen.update(map(text_of, texts))
        below = lines[position + 1 : position + 2]
        # Between spaces, a "#" that makes a comment of the header would pass for a column.
        spaced = grid.delimiter == " " and _COMMENT_SIGN.fullmatch(text_of(line.cell(0)))
        if spaced and below and len(below[0].cells) == len(line.cells) - 1:
            line = line._replace(cells=line.cells[1:])
        above = lines[position - 1] if position else None
        upper = above if above and above.number == line.number - 1 else None
        family = layouts[0][0].kind
        tried = [
            _with_choices(_read(grid, layout, read, line, upper), family, choices)
            for layout, read in layouts
        ]
        last = max(tried, key=lambda one: (not (one.missing or one.unmatched), len(one.headings)))
        last.values = sum(map(last.has_values, lines[position + 1 : position + 3]))
        if choices.header_row is None or line.number >= choices.header_row:
            yield last


def _best(whole: list[Header], lines: list[Line], choices: Choices) -> Header:
    """Words in a title may pass for a header, but no rows of values follow them."""
    whole = [
        header
        for before, header in zip([None, *whole], whole, strict=False)
        if before is None or before.line.cells != header.line.cells
    ]
    ends = [*(header.line.number for header in whole[1:]), lines[-1].number + 1]
    for header, end in zip(whole, ends, strict=True):
        below = (line for line in lines if header.line.number < line.number < end)
        header.values = sum(map(header.has_values, below))
    most = max(header.values for header in whole)
    tables = [one for one in whole if one.values] or whole[:1]
    # One row under such words, above a table of several, gives the title's own particulars.
    first = next(one for one in tables if one.values > 1 or one.values == most)
    best = whole[0] if choices.header_row is not None else first
    best.rivals = [one.line.number for one in tables if one.line.number > best.line.number]
    return best


def _read(grid: Grid, layout: Layout, read: Reader, line: Line, upper: Line | None) -> Header:
    titles = [text_of(cell) for cell in line.cells]
    if upper is not None and not grid.delimiter:
        # A sheet's row ends at its last cell, and the last heading may be in the row above alone.
        titles += [""] * (max(upper.filled, default=0) + 1 - len(titles))
    header = _joined(Header(grid, layout, line, titles, {}), read, upper)
    # Programs often write their header as a comment.
    if header.missing and titles and (sign := _COMMENT_SIGN.match(titles[0])):
        titles = [titles[0][sign.end() :], *titles[1:]]
        bare = _joined(Header(grid, layout, line, titles, {}), read, upper)
        return bare if len(bare.headings) >= len(header.headings) else header
    return header


def _joined(header: Header, read: Reader, upper: Line | None) -> Header:
    """Read each heading together with what stands above it: "Reference" over "Trim [mg]"."""
    titles = list(header.titles)
    if upper is not None and any(map(is_number, header.line.cells)):
        upper = None
    # Saved as CSV, a merged cell leaves its text in its first column alone.
    carried = ""
    for index, title in enumerate(header.titles):
        above = text_of(upper.spread.get(index, upper.cell(index))) if upper else ""
        carried = above or carried
        own = read(title) if title and not is_number(title) else None
        repeated = header.titles.count(title) > 1
        prefix = above or (carried if title and (own is None or repeated) else "")
        alone = not title and upper is not None and index in upper.spread
        both = f"{prefix} {title}".strip()
        joined = read(both) if prefix not in ("", title) and not alone else None
        if joined and joined.unit not in title and not joined.column.has_unit(joined.unit):
            joined = None
        if joined and (own is None or replace(joined, text=title) != own):
            own, titles[index], header.upper = joined, both, upper
        elif repeated and title and prefix:
            titles[index], header.upper = both, upper
        if own:
            header.headings[index] = own
    header.titles = titles
    return header


def _with_choices(header: Header, family: str, choices: Choices) -> Header:
    titles = [tidy(title) for title in header.titles]
    while titles and not titles[-1]:
        titles.pop()
    if titles:
        header.key = hashlib.sha256(json.dumps([family, titles]).encode()).hexdigest()
    earlier, columns = choices.remembered.get(header.key, {}), range(len(header.titles))
    header.chosen = {i: earlier[letters(i)] for i in columns if letters(i) in earlier}
    for name, meaning in choices.columns.items():
        found = indices_of(name, header.titles)
        # A letter fits any row, so it must not make a header of a row of values.
        is_value = len(found) == 1 and is_number(header.line.cell(found[0]))
        if len(found) != 1 or (is_value and choices.header_row != header.line.number):
            header.unmatched.append(name)
        else:
            header.chosen[found[0]] = meaning
            header.asked.add(found[0])
    header.chosen = {index: one for index, one in header.chosen.items() if one != AUTO}
    for index, meaning in list(header.chosen.items()):
        own = header.headings.pop(index, None)
        if meaning == SKIP:
            continue
        title, layout = header.titles[index], header.layout
        set_by: SetBy = "request" if index in header.asked else "remembered"
        if chosen := as_chosen(meaning, title, own, layout, set_by):
            header.headings[index] = chosen
        else:
            del header.chosen[index]
            header.unmatched += [f"column {letters(index)}"] if index in header.asked else []
    return header
