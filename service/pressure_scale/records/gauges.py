"""Stored gauges, their characterizations, and their plain uses."""

import datetime
from typing import Literal

from pressure_scale.records.base import Record, Results, Stored, StoredEntry
from pressure_scale.records.papers import Paper, UncertaintyTable
from pressure_scale.records.values import Expression, IssuedResult, Measured


class RatedStability(Stored, frozen=True, kw_only=True):
    U: float
    k: float
    years: float

    @property
    def u_a_year(self) -> float:
        return self.U / self.k / self.years


class StoredGauge(StoredEntry, frozen=True, kw_only=True):
    role: str
    medium: Literal["gas", "liquid"]
    instrument: str
    range: tuple[float, float]
    t_ref: float
    thermal_expansion: Measured | None = None
    piston_volume: Measured | None = None
    circumference: Measured | None = None
    absolute_mode_u: float | None = None
    tolerance: float | None = None
    rated_stability: RatedStability | None = None
    calibration_interval: int | None = None
    name: str | None = None
    serial: str | None = None
    owner: str | None = None
    manufacturer: str | None = None
    model: str | None = None
    asset_number: str | None = None
    site: str | None = None
    part_of: str | None = None


class StoredCharacterization(StoredEntry, frozen=True, kw_only=True):
    gauge: str
    date: datetime.date
    a0: float | Measured
    b1: float | Measured
    b2: float
    tare: float
    uncertainty: Expression | None = None
    uncertainty_table: UncertaintyTable | None = None
    dof: float | Literal["infinite"] | None = None
    range: tuple[float, float] | None = None
    valid_until: datetime.date | None = None
    correlation: float | None = None
    correlation_group: str | None = None
    t_ref: float | None = None
    source: str | None = None


class CharacterizationResults(Results, frozen=True, kw_only=True):
    paper: Paper | None = None


class StoredUse(StoredEntry, frozen=True, kw_only=True):
    gauge: str
    date: datetime.date
    job: str
    pressures: list[float]
    mode: Literal["gauge", "absolute"]
    tolerance: float | None = None
    tolerance_offset: float | None = None
    owner: str | None = None
    note: str | None = None


class UseResults(Results, frozen=True, kw_only=True):
    gauge: str
    absolute: bool
    span: tuple[float, float]
    issued: IssuedResult


GaugeRecord = Record[StoredGauge, Results]
CharacterizationRecord = Record[StoredCharacterization, CharacterizationResults]
UseRecord = Record[StoredUse, UseResults]
