"""Recording changes, for real or as a dry run, and reading their reports."""

from collections.abc import Callable
from typing import Any, NamedTuple

from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, Kind, Links, derived
from pressure_scale.journal.withdrawn import withdrawal_of
from pressure_scale.operations.bench import mass_corrections
from pressure_scale.operations.changing import (
    drifts,
    gauge_updates,
    recharacterizations,
    statuses,
    withdrawals,
)
from pressure_scale.operations.reports.impacts import FIRST_PAGE, impact_page
from pressure_scale.scale import events
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import date_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.changes import Change, ChangeEntry, ChangeSummary
from pressure_scale.store.journal import Record

NO_REPORT = Report.from_bytes(b"")
Apply = Callable[[Scale, Record, Any], Scale]


class Rules(NamedTuple):
    """For one kind of change."""

    admit: Callable[[Draft, Any], Admitted]
    apply: Apply
    links: Callable[[Any], Links] = lambda entry: Links(entry.date, changes=entry.gauge)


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


def _apply(scale: Scale, record: Record) -> Scale:
    entry = CHANGES.entry(record)
    return RULES[entry.kind].apply(scale, record, entry)


CHANGES: Kind[ChangeEntry] = Kind(
    "changes",
    ChangeEntry,
    lambda draft, entry: RULES[entry.kind].admit(draft, entry),
    _apply,
    lambda entry: RULES[entry.kind].links(entry),
    rank=30,
    role="manager",
    normalized=withdrawals.normalized,
)


def change_summary(context: Context, record: Record) -> ChangeSummary:
    entry, since = CHANGES.entry(record), derived(record).get("since")
    withdrawal = withdrawal_of(context.state, record)
    return ChangeSummary(
        id=record.id,
        kind=entry.kind,
        date=entry.date,
        reason=entry.reason,
        gauge=record.subject if record.subject in context.scale.gauges else None,
        since=date_of(since) if since else None,
        revision=context.revision_of(record),
        entry=entry,
        replacement=derived(record).get("replacement"),
        withdrawn_by=withdrawal.id if withdrawal else None,
    )


def change_warnings(context: Context, record: Record) -> list[str]:
    """With those of a replacement."""
    settled = derived(record)
    warnings: list[str] = settled.get("warnings", [])
    if heir := settled.get("replacement"):
        own = derived(context.state.get(*heir.split("/"))).get("warnings", [])
        warnings += [f"replacement: {text}" for text in own]
    return warnings


def change_answer(context: Context, record: Record, paging: Paging = FIRST_PAGE) -> Change:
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
