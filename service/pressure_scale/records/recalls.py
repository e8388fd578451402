"""Stored recall cases, their steps and closures, and the thresholds that open them."""

from typing import Literal

from pressure_scale.records.base import Record, Results, Stored, StoredEntry

ItemState = Literal["open", "notified", "amended", "recalibrated", "accepted"]


class StoredThresholds(StoredEntry, frozen=True, kw_only=True):
    recall: float
    notify: float
    u_growth: float


class SignedResults(Results, frozen=True, kw_only=True):
    by: str
    at: str


class StoredOpening(StoredEntry, frozen=True, kw_only=True):
    cause: str
    reason: str


class OpeningResults(SignedResults, frozen=True, kw_only=True):
    cause: int
    """Its seq."""
    summary: dict[str, int]
    """How many items of the cause's impact report have each verdict."""


class AskedStep(Stored, frozen=True, kw_only=True):
    """A step as it was asked for. One without a `state` issues amendments."""

    owner: str | None = None
    verdict: str | None = None
    probability_below: float | None = None
    in_state: ItemState | None = None
    items: list[str] | str | None = None
    state: ItemState | None = None
    reason: str | None = None
    references: dict[str, str] | None = None
    authorized_by: str | None = None


class StoredStep(StoredEntry, frozen=True, kw_only=True):
    recall: str
    asked: AskedStep
    items: dict[str, str | None]
    skipped: int
    remaining: int


class StepResults(SignedResults, frozen=True, kw_only=True):
    state: ItemState
    reason: str | None
    items: list[int]
    references: dict[int, str]
    """By the item's seq: its amendment, or its new calibration."""
    returned: list[int] | None = None
    """Those of its items that had returned by then. To notify of one is to retract."""
    pending: list[int] | None = None
    """Those of its items that a later case had yet to settle. Its shift is not accepted here."""


class StoredClosure(StoredEntry, frozen=True, kw_only=True):
    recall: str
    reason: str


CaseRecord = Record[StoredOpening, OpeningResults]
StepRecord = Record[StoredStep, StepResults]
ClosureRecord = Record[StoredClosure, SignedResults]
