"""Opening a database, and bringing its schema up to date."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sqlalchemy import URL, Connection, Engine, create_engine, event, inspect, make_url, text
from sqlalchemy.exc import ArgumentError

from pressure_scale.errors import InvalidError, UnavailableError
from pressure_scale.shipped import shipped
from pressure_scale.store.faults import explain

MIGRATION_LOCK = 0x50534341
# A writer waits this long for its turn, in seconds: an archive's import takes minutes.
WRITER_PATIENCE = 600
# A connection to a host that has gone is given up after about half a minute.
POSTGRESQL_DEFAULTS = {
    "connect_timeout": "5",
    "keepalives_idle": "15",
    "keepalives_interval": "5",
    "keepalives_count": "3",
    "client_encoding": "utf8",
    "application_name": "pressure-scale",
}
URL_FORMS = "Write sqlite:///FILE or postgresql://USER:PASSWORD@HOST/NAME."


def connect(url: str | URL) -> Engine:
    try:
        address = make_url(url)
    except (ArgumentError, ValueError):
        raise InvalidError(f"The database URL is not valid. {URL_FORMS}") from None
    backend = address.get_backend_name()
    if backend not in ("sqlite", "postgres", "postgresql"):
        raise InvalidError(f"The database must be SQLite or PostgreSQL. {URL_FORMS}")
    engine = _sqlite(address) if backend == "sqlite" else _postgresql(address)
    event.listen(engine, "handle_error", explain)
    return engine


def _sqlite(address: URL) -> Engine:
    if address.database in (None, "", ":memory:"):
        raise InvalidError(f"A database in memory would lose every record. {URL_FORMS}")
    engine = create_engine(
        address.set(drivername="sqlite"),
        connect_args={"timeout": WRITER_PATIENCE},
        max_overflow=-1,
        hide_parameters=True,
    )
    event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _: Any) -> None:
    connection.execute("PRAGMA synchronous = FULL")
    connection.execute("PRAGMA foreign_keys = ON")


def _postgresql(address: URL) -> Engine:
    if "@" in (address.host or ""):
        raise InvalidError("The database's password holds an @. In a URL, write it as %40.")
    address = address.set(
        drivername="postgresql+psycopg", query={**POSTGRESQL_DEFAULTS, **address.query}
    )
    try:
        # Writers rely on seeing, once their turn has come, what the one before them committed.
        return create_engine(
            address, isolation_level="READ COMMITTED", pool_pre_ping=True, hide_parameters=True
        )
    except ImportError:
        raise UnavailableError(
            'PostgreSQL needs the extra `postgres`. In the checkout: pip install ".[postgres]"'
        ) from None


def is_sqlite(bind: Engine | Connection) -> bool:
    return bind.dialect.name == "sqlite"


@contextmanager
def one_moment(engine: Engine) -> Iterator[Connection]:
    """A connection that sees the database as at its first query, and holds up no writer."""
    with engine.connect() as connection:
        if is_sqlite(engine):
            connection.exec_driver_sql("BEGIN")
        else:
            connection.execution_options(isolation_level="REPEATABLE READ")
        yield connection


@contextmanager
def impatient(engine: Engine) -> Iterator[Connection]:
    """A transaction outside the journal that fails rather than wait for SQLite's one writer."""
    with engine.connect() as connection:
        if is_sqlite(engine):
            connection.exec_driver_sql("PRAGMA busy_timeout = 100")
            connection.detach()
        yield connection
        connection.commit()


def schema_version(connection: Connection) -> str | None:
    """None for an empty database. One that this release does not know is refused."""
    if not inspect(connection).has_table("alembic_version"):
        return None
    version = connection.scalar(text("SELECT version_num FROM alembic_version"))
    if version is not None and version not in _known_versions():
        raise UnavailableError(
            f"The database has the schema {version}, and this release knows up to "
            f"{_known_versions()[-1]}. A newer release wrote it: upgrade pressure-scale. "
            "Nothing was changed."
        )
    return None if version is None else str(version)


def _known_versions() -> list[str]:
    """From the files' names, which spares most starts the import of Alembic."""
    return sorted(path.name[:4] for path in shipped("migrations").glob("versions/[0-9]*.py"))


def migrate(engine: Engine) -> None:
    """Processes that start together take turns, so only the first has work to do."""
    with engine.connect() as connection:
        version = schema_version(connection)
        if is_sqlite(engine):
            _log_ahead(connection)
    if version != _known_versions()[-1]:
        _upgrade(engine)


def _log_ahead(connection: Connection) -> None:
    """With a write-ahead log, readers never wait. SQLite does not queue for this switch."""
    for attempts_left in reversed(range(100)):
        try:
            connection.exec_driver_sql("PRAGMA journal_mode = WAL")
            return
        except UnavailableError as error:
            if not (attempts_left and "locked" in str(error)):
                raise
            time.sleep(0.05)


def _upgrade(engine: Engine) -> None:
    from alembic import command
    from alembic.config import Config

    config = Config()
    config.set_main_option("script_location", str(shipped("migrations")).replace("%", "%%"))
    with engine.begin() as connection:
        if is_sqlite(engine):
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        else:
            connection.execute(text("SELECT pg_advisory_xact_lock(:key)"), {"key": MIGRATION_LOCK})
        schema_version(connection)
        config.attributes["connection"] = connection
        command.upgrade(config, "head")
