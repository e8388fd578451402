"""A calibration of the effective area, as the response that the scale evaluates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pressure_scale.metrology.curves import Area, Array
from pressure_scale.metrology.fit import FitOptions, Model
from pressure_scale.metrology.response import Response
from pressure_scale.metrology.sources import NO_SOURCES, Source, Sources
from pressure_scale.records.crossfloats import CalibrationRecord, StoredCalibration
from pressure_scale.scale.events import Calibration, Event, ReferenceUse
from pressure_scale.scale.measurements.apparatus import mass_set_subjects
from pressure_scale.scale.measurements.crossfloats import Reduced, reduce_stored, use_of, uses_of
from pressure_scale.scale.measurements.methods import RecordedMethod
from pressure_scale.scale.measurements.stated import component_sources, expression_sources
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.value import Value


@dataclass(frozen=True, eq=False, slots=True)
class Measurements:
    origin: str
    entry: StoredCalibration
    references: Sequence[ReferenceUse]
    reduced: list[Reduced]
    """One for each crossfloat."""
    own_part: Sequence[Sequence[float]] | None = None
    """The shapes of what the references leave of a printed uncertainty."""

    def place(self, crossfloat: int, index: int) -> str:
        return f"crossfloats[{crossfloat}].{self.entry.crossfloats[crossfloat].rows}[{index}]"

    def response(self, model: Model) -> Response:
        entry = self.entry
        series = tuple(
            reduced.series(
                self.references.index(use_of(crossfloat)) if crossfloat.reference else None,
                crossfloat.transfers == "distortion",
                entry.weighted,
            )
            for crossfloat, reduced in zip(entry.crossfloats, self.reduced, strict=True)
        )
        return Response(
            self.origin,
            FitOptions(model, entry.type_a, entry.tare, entry.b1.value if entry.b1 else None),
            series,
            len(self.references),
            entry.weighted,
            entry.reported is not None,
            entry.b1.standard if entry.b1 else 0.0,
            component_sources(entry.components, self.origin) + self._own_sources(),
        )

    def _own_sources(self) -> Sources:
        if not self.own_part:
            return NO_SOURCES
        printed = printed_sources(self.entry, self.origin)
        assert printed is not None
        dof = min(source.dof for source in printed.labels)
        labels = tuple(
            Source(f"{self.origin}/own/{index}", self.origin, "own part of the printed U", dof)
            for index in range(len(self.own_part))
        )
        return Sources(labels, np.array(self.own_part))


def printed_sources(entry: StoredCalibration, origin: str) -> Sources | None:
    """The whole uncertainty of a reported result, if the entry states it."""
    if entry.reported is None or entry.reported.uncertainty is None:
        return None
    return Sources.of(expression_sources(entry.reported.uncertainty, origin, None, key="/printed"))


def as_printed(calibration: Calibration, fitted: Value) -> Value:
    """A calibration's first result as it was issued: with its printed uncertainty, if any."""
    method = calibration.method
    if not isinstance(method, AreaMethod) or method.record.results.own_part is None:
        return fitted
    printed = printed_sources(method.record.entry, calibration.origin)
    assert printed is not None
    return replace(fitted, sources=printed)


def reported_curve(entry: StoredCalibration) -> Array | None:
    stated = entry.reported
    if stated is None:
        return None
    b1 = entry.b1.value if entry.b1 else stated.b1 or 0.0
    return Area(stated.a0, b1, stated.b2 or 0.0, stated.tare or 0.0).curve


class AreaMethod(RecordedMethod[CalibrationRecord]):
    """The measurements of a calibration of the effective area."""

    __slots__ = ()

    def measurements(self, events: tuple[Event, ...]) -> Measurements | None:
        """None if a piece that was loaded has no value among the events."""
        if isinstance(found := self.at_hand(events), Measurements):
            return found
        entry, results, origin = self.record.entry, self.record.results, self.record.origin
        reported = reported_curve(entry)
        reduced = reduce_stored(origin, entry.gauge, entry.crossfloats, results, events, reported)
        if reduced is None:
            return None
        return Measurements(origin, entry, uses_of(results), reduced, results.own_part)

    def response(self, events: tuple[Event, ...]) -> Response | None:
        measurements = self.measurements(events)
        return measurements.response(self.record.results.model) if measurements else None


def with_calibration(scale: Scale, record: CalibrationRecord) -> Scale:
    place = placing(record)
    gauge = scale.gauge(place["subject"])
    calibration = Calibration(
        **place,
        references=uses_of(record.results),
        method=AreaMethod(record),
        low=gauge.low,
        high=gauge.high,
        mass_sets=mass_set_subjects(record.results.apparatus),
    )
    return scale.with_event(calibration)
