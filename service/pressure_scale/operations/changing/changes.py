"""Recording changes, for real or as a dry run, and reading their reports."""

from collections.abc import Callable
from typing import Any, NamedTuple

from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Catalog, Draft, Kind, Links
from pressure_scale.journal.withdrawn import withdrawal_of
from pressure_scale.operations.bench import mass_corrections
from pressure_scale.operations.changing import (
    drifts,
    gauge_updates,
    recharacterizations,
    statuses,
    withdrawals,
)
from pressure_scale.operations.gauges.paper_answers import exported
from pressure_scale.operations.gauges.serials import serial_key
from pressure_scale.operations.reports.impacts import FIRST_PAGE, impact_page
from pressure_scale.records.base import Record
from pressure_scale.records.changes import AnyChange, ChangeRecord, ChangeResults, StoredChange
from pressure_scale.scale import events
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.changes import Change, ChangeEntry, ChangeSummary

NO_REPORT = Report.from_bytes(b"")
Apply = Callable[[Scale, Record, Any], Scale]


class Rules(NamedTuple):
    """How one kind of change is checked, applied and ordered."""

    admit: Callable[[Draft, Any], Admitted]
    apply: Apply
    links: Callable[[Any, Catalog], Links] = lambda entry, _: Links(entry.date, changes=entry.gauge)


def _adding(event: Callable[[Scale, Record, Any], events.Event]) -> Apply:
    return lambda scale, record, entry: scale.with_event(event(scale, record, entry))


RULES = {
    "recharacterization": Rules(recharacterizations.admit, _adding(recharacterizations.event)),
    "drift": Rules(drifts.admit, _adding(drifts.event)),
    "mass-correction": Rules(
        mass_corrections.admit, _adding(mass_corrections.event), mass_corrections.links
    ),
    "withdrawal": Rules(withdrawals.admit, _adding(withdrawals.event), withdrawals.links),
    "status": Rules(statuses.admit, _adding(statuses.event)),
    "gauge-update": Rules(gauge_updates.admit, gauge_updates.apply),
}


def _apply(scale: Scale, record: ChangeRecord) -> Scale:
    entry = record.entry
    return RULES[entry.kind].apply(scale, record, entry)


CHANGES: Kind[StoredChange, ChangeResults] = Kind(
    name="changes",
    schema=ChangeEntry,
    stored_type=AnyChange,
    results_type=ChangeResults,
    admit=lambda draft, entry: RULES[entry.kind].admit(draft, entry),
    apply=_apply,
    links=lambda entry, catalog: RULES[entry.kind].links(entry, catalog),
    rank=30,
    exported=exported,
    role="manager",
    normalized=withdrawals.normalized,
    withdrawable=True,
    always_reported=True,
    also_under=lambda record: serial_key(record.results.details),
)


def change_summary(context: Context, record: ChangeRecord) -> ChangeSummary:
    entry, since = record.entry, record.results.since
    withdrawal = withdrawal_of(context.state, record)
    shown, paper = recharacterizations.answered(context.scale, record)
    return ChangeSummary(
        id=record.id,
        kind=entry.kind,
        date=entry.date,
        reason=entry.reason,
        gauge=record.subject if record.subject in context.scale.gauges else None,
        since=since.date if since else None,
        revision=context.revision_of(record),
        entry=shown,
        paper=paper,
        replacement=record.results.replacement,
        withdrawn_by=withdrawal.id if withdrawal else None,
    )


def change_warnings(context: Context, record: Record) -> list[str]:
    """A record's warnings, with those of a replacement that it brought."""
    results = record.results
    warnings = list(results.warnings)
    if isinstance(results, ChangeResults) and results.replacement:
        own = context.state.get(*results.replacement.split("/")).results.warnings
        warnings += [f"replacement: {text}" for text in own]
    return warnings


def change_answer(context: Context, record: ChangeRecord, paging: Paging = FIRST_PAGE) -> Change:
    impact = impact_page(context, context.report(record) or NO_REPORT, paging, record)
    return Change(
        **dict(change_summary(context, record)),
        **dict(impact),
        warnings=change_warnings(context, record),
        impact=impact if impact.summary.calibrations else None,
    )


def add_change(
    writing: Writing, entry: ChangeEntry, paging: Paging = FIRST_PAGE
) -> Outcome[Change]:
    return writing.add(CHANGES, entry, lambda context, one: change_answer(context, one, paging))


def get_change(context: Context, id: str, paging: Paging = FIRST_PAGE) -> Change:
    return change_answer(context, context.record("changes", id), paging)


def list_changes(context: Context, paging: Paging, gauge: str | None = None) -> Page[ChangeSummary]:
    records = context.records("changes", gauge and context.gauge(gauge).id)
    return paging.page(records, lambda record: change_summary(context, record))
