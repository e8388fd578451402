"""Which rows of a file hold a table's values, and why each of the others is left out."""

from collections import defaultdict
from dataclasses import replace

from pressure_scale.formats import limits
from pressure_scale.formats.tables import vocabulary
from pressure_scale.formats.tables.cells import (
    Line,
    Row,
    Unreadable,
    is_number,
    text_of,
    too_many_rows,
)
from pressure_scale.formats.tables.choices import Choices
from pressure_scale.formats.tables.found import SKIPPED, Found
from pressure_scale.formats.tables.headers import unit_of
from pressure_scale.formats.tables.headings import without_coverage
from pressure_scale.formats.tables.vocabulary import words
from pressure_scale.metrology.numerals import quoted, spans

_SAY_WHICH = "Name it among the rows to read, or those to skip."


def sort_rows(found: Found, choices: Choices) -> None:
    """Put each row of the file into `found.rows` or `found.aside`."""
    body = _below_header(found, choices)
    if body and (units := found.header.units_in(body[0])):
        _take_units(found, body.pop(0), units)
    rows = _Rows(found)
    undecided = [line for line in body if line.number not in choices.read_rows]
    told = defaultdict(list)
    for line in undecided:
        if line.number in choices.skip_rows:
            found.put_aside(line, SKIPPED)
        elif mark := rows.mark(line):
            found.put_aside(line, f"It is {mark}.")
            told[mark].append(line.number)
    for mark, numbers in told.items():
        subject = f"Row {numbers[0]} is" if len(numbers) == 1 else f"Rows {spans(numbers)} are"
        found.warnings.append(f"{subject} {mark}, and not read.")
    rows.sort([line for line in body if line.number not in found.aside], choices)
    if len(found.rows) > limits.TABLE_ROWS:
        raise too_many_rows()
    numbers = [line.number for line in body]
    for name, asked in (("skip_rows", choices.skip_rows), ("read_rows", choices.read_rows)):
        if asked and not any(number in asked for number in numbers):
            found.fault("The table has none of these rows below its header.", name)


def _below_header(found: Found, choices: Choices) -> list[Line]:
    header, body = found.header, []
    end = header.rivals[0] if header.rivals else None
    if end and choices.header_row is None:
        found.fault(
            f"Another table starts here, below that of row {header.line.number}. Give each a file "
            "of its own, or name the header row of the one to read.",
            f"Row {end}",
        )
    for count, line in enumerate(header.grid.lines()):
        if count > 2 * limits.TABLE_ROWS:
            raise too_many_rows()
        if line.number == header.line.number or (header.upper and line == header.upper):
            continue
        if line.number < header.line.number:
            found.put_aside(line, "It is above the header.", is_note=True)
            if header.has_values(line) and not any(map(_is_word, line.cells)):
                found.warnings.append(f"Row {line.number} is above the header, and not read.")
        elif end and line.number >= end:
            found.put_aside(line, "It belongs to another table.")
        else:
            body.append(line)
    return body


def _take_units(found: Found, line: Line, units: dict[int, str]) -> None:
    found.put_aside(line, "It gives the units.")
    for index, text in units.items():
        heading, unit = found.headings[index], unit_of(text)
        if heading.unit and heading.set_by != "heading":
            unit = ""
        if heading.unit and unit and not heading.column.same_unit(unit, heading.unit):
            found.fault(
                f"The unit {quoted(unit)} is not the heading's. Keep the right one.",
                *found.place(index, line.number),
            )
        k = heading.k or without_coverage(text)[1]
        found.headings[index] = replace(heading, unit=unit or heading.unit, k=k)


def _is_word(cell: object) -> bool:
    return isinstance(cell, str) and cell.lower() not in vocabulary.BLANK and not is_number(cell)


