"""Opening a case. It stores no items: they are the rows of the cause's impact report."""

from typing import Any

from pressure_scale.journal.draft import Admitted, Draft, Kind
from pressure_scale.operations.changing.what_if import CHANGE_SETS
from pressure_scale.records.base import Record
from pressure_scale.records.changes import ChangeSetResults
from pressure_scale.records.recalls import CaseRecord, OpeningResults, StoredOpening
from pressure_scale.scale.openings import Opening
from pressure_scale.scale.placing import placing
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import ID_LENGTH, RecordEntry
from pressure_scale.store.journal import now


class OpeningEntry(RecordEntry):
    cause: str
    reason: str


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


def _apply(scale: Scale, record: CaseRecord) -> Scale:
    place = placing(record)
    place["subject"] = record.origin
    causes = [record.entry.cause]
    if causes[0].startswith(f"{CHANGE_SETS.name}/"):
        # Its changes are the events that were written between the set and its case.
        first = record.results.cause
        subjects = set(scale.changed_subjects[first - record.seq :])
        events = (event for subject in subjects for event in scale.history(subject).events)
        causes = [event.origin for event in events if event.seq > first]
    return scale.with_event(
        Opening(
            **place,
            causes=tuple(causes),
            changes=len(scale.changed_subjects),
            holdings=scale.holdings,
            thresholds=scale.thresholds,
        )
    )


RECALLS: Kind[StoredOpening, OpeningResults] = Kind(
    name="recalls",
    schema=OpeningEntry,
    stored_type=StoredOpening,
    results_type=OpeningResults,
    admit=_admit,
    apply=_apply,
)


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
    reason = reason or draft.reason_for_owners or late
    draft.add(RECALLS, OpeningEntry(id=id, cause=cause.origin, reason=reason))
