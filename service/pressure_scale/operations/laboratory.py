"""One laboratory's database, and the state in memory that is kept in step with it."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import orjson
from sqlalchemy import Connection

from pressure_scale.errors import ConflictError
from pressure_scale.operations.access import Caller, new_secret, token_for
from pressure_scale.operations.draft import Draft
from pressure_scale.operations.state import State
from pressure_scale.scale.report import Report
from pressure_scale.store import journal
from pressure_scale.store.database import connect, migrate
from pressure_scale.store.journal import Head, StoredReport
from pressure_scale.store.tokens import Token, add_token, read_tokens, token_hash


@dataclass(frozen=True, slots=True)
class Snapshot:
    """All that is held in memory, as of one reading of the head."""

    head: Head
    state: State
    tokens: dict[str, Token]


class Laboratory:
    def __init__(self, url: str) -> None:
        self.engine = connect(url)
        migrate(self.engine)
        self._snapshot = Snapshot(Head(0, "", -1), State(), {})
        self._catching_up = threading.Lock()
        self._writing = threading.Lock()

    def close(self) -> None:
        self.engine.dispose()

    def snapshot(self) -> Snapshot:
        """Up to date with every write that any process has committed."""
        with self.engine.connect() as connection:
            return self._catch_up(connection, journal.read_head(connection))

    def _catch_up(self, connection: Connection, head: Head) -> Snapshot:
        if head == (snapshot := self._snapshot).head:
            return snapshot
        with self._catching_up:
            snapshot, head = self._snapshot, journal.read_head(connection)
            state, tokens = snapshot.state, snapshot.tokens
            if head.hash != snapshot.head.hash:
                last = journal.read_revision(connection, state.revision)
                if last is None or last.hash != snapshot.head.hash:
                    # The database is not the one that was read before: it has been restored.
                    state = State()
                for record in journal.read_records(connection, state.revision, head.revision):
                    state = state.plus(record)
            if head != snapshot.head:
                tokens = {token.hash: token for token in read_tokens(connection)}
            self._snapshot = Snapshot(head, state, tokens)
            return self._snapshot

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
            _expect(state, expected_revision)
            yield Draft(state, caller, True)
            return
        with self._writing, self.engine.connect() as connection:
            snapshot = self._catch_up(connection, journal.take_turn(connection))
            draft = Draft(snapshot.state, caller, False)
            yield draft
            if not draft.records:
                return
            _expect(snapshot.state, expected_revision)
            reports = [stored_report(seq, report) for seq, report in draft.reports.items()]
            revision = journal.append(
                connection, snapshot.head, caller.name, reason, draft.records, reports, draft.files
            )
            head = snapshot.head._replace(revision=revision.revision, hash=revision.hash)
            with self._catching_up:
                connection.commit()
                self._snapshot = Snapshot(head, draft.state, snapshot.tokens)

    def first_token(self, secret: str | None, *, again: bool = False) -> str | None:
        """Store an admin's token. Without one, make it unless some token exists, and return it."""
        with self.engine.begin() as connection:
            journal.take_turn(connection)
            known = {token.hash for token in read_tokens(connection)}
            if token_hash(secret) in known if secret else known and not again:
                return None
            made = secret or new_secret()
            add_token(connection, token_for(made, Caller("admin", "admin")))
        return None if secret else made


def _expect(state: State, revision: int | None) -> None:
    if revision is not None and revision != state.revision:
        raise ConflictError(
            f"The scale has moved from revision {revision} to {state.revision}. "
            "Run the dry run again, and look at its report.",
            "expected_revision",
        )


def stored_report(seq: int, report: Report) -> StoredReport:
    return StoredReport(seq, orjson.dumps(report.summary).decode(), report.to_bytes())
