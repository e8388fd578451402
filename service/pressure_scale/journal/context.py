"""What every operation is given: a `Context` or a `Writing`."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from pressure_scale.errors import InvalidError
from pressure_scale.journal.access import Caller
from pressure_scale.journal.draft import Draft, Kind
from pressure_scale.journal.kinds import E, R
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.journal.progress import tracked
from pressure_scale.journal.state import State, missing
from pressure_scale.records.base import Record
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import Page, RecordEntry
from pressure_scale.store import journal

T = TypeVar("T")
A = TypeVar("A")


@dataclass(frozen=True, slots=True)
class Paging:
    limit: int = 100
    cursor: str | None = None
    backwards: bool = False

    @property
    def start(self) -> int:
        cursor = self.cursor or "0"
        if not (cursor.isascii() and cursor.isdigit() and len(cursor) < 12):
            raise InvalidError("Give the `next` of the page before.", "cursor")
        return int(cursor)

    @property
    def stop(self) -> int:
        return self.start + self.limit

    def next(self, total: int) -> str | None:
        return str(self.stop) if self.stop < total else None

    def page(self, everything: Sequence[T], answer: Callable[[T], A]) -> Page[A]:
        ordered = everything[::-1] if self.backwards else everything
        items = [answer(one) for one in ordered[self.start : self.stop]]
        return Page(items=items, next=self.next(len(everything)))


@dataclass(frozen=True, slots=True)
class Context:
    """Who asks, of which revision, and about which day."""

    lab: Laboratory
    caller: Caller
    state: State
    as_of: datetime.date = field(default_factory=datetime.date.today)
    draft: Draft | None = None
    """The write whose answer is being made."""

    @property
    def scale(self) -> Scale:
        return self.state.scale

    def record(self, kind: str, id: str) -> Record:
        """A record that the caller may see. To a customer, those of others do not exist."""
        record = self.state.get(kind, id)
        if not self.sees(record):
            raise missing(kind, id)
        return record

    def records(self, kind: str, subject: str | None = None) -> Sequence[Record]:
        records = self.state.records(kind, subject)
        return records if self.caller.may("viewer") else [r for r in records if self.sees(r)]

    def sees(self, record: Record) -> bool:
        gauge = self.scale.gauges.get(record.subject or "")
        if not self.caller.sees(gauge.owner if gauge else None):
            return False
        shown_to = self.lab.catalog[record.kind].shown_to
        return shown_to is None or shown_to(self.caller, self.state, record)

    def gauge(self, id: str) -> Gauge:
        self.record("gauges", id)
        return self.scale.gauge(id)

    def is_new(self, record: Record) -> bool:
        return self.draft is not None and record.seq > self.draft.base.seq

    def revision_of(self, record: Record) -> int:
        """A dry run writes no revision, and tells the one that it saw."""
        unwritten = self.draft is not None and self.draft.dry_run and self.is_new(record)
        return record.revision - unwritten

    def report(self, record: Record) -> Report | None:
        seq = record.results.within or record.seq
        if self.draft is not None and self.is_new(record):
            return self.draft.reports.get(seq)
        with self.lab.engine.connect() as connection:
            stored = journal.read_report(connection, seq)
        return None if stored is None else Report.from_bytes(stored)

    def file(self, name: str) -> bytes | None:
        if self.draft is not None and name in self.draft.files:
            return self.draft.files[name]
        with self.lab.engine.connect() as connection:
            return journal.read_file(connection, name)


class Outcome(NamedTuple, Generic[A]):
    answer: A
    created: bool
    """False for a dry run, and for a request that was stored before."""


@dataclass(frozen=True, slots=True)
class Writing:
    """Who writes, why, and whether it is only a dry run."""

    lab: Laboratory
    caller: Caller
    dry_run: bool = False
    expected_revision: int | None = None
    reason: str | None = None
    request_key: str | None = None

    @contextmanager
    def draft(self, reason: str | None = None) -> Iterator[Draft]:
        with self.lab.writing(
            self.caller,
            dry_run=self.dry_run,
            expected_revision=self.expected_revision,
            reason=self.reason or reason,
        ) as draft:
            draft.request_key = self.request_key
            yield draft

    def tracked(self, work: str, items: Sequence[T]) -> Iterator[T]:
        """For a long loop, whose progress the caller may ask for."""
        return tracked(self.caller, self.request_key, work, items)

    def context(self, draft: Draft) -> Context:
        return Context(self.lab, self.caller, draft.state, draft=draft)

    def outcome(self, draft: Draft, answer: A) -> Outcome[A]:
        return Outcome(answer, bool(draft.records) and not self.dry_run)

    def add(
        self, kind: Kind[E, R], entry: RecordEntry, answer: Callable[[Context, Record[E, R]], A]
    ) -> Outcome[A]:
        """Write one entry. Nothing is stored unless its answer can be made too."""
        with self.draft(getattr(entry, "reason", None)) as draft:
            record = draft.add(kind, entry)
            return self.outcome(draft, answer(self.context(draft), record))
