"""Copying a whole laboratory from one database to another, of either make."""

from sqlalchemy import Connection, Engine, delete, insert, select

from pressure_scale.errors import ConflictError
from pressure_scale.store import tables
from pressure_scale.store.chain import BLOB_BATCH
from pressure_scale.store.database import one_moment
from pressure_scale.store.journal import BATCH, Head, read_head, take_turn
from pressure_scale.store.tokens import announce_access

LEFT_BEHIND = (tables.sessions, tables.failed_sign_ins)


def copy_laboratory(source: Engine, target: Connection) -> Head:
    """As the source is at one moment, in the target's open transaction.

    The target must hold no record. Its tokens and webhooks give way to the source's.
    """
    held = take_turn(target)
    if held.revision:
        raise ConflictError(
            f"The target holds a laboratory already, at revision {held.revision}, and was left "
            "as it is. Name a new, empty database."
        )
    ordered = tables.metadata.sorted_tables
    for table in reversed(ordered):
        target.execute(delete(table))
    with one_moment(source) as connection:
        for table in (table for table in ordered if table not in LEFT_BEHIND):
            size = BLOB_BATCH if table in (tables.reports, tables.files) else BATCH
            rows = connection.execute(select(table).execution_options(yield_per=size))
            for batch in rows.mappings().partitions():
                target.execute(insert(table), [dict(row) for row in batch])
    announce_access(target)
    return read_head(target)
