"""A crossfloat's observations: checking them, and reducing them to areas."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

import numpy as np

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.state import State
from pressure_scale.metrology.balance import Conditions, Pressures
from pressure_scale.metrology.crossfloat import Reduction, reduce_crossfloat
from pressure_scale.metrology.curves import Area, Array
from pressure_scale.metrology.manometers import Manometer, reading_term, stated_pressures
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.terms import own_source
from pressure_scale.operations.bench.apparatus import Apparatus
from pressure_scale.operations.bench.conditions import (
    balance_of,
    check_air,
    check_load,
    check_residual,
    check_surroundings,
    conditions_of,
    given,
    temperatures,
    trim_warnings,
)
from pressure_scale.operations.gauges.expressions import check_expression, expression_sources
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position
from pressure_scale.schemas.conditions import Tilts
from pressure_scale.schemas.crossfloats import Crossfloat
from pressure_scale.schemas.observations import ManometerEntry, Observation, StatedReference

T = TypeVar("T")


def present(values: Sequence[T | None]) -> list[T]:
    return [value for value in values if value is not None]


def admit_observations(
    state: State,
    known: Scale,
    position: Position,
    gauge: str,
    crossfloat: Crossfloat,
    apparatus: Apparatus,
) -> list[str]:
    """Check the observations, add what they need to the apparatus, and return warnings."""
    observations, sets, mode = crossfloat.observations, crossfloat.mass_sets, crossfloat.mode
    if observations is None or sets is None:
        return []
    sides = [("test", gauge, sets.test, [one.test for one in observations])]
    if crossfloat.reference is not None and sets.reference is not None:
        loads = present([one.reference for one in observations])
        sides.append(("reference", crossfloat.reference, sets.reference, loads))
    for side, piston, mass_set, loads in sides:
        apparatus.take_piston(state, piston)
        with at(f"mass_sets.{side}"):
            weighing = apparatus.take_mass_set(known, mass_set, position, loads)
        for index, load in enumerate(loads):
            with at(f"observations[{index}].{side}"):
                check_load(state, piston, load, weighing, mode)
    for index, observation in enumerate(observations):
        with at(f"observations[{index}]"):
            check_air(observation, mode)
            _check_outside_reference(crossfloat, observation)
    if (stated := crossfloat.stated_reference) is not None and stated.uncertainty is not None:
        with at("stated_reference.uncertainty"):
            check_expression(stated.uncertainty, state.scale.gauge(gauge))
    pistons = [apparatus.pistons[piston] for _, piston, _, _ in sides]
    warnings = check_surroundings(crossfloat, mode, pistons, crossfloat.reference_above_test)
    warnings += trim_warnings(load.trim for *_, loads in sides for load in loads)
    if sets.reference == sets.test and any(
        one.reference and set(one.reference.pieces) & set(one.test.pieces) for one in observations
    ):
        warnings.append(f"A piece of {sets.test} is on both pistons at once. Check mass_sets.")
    return warnings


def _check_outside_reference(crossfloat: Crossfloat, observation: Observation) -> None:
    if observation.manometer is not None:
        with at("manometer"):
            check_residual(observation.manometer.residual_pressure, crossfloat.mode)
    if (pressure := observation.reference_pressure) is not None:
        negative = crossfloat.mode == "negative-gauge"
        if pressure.value == 0 or (pressure.value < 0) != negative:
            cause = f"It must be {'below' if negative else 'above'} 0 in {crossfloat.mode} mode."
            raise InvalidError(cause, "reference_pressure")
        stated = crossfloat.stated_reference
        if not pressure.standard and (stated is None or stated.uncertainty is None):
            raise InvalidError(
                "It has no uncertainty. Give {value, u}, or stated_reference.uncertainty.",
                "reference_pressure",
            )


def reduce_observations(
    gauge: str, crossfloat: Crossfloat, reference: Array | None, apparatus: Apparatus, series: str
) -> Reduction:
    """`reference` is the reference gauge's curve, and `series` names the crossfloat."""
    observations, sets, gravity = crossfloat.observations, crossfloat.mass_sets, crossfloat.gravity
    assert observations and sets and gravity
    densities, tilt = apparatus.gas_densities.get(series), crossfloat.tilt or Tilts()
    conditions = conditions_of(
        apparatus.origin, crossfloat, crossfloat.mode, gravity, observations, densities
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
    entry: ManometerEntry, observations: Sequence[Observation], conditions: Conditions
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
    entry = entry or StatedReference(name="reference pressure")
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
            expression = expression.model_copy(update={"c2": rest})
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
