"""Stored certificates, and the details of the laboratory that issues them."""

import datetime
from typing import Literal

from pressure_scale.metrology.decisions import Verdict
from pressure_scale.records.area_changes import StatedChange
from pressure_scale.records.base import Record, Results, Stored, StoredEntry
from pressure_scale.records.marked_weights import StatedWeights, StoredTester
from pressure_scale.records.recalls import SignedResults
from pressure_scale.records.values import Area, Expression, IssuedResult

Stage = Literal["as-found", "as-left"]


class Contact(Stored, frozen=True, kw_only=True):
    name: str
    address: str | None = None
    country: str | None = None
    email: str | None = None
    phone: str | None = None


class StoredCapability(Stored, frozen=True, kw_only=True):
    range: tuple[float, float]
    uncertainty: Expression
    quantity: str | None = None
    medium: str | None = None
    mode: str | None = None


class StoredLaboratory(Contact, frozen=True, kw_only=True):
    id: str | None = None
    accreditation: str | None = None
    authorized_by: str | None = None
    capabilities: list[StoredCapability]
    type_a: Literal["mean", "single"] | None = None
    language: str | None = None
    paper: str | None = None
    number_pattern: str | None = None


class StoredLogo(StoredEntry, frozen=True, kw_only=True):
    sha256: str | None = None
    """Of its file. None takes the logo off the letterhead."""


class Particulars(Stored, frozen=True, kw_only=True):
    customer: Contact | None = None
    description: str | None = None
    order: str | None = None
    received: datetime.date | None = None
    location: str | None = None
    reference_level: str | None = None
    conditions: str | None = None
    remarks: str | None = None
    unit: str | None = None
    language: str | None = None
    tester: StoredTester | None = None


class StoredCertificate(Particulars, frozen=True, kw_only=True):
    id: str | None = None
    calibration: str | None = None
    kind: str | None = None
    authorized_by: str | None = None
    reason: str | None = None
    amends: str | None = None
    number: str | None = None
    together_with: list[str] | None = None
    as_found: list[str] | None = None


class StatedArea(Area, frozen=True, kw_only=True):
    uncertainty: Expression


class StatedRow(Stored, frozen=True, kw_only=True):
    p: float
    value: float
    U: float
    conformity: Verdict | None = None
    in_scope: bool | None = None


class StatedTable(Results, frozen=True, kw_only=True):
    """The figures that a certificate states."""

    k: float
    result: StatedArea | None
    points: list[StatedRow]


class CertificateResults(StatedTable, frozen=True, kw_only=True):
    calibrations: list[int]
    """By seq. A replaced calibration's certificate is also that of its replacement."""
    issued: datetime.datetime
    authorized_by: str
    particulars: Particulars
    """With those that an amendment takes over."""
    amends: str | None
    sha256: dict[str, str]
    """Of its files, by their format."""
    amended: IssuedResult | None = None
    """The result that an amendment states, against which later changes are judged."""
    number: str | None = None
    """None for older certificates, which bear their id."""
    parts: list[str] | None = None
    """If it is for several calibrations, the ids of its records. The first holds the files."""
    doubts: list[str] | None = None
    """Those of its warnings that are about the laboratory's standards, and for staff only."""
    stage: Stage | None = None
    change: StatedChange | None = None
    marked_weights: StatedWeights | None = None


CertificateRecord = Record[StoredCertificate, CertificateResults]


class StoredVoiding(StoredEntry, frozen=True, kw_only=True):
    certificate: str
    reason: str


class VoidingResults(SignedResults, frozen=True, kw_only=True):
    certificate: int
    """Its seq."""
    calibrations: list[int]
    """Those of the certificate, by seq."""


VoidingRecord = Record[StoredVoiding, VoidingResults]
