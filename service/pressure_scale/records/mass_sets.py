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


class NamedWeighing(StoredWeighing, frozen=True, kw_only=True):
    """A weighing, with the names and numbers by which its set is known."""

    name: str | None = None
    serial: str | None = None
    owner: str | None = None
    manufacturer: str | None = None
    model: str | None = None
    asset_number: str | None = None
    site: str | None = None
    part_of: str | None = None


class StoredMassSet(NamedWeighing, frozen=True, kw_only=True):
    """A set, with its first values."""


class StoredMassSetValues(NamedWeighing, frozen=True, kw_only=True):
    """Later values of a set. Only those that replace its first ones hold its names."""

    mass_set: str


class WeighingResults(Results, frozen=True, kw_only=True):
    reference_density: float | None
    """Of the weights that the stated masses would balance. None for true masses."""


WeighingRecord = Record[StoredWeighing, WeighingResults]
