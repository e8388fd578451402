"""Checking a crossfloat's observations, and gathering the apparatus that they need."""

from pressure_scale.errors import Faults, InvalidError, at
from pressure_scale.journal.state import State
from pressure_scale.operations.bench.conditions import (
    check_air,
    check_load,
    check_residual,
    check_surroundings,
    piston_of,
    trim_warnings,
)
from pressure_scale.operations.gauges.expressions import check_expression
from pressure_scale.records.crossfloats import Crossfloat, Observation
from pressure_scale.scale.measurements.apparatus import Apparatus
from pressure_scale.scale.measurements.observations import (
    present,
)
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position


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
    faults = Faults()
    for side, piston, mass_set, loads in sides:
        apparatus.pistons[piston] = piston_of(state, piston)
        with at(f"mass_sets.{side}"):
            weighing = apparatus.take_mass_set(known, mass_set, position, loads)
        for index, load in enumerate(loads):
            with faults, at(f"observations[{index}].{side}"):
                check_load(state, piston, load, weighing, mode)
    for index, observation in enumerate(observations):
        with faults, at(f"observations[{index}]"):
            check_air(observation, mode)
            _check_outside_reference(crossfloat, observation)
    faults.refuse()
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
