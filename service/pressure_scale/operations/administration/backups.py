"""Backing up, restoring and moving a laboratory. A backup is a SQLite file, whatever its source."""

import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlalchemy import URL, Engine, make_url

from pressure_scale.errors import ConflictError, InvalidError, NotFoundError, StorageFullError
from pressure_scale.schemas.audit import Copied
from pressure_scale.store.chain import chain_faults
from pressure_scale.store.copies import copy_laboratory
from pressure_scale.store.database import connect, migrate, schema_version
from pressure_scale.store.journal import Head, read_head


def backup(source: Engine, file: Path) -> Copied:
    """Write a new file, while the service goes on. Damaged records are copied as they are."""
    # It holds the secrets that sign webhooks.
    file.touch(0o600, exist_ok=False)
    try:
        with _opened(_url(file)) as target, target.connect() as connection:
            connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
            connection.exec_driver_sql("PRAGMA journal_mode = DELETE")
            head = copy_laboratory(source, connection)
            connection.commit()
    except StorageFullError:
        raise StorageFullError(
            f"There is no room for the backup at {file}: that disk is full."
        ) from None
    return _copied(head)


def restore(file: Path, target_url: str) -> Copied:
    """The file is only read. One from an older release is brought up to date in a copy."""
    if not file.is_file():
        raise NotFoundError(f"There is no file {file}.")
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "backup.db"
        try:
            original = sqlite3.connect(f"{file.resolve().as_uri()}?mode=ro", uri=True)
            with closing(original), closing(sqlite3.connect(copy)) as duplicate:
                original.backup(duplicate)
        except sqlite3.Error as error:
            raise InvalidError(f"{file} cannot be read as a backup: {error}.") from None
        with existing(_url(copy), str(file)) as source:
            return move(source, target_url)


def move(source: Engine, target_url: str) -> Copied:
    """Copy everything to an empty database. It is kept only if its hashes hold there."""
    with _opened(target_url) as target, target.begin() as connection:
        head = copy_laboratory(source, connection)
        if faults := chain_faults(connection):
            raise InvalidError(f"The source is damaged, so nothing was copied. {faults[0]}")
        with source.connect() as again:
            if read_head(again).revision != head.revision:
                raise ConflictError(
                    "The source was written to meanwhile, so nothing was copied. "
                    "Stop its service, and try again."
                )
    return _copied(head)


@contextmanager
def existing(url: str | URL, name: str = "The database") -> Iterator[Engine]:
    """A laboratory's database, with none of its records read."""
    engine = connect(url)
    try:
        file = make_url(url).database if engine.dialect.name == "sqlite" else None
        if file is not None and not Path(file).is_file():
            raise NotFoundError(f"There is no file {file}.")
        with engine.connect() as connection:
            if schema_version(connection) is None:
                raise InvalidError(f"{name} holds no laboratory.")
        migrate(engine)
        yield engine
    finally:
        engine.dispose()


@contextmanager
def _opened(url: str | URL) -> Iterator[Engine]:
    engine = connect(url)
    try:
        migrate(engine)
        yield engine
    finally:
        engine.dispose()


def _url(file: Path) -> URL:
    return URL.create("sqlite", database=str(file))


def _copied(head: Head) -> Copied:
    return Copied(revision=head.revision, hash=head.hash)
