"""Opening a case. It stores no items: they are the rows of the cause's impact report."""

from dataclasses import dataclass
from typing import Any

from pressure_scale.journal.draft import Admitted, Draft, Kind
from pressure_scale.records.base import Record
from pressure_scale.records.changes import ChangeSetResults
from pressure_scale.records.recalls import OpeningResults, StoredOpening
from pressure_scale.scale.events import Event
from pressure_scale.scale.holdings import Holdings
from pressure_scale.scale.placing import placing
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import ID_LENGTH, RecordEntry
from pressure_scale.store.journal import now


class OpeningEntry(RecordEntry):
    cause: str
    reason: str


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Opening(Event):
    holdings: Holdings
    """As they were then, since the case's own amendments must not change what it calls issued."""


def signature(draft: Draft) -> dict[str, Any]:
    """Who writes, and when."""
    return {"by": draft.caller.name, "at": now()}


def _admit(draft: Draft, entry: StoredOpening) -> Admitted:
    kind, _, id = entry.cause.partition("/")
    cause = draft.state.get(kind, id)
    results = OpeningResults(
        **signature(draft), cause=cause.seq, summary=draft.reports[cause.seq].summary
    )
    return Admitted(entry.cause, cause.date or draft.today, results)


def _apply(scale: Scale, record: Record) -> Scale:
    place = placing(record)
    place["subject"] = record.origin
    return scale.with_event(Opening(**place, holdings=scale.holdings))


RECALLS: Kind[StoredOpening, OpeningResults] = Kind(
    name="recalls",
    schema=OpeningEntry,
    stored_type=StoredOpening,
    results_type=OpeningResults,
    admit=_admit,
    apply=_apply,
)


def opening_of(scale: Scale, case: Record) -> Opening:
    (event,) = scale.history(case.origin).events
    assert isinstance(event, Opening)
    return event


def open_if_needed(draft: Draft, cause: Record, report: Report) -> None:
    """Open a case if any item of a write's impact report has a verdict other than none."""
    if not report.rows["verdict"].any():
        return
    id, number = cause.id, 1
    while draft.state.find("recalls", id) is not None:
        number += 1
        id = f"{cause.id[: ID_LENGTH - 10]}-{number}"
    late = f"The record {cause.origin}, dated {cause.date}, was entered after later ones."
    reason = cause.results.reason if isinstance(cause.results, ChangeSetResults) else cause.reason
    draft.add(RECALLS, OpeningEntry(id=id, cause=cause.origin, reason=reason or late))
