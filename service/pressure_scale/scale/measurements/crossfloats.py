"""From a stored crossfloat to area ratios, for calibrations and checks alike."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pressure_scale.errors import at
from pressure_scale.metrology.crossfloat import Reduction
from pressure_scale.metrology.curves import Array, basis
from pressure_scale.metrology.response import Series
from pressure_scale.records.crossfloats import Crossfloat, ReducedResults
from pressure_scale.scale.events import Event, ReferenceUse
from pressure_scale.scale.measurements.apparatus import Apparatus
from pressure_scale.scale.measurements.observations import reduce_observations
from pressure_scale.scale.measurements.stated import curve_of

REPORTED_POINTS = 10


@dataclass(frozen=True, eq=False, slots=True)
class Reduced:
    """All the points of one crossfloat, excluded ones too."""

    p: Array
    ratio: Array
    u_rel: Sequence[float | None]
    excluded: Sequence[str | None]
    reduction: Reduction | None = None
    """Of observations. Without a reference gauge, `ratio` holds their areas."""

    @property
    def included(self) -> list[int]:
        return [index for index, reason in enumerate(self.excluded) if reason is None]

    def series(self, reference: int | None, distortion: bool, weighted: bool) -> Series:
        """The points that enter the fit."""
        p, ratio, kept = self.p, self.ratio, self.included
        if len(kept) < len(p):
            p, ratio = p[kept], ratio[kept]
        u_rel = np.array([self.u_rel[index] for index in kept]) if weighted else None
        effects = () if self.reduction is None else self.reduction.effects(kept)
        return Series(reference, p, ratio, u_rel, effects, distortion)


def use_of(crossfloat: Crossfloat) -> ReferenceUse:
    """How a crossfloat that has a reference gauge uses it."""
    assert crossfloat.reference is not None
    return ReferenceUse(crossfloat.reference, crossfloat.mode == "absolute")


def uses_of(results: ReducedResults) -> tuple[ReferenceUse, ...]:
    return tuple(ReferenceUse(one.gauge, one.absolute) for one in results.references)


def reduce_stored(
    origin: str,
    gauge: str,
    crossfloats: Sequence[Crossfloat],
    results: ReducedResults,
    events: Sequence[Event],
    reported: Array | None = None,
) -> list[Reduced] | None:
    """A record's crossfloats, on the mass values of `events`. None if a piece has no value."""
    apparatus = Apparatus.restored(origin, results.apparatus, events)
    if apparatus is None:
        return None
    curves = {ReferenceUse(one.gauge, one.absolute): one.curve.terms for one in results.references}
    return reduce_each(gauge, crossfloats, curves, apparatus, reported)


def reduce_each(
    gauge: str,
    crossfloats: Sequence[Crossfloat],
    curves: dict[ReferenceUse, Array],
    apparatus: Apparatus,
    reported: Array | None,
) -> list[Reduced]:
    reduced = []
    for index, crossfloat in enumerate(crossfloats):
        if (observations := crossfloat.observations) is None:
            reduced.append(reduce(crossfloat, curves[use_of(crossfloat)], reported))
            continue
        curve = curves[use_of(crossfloat)] if crossfloat.reference else None
        with at(f"crossfloats[{index}]"):
            reduction = reduce_observations(gauge, crossfloat, curve, apparatus, str(index))
        ratio = reduction.area / (1.0 if curve is None else basis(reduction.p) @ curve)
        u_rel, excluded = [one.u_rel for one in observations], [o.excluded for o in observations]
        reduced.append(Reduced(reduction.p, ratio, u_rel, excluded, reduction))
    return reduced


def reduce(crossfloat: Crossfloat, assumed: Array, reported: Array | None = None) -> Reduced:
    """Points, or a range, as ratios. `assumed` is the reference's curve as known at writing."""
    used = assumed if crossfloat.reference_used is None else curve_of(crossfloat.reference_used)
    points = crossfloat.points
    if points is None:
        assert crossfloat.range is not None
        assert reported is not None
        p = np.linspace(*crossfloat.range, REPORTED_POINTS)
        nothing = [None] * REPORTED_POINTS
        return Reduced(p, (basis(p) @ reported) / (basis(p) @ used), nothing, nothing)
    p = np.array([point.p for point in points])
    ratio = np.array([point.ratio or point.area for point in points])
    areas = [index for index, point in enumerate(points) if point.ratio is None]
    if areas:
        ratio[areas] /= basis(p[areas]) @ used
    return Reduced(p, ratio, [one.u_rel for one in points], [one.excluded for one in points])
