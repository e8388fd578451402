"""Failures of the database, as refusals that say what happened and what to do."""

import sqlite3

from sqlalchemy import exc
from sqlalchemy.engine import ExceptionContext

from pressure_scale.errors import StorageFullError, UnavailableError

POSTGRESQL_DISK_FULL = "53100"
POSTGRESQL_NOT_PERMITTED = "42501"
FAULTS = (exc.OperationalError, exc.InterfaceError, exc.InternalError)


def explain(context: ExceptionContext) -> UnavailableError | None:
    """For SQLAlchemy's `handle_error`. A mistake in a query is left as it is."""
    if context.is_pre_ping:
        return None
    error = context.original_exception
    code = getattr(error, "sqlstate", None) or getattr(error, "sqlite_errorname", None)
    if code in (POSTGRESQL_DISK_FULL, "SQLITE_FULL", "SQLITE_IOERR_SHMSIZE"):
        return StorageFullError(
            "The database's disk is full, and nothing was stored. Free some space and try again."
        )
    if not (
        isinstance(context.sqlalchemy_exception, FAULTS)
        or type(error) is sqlite3.DatabaseError
        or code == POSTGRESQL_NOT_PERMITTED
    ):
        return None
    cause = " ".join(str(error).partition("\n")[0].split()).rstrip(".")
    if context.is_disconnect and context.connection is not None:
        return UnavailableError(
            f"The connection to the database broke ({cause}). A write was stored whole or not at "
            "all: send it again under the same id."
        )
    return UnavailableError(f"The database cannot be used: {cause}.")
