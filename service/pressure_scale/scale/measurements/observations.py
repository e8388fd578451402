"""Reducing a crossfloat's observations to areas."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np
from msgspec import structs

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.balance import Conditions, Pressures
from pressure_scale.metrology.crossfloat import Reduction, reduce_crossfloat
from pressure_scale.metrology.curves import Area, Array
from pressure_scale.metrology.manometers import Manometer, reading_term, stated_pressures
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.terms import own_source
from pressure_scale.records.bench import Tilts
from pressure_scale.records.crossfloats import (
    Crossfloat,
    Observation,
    StatedReference,
    StoredManometer,
)
from pressure_scale.scale.measurements.apparatus import Apparatus
from pressure_scale.scale.measurements.conditions import (
    balance_of,
    conditions_of,
    given,
    temperatures,
)
from pressure_scale.scale.measurements.stated import expression_sources

T = TypeVar("T")


def present(values: Sequence[T | None]) -> list[T]:
    return [value for value in values if value is not None]


def reduce_observations(
    gauge: str, crossfloat: Crossfloat, reference: Array | None, apparatus: Apparatus, series: str
) -> Reduction:
    """`reference` is the reference gauge's curve, and `series` names the crossfloat."""
    observations, sets, gravity = crossfloat.observations, crossfloat.mass_sets, crossfloat.gravity
    assert observations and sets and gravity
    densities, tilt = apparatus.gas_densities.get(series), crossfloat.tilt or Tilts()
    conditions = conditions_of(
        apparatus.origin,
        crossfloat,
        crossfloat.mode,
        gravity,
        observations,
        densities,
        apparatus.usual_air,
    )
    loads = [one.test for one in observations]
    test = balance_of(
        apparatus.pistons[gauge], apparatus.weighings[sets.test], loads, conditions, tilt.test
    )
    if crossfloat.reference is not None:
        assert sets.reference and reference is not None
        made = balance_of(
            apparatus.pistons[crossfloat.reference],
            apparatus.weighings[sets.reference],
            present([one.reference for one in observations]),
            conditions,
            tilt.reference,
        ).pressures(Area.of(reference))
    elif crossfloat.manometer is not None:
        made = _from_manometer(crossfloat.manometer, observations, conditions)
    else:
        made = _as_stated(crossfloat.stated_reference, observations, conditions)
    apparatus.keep(series, made.line)
    dp = np.array([one.dp for one in observations])
    height, u_equilibrium = given(crossfloat.reference_above_test), given(crossfloat.u_equilibrium)
    return reduce_crossfloat(made, test, height, dp, u_equilibrium)


def _from_manometer(
    entry: StoredManometer, observations: Sequence[Observation], conditions: Conditions
) -> Pressures:
    manometer = Manometer(
        entry.id,
        given(entry.density),
        entry.t_ref,
        entry.thermal_expansion,
        entry.compressibility,
        0.5 if entry.design == "u-tube" else 0.0,
        given(entry.u_column),
    )
    readings = present([one.manometer for one in observations])
    column, temperature, residual = np.array(
        [(one.column, one.temperature, one.residual_pressure or 0.0) for one in readings]
    ).T
    return manometer.pressures(column, temperature, residual, conditions)


def _as_stated(
    entry: StatedReference | None, observations: Sequence[Observation], conditions: Conditions
) -> Pressures:
    entry = entry or StatedReference(name="reference pressure", includes_gravity=False)
    pairs, origin = [], conditions.origin
    if (expression := entry.uncertainty) is not None:
        if entry.includes_gravity:
            gravity = expression.k * conditions.gravity.u / conditions.gravity.value
            if gravity > expression.c2 * (1 + 1e-9):
                raise InvalidError(
                    "It is less than the uncertainty of gravity, which it is said to include.",
                    "stated_reference.uncertainty.c2",
                )
            rest = max(expression.c2**2 - gravity**2, 0.0) ** 0.5
            expression = structs.replace(expression, c2=rest)
        key = f"/references/{entry.name}"
        for source, shape in expression_sources(
            expression, origin, entry.correlation_group, key=key
        ):
            pairs.append((source._replace(name=f"{entry.name}, {source.name}"), shape))
    stated = present([one.reference_pressure for one in observations])
    p, u = np.array([(one.value, one.standard) for one in stated]).T
    temperature = temperatures([one.test for one in observations])
    made = stated_pressures(
        p, Sources.of(pairs), temperature, conditions, by_gravity=entry.includes_gravity
    )
    readings = reading_term(own_source(origin, f"{entry.name}, as stated"), p, u)
    return replace(made, terms=[*made.terms, readings])
