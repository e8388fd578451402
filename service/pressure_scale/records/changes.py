"""Stored changes, and sets of them."""

import datetime
from typing import Any, Literal

from pressure_scale.records.base import Record, Results, Stored, StoredEntry
from pressure_scale.records.gauges import StoredGauge
from pressure_scale.records.papers import Paper, UncertaintyTable
from pressure_scale.records.values import Expression, Measured


class StoredChange(StoredEntry, tag_field="kind", frozen=True, kw_only=True):
    date: datetime.date
    reason: str

    @property
    def kind(self) -> str:
        return str(self.__struct_config__.tag)


class StoredRecharacterization(StoredChange, tag="recharacterization", frozen=True, kw_only=True):
    gauge: str
    since: datetime.date | None = None
    a0: float | Measured | None = None
    b1: float | Measured | None = None
    b2: float | None = None
    tare: float | None = None
    uncertainty: Expression | None = None
    uncertainty_table: UncertaintyTable | None = None
    dof: float | Literal["infinite"] | None = None
    range: tuple[float, float] | None = None
    valid_until: datetime.date | None = None
    correlation: float | None = None
    correlation_group: str | None
    """Written even if None: a new value must say that it leaves the old one's group."""
    t_ref: float | None = None
    detach: bool
    shift: float | None = None
    u: float | None = None
    use: str | None = None


class StoredDrift(StoredChange, tag="drift", frozen=True, kw_only=True):
    gauge: str
    profile: Literal["linear", "step"]
    since: datetime.date
    until: datetime.date | None = None
    shift: float
    u: float


class CorrectedPiece(Stored, frozen=True, kw_only=True):
    id: str
    mass: Measured | None = None
    density: Measured | None = None
    shift: float | None = None


class StoredMassCorrection(StoredChange, tag="mass-correction", frozen=True, kw_only=True):
    mass_set: str
    since: datetime.date | None = None
    pieces: list[CorrectedPiece] | None = None
    shift: float | None = None


class StoredWithdrawal(StoredChange, tag="withdrawal", frozen=True, kw_only=True):
    record: str
    replacement: dict[str, Any] | None = None
    """As it was sent. It is stored as a record of its own too, and that one counts."""
    entered_on: datetime.date | None = None


class StoredStatus(StoredChange, tag="status", frozen=True, kw_only=True):
    gauge: str
    status: Literal["in-service", "out-of-service", "retired"]


class StoredGaugeUpdate(StoredChange, tag="gauge-update", frozen=True, kw_only=True):
    gauge: str
    set: dict[str, Any]
    owner_change: Literal["sale", "correction"] | None = None


AnyChange = (
    StoredRecharacterization
    | StoredDrift
    | StoredMassCorrection
    | StoredWithdrawal
    | StoredStatus
    | StoredGaugeUpdate
)


class Since(Stored, frozen=True, kw_only=True):
    """The start of a day, with slot 0, or the place in that day of the value that is corrected."""

    date: datetime.date
    slot: int


class ChangeResults(Results, frozen=True, kw_only=True):
    since: Since | None = None
    pieces: list[str] | None = None
    """Those that a shift of a whole mass set reaches."""
    replacement: str | None = None
    """The record that a withdrawal brought, as `KIND/ID`."""
    details: StoredGauge | None = None
    """The whole gauge, as an update leaves it."""
    paper: Paper | None = None
    """Of a recharacterization that states a value."""
    owner_corrected: bool | None = None
    """Whether an update's new owner is the old one, named rightly. Otherwise it is a buyer."""


class StoredChangeSet(StoredEntry, frozen=True, kw_only=True):
    changes: list[AnyChange]


class ChangeSetResults(Results, frozen=True, kw_only=True):
    changes: list[str]
    """The ids under which its changes are stored."""
    reason: str


ChangeRecord = Record[StoredChange, ChangeResults]
ChangeSetRecord = Record[StoredChangeSet, ChangeSetResults]
