"""Plain uses of a gauge. Each is a leaf of the scale, so that impact reports list it."""

from collections.abc import Sequence

import numpy as np
import orjson

from pressure_scale.errors import at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, Kind, Links, calibration_of, derived, placing
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.fit import FitOptions
from pressure_scale.metrology.response import Response, Series
from pressure_scale.operations.gauges.expressions import issued_from, result
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.scale import events
from pressure_scale.scale.gauge_status import check_in_service
from pressure_scale.scale.rows import row_of
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import LAST
from pressure_scale.scale.value import Value
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.uses import Use, UseEntry
from pressure_scale.store.journal import Record

POINTS = 6


def _response(origin: str, high: float) -> Response:
    """Ratios of 1 under the fullest model, which gives any curve back as it is."""
    series = Series(0, np.linspace(high / POINTS, high, POINTS), np.ones(POINTS))
    return Response(origin, FitOptions("quadratic", tare="fit"), (series,), 1, reported=True)


class StoredUse:
    __slots__ = ("record",)

    def __init__(self, record: Record) -> None:
        self.record = record

    def relevant(self, events: tuple[events.Event, ...]) -> tuple[events.Event, ...]:
        return events

    def response(self, events: tuple[events.Event, ...]) -> Response:
        return _response(self.record.origin, derived(self.record)["span"][1])

    def issued(self) -> events.Issued:
        return issued_from(derived(self.record)["issued"])

    def row(self) -> bytes | None:
        return self.record.cache


def _admit(draft: Draft, entry: UseEntry) -> Admitted:
    gauge, position = draft.gauge(entry.gauge), draft.position(entry.date)
    for index, p in enumerate(entry.pressures):
        with at(f"pressures[{index}]"):
            gauge.check_pressure(p)
    absolute = entry.mode == "absolute"
    with at("gauge"):
        check_in_service(draft.scale, gauge.id, position)
        value = draft.scale.view(known_on=entry.date).required(gauge.id, position, absolute)
    low, high = min(entry.pressures), max(entry.pressures)
    issued = events.Issued(value.curve, Moments.of(value.sources, gauge.high))
    settled = {
        "gauge": gauge.id,
        "owner": entry.owner,
        "absolute": absolute,
        "span": (low, high),
        "issued": issued.numbers(),
    }
    extrapolated = any(map(value.extrapolated, entry.pressures))
    warnings = [f"{gauge.id} is extrapolated at some of these pressures."] * extrapolated
    # A history of its own keeps the gauge's short. A replacement joins that of what it replaces.
    slot = position & LAST
    subject = draft.state.by_seq(slot).subject if slot <= draft.state.seq else f"uses/{draft.id}"
    row = row_of(_response(f"uses/{draft.id}", high), issued, low, high)
    return Admitted(subject, entry.date, settled, warnings, row)


def _apply(scale: Scale, record: Record) -> Scale:
    settled = derived(record)
    low, high = settled["span"]
    return scale.with_event(
        events.Calibration(
            **placing(record),
            references=(events.Use(settled["gauge"], settled["absolute"]),),
            method=StoredUse(record),
            low=low,
            high=high,
            defines=False,
        )
    )


USES: Kind[UseEntry] = Kind(
    "uses", UseEntry, _admit, _apply, lambda use: Links(use.date, needs=(use.gauge,)), rank=60
)


def value_used(scale: Scale, use: events.Calibration) -> Value | None:
    """Its current result, without the rounding noise that a refit leaves in terms that are 0."""
    heir = scale.history(use.subject).successor(use.origin)
    if not isinstance(heir, events.Calibration):
        return None
    ((gauge, absolute),) = heir.references
    return scale.value(gauge, heir.position, absolute)


def use_answer(context: Context, record: Record, with_impact: bool = True) -> Use:
    event = calibration_of(context.scale, record)
    assert event is not None
    gauge, current = (
        context.scale.gauge(event.references[0].gauge),
        value_used(context.scale, event),
    )
    status = "current" if current else "untraceable"
    return Use(
        **orjson.loads(record.entry),
        **recorded(context, record, with_impact=with_impact),
        status="withdrawn" if is_withdrawn(context.state, record) else status,
        issued=result(event.method.issued(), gauge),
        current=result(current, gauge) if current else None,
    )


def add_use(writing: Writing, entry: UseEntry) -> Outcome[Use]:
    return writing.add(USES, entry, use_answer)


def get_use(context: Context, id: str) -> Use:
    return use_answer(context, context.record("uses", id))


def list_uses(context: Context, paging: Paging, gauge: str | None = None) -> Page[Use]:
    records: Sequence[Record] = context.records("uses")
    if gauge is not None:
        seqs = {user.seq for user in context.scale.users(context.gauge(gauge).id)}
        records = [record for record in records if record.seq in seqs]
    return paging.page(records, lambda record: use_answer(context, record, False))
