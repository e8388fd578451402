"""Admitting a check: its points are set against the scale."""

import numpy as np

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.operations.calibrating.crossfloats import (
    admit_crossfloats,
    is_assumed,
    needs_of,
)
from pressure_scale.operations.gauges.expressions import check_components
from pressure_scale.records.crossfloats import CheckRecord, CheckResults, StoredCheck
from pressure_scale.scale.gauge_status import expired
from pressure_scale.scale.measurements.checks import check_measurements, with_check
from pressure_scale.scale.measurements.crossfloats import Reduced
from pressure_scale.scale.stability.checks import CHECKS, Check, Deviations, deviations
from pressure_scale.schemas.checks import CheckEntry

GROSS = 0.05
"""No gauge moves by this much: such a point is a mistake."""


def _check_entry(entry: StoredCheck) -> None:
    for index, crossfloat in enumerate(entry.crossfloats):
        with at(f"crossfloats[{index}]"):
            if crossfloat.reference is None:
                raise InvalidError("A check is between two gauges: name one.", "reference")
            if crossfloat.range is not None:
                raise InvalidError("A check needs points or observations.", "range")
            if crossfloat.transfers != "area":
                raise InvalidError("A check transfers nothing: leave this out.", "transfers")


def _check_points(entry: StoredCheck, reduced: list[Reduced], found: list[Deviations]) -> None:
    for index, (one, crossfloat) in enumerate(zip(reduced, found, strict=True)):
        worst = int(np.abs(crossfloat.values).argmax())
        if abs(crossfloat.values[worst]) > GROSS:
            ratio = crossfloat.series.ratio[worst]
            raise InvalidError(
                f"It gives a ratio of {ratio:.7g}, and the scale "
                f"{ratio / (1 + crossfloat.values[worst]):.7g}. A ratio is {entry.gauge}'s area "
                f"over {crossfloat.reference}'s.",
                f"crossfloats[{index}].{entry.crossfloats[index].rows}[{one.included[worst]}]",
            )


def _admit(draft: Draft, entry: StoredCheck) -> Admitted:
    gauge, origin = draft.gauge(entry.gauge), f"checks/{draft.id}"
    _check_entry(entry)
    check_components(entry.components, gauge)
    values, reduced, references, used, warnings = admit_crossfloats(
        draft, origin, gauge, entry.date, entry.crossfloats
    )
    for index, one in enumerate(reduced):
        if not one.included:
            raise InvalidError("All its points are excluded.", f"crossfloats[{index}]")
    position, measured = draft.position(entry.date), check_measurements(entry, origin, reduced)
    with at("gauge"):
        draft.scale.required(gauge.id, position)
    check = Check(
        kind="checks",
        id=draft.id,
        subject=CHECKS,
        seq=0,
        position=position,
        gauge=gauge.id,
        references=tuple(values),
        mass_sets=(),
        measure=lambda _: measured,
    )
    found = deviations(draft.scale, check)
    if not found:
        raise InvalidError(f"A reference is untraceable on {entry.date}.", "crossfloats")
    _check_points(entry, reduced, found)
    for used_gauge in dict.fromkeys((gauge.id, *(use.gauge for use in values))):
        warnings += expired(draft.scale, used_gauge, position)
    results = CheckResults(
        references=references,
        apparatus=used,
        gauge=gauge.id,
        consistent=all(one.consistent for one in found),
    )
    return Admitted(CHECKS, entry.date, results, warnings + _warnings(entry, found))


def _warnings(entry: StoredCheck, found: list[Deviations]) -> list[str]:
    warnings = []
    for index, one in enumerate(found):
        doubts = {
            f"Its areas are assumed to rest on {one.reference}'s value as known on {entry.date}. "
            "If another was used, state it as `reference_used`.": is_assumed(
                entry.crossfloats[index]
            ),
            "It states no uncertainty of its own, so its En may be too large. Give each point's "
            "u_rel, repeat points, or add a component.": not one.states_uncertainty,
            "A gauge's value is extrapolated at some of its pressures.": any(
                one.tested.extrapolated(p) or one.against.extrapolated(p) for p in one.p
            ),
        }
        warnings += [f"crossfloats[{index}]: {text}" for text, holds in doubts.items() if holds]
    return warnings


def _gauges(record: CheckRecord) -> tuple[str, ...]:
    return (record.results.gauge, *(one.gauge for one in record.results.references))


CHECK_KIND: Kind[StoredCheck, CheckResults] = Kind(
    name="checks",
    schema=CheckEntry,
    stored_type=StoredCheck,
    results_type=CheckResults,
    admit=_admit,
    apply=with_check,
    links=lambda entry, _: Links(entry.date, needs=(entry.gauge, *needs_of(entry.crossfloats))),
    rank=45,
    withdrawable=True,
    filed_apart=_gauges,
)
