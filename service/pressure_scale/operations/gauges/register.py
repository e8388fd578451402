"""Recording and reading gauges."""

from msgspec.structs import asdict, replace

from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.decisions import Verdict
from pressure_scale.operations.gauges.details import details, scale_gauge
from pressure_scale.operations.gauges.expressions import result
from pressure_scale.operations.gauges.serials import serial_key, serial_warnings
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.base import Record
from pressure_scale.records.gauges import GaugeRecord, StoredGauge
from pressure_scale.scale import fallbacks, gauge_status
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import Gauge, GaugeEntry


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


def _shown_details(context: Context, id: str) -> StoredGauge:
    """At an earlier revision a customer still gets today's names, and never a seller's."""
    then = details(context.state, id)
    if context.caller.may("viewer") or not context.scale.updates_since(id, context.state.seq):
        return then
    now = details(context.lab.snapshot().state, id)
    return replace(then, owner=now.owner, name=now.name, serial=now.serial)


def gauge_answer(context: Context, record: Record) -> Gauge:
    on_day = context.scale.on_day(record.id, end_of(context.as_of))
    value, fields = context.scale.value_of(on_day), recorded(context, record, with_impact=False)
    fallen = fallbacks.of_gauge(context.scale, record.id, end_of(context.as_of)) if value else []
    fields["warnings"] += map(str, fallen)
    return Gauge(
        **asdict(_shown_details(context, record.id)),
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


def matching(
    context: Context,
    *,
    role: str | None = None,
    owner: str | None = None,
    search: str | None = None,
    status: str | None = None,
) -> list[Record]:
    """`search` looks in the id, name, serial and owner. Withdrawn gauges need their `status`."""
    scale, day, records = context.scale, end_of(context.as_of), context.records("gauges")
    if role is not None:
        records = [one for one in records if scale.gauges[one.id].role == role]
    if owner is not None:
        records = [one for one in records if scale.gauges[one.id].owner == owner]
    if text := (search or "").casefold():
        records = [one for one in records if _mentions(_shown_details(context, one.id), text)]
    if status is not None:
        return [one for one in records if gauge_status.status(scale, one.id, day) == status]
    withdrawn = {id for id in set(scale.changed_subjects) if gauge_status.is_withdrawn(scale, id)}
    return [one for one in records if one.id not in withdrawn]


def list_gauges(context: Context, paging: Paging, **filters: str | None) -> Page[Gauge]:
    return paging.page(matching(context, **filters), lambda one: gauge_answer(context, one))


def _mentions(gauge: StoredGauge, text: str) -> bool:
    return any(
        text in (one or "").casefold() for one in (gauge.id, gauge.name, gauge.serial, gauge.owner)
    )
