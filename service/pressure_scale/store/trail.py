"""Records with who wrote them, when and why: the audit trail, and the feed of events."""

import datetime
from collections.abc import Generator, Iterator
from typing import NamedTuple

from sqlalchemy import JSON, Connection, case, cast, func, select, type_coerce

from pressure_scale.store import tables
from pressure_scale.store.database import is_sqlite
from pressure_scale.store.journal import BATCH


class Step(NamedTuple):
    seq: int
    revision: int
    kind: str
    id: str
    subject: str | None
    date: datetime.date | None
    time: str
    author: str
    reason: str | None
    hash: str
    summary: str | None
    """Of its impact report, as JSON."""


def read_steps(
    connection: Connection,
    seqs: range,
    limit: int | None = None,
    *,
    filed_apart: list[str],
    kinds: list[str] | None = None,
    subject: str | None = None,
    author: str | None = None,
    since: datetime.date | None = None,
    until: datetime.date | None = None,
) -> Generator[Step, None, None]:
    """In the order of `seqs`, which runs up or down by one. Dates are those of writing, in UTC.

    The kinds that are `filed_apart` from their gauge's history name the gauge among their results.
    """
    if not seqs:
        return
    record, revision = tables.records.c, tables.revisions.c
    # Text is no JSON to PostgreSQL without a cast, and SQLite would cast it to a number.
    settled = (
        type_coerce(record.derived, JSON) if is_sqlite(connection) else cast(record.derived, JSON)
    )
    about = case((record.kind.in_(filed_apart), settled["gauge"].as_string()), else_=record.subject)
    query = (
        select(
            *record["seq", "revision", "kind", "id"],
            about,
            record.date,
            *revision["time", "author", "reason", "hash"],
            tables.reports.c.summary,
        )
        .join_from(tables.records, tables.revisions)
        .outerjoin(tables.reports, tables.reports.c.seq == record.seq)
        .where(record.seq.between(min(seqs[0], seqs[-1]), max(seqs[0], seqs[-1])))
        .order_by(record.seq if seqs.step > 0 else record.seq.desc())
        .limit(limit)
    )
    if kinds:
        query = query.where(record.kind.in_(kinds))
    if subject is not None:
        query = query.where(about == subject)
    if author is not None:
        query = query.where(revision.author == author)
    if since is not None:
        query = query.where(revision.time >= str(since))
    if until is not None:
        query = query.where(revision.time < str(until + datetime.timedelta(days=1)))
    with connection.execute(query.execution_options(yield_per=BATCH)) as rows:
        yield from map(Step._make, rows)


def read_reports(connection: Connection, first: int, last: int) -> Iterator[tuple[int, bytes]]:
    """The impact reports of the records from one seq to another, each with that record's seq."""
    report = tables.reports.c
    query = select(report.seq, report["items"]).where(report.seq.between(first, last))
    with connection.execute(query.order_by(report.seq).execution_options(yield_per=8)) as rows:
        yield from ((seq, items) for seq, items in rows)


def last_revision_of(connection: Connection, day: datetime.date) -> int:
    """The newest revision that was written by the end of a day in UTC, or 0."""
    revision = tables.revisions.c
    written = revision.time < str(day + datetime.timedelta(days=1))
    return connection.execute(select(func.max(revision.revision)).where(written)).scalar() or 0
