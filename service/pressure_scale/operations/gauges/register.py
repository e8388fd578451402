"""Recording and reading gauges."""

import datetime
from collections.abc import Sequence
from typing import Any, Unpack

from msgspec.structs import asdict

from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.decisions import Verdict
from pressure_scale.operations.gauges.details import NAMES, scale_gauge, shown_details
from pressure_scale.operations.gauges.expressions import result
from pressure_scale.operations.gauges.selection import Selection, of_gauges, period
from pressure_scale.operations.gauges.serials import serial_key, serial_warnings
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.base import Record
from pressure_scale.records.gauges import GaugeRecord, StoredGauge
from pressure_scale.scale import fallbacks, gauge_status
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.due import last_determination
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import Gauge, GaugeEntry

SEARCHED = ("id", *NAMES)


def _admit(draft: Draft, entry: StoredGauge) -> Admitted:
    return Admitted(subject=draft.id, warnings=serial_warnings(draft.state, draft.id, entry))


def _apply(scale: Scale, record: GaugeRecord) -> Scale:
    return scale.with_gauge(scale_gauge(record.id, record.entry))


GAUGES: Kind[StoredGauge] = Kind(
    name="gauges",
    schema=GaugeEntry,
    stored_type=StoredGauge,
    admit=_admit,
    apply=_apply,
    links=lambda entry, _: Links(),
    rank=0,
    withdrawable=True,
    also_under=lambda record: serial_key(record.entry),
)


def gauge_answer(context: Context, record: Record) -> Gauge:
    on_day = context.scale.on_day(record.id, end_of(context.as_of))
    value, fields = context.scale.value_of(on_day), recorded(context, record, with_impact=False)
    fallen = fallbacks.of_gauge(context.scale, record.id, end_of(context.as_of)) if value else []
    fields["warnings"] += map(str, fallen)
    return Gauge(
        **asdict(shown_details(context, record.id)),
        **fields,
        current=result(value, context.scale.gauge(record.id)) if value else None,
        status=gauge_status.status(context.scale, record.id, end_of(context.as_of)),
        defined_by=on_day.in_force.determination.origin if on_day else None,
        conformity=_last_verdict(context, record.id),
        fallen_back=bool(fallen),
    )


def _last_verdict(context: Context, gauge: str) -> Verdict | None:
    state = context.state
    judged = [
        (record, kind.verdict)
        for kind in state.kinds.values()
        if kind.verdict is not None
        for record in context.records(kind.name, gauge)
        if record.date and record.date <= context.as_of and not is_withdrawn(state, record)
    ]
    if not judged:
        return None
    last, verdict = max(judged, key=lambda pair: (pair[0].date, pair[0].slot))
    return verdict(state, last)


def add_gauge(writing: Writing, entry: GaugeEntry) -> Outcome[Gauge]:
    return writing.add(GAUGES, entry, gauge_answer)


def get_gauge(context: Context, id: str) -> Gauge:
    return gauge_answer(context, context.record("gauges", id))


def last_calibrated(context: Context, id: str) -> datetime.date | None:
    """The date of a gauge's latest calibration or stated value."""
    last = last_determination(context.scale, id, end_of(context.as_of))
    return last.date if last else None


def matching(
    context: Context,
    *,
    role: str | None = None,
    search: str | None = None,
    status: str | None = None,
    part_of: str | None = None,
    **selection: Unpack[Selection],
) -> Sequence[Record]:
    """The dates are those of a gauge's latest calibration. Withdrawn gauges need their `status`."""
    scale, day = context.scale, end_of(context.as_of)
    records = of_gauges(context, context.records("gauges"), selection)
    if role is not None:
        records = [one for one in records if scale.gauges[one.id].role == role]
    if part_of is not None:
        records = [one for one in records if shown_details(context, one.id).part_of == part_of]
    if text := (search or "").casefold():
        records = [one for one in records if _mentions(shown_details(context, one.id), text)]
    if days := period(selection):
        dated = ((one, last_calibrated(context, one.id)) for one in records)
        records = [one for one, last in dated if last and days[0] <= last <= days[1]]
    if status is not None:
        return [one for one in records if gauge_status.status(scale, one.id, day) == status]
    withdrawn = {id for id in set(scale.changed_subjects) if gauge_status.is_withdrawn(scale, id)}
    return [one for one in records if one.id not in withdrawn]


def list_gauges(context: Context, paging: Paging, **filters: Any) -> Page[Gauge]:
    return paging.page(matching(context, **filters), lambda one: gauge_answer(context, one))


def _mentions(gauge: StoredGauge, text: str) -> bool:
    return any(text in (getattr(gauge, name) or "").casefold() for name in SEARCHED)
