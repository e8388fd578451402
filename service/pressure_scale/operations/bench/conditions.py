"""Entries as the terms of the pressure equation, with the checks that all its uses share."""

from collections.abc import Iterable, Sequence

import numpy as np

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.state import State
from pressure_scale.metrology.air import STANDARD_ATMOSPHERE, USUAL_CO2, air_density
from pressure_scale.metrology.balance import Balance, Conditions, Mode, Piston
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.fluids import Fluid, Gas, Liquid
from pressure_scale.metrology.loading import LARGE_TRIM
from pressure_scale.metrology.masses import Loads, Weighing
from pressure_scale.metrology.terms import ZERO, Input
from pressure_scale.operations.gauges.details import details
from pressure_scale.schemas.conditions import (
    FluidEntry,
    InAir,
    Load,
    PistonState,
    Spread,
    Surroundings,
)
from pressure_scale.schemas.quantities import Measured


def given(entry: Measured | Spread | None) -> Input:
    if entry is None:
        return ZERO
    value = entry.value if isinstance(entry, Measured) else 0.0
    return Input(value, entry.standard, entry.distribution)


def piston_of(state: State, gauge: str) -> Piston:
    entry = details(state, gauge)
    return Piston(
        gauge,
        entry.t_ref,
        given(entry.thermal_expansion),
        given(entry.piston_volume),
        given(entry.circumference) if entry.circumference else None,
        wetted=entry.medium == "liquid" or entry.circumference is not None,
    )


def check_air(entry: InAir, mode: Mode) -> None:
    stated = [name for name in ("air_density", "air") if getattr(entry, name) is not None]
    if mode == "absolute" and stated:
        raise InvalidError("In absolute mode the weights are in vacuum. Leave it out.", stated[0])
    if mode != "absolute" and len(stated) != 1:
        raise InvalidError(f"In {mode} mode, give either air_density or air.")


def check_residual(residual: float | None, mode: Mode) -> None:
    if mode == "absolute" and residual is None:
        raise InvalidError("Absolute mode needs it, even if it is 0.", "residual_pressure")
    if mode != "absolute" and residual:
        raise InvalidError(f"There is none in {mode} mode. Check the mode.", "residual_pressure")


def check_piston(state: State, gauge: str, entry: PistonState, mode: Mode) -> None:
    check_residual(entry.residual_pressure, mode)
    with at("temperature"):
        state.scale.gauge(gauge).expansion(entry.temperature)


def check_load(state: State, gauge: str, load: Load, weighing: Weighing, mode: Mode) -> None:
    check_piston(state, gauge, load, mode)
    with at("pieces"):
        if not (weighing.loaded(load.pieces).any() or load.trim):
            raise InvalidError("Nothing is loaded. List the piston too, or mark it always_loaded.")


def trim_warnings(trims: Iterable[float]) -> list[str]:
    most = max(trims)
    if most <= LARGE_TRIM:
        return []
    return [f"A trim of {most:.4g} kg is large, and its mass is taken as exact."]


def check_surroundings(
    entry: Surroundings, mode: Mode, pistons: Sequence[Piston], height: Measured | None
) -> list[str]:
    """Refuse what would silently drop a correction, and return warnings."""
    unused = ("u_air_density",) if mode == "absolute" else ("u_residual_pressure",)
    warnings = [
        f"{name} has no effect in {mode} mode." for name in unused if getattr(entry, name, None)
    ]
    fluid = entry.fluid
    wet = [piston.id for piston in pistons if piston.wetted]
    if fluid is None:
        if wet or given(height) != ZERO or any(piston.volume != ZERO for piston in pistons):
            raise InvalidError(
                "A head, a piston volume or a liquid needs it. Name the gas, or give the liquid's"
                " density and surface_tension.",
                "fluid",
            )
        return warnings
    if fluid.surface_tension is None and any(p.wetted and not p.circumference for p in pistons):
        raise InvalidError(
            f"{wet[0]} runs in a liquid. Give its density and surface_tension.", "fluid"
        )
    if fluid.density is not None and not wet:
        warnings.append(
            "The fluid's density is taken as stated at every pressure. Name the gas, and its"
            " density follows the pressure."
        )
    if fluid.surface_tension and fluid.surface_tension.value and not wet:
        warnings.append("surface_tension has no effect: a gas piston needs a circumference for it.")
    return warnings


def conditions_of(
    origin: str,
    entry: Surroundings,
    mode: Mode,
    gravity: Measured,
    readings: Sequence[InAir],
    fluid_densities: Array | None = None,
) -> Conditions:
    ambient = entry.ambient_pressure or STANDARD_ATMOSPHERE
    absolute = mode == "absolute"
    return Conditions(
        origin,
        mode,
        given(gravity),
        _fluid(entry.fluid),
        np.array([_air_density(one) for one in readings]),
        np.array([one.air.pressure if one.air else ambient for one in readings]),
        ZERO if absolute else given(entry.u_air_density),
        given(entry.u_temperature),
        given(entry.u_residual_pressure) if absolute else ZERO,
        fluid_densities,
    )


def _air_density(entry: InAir) -> float:
    air = entry.air
    if air is None:
        return entry.air_density or 0.0
    co2 = USUAL_CO2 if air.co2 is None else air.co2
    return air_density(air.temperature, air.pressure, air.humidity, co2)


def _fluid(entry: FluidEntry | None) -> Fluid:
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
