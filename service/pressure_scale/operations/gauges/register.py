"""Recording and reading gauges."""

from typing import Any

from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, Kind, Links
from pressure_scale.operations.gauges.details import scale_gauge, stored_details
from pressure_scale.operations.gauges.expressions import result
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.scale import gauge_status
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import Gauge, GaugeEntry
from pressure_scale.store.journal import Record


def _admit(draft: Draft, entry: GaugeEntry) -> Admitted:
    return Admitted(subject=draft.id)


def _apply(scale: Scale, record: Record) -> Scale:
    return scale.with_gauge(scale_gauge(record.id, GAUGES.entry(record)))


GAUGES: Kind[GaugeEntry] = Kind("gauges", GaugeEntry, _admit, _apply, lambda _: Links(), rank=0)


def gauge_answer(context: Context, record: Record) -> Gauge:
    on_day = context.scale.on_day(record.id, end_of(context.as_of))
    value = context.scale.value_of(on_day)
    return Gauge(
        **stored_details(context.state, record.id),
        **recorded(context, record, with_impact=False),
        current=result(value, context.scale.gauge(record.id)) if value else None,
        status=gauge_status.status(context.scale, record.id, end_of(context.as_of)),
        defined_by=on_day.in_force.determination.origin if on_day else None,
    )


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
        records = [one for one in records if _mentions(stored_details(context.state, one.id), text)]
    if status is not None:
        return [one for one in records if gauge_status.status(scale, one.id, day) == status]
    withdrawn = {id for id in set(scale.disturbed) if gauge_status.is_withdrawn(scale, id)}
    return [one for one in records if one.id not in withdrawn]


def list_gauges(context: Context, paging: Paging, **filters: str | None) -> Page[Gauge]:
    return paging.page(matching(context, **filters), lambda one: gauge_answer(context, one))


def _mentions(fields: dict[str, Any], text: str) -> bool:
    return any(
        text in (fields.get(key) or "").casefold() for key in ("id", "name", "serial", "owner")
    )
