"""Opening the one table in a file. This is where a reader of any layout starts.

with open_table(data, (LAYOUT,), sheet, decimal, choices) as table:
    entries = table.each(lambda record: {"id": record.text("id"), "p": record.required("p")})
"""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from pressure_scale.errors import InvalidError, RefusalError
from pressure_scale.formats.tables.choices import NO_CHOICES, Choices, check_meanings, indices_of
from pressure_scale.formats.tables.columns import HOW_TO_SET, sort_columns
from pressure_scale.formats.tables.found import Found
from pressure_scale.formats.tables.grids import grids
from pressure_scale.formats.tables.headers import Header, find_header, needs
from pressure_scale.formats.tables.headings import Layout
from pressure_scale.formats.tables.rows import sort_rows
from pressure_scale.formats.tables.values import Table
from pressure_scale.metrology.numerals import DecimalMark, quoted


@contextmanager
def open_table(
    data: bytes,
    layouts: Sequence[Layout],
    sheet: str | None = None,
    decimal: DecimalMark | None = None,
    choices: Choices = NO_CHOICES,
) -> Iterator[Table]:
    """A refusal from inside lists all the table's faults, and carries the table as it was read."""
    check_meanings(choices.columns, layouts)
    every = grids(data)
    header = find_header(every, layouts, sheet, choices)
    others = [grid.sheet for grid in every if grid.sheet and grid is not header.grid]
    found = Found(header, list(layouts), others)
    try:
        sort_rows(found, choices)
        _check_header(header, layouts, choices)
        with found.faults:
            if found.rows:
                sort_columns(found)
            elif not found.faults:
                where = f"Row {header.line.number}"
                raise InvalidError("The table has no values below its header.", where)
        if not found.rows:
            found.faults.refuse()
        table = Table(found, decimal)
        with found.faults:
            yield table
        found.faults.refuse()
        table.account_for_unused()
    except RefusalError as error:
        error.extensions["table"] = found.as_read()
        raise


@contextmanager
def shown(table: Table | None) -> Iterator[None]:
    """Let a refusal that comes after the reading carry the table as it was read, too."""
    try:
        yield
    except RefusalError as error:
        if table is not None:
            error.extensions["table"] = table.found.as_read()
        raise


def _check_header(header: Header, layouts: Sequence[Layout], choices: Choices) -> None:
    seen = ", ".join(quoted(title) for title in header.titles[:12] if title)
    where = [f"Row {header.line.number}"] if header.line.number else []
    if choices.header_row not in (None, header.line.number):
        raise InvalidError(f"This row is no header. {needs(layouts)}", f"Row {choices.header_row}")
    for name in header.unmatched:
        count = len(indices_of(name, header.titles))
        cause = "This is none of the table's columns."
        if count > 1:
            cause = 'This names more than one column. Write it like "column B".'
        elif count:
            cause = f"This does not make it a column of a table of {header.layout.kind}."
        raise InvalidError(f"{cause} The header has {seen}.", "columns", quoted(name))
    if header.missing and not header.headings:
        raise InvalidError(f"No header was found. {needs(layouts)} {HOW_TO_SET}")
    if header.missing:
        raise InvalidError(
            f"A table of {header.layout.kind} also needs {header.layout.describe(header.missing)}. "
            f"This header has {seen}. If one of these is it, say so. {HOW_TO_SET}",
            *where,
        )
