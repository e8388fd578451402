"""One laboratory's database, and the state in memory that is kept in step with it."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import partial

import orjson
from sqlalchemy import Connection

from pressure_scale.errors import ConflictError, UnavailableError
from pressure_scale.journal.access import Caller
from pressure_scale.journal.credentials import Credentials
from pressure_scale.journal.draft import Catalog, Draft
from pressure_scale.journal.kinds import as_row
from pressure_scale.journal.state import State
from pressure_scale.journal.throttle import Throttle
from pressure_scale.scale.report import Report
from pressure_scale.store import journal, outbox
from pressure_scale.store.database import connect, migrate
from pressure_scale.store.heads import head_reader
from pressure_scale.store.journal import Head, StoredReport

MOST_WAITING_WRITERS = 200
log = logging.getLogger(__name__)


@dataclass(frozen=True, slots=True)
class Snapshot:
    """All that is held in memory, as of one reading of the head."""

    head: Head
    _state: State
    credentials: Credentials = field(default_factory=Credentials)
    webhooks: dict[str, outbox.Webhook] = field(default_factory=dict)
    fault: str | None = None
    """Why the records cannot be read. No result is given from a part of them."""

    @property
    def state(self) -> State:
        self.require_sound()
        return self._state

    def require_sound(self) -> None:
        if self.fault is not None:
            raise UnavailableError(self.fault)


class Laboratory:
    def __init__(self, url: str, catalog: Catalog) -> None:
        self.catalog = catalog
        self.engine = connect(url)
        try:
            migrate(self.engine)
        except BaseException:
            self.engine.dispose()
            raise
        self.throttle = Throttle(self.engine)
        self._head = head_reader(self.engine)
        self._snapshot = Snapshot(Head(0, "", -1), State(catalog))
        self._catching_up = threading.Lock()
        self._writing = threading.Lock()
        self._queue = threading.Semaphore(MOST_WAITING_WRITERS)

    def close(self) -> None:
        self._head.close()
        self.engine.dispose()

    def snapshot(self) -> Snapshot:
        """Up to date with every write that any process has committed."""
        with self.engine.connect() as connection:
            return self._catch_up(connection, journal.read_head(connection))

    async def snapshot_if_fresh(self) -> Snapshot | None:
        """The same without blocking, or None where that takes `snapshot`."""
        head = await self._head.read()
        snapshot = self._snapshot
        return snapshot if head == snapshot.head else None

    def _catch_up(self, connection: Connection, head: Head) -> Snapshot:
        if head == (snapshot := self._snapshot).head:
            return snapshot
        with self._catching_up:
            snapshot, head = self._snapshot, journal.read_head(connection)
            if head.access_version != snapshot.head.access_version:
                credentials = Credentials.read(connection)
                webhooks = outbox.read_webhooks(connection)
                snapshot = replace(snapshot, credentials=credentials, webhooks=webhooks)
            if head[:2] != snapshot.head[:2] or snapshot.fault:
                snapshot = _with_records(connection, snapshot, head, State(self.catalog))
            self._snapshot = replace(snapshot, head=head)
            return self._snapshot

    @contextmanager
    def turn(self) -> Iterator[tuple[Connection, Snapshot]]:
        """A transaction during which nobody else writes. Whoever writes in it commits."""
        if not self._queue.acquire(blocking=False):
            raise UnavailableError(
                f"{MOST_WAITING_WRITERS} writes are waiting for their turn already. "
                "Nothing was stored: try again shortly."
            )
        try:
            # Waiting here takes no connection, so those of the pool stay free for readers.
            with self._writing, self.engine.connect() as connection:
                yield connection, self._catch_up(connection, journal.take_turn(connection))
        finally:
            self._queue.release()

    def _file(self, name: str) -> bytes | None:
        with self.engine.connect() as connection:
            return journal.read_file(connection, name)

    @contextmanager
    def writing(
        self,
        caller: Caller,
        *,
        dry_run: bool = False,
        expected_revision: int | None = None,
        reason: str | None = None,
    ) -> Iterator[Draft]:
        """One transaction, and one revision if it adds anything."""
        if dry_run:
            state = self.snapshot().state
            expect(state.revision, expected_revision)
            yield Draft(self.catalog, state, caller, True, self._file)
            return
        with self.turn() as (connection, snapshot):
            draft = Draft(
                self.catalog, snapshot.state, caller, False, partial(journal.read_file, connection)
            )
            yield draft
            if not draft.records:
                return
            expect(snapshot.state.revision, expected_revision)
            reports = [stored_report(seq, report) for seq, report in draft.reports.items()]
            draft.let_go()
            rows = [as_row(record) for record in draft.records]
            revision = journal.append(
                connection,
                snapshot.head,
                caller.name,
                caller.id,
                reason,
                rows,
                reports,
                draft.files,
            )
            outbox.enqueue(connection, snapshot.webhooks.values(), rows, draft.reports)
            head = snapshot.head._replace(revision=revision.revision, hash=revision.hash)
            with self._catching_up:
                connection.commit()
                self._snapshot = replace(snapshot, head=head, _state=draft.state)


def _with_records(connection: Connection, snapshot: Snapshot, head: Head, empty: State) -> Snapshot:
    state = empty if snapshot.fault else snapshot.state
    last = journal.read_revision(connection, state.revision)
    if last is None or last.hash != snapshot.head.hash or head.revision < state.revision:
        # The database is not the one that was read before: it has been restored.
        state = empty
    read = _read_on(connection, state, head)
    if isinstance(read, str):
        return replace(snapshot, _state=empty, fault=read)
    return replace(snapshot, _state=read, fault=None)


def _read_on(connection: Connection, state: State, head: Head) -> State | str:
    """The state at the head, or why there is none."""
    newest = journal.read_revision(connection, head.revision)
    try:
        for row in journal.read_records(connection, state.revision, head.revision):
            if row.seq != state.seq + 1:
                break
            kind = state.kinds.get(row.kind)
            if kind is None or row.version not in kind.entry_decoders:
                return (
                    f"The database holds {row.kind} of version {row.version}, which this release "
                    "does not know. A newer release wrote it: upgrade pressure-scale. Nothing was "
                    "changed."
                )
            state = state.plus(kind.record_of(row))
    except (ValueError, LookupError, TypeError, AssertionError) as error:
        log.error("Record number %d cannot be read: %r", state.seq + 1, error)
        return _damaged(f"record number {state.seq + 1} cannot be read")
    if head.revision and newest is None:
        return _damaged(f"revision {head.revision} is missing")
    if newest is not None and state.seq != newest.last_seq:
        return _damaged(f"record number {state.seq + 1} is missing")
    return state


def _damaged(how: str) -> str:
    return f"The database is damaged: {how}. Run `pressure-scale verify`, and restore a backup."


def expect(revision: int, expected: int | None) -> None:
    if expected is not None and expected != revision:
        raise ConflictError(
            f"The scale has moved from revision {expected} to {revision}. "
            "Run the dry run again, and look at its report.",
            "expected_revision",
        )


def stored_report(seq: int, report: Report) -> StoredReport:
    return StoredReport(seq, orjson.dumps(report.summary).decode(), report.to_bytes())
