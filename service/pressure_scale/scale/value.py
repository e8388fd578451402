"""A gauge's area with its sources, and what changes and calibrations make of one."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from pressure_scale.metrology.curves import CONSTANT, Area, Array, basis, term
from pressure_scale.metrology.response import Response
from pressure_scale.metrology.sources import NO_SOURCES, Source, Sources
from pressure_scale.scale.events import Drift, Shift

# A nominal pressure is not extrapolated for lying this little beyond the measured ones.
GRACE = 1e-3

Gap = tuple[float, float]


@dataclass(frozen=True, eq=False, slots=True)
class Value:
    curve: Array
    sources: Sources
    gaps: tuple[Gap, ...] = ()
    """The intervals of pressure in which it is extrapolated."""
    shifts: Mapping[int, float] = field(default_factory=dict)
    """How much of each shift, by its seq, the value already holds."""

    @property
    def area(self) -> Area:
        return Area.of(self.curve)

    def at(self, p: float) -> float:
        return float(basis(p) @ self.curve)

    def u(self, p: float) -> float:
        return float(self.sources.u(p))

    def extrapolated(self, p: float) -> bool:
        return any(low <= p <= high for low, high in self.gaps)

    def times(self, factor: float, sources: Sources) -> "Value":
        return Value(self.curve * factor, self.sources + sources, self.gaps, self.shifts)

    def shifted(self, shift: Shift) -> "Value":
        """The value times a shift, less any part that it has already inherited from itself."""
        rest = 1 - self.shifts.get(shift.seq, 0.0)
        sources = self.sources
        if shift.u:
            source = Source(f"{shift.origin}/shift", shift.origin, "shift")
            sources += Sources.of([(source, term(CONSTANT, shift.u * rest))])
        shifts = {**self.shifts, shift.seq: 1.0}
        return Value(self.curve * (1 + shift.shift) ** rest, sources, self.gaps, shifts)

    def drifted(self, drift: Drift, found: int, used: int) -> "Value":
        u = drift.u * float(drift.progress(used) - drift.progress(found))
        sources = Sources.of([(drift.source, term(CONSTANT, u))]) if u else NO_SOURCES
        return self.times(float(drift.factor(found, used)), sources)


def calibrated(response: Response, references: Sequence[Value]) -> Value:
    """A calibration's result on the given values of its references."""
    fits = response.fits([reference.curve for reference in references])
    sources = response.sources(fits, [reference.sources for reference in references])
    shifts = _inherited_shifts(response, fits.area.design.weights, references)
    return Value(fits.area.curve, sources, _gaps(response, references), shifts)


def _inherited_shifts(
    response: Response, weights: Array, references: Sequence[Value]
) -> dict[int, float]:
    """A reference hands on its shifts by the weight that its points have in the fit."""
    shifts: dict[int, float] = {}
    if not any(reference.shifts for reference in references):
        return shifts
    squares = np.square(weights).tolist()
    for series, rows in zip(response.points.series, response.points.rows, strict=True):
        if series.reference is not None:
            share = sum(squares[rows]) / sum(squares)
            for seq, held in references[series.reference].shifts.items():
                shifts[seq] = shifts.get(seq, 0.0) + share * held
    return shifts


def _gaps(response: Response, references: Sequence[Value]) -> tuple[Gap, ...]:
    """Where a result is extrapolated: outside its crossfloats, or where a reference was."""
    spans = [(low * (1 - GRACE), high * (1 + GRACE)) for low, high in response.spans]
    gaps = {(0.0, min(spans)[0]), (max(high for _, high in spans), math.inf)}
    for series, (low, high) in zip(response.series, spans, strict=True):
        if series.reference is not None:
            for start, end in references[series.reference].gaps:
                if start < high and end > low:
                    gaps.add((max(start, low), min(end, high)))
    merged: list[Gap] = []
    for start, end in sorted(gaps):
        if merged and start <= merged[-1][1]:
            merged[-1] = (merged[-1][0], max(end, merged[-1][1]))
        else:
            merged.append((start, end))
    return tuple(merged)
