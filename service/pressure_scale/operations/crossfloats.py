"""From a crossfloat as it was entered to area ratios, for calibrations and checks alike."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pressure_scale.errors import InvalidError, at
from pressure_scale.metrology.curves import Array, basis
from pressure_scale.metrology.response import Series
from pressure_scale.operations.draft import Draft
from pressure_scale.operations.expressions import check_curve, curve_of
from pressure_scale.scale.events import Gauge, Use
from pressure_scale.schemas.crossfloats import Crossfloat

REPORTED_POINTS = 10


@dataclass(frozen=True, eq=False, slots=True)
class Reduced:
    """All the points of one crossfloat, excluded ones too."""

    p: Array
    ratio: Array
    u_rel: Sequence[float | None]
    excluded: Sequence[str | None]

    @property
    def included(self) -> list[int]:
        return [index for index, reason in enumerate(self.excluded) if reason is None]

    def series(self, reference: int | None, distortion: bool, weighted: bool) -> Series:
        """The points that enter the fit."""
        p, ratio, kept = self.p, self.ratio, self.included
        if len(kept) < len(p):
            p, ratio = p[kept], ratio[kept]
        u_rel = np.array([self.u_rel[index] for index in kept]) if weighted else None
        return Series(reference, p, ratio, u_rel, distortion=distortion)


def use_of(crossfloat: Crossfloat) -> Use:
    return Use(crossfloat.reference, crossfloat.mode == "absolute")


def check_crossfloat(draft: Draft, gauge: Gauge, crossfloat: Crossfloat) -> None:
    """Refuse an unknown reference, a gauge against itself, and pressures out of range."""
    reference = draft.gauge(crossfloat.reference, "reference")
    if reference.id == gauge.id:
        raise InvalidError(f"{gauge.id} cannot be crossfloated against itself.", "reference")
    pressures = crossfloat.range or [point.p for point in crossfloat.points or ()]
    for one in (gauge, reference):
        if not (one.covers(min(pressures)) and one.covers(max(pressures))):
            for index, p in enumerate(pressures):
                with at("range" if crossfloat.range else f"points[{index}].p"):
                    one.check_pressure(p)
    if crossfloat.reference_used is not None:
        with at("reference_used"):
            check_curve(curve_of(crossfloat.reference_used), reference)


def is_assumed(crossfloat: Crossfloat) -> bool:
    """Whether its areas were turned into ratios with a value that nobody stated."""
    if crossfloat.reference_used is not None:
        return False
    return crossfloat.points is None or any(one.area is not None for one in crossfloat.points)


def reduce(crossfloat: Crossfloat, assumed: Array, reported: Array | None = None) -> Reduced:
    """`assumed` is the reference's curve as known when the record was written."""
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
