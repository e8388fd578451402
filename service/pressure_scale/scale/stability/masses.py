"""The history of a mass set's pieces."""

from collections.abc import Sequence

import numpy as np

from pressure_scale.metrology.gls import constants
from pressure_scale.metrology.masses import (
    CONVENTIONAL_AIR,
    CONVENTIONAL_DENSITY,
    Loads,
    Weighing,
)
from pressure_scale.metrology.sources import NO_SOURCES
from pressure_scale.scale import mass_sets
from pressure_scale.scale.mass_sets import MassValues
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.series import Entry, Estimate, Series
from pressure_scale.scale.time import Position

Weighed = tuple[MassValues, Weighing]
"""Values as they were issued, and as they have been corrected since."""


def weighings(scale: Scale, mass_set: str, until: Position) -> list[Weighed]:
    events = scale.history(mass_sets.subject_of(mass_set)).in_force
    return [
        (one, mass_sets.corrected(mass_sets.in_force(events, mass_set, one.position + 1)))
        for one in events
        if isinstance(one, MassValues) and one.position <= until
    ]


def mass_series(weighed: Sequence[Weighed], pieces: set[str]) -> Series:
    """The history of these pieces' total mass, from the weighings that hold them all."""
    entries = []
    for values, corrected in weighed:
        if pieces and pieces <= corrected.columns.keys():
            issued, rebased = (_conventional(one, pieces) for one in (values.weighing, corrected))
            entries.append(Entry(values.origin, values.date, issued.value, rebased, rebased))
    return Series(entries)


def movements(before: Weighing, after: Weighing) -> dict[str, Estimate]:
    """For each piece, its new conventional mass over its old."""
    return {
        id: _conventional(after, {id}) / _conventional(before, {id})
        for id in after.columns
        if id in before.columns
    }


def _conventional(weighing: Weighing, pieces: set[str]) -> Estimate:
    """Conventional mass is what a weighing finds: a newly assumed density does not move it."""
    on = np.array([[piece.id in pieces for piece in weighing.pieces]], dtype=float)
    load, air = Loads(weighing, on, np.zeros(1)), np.array([CONVENTIONAL_AIR])
    in_air = float(load.mass_in(air)[0])
    errors = (constants([one.source], np.asarray(one.scaled) / in_air) for one in load.terms(air))
    return Estimate(in_air / (1 - CONVENTIONAL_AIR / CONVENTIONAL_DENSITY), sum(errors, NO_SOURCES))
