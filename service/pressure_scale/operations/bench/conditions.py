"""Entries as the terms of the pressure equation, with the checks that all its uses share."""

from collections.abc import Iterable, Sequence

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.state import State
from pressure_scale.metrology.balance import Mode, Piston
from pressure_scale.metrology.loading import LARGE_TRIM
from pressure_scale.metrology.masses import Weighing
from pressure_scale.metrology.terms import ZERO
from pressure_scale.operations.gauges.details import details
from pressure_scale.records.bench import InAir, Load, PistonState, Surroundings
from pressure_scale.records.pressure_calibrations import StoredPressureCalibration
from pressure_scale.records.values import Measured
from pressure_scale.scale.measurements.conditions import (
    given,
)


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
    entry: Surroundings | StoredPressureCalibration,
    mode: Mode,
    pistons: Sequence[Piston],
    height: Measured | None,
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
