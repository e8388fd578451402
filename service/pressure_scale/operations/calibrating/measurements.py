"""A calibration's entry as the response that the scale evaluates."""

from collections.abc import Sequence
from dataclasses import dataclass

import orjson

from pressure_scale.journal.kinds import derived, placing
from pressure_scale.metrology.curves import Area, Array
from pressure_scale.metrology.fit import FitOptions, Model
from pressure_scale.metrology.response import Response
from pressure_scale.operations.bench import apparatus
from pressure_scale.operations.calibrating.crossfloats import Reduced, reduce_stored, use_of
from pressure_scale.operations.gauges.expressions import component_sources, issued_from
from pressure_scale.scale.events import Event, Issued, Use
from pressure_scale.schemas.calibrations import CalibrationEntry
from pressure_scale.store.journal import Record


@dataclass(frozen=True, eq=False, slots=True)
class Measurements:
    origin: str
    entry: CalibrationEntry
    references: Sequence[Use]
    reduced: list[Reduced]
    """One for each crossfloat."""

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
            component_sources(entry.components, self.origin),
        )


def reported_curve(entry: CalibrationEntry) -> Array | None:
    stated = entry.reported
    if stated is None:
        return None
    b1 = entry.b1.value if entry.b1 else stated.b1 or 0.0
    return Area(stated.a0, b1, stated.b2 or 0.0, stated.tare or 0.0).curve


class RecordedMethod:
    """Reads a record when the scale needs it."""

    __slots__ = ("record",)

    def __init__(self, record: Record) -> None:
        self.record = record

    def relevant(self, events: tuple[Event, ...]) -> tuple[Event, ...]:
        return apparatus.relevant(derived(self.record), events, placing(self.record)["position"])

    def issued(self) -> Issued:
        return issued_from(derived(self.record)["issued"])

    def row(self) -> bytes | None:
        return self.record.cache


class StoredMethod(RecordedMethod):
    """That of a calibration of the area."""

    __slots__ = ()

    def measurements(self, events: tuple[Event, ...]) -> Measurements | None:
        """None if a piece that was loaded has no value among the events."""
        settled, origin = derived(self.record), self.record.origin
        entry = CalibrationEntry.model_validate(orjson.loads(self.record.entry))
        reported = reported_curve(entry)
        reduced = reduce_stored(origin, entry.gauge, entry.crossfloats, settled, events, reported)
        references = [Use(*use) for use in settled["references"]]
        return None if reduced is None else Measurements(origin, entry, references, reduced)

    def response(self, events: tuple[Event, ...]) -> Response | None:
        measurements = self.measurements(events)
        return measurements.response(derived(self.record)["model"]) if measurements else None
