"""A calibration's entry as the response that the scale evaluates."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import orjson

from pressure_scale.metrology.curves import Area, Array
from pressure_scale.metrology.fit import FitOptions, Model
from pressure_scale.metrology.response import Response
from pressure_scale.metrology.sources import NO_SOURCES, Sources
from pressure_scale.operations.crossfloats import Reduced, reduce, use_of
from pressure_scale.operations.expressions import expression_sources, issued_from
from pressure_scale.operations.kinds import derived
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

    @classmethod
    def of(
        cls,
        origin: str,
        entry: CalibrationEntry,
        references: Sequence[Use],
        curves: Sequence[Array],
    ) -> "Measurements":
        """`curves` are the references' as they were known when the calibration was written."""
        reported = None
        if (stated := entry.reported) is not None:
            b1 = entry.b1.value if entry.b1 else stated.b1 or 0.0
            reported = Area(stated.a0, b1, stated.b2 or 0.0, stated.tare or 0.0).curve
        reduced = [
            reduce(crossfloat, curves[references.index(use_of(crossfloat))], reported)
            for crossfloat in entry.crossfloats
        ]
        return cls(origin, entry, references, reduced)

    def response(self, model: Model) -> Response:
        entry = self.entry
        series = tuple(
            reduced.series(
                self.references.index(use_of(crossfloat)),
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
            self._components(),
        )

    def _components(self) -> Sources:
        if not self.entry.components:
            return NO_SOURCES
        return Sources.of(
            pair
            for index, one in enumerate(self.entry.components)
            for pair in expression_sources(
                one,
                self.origin,
                one.correlation_group,
                name=one.name,
                key=f"/components/{index}",
                sign=one.sign,
            )
        )


class StoredMethod:
    """Reads a calibration's record when the scale needs it."""

    __slots__ = ("record",)

    def __init__(self, record: Record) -> None:
        self.record = record

    def relevant(self, events: tuple[Event, ...]) -> tuple[Event, ...]:
        return events

    def measurements(self, events: tuple[Event, ...]) -> Measurements:
        settled = derived(self.record)
        entry = CalibrationEntry.model_validate(orjson.loads(self.record.entry))
        references = [Use(*use) for use in settled["references"]]
        return Measurements.of(
            self.record.origin, entry, references, [*np.array(settled["curves"])]
        )

    def response(self, events: tuple[Event, ...]) -> Response | None:
        return self.measurements(events).response(derived(self.record)["model"])

    def issued(self) -> Issued:
        return issued_from(derived(self.record)["issued"])

    def row(self) -> bytes | None:
        return self.record.cache
