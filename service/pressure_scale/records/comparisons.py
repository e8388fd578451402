"""Stored comparisons with other laboratories."""

import datetime

from pressure_scale.records.base import Stored, StoredEntry
from pressure_scale.records.values import Measured


class ComparedPoint(Measured, frozen=True, kw_only=True):
    p: float
    excluded: str | None = None


class ComparedValues(Stored, frozen=True, kw_only=True):
    name: str
    t_ref: float | None = None
    points: list[ComparedPoint]


class Participant(ComparedValues, frozen=True, kw_only=True):
    excluded: str | None = None


class StoredComparison(StoredEntry, frozen=True, kw_only=True):
    date: datetime.date | None = None
    reference: str
    reference_value: ComparedValues | None = None
    t_ref: float | None = None
    thermal_expansion: Measured | None = None
    u_transfer: float
    note: str | None = None
    participants: list[Participant]
