"""What users have said that the columns under a header are."""

from collections import defaultdict

from sqlalchemy import Connection, delete, insert, select

from pressure_scale.store.journal import now
from pressure_scale.store.tables import remembered_columns as table


def read_settings(connection: Connection) -> dict[str, dict[str, str]]:
    """By the key of the header, and then by the column's letter."""
    settings: dict[str, dict[str, str]] = defaultdict(dict)
    for header, letter, setting in connection.execute(
        select(*table.c["header", "letter", "setting"])
    ):
        settings[header][letter] = setting
    return dict(settings)


def set_column(
    connection: Connection, header: str, letter: str, heading: str, setting: str | None, author: str
) -> None:
    """A `setting` of None forgets the column."""
    connection.execute(delete(table).where(table.c.header == header, table.c.letter == letter))
    if setting is not None:
        row = {"header": header, "letter": letter, "heading": heading, "setting": setting}
        connection.execute(insert(table).values(**row, time=now(), author=author))
