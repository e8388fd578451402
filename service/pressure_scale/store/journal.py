"""The append-only journal: revisions, with their records, reports and files."""

import datetime
import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

import orjson
from sqlalchemy import Connection, insert, select, update

from pressure_scale.errors import UnavailableError
from pressure_scale.store import tables

BATCH = 2000
HASH_VERSION = 2


class Head(NamedTuple):
    revision: int
    hash: str
    access_version: int


class Revision(NamedTuple):
    revision: int
    time: str
    author: str
    reason: str | None
    last_seq: int
    hash: str
    hash_version: int = HASH_VERSION
    author_id: str | None = None
    """The author's lasting id, where there is one. A name may change, or be shared."""


class Row(NamedTuple):
    """A record as the table holds it. `records.base.Record` says what the fields mean."""

    seq: int
    revision: int
    kind: str
    id: str
    date: datetime.date | None
    subject: str | None
    slot: int
    known: datetime.date | None
    entry: str
    derived: str
    """Its results. This and `entry` are JSON."""
    cache: bytes | None
    version: int
    """Of the types in `entry` and `derived`."""


class StoredReport(NamedTuple):
    seq: int
    summary: str
    items: bytes


def read_head(connection: Connection) -> Head:
    head = tables.head.c
    row = connection.execute(select(head.revision, head.hash, head.access_version)).first()
    if row is None:
        raise UnavailableError("The database is damaged: its head is gone. Restore a backup.")
    return Head(*row)


def take_turn(connection: Connection) -> Head:
    """Wait for other writers. The turn lasts until the transaction ends."""
    connection.execute(update(tables.head).values(id=1))
    return read_head(connection)


def read_revision(connection: Connection, revision: int) -> Revision | None:
    query = select(tables.revisions).where(tables.revisions.c.revision == revision)
    row = connection.execute(query).first()
    return None if row is None else Revision(*row)


def read_records(connection: Connection, after: int, through: int) -> Iterator[Row]:
    """Those of the revisions `after` < revision ≤ `through`, in order of writing."""
    column = tables.records.c
    query = select(tables.records).where(column.revision > after, column.revision <= through)
    query = query.order_by(column.revision, column.seq).execution_options(yield_per=BATCH)
    with connection.execute(query) as rows:
        yield from map(Row._make, rows)


def read_report(connection: Connection, seq: int) -> bytes | None:
    query = select(tables.reports.c["items"]).where(tables.reports.c.seq == seq)
    return connection.execute(query).scalar()


def read_summaries(connection: Connection, through: int) -> list[tuple[int, str]]:
    """The seq and summary of each report up to a revision, oldest first."""
    column = tables.reports.c
    query = select(column.seq, column.summary).where(column.revision <= through)
    return [(seq, summary) for seq, summary in connection.execute(query.order_by(column.seq))]


def read_file(connection: Connection, name: str) -> bytes | None:
    query = select(tables.files.c.content).where(tables.files.c.name == name)
    return connection.execute(query).scalar()


def chain_hash(
    previous: str,
    revision: Revision,
    records: Iterable[Row],
    reports: Iterable[StoredReport],
    files: Mapping[str, bytes],
) -> str:
    """SHA-256 over the previous hash and all that a revision wrote, but for the caches.

    Version 1 knew no versions and no author's id. They are hashed unless they are what a row of
    that time has, so its hash holds, and an edit of those columns shows all the same.
    """
    added = revision.hash_version, revision.author_id
    heading = [previous, *revision[:5], *(() if added == (1, None) else added)]
    digest = hashlib.sha256(orjson.dumps(heading))
    for record in records:
        hashed = record[:10] if record.version == 1 else (*record[:10], record.version)
        digest.update(orjson.dumps(hashed))
    for seq, summary, items in sorted(reports):
        digest.update(orjson.dumps([seq, summary, hashlib.sha256(items).hexdigest()]))
    for name, content in sorted(files.items()):
        digest.update(orjson.dumps([name, hashlib.sha256(content).hexdigest()]))
    return digest.hexdigest()


def append(
    connection: Connection,
    head: Head,
    author: str,
    author_id: str | None,
    reason: str | None,
    records: Sequence[Row],
    reports: Sequence[StoredReport],
    files: Mapping[str, bytes],
) -> Revision:
    """Write the revision after `head`, in the turn that `take_turn` gave."""
    number = head.revision + 1
    revision = Revision(number, now(), author, reason, records[-1].seq, "", author_id=author_id)
    revision = revision._replace(hash=chain_hash(head.hash, revision, records, reports, files))
    connection.execute(insert(tables.revisions), revision._asdict())
    rows = map(Row._asdict, records)
    while batch := list(islice(rows, BATCH)):
        connection.execute(insert(tables.records), batch)
    for report in reports:
        connection.execute(insert(tables.reports), {**report._asdict(), "revision": number})
    for name, content in files.items():
        row = {"name": name, "revision": number, "content": content}
        connection.execute(insert(tables.files), row)
    connection.execute(update(tables.head), {"revision": number, "hash": revision.hash})
    return revision


def now(plus_seconds: float = 0) -> str:
    moment = datetime.datetime.now(datetime.UTC) + datetime.timedelta(seconds=plus_seconds)
    return stamp(moment)


def stamp(moment: datetime.datetime) -> str:
    """A time as it is stored. Such texts sort as their times do."""
    return moment.astimezone(datetime.UTC).isoformat(timespec="milliseconds")
