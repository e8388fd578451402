"""Stored conditions and loads, as the terms of the pressure equation."""

from collections.abc import Sequence

import numpy as np

from pressure_scale.metrology.air import STANDARD_ATMOSPHERE, USUAL_CO2, air_density
from pressure_scale.metrology.balance import Balance, Conditions, Mode, Piston
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.fluids import Fluid, Gas, Liquid
from pressure_scale.metrology.masses import Loads, Weighing
from pressure_scale.metrology.terms import ZERO, Input
from pressure_scale.records import bench
from pressure_scale.records.bench import InAir, Load, PistonState, Surroundings, UsualAir
from pressure_scale.records.pressure_calibrations import StoredPressureCalibration
from pressure_scale.records.values import Measured, Spread

USUAL_AIR = UsualAir(pressure=STANDARD_ATMOSPHERE, co2=USUAL_CO2)


def given(entry: Spread | None) -> Input:
    if entry is None:
        return ZERO
    value = entry.value if isinstance(entry, Measured) else 0.0
    return Input(value, entry.standard, entry.distribution)


def conditions_of(
    origin: str,
    entry: Surroundings | StoredPressureCalibration,
    mode: Mode,
    gravity: Measured,
    readings: Sequence[InAir],
    fluid_densities: Array | None = None,
    usual: UsualAir = USUAL_AIR,
) -> Conditions:
    ambient = entry.ambient_pressure or usual.pressure
    absolute = mode == "absolute"
    return Conditions(
        origin,
        mode,
        given(gravity),
        _fluid(entry.fluid),
        np.array([_air_density(one, usual) for one in readings]),
        np.array([one.air.pressure if one.air else ambient for one in readings]),
        ZERO if absolute else given(entry.u_air_density),
        given(entry.u_temperature),
        given(entry.u_residual_pressure) if absolute else ZERO,
        fluid_densities,
    )


def _air_density(entry: InAir, usual: UsualAir) -> float:
    air = entry.air
    if air is None:
        return entry.air_density or 0.0
    co2 = usual.co2 if air.co2 is None else air.co2
    return air_density(air.temperature, air.pressure, air.humidity, co2)


def _fluid(entry: bench.Fluid | None) -> Fluid:
    if entry is None:
        return Liquid(ZERO)
    tension = given(entry.surface_tension)
    if entry.gas is not None:
        return Gas(entry.gas, entry.u_density or 0.0, tension)
    return Liquid(given(entry.density), tension, entry.compressibility or 0.0)


def temperatures(states: Sequence[PistonState]) -> Array:
    return np.array([one.temperature for one in states])


def residuals(states: Sequence[PistonState]) -> Array:
    return np.array([one.residual_pressure or 0.0 for one in states])


def balance_of(
    piston: Piston,
    weighing: Weighing,
    loads: Sequence[Load],
    conditions: Conditions,
    tilt: Measured | None,
) -> Balance:
    series = Loads.of(weighing, [load.pieces for load in loads], [load.trim for load in loads])
    return Balance(piston, series, temperatures(loads), conditions, residuals(loads), given(tilt))
