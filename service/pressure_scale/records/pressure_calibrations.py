"""Stored calibrations by pressure."""

import datetime
from typing import Literal

from pressure_scale.records.base import Record, Stored, StoredEntry
from pressure_scale.records.bench import Fluid, InAir, Load, Mode, PistonState, Tilts
from pressure_scale.records.crossfloats import ReducedResults
from pressure_scale.records.decisions import DecisionRule
from pressure_scale.records.values import Component, IssuedResult, Measured, Spread

EvaluationKind = Literal["series", "scatter", "pooled"]


class BalanceState(PistonState, frozen=True, kw_only=True):
    pieces: list[str]


class Indication(InAir, frozen=True, kw_only=True):
    reading: float
    reference: Load | None = None
    test: BalanceState | None = None
    dp: float
    series: int | None = None
    excluded: str | None = None


class ErrorLimit(Stored, frozen=True, kw_only=True):
    absolute: float
    of_reading: float
    of_span: float
    combine: Literal["sum", "greater"] | None = None


class StoredPressureCalibration(StoredEntry, frozen=True, kw_only=True):
    gauge: str
    date: datetime.date
    method: Literal["balance", "transducer"]
    reference: str
    mass_set: str
    mode: Mode
    gravity: Measured
    fluid: Fluid | None = None
    ambient_pressure: float | None = None
    u_temperature: Spread | None = None
    u_air_density: Spread | None = None
    u_residual_pressure: Spread | None = None
    reference_above_test: Measured | None = None
    tilt: Tilts | None = None
    u_equilibrium: Spread | None = None
    stated_gravity: float | None = None
    weights_density: float | None = None
    degree: int | None = None
    resolution: float | None = None
    evaluation: EvaluationKind | None = None
    tolerance: ErrorLimit | None = None
    decision_rule: DecisionRule | None = None
    components: list[Component]
    observations: list[Indication]
    note: str | None = None


class Evaluation(Stored, frozen=True, kw_only=True):
    """How the readings are evaluated: as the entry says, or else by the defaults of its day."""

    stated_gravity: float
    degree: int
    kind: EvaluationKind | None = None
    """None for a balance, and for a transducer of release 0.1.0, whose scatter is pooled."""
    steps: list[list[int]] | None = None
    """The observations at each pressure, unless the scatter is pooled."""
    series: dict[int, int] | None = None
    """By observation, as stated or as their order shows."""
    gauge_tolerance: float | None = None
    """The gauge's own tolerance on that day, where the entry states none."""
    span: float | None = None
    """The width of the instrument's range on that day."""


class PressureCalibrationResults(ReducedResults, frozen=True, kw_only=True):
    evaluation: Evaluation
    pressures: list[float]
    """That the reference made, for the observations that are neither vented nor excluded."""
    span: tuple[float, float]
    issued: IssuedResult
    """The curve by which the scale follows those pressures. It is 1 when it is issued."""


PressureCalibrationRecord = Record[StoredPressureCalibration, PressureCalibrationResults]
