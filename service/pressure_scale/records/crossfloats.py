"""Stored crossfloats, and the calibrations and checks that are made of them."""

import datetime
from typing import Literal

from pressure_scale.records.base import Record, Results, Stored, StoredEntry
from pressure_scale.records.bench import ApparatusUsed, InAir, Load, Mode, Surroundings, Tilts
from pressure_scale.records.decisions import DecisionRule
from pressure_scale.records.values import (
    Area,
    Component,
    Expression,
    IssuedResult,
    Measured,
    ReferenceUsed,
    Spread,
)

Model = Literal["constant", "linear", "quadratic"]


class Point(Stored, frozen=True, kw_only=True):
    p: float
    ratio: float | None = None
    area: float | None = None
    u_rel: float | None = None
    excluded: str | None = None


class StatedReference(Stored, frozen=True, kw_only=True):
    name: str
    includes_gravity: bool
    uncertainty: Expression | None = None
    correlation_group: str | None = None


class StoredManometer(Stored, frozen=True, kw_only=True):
    id: str
    design: str
    density: Measured
    t_ref: float
    thermal_expansion: float
    compressibility: float
    u_column: Spread | None = None


class ManometerReading(Stored, frozen=True, kw_only=True):
    column: float
    temperature: float
    residual_pressure: float | None = None


class Observation(InAir, frozen=True, kw_only=True):
    reference: Load | None = None
    reference_pressure: Measured | None = None
    manometer: ManometerReading | None = None
    test: Load
    dp: float
    u_rel: float | None = None
    excluded: str | None = None


class MassSetsUsed(Stored, frozen=True, kw_only=True):
    reference: str | None = None
    test: str


class Crossfloat(Surroundings, frozen=True, kw_only=True):
    reference: str | None = None
    transfers: Literal["area", "distortion"]
    mode: Mode
    points: list[Point] | None = None
    range: tuple[float, float] | None = None
    reference_used: Area | None = None
    stated_reference: StatedReference | None = None
    manometer: StoredManometer | None = None
    mass_sets: MassSetsUsed | None = None
    gravity: Measured | None = None
    reference_above_test: Measured | None = None
    tilt: Tilts | None = None
    u_equilibrium: Spread | None = None
    observations: list[Observation] | None = None

    @property
    def rows(self) -> str:
        """The name of the field that lists its measurements."""
        return "points" if self.observations is None else "observations"


class Reported(Stored, frozen=True, kw_only=True):
    a0: float
    b1: float | None = None
    b2: float | None = None
    tare: float | None = None
    uncertainty: Expression | None = None
    certificate: str | None = None
    certificate_date: datetime.date | None = None


class StoredCalibration(StoredEntry, frozen=True, kw_only=True):
    gauge: str
    date: datetime.date
    model: Literal["constant", "linear", "quadratic", "auto"]
    type_a: Literal["mean", "single"]
    tare: Literal["none", "fit", "uncertainty"]
    weighted: bool
    b1: Measured | None = None
    reported: Reported | None = None
    components: list[Component]
    crossfloats: list[Crossfloat]
    tolerance: float | None = None
    decision_rule: DecisionRule | None = None
    note: str | None = None


class ReducedResults(Results, frozen=True, kw_only=True):
    """What the measurements of a calibration or a check were reduced with."""

    references: tuple[ReferenceUsed, ...]
    apparatus: ApparatusUsed | None = None


class CalibrationResults(ReducedResults, frozen=True, kw_only=True):
    model: Model
    """The one that was fitted: `auto` chooses once."""
    issued: IssuedResult
    assumed: bool
    """Whether areas were turned into ratios with a reference value that nobody stated."""
    modes_stated: tuple[bool, ...]
    """For each crossfloat. A mode that is only the default is no record of the bench."""
    own_part: tuple[tuple[float, ...], ...] | None = None
    """What the references left of a printed uncertainty: sources, each as 1/p, 1, p and p²."""
    gauge_tolerance: float | None = None
    """The gauge's own when this was recorded, by which its change is judged."""


class StoredCheck(StoredEntry, frozen=True, kw_only=True):
    gauge: str
    date: datetime.date
    components: list[Component]
    crossfloats: list[Crossfloat]
    note: str | None = None


class CheckResults(ReducedResults, frozen=True, kw_only=True):
    gauge: str
    consistent: bool


CalibrationRecord = Record[StoredCalibration, CalibrationResults]
CheckRecord = Record[StoredCheck, CheckResults]
