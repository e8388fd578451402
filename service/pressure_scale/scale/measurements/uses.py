"""A plain use of a gauge, as a leaf of the scale that repeats the gauge's value."""

import numpy as np

from pressure_scale.metrology.fit import FitOptions
from pressure_scale.metrology.response import Response, Series
from pressure_scale.records.gauges import UseRecord
from pressure_scale.scale import events
from pressure_scale.scale.measurements.stated import issued_from
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.value import Value

POINTS = 6


def use_response(origin: str, high: float) -> Response:
    """Ratios of 1 under the fullest model, which gives any curve back as it is."""
    series = Series(0, np.linspace(high / POINTS, high, POINTS), np.ones(POINTS))
    return Response(origin, FitOptions("quadratic", tare="fit"), (series,), 1, reported=True)


class UseMethod:
    __slots__ = ("record",)

    def __init__(self, record: UseRecord) -> None:
        self.record = record

    def relevant(self, events: tuple[events.Event, ...]) -> tuple[events.Event, ...]:
        return events

    def response(self, events: tuple[events.Event, ...]) -> Response:
        return use_response(self.record.origin, self.record.results.span[1])

    def issued(self) -> events.Issued:
        return issued_from(self.record.results.issued)

    def response_row(self) -> bytes | None:
        return self.record.cache


def with_use(scale: Scale, record: UseRecord) -> Scale:
    results = record.results
    low, high = results.span
    return scale.with_event(
        events.Calibration(
            **placing(record),
            references=(events.ReferenceUse(results.gauge, results.absolute),),
            method=UseMethod(record),
            low=low,
            high=high,
            defines=False,
        )
    )


def value_used(scale: Scale, use: events.Calibration) -> Value | None:
    """A use's current result, without the rounding noise of a refit in terms that are 0."""
    heir = scale.history(use.subject).successor(use.origin)
    if not isinstance(heir, events.Calibration):
        return None
    ((gauge, absolute),) = heir.references
    return scale.value(gauge, heir.position, absolute)
