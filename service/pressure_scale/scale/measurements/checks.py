"""A stored check, as the crossfloats that are set against the scale."""

from dataclasses import replace

import numpy as np

from pressure_scale.metrology.response import Series
from pressure_scale.records.crossfloats import CheckRecord, StoredCheck
from pressure_scale.scale.events import Event
from pressure_scale.scale.measurements import apparatus
from pressure_scale.scale.measurements.crossfloats import Reduced, reduce_stored, use_of, uses_of
from pressure_scale.scale.measurements.stated import component_sources
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.checks import Check, Measured


def check_measurements(entry: StoredCheck, origin: str, reduced: list[Reduced]) -> Measured:
    def series(one: Reduced) -> Series:
        stated = np.array([one.u_rel[index] or 0.0 for index in one.included])
        return replace(one.series(None, False, False), u_rel=stated)

    pairs = zip(map(use_of, entry.crossfloats), map(series, reduced), strict=True)
    included = [one.included for one in reduced]
    return Measured(list(pairs), component_sources(entry.components, origin), included)


def with_check(scale: Scale, record: CheckRecord) -> Scale:
    place, results = placing(record), record.results

    def measure(events: tuple[Event, ...]) -> Measured | None:
        entry = record.entry
        relevant = apparatus.relevant(results.apparatus, events, place["position"])
        reduced = reduce_stored(record.origin, entry.gauge, entry.crossfloats, results, relevant)
        return None if reduced is None else check_measurements(entry, record.origin, reduced)

    check = Check(
        **place,
        gauge=results.gauge,
        references=uses_of(results),
        mass_sets=apparatus.mass_set_subjects(results.apparatus),
        measure=measure,
    )
    return scale.with_event(check)
