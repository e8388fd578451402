"""Checking the journal against its hashes."""

from collections import deque
from collections.abc import Iterator
from contextlib import ExitStack
from typing import Any

from sqlalchemy import Connection, Result, Table, select

from pressure_scale.store import tables
from pressure_scale.store.journal import (
    BATCH,
    Revision,
    Row,
    StoredReport,
    chain_hash,
    read_head,
)

# Reports and files are large, so few are fetched at a time.
BLOB_BATCH = 20


class _ByRevision:
    """A table's rows in one pass, handed out revision by revision."""

    def __init__(self, table: Table, rows: Result[Any]) -> None:
        self._name, self._rows = table.name, iter(rows)
        self._next = next(self._rows, None)
        self._strays: set[int] = set()

    def take(self, revision: float) -> Iterator[Any]:
        while self._next is not None and self._next.revision <= revision:
            row, self._next = self._next, next(self._rows, None)
            if row.revision == revision:
                yield row
            else:
                self._strays.add(row.revision)

    def stray_faults(self) -> list[str]:
        list(self.take(float("inf")))
        return [
            f"There are {self._name} of revision {number}, which is not stored."
            for number in sorted(self._strays)
        ]


def chain_faults(connection: Connection) -> list[str]:
    """Every revision with a row that was edited, added or removed. Read in `one_moment`."""
    with ExitStack() as stack:

        def stream(table: Table, batch: int) -> Result[Any]:
            query = select(table).order_by(table.c.revision, *table.primary_key)
            return stack.enter_context(connection.execute(query.execution_options(yield_per=batch)))

        try:
            parts = [
                _ByRevision(tables.records, stream(tables.records, BATCH)),
                _ByRevision(tables.reports, stream(tables.reports, BLOB_BATCH)),
                _ByRevision(tables.files, stream(tables.files, BLOB_BATCH)),
            ]
            revisions = map(Revision._make, stream(tables.revisions, BATCH))
            return list(_faults(revisions, read_head(connection)[:2], *parts))
        except (ValueError, TypeError) as error:
            return [f"A row of the journal was edited, and cannot be read: {error}"]


def _faults(
    revisions: Iterator[Revision],
    head: tuple[int, str],
    records: _ByRevision,
    reports: _ByRevision,
    files: _ByRevision,
) -> Iterator[str]:
    previous = Revision(0, "", "", None, 0, "")
    for revision in revisions:
        number, seqs = revision.revision, list[int]()
        own = _noting(records.take(number), seqs)
        try:
            found = chain_hash(
                previous.hash,
                revision,
                own,
                [StoredReport(row.seq, row.summary, row[-1]) for row in reports.take(number)],
                {row.name: row.content for row in files.take(number)},
            )
        except TypeError:
            # SQLite lets an edit put text where bytes belong, and the reverse.
            found = None
            deque(own, maxlen=0)
        if number != previous.revision + 1:
            yield _removed(previous.revision + 1, number - 1)
        elif len(seqs) < revision.last_seq - previous.last_seq:
            lost = revision.last_seq - previous.last_seq - len(seqs)
            yield f"Revision {number} has lost {lost} of its records."
        elif found != revision.hash:
            yield f"Revision {number} does not match its hash: a row was edited, added or removed."
        previous = revision
    if head[0] > previous.revision:
        yield _removed(previous.revision + 1, head[0])
    elif head != (previous.revision, previous.hash):
        yield f"The head does not name the newest revision, {previous.revision}, by its hash."
    for part in (records, reports, files):
        yield from part.stray_faults()


def _noting(rows: Iterator[Any], seqs: list[int]) -> Iterator[Row]:
    for row in rows:
        seqs.append(row.seq)
        yield Row._make(row)


def _removed(first: int, last: int) -> str:
    if first == last:
        return f"Revision {first} was removed."
    return f"Revisions {first} to {last} were removed."


def holds_hash(connection: Connection, hash: str) -> bool:
    return connection.execute(select(tables.revisions).filter_by(hash=hash)).first() is not None
