"""Admitting a check, and reading its measurements when the scale needs them."""

from dataclasses import replace

import numpy as np
import orjson

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, Kind, Links, derived, placing
from pressure_scale.metrology.response import Series
from pressure_scale.operations.bench import apparatus
from pressure_scale.operations.calibrating.crossfloats import (
    Reduced,
    admit_crossfloats,
    is_assumed,
    needs_of,
    reduce_stored,
    use_of,
)
from pressure_scale.operations.gauges.expressions import check_expression, component_sources
from pressure_scale.scale.events import Event, Use
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.checks import CHECKS, Check, Deviations, Measured, deviations
from pressure_scale.schemas.checks import CheckEntry
from pressure_scale.store.journal import Record

GROSS = 0.05
"""No gauge moves by this much: such a point is a mistake."""


def _measured(entry: CheckEntry, origin: str, reduced: list[Reduced]) -> Measured:
    def series(one: Reduced) -> Series:
        stated = np.array([one.u_rel[index] or 0.0 for index in one.included])
        return replace(one.series(None, False, False), u_rel=stated)

    pairs = zip(map(use_of, entry.crossfloats), map(series, reduced), strict=True)
    return Measured(list(pairs), component_sources(entry.components, origin))


def _check_entry(entry: CheckEntry) -> None:
    for index, crossfloat in enumerate(entry.crossfloats):
        with at(f"crossfloats[{index}]"):
            if crossfloat.reference is None:
                raise InvalidError("A check is between two gauges: name one.", "reference")
            if crossfloat.range is not None:
                raise InvalidError("A check needs points or observations.", "range")
            if crossfloat.transfers != "area":
                raise InvalidError("A check transfers nothing: leave this out.", "transfers")


def _check_points(entry: CheckEntry, reduced: list[Reduced], found: list[Deviations]) -> None:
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


def _admit(draft: Draft, entry: CheckEntry) -> Admitted:
    gauge, origin = draft.gauge(entry.gauge), f"checks/{draft.id}"
    _check_entry(entry)
    for index, component in enumerate(entry.components):
        with at(f"components[{index}]"):
            check_expression(component, gauge)
    values, reduced, settled, warnings = admit_crossfloats(
        draft, origin, gauge, entry.date, entry.crossfloats
    )
    for index, one in enumerate(reduced):
        if not one.included:
            raise InvalidError("All its points are excluded.", f"crossfloats[{index}]")
    position, measured = draft.position(entry.date), _measured(entry, origin, reduced)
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
    settled |= {"gauge": gauge.id, "consistent": all(one.consistent for one in found)}
    return Admitted(CHECKS, entry.date, settled, warnings + _warnings(entry, found))


def _warnings(entry: CheckEntry, found: list[Deviations]) -> list[str]:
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


def _apply(scale: Scale, record: Record) -> Scale:
    place, settled = placing(record), derived(record)

    def measure(events: tuple[Event, ...]) -> Measured | None:
        entry = CheckEntry.model_validate(orjson.loads(record.entry))
        relevant = apparatus.relevant(settled, events, place["position"])
        reduced = reduce_stored(record.origin, entry.gauge, entry.crossfloats, settled, relevant)
        return None if reduced is None else _measured(entry, record.origin, reduced)

    check = Check(
        **place,
        gauge=settled["gauge"],
        references=tuple(Use(*use) for use in settled["references"]),
        mass_sets=apparatus.mass_set_subjects(settled),
        measure=measure,
    )
    return scale.with_event(check)


def _links(entry: CheckEntry) -> Links:
    return Links(entry.date, needs=(entry.gauge, *needs_of(entry.crossfloats)))


CHECK_KIND: Kind[CheckEntry] = Kind("checks", CheckEntry, _admit, _apply, _links, rank=45)