class _Rows:
    def __init__(self, found: Found) -> None:
        self.found = found
        headings = found.headings
        self.width = len(found.header.titles)
        self.numeric = {index for index, one in headings.items() if one.column.dimensions}
        required = {name for group in found.layout.required for name in group}
        self.required = {index for index, one in headings.items() if one.column.name in required}
        titled = [set(words(title[:100])) for title in found.header.titles]
        self.prose = {
            i for i, title in enumerate(titled) if title & {*vocabulary.NOTES, "operator"}
        }

    def mark(self, line: Line) -> str | None:
        """How its author has put a row aside."""
        if line.hidden:
            return "hidden"
        essential = self.required & line.filled.keys()
        return "struck through" if essential and essential <= line.struck else None

    def sort(self, lines: list[Line], choices: Choices) -> None:
        summaries = {line.number: label for line in lines if (label := self._summary(line))}
        valued = [line.number for line in lines if self._has_numbers(line)]
        if valued and summaries.keys() >= set(valued):
            # A table of means alone holds nothing that would count twice.
            summaries = {}
        last = self._last_of_values(lines, summaries)
        for line in lines:
            if line.number in choices.read_rows:
                self._read(line, on_request=True)
            elif self._is_decoration(line, last):
                continue
            elif line.number in summaries:
                self._tell(line, "It sums up other rows.", summaries[line.number])
            elif line.number > last and any(map(_is_word, line.cells)):
                self._tell(line, "It is a note below the table.", is_note=True)
            elif not self._is_empty(line, last):
                self._read(line)
        self._check_labels(choices)

    def _has_numbers(self, line: Line) -> bool:
        return any(is_number(line.cell(index)) for index in self.numeric)

    def _last_of_values(self, lines: list[Line], summaries: dict[int, str]) -> int:
        """The row after which there are only notes. A faulty last row is not taken for one."""
        last, apart, before = 0, False, self.found.header.line.number
        for line in lines:
            apart, before = apart or line.number > before + 1, line.number
            index, first = next(iter(line.filled.items()))
            labelled = _is_word(first) and (
                str(first).endswith((":", "="))
                or len(line.filled) == 1
                or (apart and (index in self.numeric or not self._has_numbers(line)))
            )
            empty = (self.numeric | self.required).isdisjoint(line.filled)
            if not (labelled or empty or line.number in summaries or str(first)[:2] == "# "):
                last, apart = line.number, False
        return last

    def _is_decoration(self, line: Line, last: int) -> bool:
        """Put aside a repeat of the header, a rule of dashes or a comment."""
        found, header = self.found, self.found.header
        index, first = next(iter(line.filled.items()))
        text = "".join(map(text_of, line.filled.values()))
        repeats = [header.line.filled, header.upper and header.upper.filled]
        if line.filled in repeats or self._repeats_units(line):
            found.put_aside(line, "It repeats the header.")
        elif not text.strip("-=+_: "):
            found.put_aside(line, "It is a rule.")
        elif not isinstance(first, str) or not first.startswith("#"):
            return False
        elif len(line.filled) > 1 and first[1:2] not in ("", " ", "#"):
            return False  # "#N/A" and "#1" are values.
        elif not header.has_values(line) and not self._has_numbers(line):
            if found.rows and line.number < last and vocabulary.OTHER_SUBJECT.match(first):
                return False
            found.put_aside(line, "It is a comment.", is_note=True)
        elif index in self.numeric or header.grid.delimiter == " ":
            self._tell(line, 'It starts with "#".')
        else:
            found.put_aside(line, "It may be a comment.")
            found.fault(
                f'{quoted(first)} may be a name, or its "#" may put the row aside. {_SAY_WHICH}',
                *found.place(index, line.number),
            )
        return True

    def _repeats_units(self, line: Line) -> bool:
        first = next(iter(self.numeric & line.filled.keys()), None)
        if first is None or is_number(line.cells[first]):
            return False
        units = self.found.aside.get(self.found.header.line.number + 1)
        return units is not None and units.cells == line.cells

    def _summary(self, line: Line) -> str | None:
        """The label of a row of means or totals."""
        for position, (index, cell) in enumerate(line.filled.items()):
            if not isinstance(cell, str) or len(cell) > 100:
                continue
            is_text = index in self.found.headings and index not in self.numeric
            if index in self.prose or is_text:
                if (position == 0 or not is_text) and vocabulary.SUMMARY.fullmatch(cell):
                    return cell
            elif vocabulary.SUMMARY_WORD.search(cell) and (
                position == 0 or index in self.numeric or not self._names_a_record(line)
            ):
                return cell
        return None

    def _names_a_record(self, line: Line) -> bool:
        """A row with an id of its own is no summary, whatever an unknown column calls it."""
        first = self.found.layout.required[0]
        ids = (
            i for i in self.required - self.numeric if self.found.headings[i].column.name in first
        )
        named = not any(self.found.layout.by_name[name].dimensions for name in first)
        return named and any(line.cell(index) != "" for index in ids)

    def _is_empty(self, line: Line, last: int) -> bool:
        """Put aside a row that holds no values. Between rows of values, its text may matter."""
        found, filled = self.found, line.filled
        texts = [str(cell) for i, cell in filled.items() if _is_word(cell) and i not in self.prose]
        lone = len(filled) == 1 and bool(texts)
        if not (lone or (self.numeric | self.required).isdisjoint(filled)):
            return False
        text = " ".join(texts)[:200]
        if not texts or line.number > last or vocabulary.SECTION.fullmatch(text):
            found.put_aside(line, "It holds no values.")
            if not texts and line.number < last:
                found.warnings.append(f"Row {line.number} holds no values, and is not read.")
            return True
        if lone and not (self.required - self.numeric).isdisjoint(filled):
            return False
        found.put_aside(line, "It holds no values.")
        found.fault(
            f"{quoted(text)} stands among the rows of values. If it begins another gauge or day, "
            "give that a table of its own. If not, name this row among those to skip.",
            f"Row {line.number}",
        )
        return True

    def _tell(self, line: Line, reason: str, label: str = "", is_note: bool = False) -> None:
        self.found.put_aside(line, reason, is_note)
        label = label or text_of(next(iter(line.filled.values())))
        self.found.warnings.append(f"Row {line.number}, {quoted(label)}, is not read.")

    def _read(self, line: Line, on_request: bool = False) -> None:
        found, delimiter = self.found, self.found.header.grid.delimiter
        index, first = next(iter(line.filled.items()))
        broken = isinstance(first, Unreadable) and delimiter and len(line.cells) == 1
        if cause := first.cause if isinstance(first, Unreadable) and broken else self._misfit(line):
            found.put_aside(line, "It cannot be split into the table's columns.")
            found.fault(cause, f"Row {line.number}")
            return
        row: Row = line.cells + [""] * (self.width - len(line.cells))
        for covered, cell in line.spread.items():
            if covered in found.headings and is_number(cell):
                row[covered] = cell
        if on_request and index in self.numeric and isinstance(first, str):
            row[index] = first.lstrip("# ")
        for struck in () if on_request else sorted(line.struck & found.headings.keys()):
            found.fault(
                f"The cell is struck through, and the rest of its row is not. {_SAY_WHICH}",
                *found.place(struck, line.number),
            )
        found.rows[line.number] = row

    def _misfit(self, line: Line) -> str | None:
        """A cell too many or, between spaces, too few puts values under the wrong headings."""
        row, delimiter = line.cells, self.found.header.grid.delimiter
        if not delimiter or not (
            any(row[self.width :]) or (delimiter == " " and 1 < len(row) < self.width)
        ):
            return None
        advice = {
            ",": " If its numbers have decimal commas, separate the cells with semicolons.",
            " ": " Separate the cells with commas or tabs.",
        }
        return (
            f"The row has {len(row)} cells, and the header {self.width}.{advice.get(delimiter, '')}"
        )

    def _check_labels(self, choices: Choices) -> None:
        """In a column that numbers the rows, a word may be "mean" in any language."""
        found = self.found
        for index in range(found.width):
            if index in found.headings or index in self.prose or index in found.header.chosen:
                continue
            if not set(words(found.title(index)[:100])) <= vocabulary.LABELS:
                continue
            cells = found.column(index)
            odd = {n: str(c) for n, c in cells.items() if not any(map(str.isdigit, text_of(c)))}
            for number, label in odd.items() if 2 * len(odd) < len(cells) else ():
                if number not in choices.read_rows and _is_word(label):
                    found.fault(
                        f"The other rows are numbered, and this one is called {quoted(label)}. "
                        f"Is it a mean or a total? {_SAY_WHICH}",
                        *found.place(index, number),
                    )
