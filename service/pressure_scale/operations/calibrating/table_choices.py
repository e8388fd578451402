"""What a user says of a table's rows and columns, and remembering the latter for its header."""

from pressure_scale.errors import InvalidError, UnavailableError
from pressure_scale.formats.tables import Choices
from pressure_scale.formats.tables.cells import letters
from pressure_scale.formats.tables.headers import Header
from pressure_scale.journal.context import Writing
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.metrology.numerals import quoted, spans
from pressure_scale.schemas.tables import TableOptions, rows_in
from pressure_scale.store import remembered_columns


def choices_of(options: TableOptions, lab: Laboratory | None) -> Choices:
    """What a request says, over what the laboratory remembers."""
    skipped, read = rows_in(options.skip_rows), rows_in(options.read_rows)
    if both := skipped & read:
        raise InvalidError(f"These are among the rows to read too: {spans(both)}.", "skip_rows")
    remembered = {}
    if lab is not None:
        with lab.engine.connect() as connection:
            remembered = remembered_columns.read_settings(connection)
    return Choices(options.columns or {}, options.header_row, skipped, read, remembered)


def remember(writing: Writing, header: Header) -> list[str]:
    """Keep the columns that a stored upload has set. Returns a warning if that fails."""
    if writing.dry_run or not (header.asked and header.key):
        return []
    try:
        with writing.lab.turn() as (connection, _):
            for index in header.asked:
                heading, setting = quoted(header.titles[index])[1:-1], header.chosen.get(index)
                remembered_columns.set_column(
                    connection, header.key, letters(index), heading, setting, writing.caller.name
                )
            connection.commit()
    except UnavailableError:
        # The record is stored by now, so a refusal would tell the caller something false.
        return ["The columns could not be remembered, as the database is busy or full."]
    return []
