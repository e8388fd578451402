"""Recording and reading gauges."""

from collections.abc import Sequence

import orjson

from pressure_scale.operations.context import Outcome, Paging, Reading, Writing
from pressure_scale.operations.draft import Draft
from pressure_scale.operations.expressions import result
from pressure_scale.operations.impacts import recorded
from pressure_scale.operations.kinds import Admitted, Kind, Links
from pressure_scale.scale import events
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import Gauge, GaugeEntry
from pressure_scale.schemas.quantities import PRESSURE
from pressure_scale.store.journal import Record


def _admit(draft: Draft, entry: GaugeEntry) -> Admitted:
    return Admitted(subject=draft.id)


def _apply(scale: Scale, record: Record) -> Scale:
    entry = GAUGES.entry(record)
    expansion = entry.thermal_expansion
    gauge = events.Gauge(
        record.id,
        entry.role,
        entry.medium,
        max(entry.range[0], PRESSURE.least),
        entry.range[1],
        entry.t_ref,
        expansion.value if expansion else None,
        expansion.standard if expansion else 0.0,
        entry.absolute_mode_u or 0.0,
        entry.owner,
        transducer=entry.instrument == "transducer",
        tolerance=entry.tolerance,
        u_stability=entry.rated_stability.u_a_year if entry.rated_stability else None,
        calibration_interval=entry.calibration_interval,
    )
    return scale.with_gauge(gauge)


GAUGES: Kind[GaugeEntry] = Kind("gauges", GaugeEntry, _admit, _apply, lambda _: Links(), rank=0)


def gauge_answer(reading: Reading, record: Record) -> Gauge:
    standing = reading.scale.standing(record.id, end_of(reading.as_of))
    value = reading.scale.value_of(standing)
    return Gauge(
        **orjson.loads(record.entry),
        **recorded(reading, record, with_impact=False),
        current=result(value, reading.scale.gauge(record.id)) if value else None,
        defined_by=standing.definition.finding.origin if standing else None,
    )


def add_gauge(writing: Writing, entry: GaugeEntry) -> Outcome[Gauge]:
    return writing.add(GAUGES, entry, gauge_answer)


def get_gauge(reading: Reading, id: str) -> Gauge:
    return gauge_answer(reading, reading.record("gauges", id))


def list_gauges(reading: Reading, paging: Paging, **filters: str | None) -> Page[Gauge]:
    return paging.page(matching(reading, **filters), lambda record: gauge_answer(reading, record))


def matching(
    reading: Reading,
    *,
    role: str | None = None,
    owner: str | None = None,
    search: str | None = None,
) -> Sequence[Record]:
    """`search` looks in the id, name, serial and owner, whatever their case."""
    records = reading.records("gauges")
    gauges = reading.scale.gauges
    if role is not None:
        records = [record for record in records if gauges[record.id].role == role]
    if owner is not None:
        records = [record for record in records if gauges[record.id].owner == owner]
    if search:
        records = [record for record in records if _mentions(record, search.casefold())]
    return records


def _mentions(record: Record, text: str) -> bool:
    entry = orjson.loads(record.entry)
    return any(
        text in (entry.get(key) or "").casefold() for key in ("id", "name", "serial", "owner")
    )
