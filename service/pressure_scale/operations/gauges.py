"""Recording and reading gauges."""

from typing import Any

from pressure_scale.operations.context import Outcome, Paging, Reading, Writing
from pressure_scale.operations.draft import Draft
from pressure_scale.operations.expressions import result
from pressure_scale.operations.gauge_details import scale_gauge, stored_details
from pressure_scale.operations.impacts import recorded
from pressure_scale.operations.kinds import Admitted, Kind, Links
from pressure_scale.scale import service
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


def gauge_answer(reading: Reading, record: Record) -> Gauge:
    standing = reading.scale.standing(record.id, end_of(reading.as_of))
    value = reading.scale.value_of(standing)
    return Gauge(
        **stored_details(reading.state, record.id),
        **recorded(reading, record, with_impact=False),
        current=result(value, reading.scale.gauge(record.id)) if value else None,
        status=service.status(reading.scale, record.id, end_of(reading.as_of)),
        defined_by=standing.definition.finding.origin if standing else None,
    )


def add_gauge(writing: Writing, entry: GaugeEntry) -> Outcome[Gauge]:
    return writing.add(GAUGES, entry, gauge_answer)


def get_gauge(reading: Reading, id: str) -> Gauge:
    return gauge_answer(reading, reading.record("gauges", id))


def matching(
    reading: Reading,
    *,
    role: str | None = None,
    owner: str | None = None,
    search: str | None = None,
    status: str | None = None,
) -> list[Record]:
    """`search` looks in the id, name, serial and owner. Withdrawn gauges need their `status`."""
    scale, day, records = reading.scale, end_of(reading.as_of), reading.records("gauges")
    if role is not None:
        records = [one for one in records if scale.gauges[one.id].role == role]
    if owner is not None:
        records = [one for one in records if scale.gauges[one.id].owner == owner]
    if text := (search or "").casefold():
        records = [one for one in records if _mentions(stored_details(reading.state, one.id), text)]
    if status is not None:
        return [one for one in records if service.status(scale, one.id, day) == status]
    withdrawn = {id for id in set(scale.disturbed) if service.is_withdrawn(scale, id)}
    return [one for one in records if one.id not in withdrawn]


def list_gauges(reading: Reading, paging: Paging, **filters: str | None) -> Page[Gauge]:
    return paging.page(matching(reading, **filters), lambda one: gauge_answer(reading, one))


def _mentions(fields: dict[str, Any], text: str) -> bool:
    return any(
        text in (fields.get(key) or "").casefold() for key in ("id", "name", "serial", "owner")
    )
