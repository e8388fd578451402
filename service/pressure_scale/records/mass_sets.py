"""Stored mass sets, and their later weighings."""

import datetime
from typing import Literal

from pressure_scale.records.base import Record, Results, Stored, StoredEntry
from pressure_scale.records.values import Measured


class StoredPiece(Stored, frozen=True, kw_only=True):
    id: str
    mass: Measured
    always_loaded: bool
    density: Measured | None = None
    volume: Measured | None = None
    u_shared: float | None = None
    marked_pressure: float | None = None


class StoredWeighing(StoredEntry, frozen=True, kw_only=True):
    date: datetime.date
    basis: Literal["true-mass", "conventional", "apparent-brass"]
    air_density_at_weighing: float
    correlation: float
    pieces: list[StoredPiece]
    reference_density: float | None = None
    correlation_group: str | None = None
    source: str | None = None


class StoredMassSet(StoredWeighing, frozen=True, kw_only=True):
    name: str | None = None
    serial: str | None = None
    owner: str | None = None
    manufacturer: str | None = None
    model: str | None = None
    asset_number: str | None = None
    site: str | None = None
    part_of: str | None = None


class StoredMassSetValues(StoredWeighing, frozen=True, kw_only=True):
    mass_set: str
    name: str | None = None
    serial: str | None = None
    owner: str | None = None
    manufacturer: str | None = None
    model: str | None = None
    asset_number: str | None = None
    site: str | None = None
    part_of: str | None = None
    """From `name` on, these are the set's own, in values that replace its first ones."""


class WeighingResults(Results, frozen=True, kw_only=True):
    reference_density: float | None
    """Of the weights that the stated masses would balance. None for true masses."""


WeighingRecord = Record[StoredWeighing, WeighingResults]
