"""Who wrote what, when and why; and the same steps as a feed to poll."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import islice
from typing import Any

import orjson

from pressure_scale.errors import InvalidError, NotFoundError
from pressure_scale.formats.spreadsheets import SpreadsheetFormat, write_rows
from pressure_scale.journal.context import Context, Paging
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn, withdrawal_of
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.administration.moves import Moved, moves_of, results_of
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.gauges.register import matching
from pressure_scale.operations.reports.impacts import impact_item
from pressure_scale.records.base import fields_of
from pressure_scale.schemas.audit import AuditItem, AuditRecord, Cause, Event, Events, Move
from pressure_scale.schemas.base import Page
from pressure_scale.store.journal import read_revision
from pressure_scale.store.trail import Step, read_steps

COLUMNS = ("revision", "time", "author", "kind", "id", "subject", "date", "reason", "hash")
FILED_APART = [name for name, kind in CATALOG.items() if kind.filed_apart]


@dataclass(frozen=True, slots=True)
class Selection:
    kinds: list[str] | None = None
    subject: str | None = None
    author: str | None = None
    since: datetime.date | None = None
    until: datetime.date | None = None
    partial: bool = False
    """Whether `subject` and `author` may be any part of a name, in any case."""
    upstream: bool = False
    """Whether the writes that moved the subject's results are listed too, and its checks."""

    def __post_init__(self) -> None:
        require_kinds(self.kinds or (), "kind")
        if self.since and self.until and self.until < self.since:
            raise InvalidError(f"It is before the first day, {self.since}.", "until")


def require_kinds(names: Sequence[str], place: str) -> None:
    """A misspelt kind would match nothing for ever, without a word."""
    for name in names:
        if name not in CATALOG:
            known = ", ".join(sorted(CATALOG))
            raise InvalidError(f"There is no kind {quoted(name)}. These are: {known}.", place)


def list_audit(context: Context, paging: Paging, selection: Selection) -> Page[AuditItem]:
    """Newest first. A cursor names a record, so new writes do not shift the pages."""
    newest = context.state.seq
    seqs = range(min(paging.start or newest, newest), 0, -1)
    steps = _steps(context, seqs, selection, paging.limit + 1)
    items = [AuditItem(**_audited(context, step)) for step in steps[: paging.limit]]
    return Page(items=items, next=_next(steps, paging))


def get_audit_record(context: Context, kind: str, id: str) -> AuditRecord:
    record = context.record(kind, id)
    (step,) = _steps(context, range(record.seq, record.seq + 1), Selection())
    return AuditRecord(**_audited(context, step), entry=fields_of(record.entry))


def list_moves(context: Context, kind: str, id: str, paging: Paging) -> Page[Move]:
    """The writes that moved a calibration's result, or a use's, oldest first."""
    context.caller.require("viewer")

    def answer(moved: Moved) -> Move:
        (step,) = _steps(context, range(moved.write.seq, moved.write.seq + 1), Selection())
        causes = [
            Cause(origin=one.origin, subject=one.subject, date=one.date, reason=one.reason)
            for one in moved.causes
        ]
        return Move(
            **_audited(context, step),
            effect=impact_item(context, moved.row),
            withdrawn=not moved.entered_late and is_withdrawn(context.state, moved.write),
            entered_late=moved.entered_late,
            causes=causes,
        )

    return paging.page(moves_of(context, [context.record(kind, id)]), answer)


def export_audit(context: Context, selection: Selection, format: SpreadsheetFormat) -> bytes:
    """Oldest first."""
    steps = _steps(context, range(1, context.state.seq + 1), selection)
    audited = (_audited(context, step) for step in steps)
    rows = ([fields[name] for name in COLUMNS] for fields in audited)
    return write_rows(COLUMNS, rows, format, "Audit trail")


def list_events(context: Context, paging: Paging, after: int, kinds: list[str] | None) -> Events:
    """Oldest first. Writers take turns, so no event can appear behind one that was read."""
    state = context.state
    if after > state.revision:
        raise NotFoundError(
            f"There is no revision {after}: the newest is {state.revision}. "
            "If a backup was restored, start again from its revision.",
            "after",
        )
    with context.lab.engine.connect() as connection:
        seen = read_revision(connection, after)
    first = max(paging.start, seen.last_seq + 1 if seen else 1)
    steps = _steps(context, range(first, state.seq + 1), Selection(kinds), paging.limit + 1)
    items = [event_of(step) for step in steps[: paging.limit]]
    return Events(items=items, next=_next(steps, paging), revision=state.revision)


def event_of(step: Step) -> Event:
    fields = _fields(step)
    return Event(**{name: fields[name] for name in Event.model_fields})


def _steps(
    context: Context, seqs: range, selection: Selection, limit: int | None = None
) -> list[Step]:
    context.caller.require("viewer")
    wanted = _wanted(context, selection)
    exact = selection if wanted is None else Selection()
    with context.lab.engine.connect() as connection:
        steps = read_steps(
            connection,
            seqs,
            limit if wanted is None else None,
            filed_apart=FILED_APART,
            kinds=selection.kinds,
            subject=exact.subject,
            author=exact.author,
            since=selection.since,
            until=selection.until,
        )
        with closing(steps):
            return list(islice(filter(wanted, steps), limit))


def _wanted(context: Context, selection: Selection) -> Callable[[Step], bool] | None:
    """The test of subject and author, where the database cannot make it.

    SQLite knows the case of ASCII letters only, and no table says which write moved which gauge.
    """
    subject, author = selection.subject, selection.author
    if not (selection.partial and (subject or author)) and not (selection.upstream and subject):
        return None

    def matches(given: str | None, name: str | None) -> bool:
        if given is None or not selection.partial:
            return given in (None, name)
        return given.casefold() in (name or "").casefold()

    gauges = {id for id in context.scale.gauges if subject and matches(subject, id)}
    if subject and selection.partial:
        gauges.update(record.id for record in matching(context, search=subject))
    above: set[int] = set()
    for moved in moves_of(context, results_of(context, gauges)) if selection.upstream else ():
        above.update(one.seq for one in (moved.write, *moved.causes))
    if selection.upstream:
        above.update(_taking_part(context.state, gauges))
    return lambda step: (
        matches(author, step.author)
        and (step.subject in gauges or matches(subject, step.subject) or step.seq in above)
    )


def _taking_part(state: State, gauges: set[str]) -> Iterator[int]:
    """The seqs of the checks and comparisons with any of the gauges, and of their withdrawals."""
    for kind in CATALOG.values():
        if kind.filed_apart is None:
            continue
        for record in state.records(kind.name):
            if not gauges.isdisjoint(kind.filed_apart(record)):
                yield record.seq
                if withdrawal := withdrawal_of(state, record):
                    yield withdrawal.seq


def _next(steps: list[Step], paging: Paging) -> str | None:
    return str(steps[-1].seq) if len(steps) > paging.limit else None


def _fields(step: Step) -> dict[str, Any]:
    fields = step._asdict()
    fields["impact"] = orjson.loads(fields.pop("summary") or "null")
    return fields


def _audited(context: Context, step: Step) -> dict[str, Any]:
    """A record may hold a reason of its own, beside the one that was given for the write."""
    own = context.state.by_seq(step.seq).reason
    reasons = dict.fromkeys(filter(None, (step.reason, own)))
    return {**_fields(step), "reason": " — ".join(reasons) or None}
