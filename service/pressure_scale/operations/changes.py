"""Recording changes, for real or as a dry run, and reading their reports."""

from collections.abc import Callable
from typing import Any, NamedTuple

from pressure_scale.operations import drifts, recharacterizations
from pressure_scale.operations.bench import mass_corrections
from pressure_scale.operations.context import Outcome, Paging, Reading, Writing
from pressure_scale.operations.draft import Draft
from pressure_scale.operations.impacts import FIRST_PAGE, impact_page
from pressure_scale.operations.kinds import Admitted, Kind, Links, derived
from pressure_scale.scale import events
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import date_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.changes import Change, ChangeEntry, ChangeSummary
from pressure_scale.store.journal import Record


class Rules(NamedTuple):
    """For one kind of change."""

    admit: Callable[[Draft, Any], Admitted]
    event: Callable[[Scale, Record, Any], events.Event]
    links: Callable[[Any], Links] = lambda entry: Links(entry.date, changes=entry.gauge)


RULES = {
    "recharacterization": Rules(recharacterizations.admit, recharacterizations.event),
    "drift": Rules(drifts.admit, drifts.event),
    "mass-correction": Rules(
        mass_corrections.admit, mass_corrections.event, mass_corrections.links
    ),
}


def _apply(scale: Scale, record: Record) -> Scale:
    entry = CHANGES.entry(record)
    return scale.with_event(RULES[entry.kind].event(scale, record, entry))


CHANGES: Kind[ChangeEntry] = Kind(
    "changes",
    ChangeEntry,
    lambda draft, entry: RULES[entry.kind].admit(draft, entry),
    _apply,
    lambda entry: RULES[entry.kind].links(entry),
    rank=30,
    role="manager",
)


def change_summary(reading: Reading, record: Record) -> ChangeSummary:
    entry, since = CHANGES.entry(record), derived(record).get("since")
    return ChangeSummary(
        id=record.id,
        kind=entry.kind,
        date=entry.date,
        reason=entry.reason,
        gauge=record.subject if record.subject in reading.scale.gauges else None,
        since=date_of(since) if since else None,
        revision=reading.revision_of(record),
        entry=entry,
    )


def change_answer(reading: Reading, record: Record, paging: Paging = FIRST_PAGE) -> Change:
    impact = impact_page(reading, reading.report(record) or Report.from_bytes(b""), paging)
    return Change(
        **dict(change_summary(reading, record)),
        **dict(impact),
        warnings=derived(record).get("warnings", []),
        impact=impact if impact.summary.calibrations else None,
    )


def add_change(
    writing: Writing, entry: ChangeEntry, paging: Paging = FIRST_PAGE
) -> Outcome[Change]:
    return writing.add(CHANGES, entry, lambda reading, one: change_answer(reading, one, paging))


def get_change(reading: Reading, id: str, paging: Paging = FIRST_PAGE) -> Change:
    return change_answer(reading, reading.record("changes", id), paging)


def list_changes(reading: Reading, paging: Paging, gauge: str | None = None) -> Page[ChangeSummary]:
    records = reading.records("changes", gauge and reading.gauge(gauge).id)
    return paging.page(records, lambda record: change_summary(reading, record))
