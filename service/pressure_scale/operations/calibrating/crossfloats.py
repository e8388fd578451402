"""Checking new crossfloats, for calibrations and checks alike."""

import datetime
from collections.abc import Sequence
from typing import NamedTuple

from pressure_scale.errors import Faults, InvalidError, at
from pressure_scale.journal.draft import Draft
from pressure_scale.metrology.curves import Array
from pressure_scale.operations.bench.observed import admit_observations
from pressure_scale.operations.gauges.expressions import check_curve
from pressure_scale.records.bench import ApparatusUsed
from pressure_scale.records.crossfloats import Crossfloat
from pressure_scale.records.values import Curve, ReferenceUsed
from pressure_scale.scale.events import Gauge, ReferenceUse
from pressure_scale.scale.mass_sets import subject_of
from pressure_scale.scale.measurements.apparatus import Apparatus
from pressure_scale.scale.measurements.crossfloats import (
    Reduced,
    reduce_each,
    use_of,
)
from pressure_scale.scale.measurements.stated import curve_of
from pressure_scale.scale.value import Value
from pressure_scale.schemas.values import AreaEntry


def check_crossfloat(draft: Draft, gauge: Gauge, crossfloat: Crossfloat) -> None:
    """Refuse an unknown reference, a gauge against itself, and pressures out of range."""
    if crossfloat.reference is None:
        return
    reference = draft.gauge(crossfloat.reference, "reference")
    if reference.id == gauge.id:
        raise InvalidError(f"{gauge.id} cannot be crossfloated against itself.", "reference")
    pressures = crossfloat.range or [point.p for point in crossfloat.points or ()]
    limits = (min(pressures), max(pressures)) if pressures else ()
    if not all(one.covers(p) for one in (gauge, reference) for p in limits):
        faults = Faults()
        for index, p in enumerate(pressures):
            with faults, at("range" if crossfloat.range else f"points[{index}].p"):
                gauge.check_pressure(p)
                reference.check_pressure(p)
        faults.refuse()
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


def _left_out(crossfloat: Crossfloat, used: AreaEntry | None, reference: Value) -> list[str]:
    """A term missing from `reference_used` counts as 0, and so passes to the gauge's area."""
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

    values: dict[ReferenceUse, Value]
    """Of the references, as known on the record's date."""
    reduced: list[Reduced]
    references: tuple[ReferenceUsed, ...]
    apparatus: ApparatusUsed | None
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
    values: dict[ReferenceUse, Value] = {}
    apparatus, warnings = Apparatus(origin), []
    for index, crossfloat in enumerate(crossfloats):
        with at(f"crossfloats[{index}]"):
            check_crossfloat(draft, gauge, crossfloat)
            if crossfloat.reference is not None:
                use = use_of(crossfloat)
                with at("reference"):
                    values[use] = known.required(use.gauge, position, use.absolute)
                left_out = _left_out(
                    crossfloat, draft.sent.crossfloats[index].reference_used, values[use]
                )
                warnings += [f"crossfloats[{index}]: {text}" for text in left_out]
            if crossfloat.observations is not None:
                noted = admit_observations(
                    draft.state, known, position, gauge.id, crossfloat, apparatus
                )
                warnings += [f"crossfloats[{index}]: {text}" for text in noted]
    curves = {use: value.curve for use, value in values.items()}
    reduced = reduce_each(gauge.id, crossfloats, curves, apparatus, reported)
    for index, (crossfloat, one) in enumerate(zip(crossfloats, reduced, strict=True)):
        if one.reduction is not None:
            gauges = [gauge, *([draft.gauge(crossfloat.reference)] if crossfloat.reference else ())]
            faults = Faults()
            for row, p in enumerate(one.p.tolist()):
                with faults, at(f"crossfloats[{index}].observations[{row}]"):
                    for each in gauges:
                        each.check_pressure(p)
            faults.refuse()
    references = tuple(
        ReferenceUsed(gauge=use.gauge, absolute=use.absolute, curve=Curve.of(curve))
        for use, curve in curves.items()
    )
    return Admission(values, reduced, references, apparatus.stored(), warnings)


def needs_of(crossfloats: Sequence[Crossfloat]) -> tuple[str, ...]:
    """The gauges and mass sets that they use."""
    needs = [one.reference for one in crossfloats if one.reference]
    for sets in (one.mass_sets for one in crossfloats if one.mass_sets):
        needs += [subject_of(id) for id in (sets.reference, sets.test) if id]
    return tuple(needs)
