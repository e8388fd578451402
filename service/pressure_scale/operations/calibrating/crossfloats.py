"""From a crossfloat as it was entered to area ratios, for calibrations and checks alike."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.draft import Draft
from pressure_scale.metrology.crossfloat import Reduction
from pressure_scale.metrology.curves import Array, basis
from pressure_scale.metrology.response import Series
from pressure_scale.operations.bench.apparatus import Apparatus
from pressure_scale.operations.bench.observed import admit_observations, reduce_observations
from pressure_scale.operations.gauges.expressions import check_curve, curve_of
from pressure_scale.scale.events import Event, Gauge, Use
from pressure_scale.scale.mass_sets import subject_of
from pressure_scale.scale.value import Value
from pressure_scale.schemas.crossfloats import Crossfloat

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


def use_of(crossfloat: Crossfloat) -> Use:
    """Of a crossfloat that has a reference gauge."""
    assert crossfloat.reference is not None
    return Use(crossfloat.reference, crossfloat.mode == "absolute")


def check_crossfloat(draft: Draft, gauge: Gauge, crossfloat: Crossfloat) -> None:
    """Refuse an unknown reference, a gauge against itself, and pressures out of range."""
    if crossfloat.reference is None:
        return
    reference = draft.gauge(crossfloat.reference, "reference")
    if reference.id == gauge.id:
        raise InvalidError(f"{gauge.id} cannot be crossfloated against itself.", "reference")
    pressures = crossfloat.range or [point.p for point in crossfloat.points or ()]
    for one in (gauge, reference):
        if pressures and not (one.covers(min(pressures)) and one.covers(max(pressures))):
            for index, p in enumerate(pressures):
                with at("range" if crossfloat.range else f"points[{index}].p"):
                    one.check_pressure(p)
    if crossfloat.reference_used is not None:
        with at("reference_used"):
            check_curve(curve_of(crossfloat.reference_used), reference)


def is_assumed(crossfloat: Crossfloat) -> bool:
    """Whether its areas were turned into ratios with a value that nobody stated."""
    return crossfloat.reference_used is None and _has_areas(crossfloat)


def _has_areas(crossfloat: Crossfloat) -> bool:
    if crossfloat.observations is not None:
        return False
    return crossfloat.points is None or any(one.area is not None for one in crossfloat.points)


def _left_out(crossfloat: Crossfloat, reference: Value) -> list[str]:
    """A term missing from `reference_used` counts as 0, and so passes to the gauge's area."""
    used = crossfloat.reference_used
    if used is None or not _has_areas(crossfloat):
        return []
    return [
        f"reference_used has no {name}, so it is taken as 0, while {crossfloat.reference}'s is "
        f"{term:.4g}. State the one that the areas were worked out with, even if 0."
        for name in ("b1", "b2", "tare")
        if (term := getattr(reference.area, name)) and name not in used.model_fields_set
    ]


class Admission(NamedTuple):
    """Crossfloats that have been checked, with what their record must keep."""

    values: dict[Use, Value]
    """Of the references, as known on the record's date."""
    reduced: list[Reduced]
    settled: dict[str, Any]
    warnings: list[str]


def admit_crossfloats(
    draft: Draft,
    origin: str,
    gauge: Gauge,
    day: datetime.date,
    crossfloats: Sequence[Crossfloat],
    reported: Array | None = None,
) -> Admission:
    known, position = draft.scale.view(known_on=day), draft.position(day)
    values: dict[Use, Value] = {}
    apparatus, warnings = Apparatus(origin), []
    for index, crossfloat in enumerate(crossfloats):
        with at(f"crossfloats[{index}]"):
            check_crossfloat(draft, gauge, crossfloat)
            if crossfloat.reference is not None:
                use = use_of(crossfloat)
                with at("reference"):
                    values[use] = known.required(use.gauge, position, use.absolute)
                left_out = _left_out(crossfloat, values[use])
                warnings += [f"crossfloats[{index}]: {text}" for text in left_out]
            if crossfloat.observations is not None:
                noted = admit_observations(
                    draft.state, known, position, gauge.id, crossfloat, apparatus
                )
                warnings += [f"crossfloats[{index}]: {text}" for text in noted]
    curves = {use: value.curve for use, value in values.items()}
    reduced = _reduce_each(gauge.id, crossfloats, curves, apparatus, reported)
    for index, (crossfloat, one) in enumerate(zip(crossfloats, reduced, strict=True)):
        if one.reduction is not None:
            gauges = [gauge, *([draft.gauge(crossfloat.reference)] if crossfloat.reference else ())]
            for (row, p), each in product(enumerate(one.p.tolist()), gauges):
                with at(f"crossfloats[{index}].observations[{row}]"):
                    each.check_pressure(p)
    settled = {"references": [tuple(use) for use in values], "curves": list(curves.values())}
    return Admission(values, reduced, settled | apparatus.settled(), warnings)


def reduce_stored(
    origin: str,
    gauge: str,
    crossfloats: Sequence[Crossfloat],
    settled: dict[str, Any],
    events: Sequence[Event],
    reported: Array | None = None,
) -> list[Reduced] | None:
    """Again, on the mass values of `events`. None if a piece that was loaded has no value left."""
    apparatus = Apparatus.restored(origin, settled, events)
    if apparatus is None:
        return None
    uses = (Use(*use) for use in settled["references"])
    curves = dict(zip(uses, np.array(settled["curves"]), strict=True))
    return _reduce_each(gauge, crossfloats, curves, apparatus, reported)


def _reduce_each(
    gauge: str,
    crossfloats: Sequence[Crossfloat],
    curves: dict[Use, Array],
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


def needs_of(crossfloats: Sequence[Crossfloat]) -> tuple[str, ...]:
    """The gauges and mass sets that they use."""
    needs = [one.reference for one in crossfloats if one.reference]
    for sets in (one.mass_sets for one in crossfloats if one.mass_sets):
        needs += [subject_of(id) for id in (sets.reference, sets.test) if id]
    return tuple(needs)


def reduce(crossfloat: Crossfloat, assumed: Array, reported: Array | None = None) -> Reduced:
    """Of points or a range. `assumed` is the reference's curve as known at writing."""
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
