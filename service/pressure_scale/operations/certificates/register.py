"""Issuing certificates, and reading those that were issued."""

from typing import Literal

from pressure_scale.errors import UnavailableError
from pressure_scale.operations.certificates.issuing import CERTIFICATES, file_name, successor
from pressure_scale.operations.context import Outcome, Paging, Reading, Writing
from pressure_scale.operations.impacts import recorded
from pressure_scale.operations.kinds import derived
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.certificates import Certificate, CertificateEntry, CertificateFile
from pressure_scale.store.journal import Record


def certificate_answer(reading: Reading, record: Record) -> Certificate:
    settled = derived(record)
    calibration = reading.state.by_seq(settled["calibrations"][-1])
    newer = successor(reading.state, record)
    files = {
        format: CertificateFile(url=f"/v1/{file_name(record.id, format)}", sha256=digest)
        for format, digest in settled["sha256"].items()
    }
    return Certificate(
        id=record.id,
        calibration=calibration.id,
        kind=calibration.kind,
        gauge=record.subject,
        reason=CERTIFICATES.entry(record).reason,
        amended_by=newer.id if newer else None,
        **{n: settled[n] for n in ("issued", "authorized_by", "amends", "k", "result", "points")},
        **settled["particulars"],
        **files,
        **recorded(reading, record, with_impact=False),
    )


def add_certificate(writing: Writing, entry: CertificateEntry) -> Outcome[Certificate]:
    return writing.add(CERTIFICATES, entry, certificate_answer)


def get_certificate(reading: Reading, id: str) -> Certificate:
    return certificate_answer(reading, reading.record(CERTIFICATES.name, id))


def list_certificates(
    reading: Reading, paging: Paging, gauge: str | None = None, calibration: str | None = None
) -> Page[Certificate]:
    records = reading.records(CERTIFICATES.name, gauge and reading.gauge(gauge).id)
    if calibration is not None:
        kinds = ("calibrations", "pressure-calibrations")
        found = [record for kind in kinds if (record := reading.state.find(kind, calibration))]
        subjects, seqs = {one.subject for one in found}, {one.seq for one in found}
        records = [
            record
            for record in records
            if record.subject in subjects and seqs.intersection(derived(record)["calibrations"])
        ]
    return paging.page(records, lambda record: certificate_answer(reading, record))


def get_certificate_file(reading: Reading, id: str, format: Literal["pdf", "xml"]) -> bytes:
    """The bytes that were stored when it was issued."""
    data = reading.file(file_name(reading.record(CERTIFICATES.name, id).id, format))
    if data is None:
        raise UnavailableError(f"The database has lost {id}.{format}. Restore a backup.")
    return data
