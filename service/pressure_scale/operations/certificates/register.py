"""Issuing certificates, and reading those that were issued."""

from typing import Literal

from pressure_scale.errors import UnavailableError
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.kinds import derived
from pressure_scale.operations.certificates.issuing import CERTIFICATES, file_name, successor
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.certificates import Certificate, CertificateEntry, CertificateFile
from pressure_scale.store.journal import Record


def certificate_answer(context: Context, record: Record) -> Certificate:
    settled = derived(record)
    calibration = context.state.by_seq(settled["calibrations"][-1])
    newer = successor(context.state, record)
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
        **recorded(context, record, with_impact=False),
    )


def add_certificate(writing: Writing, entry: CertificateEntry) -> Outcome[Certificate]:
    return writing.add(CERTIFICATES, entry, certificate_answer)


def get_certificate(context: Context, id: str) -> Certificate:
    return certificate_answer(context, context.record(CERTIFICATES.name, id))


def list_certificates(
    context: Context, paging: Paging, gauge: str | None = None, calibration: str | None = None
) -> Page[Certificate]:
    records = context.records(CERTIFICATES.name, gauge and context.gauge(gauge).id)
    if calibration is not None:
        kinds = ("calibrations", "pressure-calibrations")
        found = [record for kind in kinds if (record := context.state.find(kind, calibration))]
        subjects, seqs = {one.subject for one in found}, {one.seq for one in found}
        records = [
            record
            for record in records
            if record.subject in subjects and seqs.intersection(derived(record)["calibrations"])
        ]
    return paging.page(records, lambda record: certificate_answer(context, record))


def get_certificate_file(context: Context, id: str, format: Literal["pdf", "xml"]) -> bytes:
    """The bytes that were stored when it was issued."""
    data = context.file(file_name(context.record(CERTIFICATES.name, id).id, format))
    if data is None:
        raise UnavailableError(f"The database has lost {id}.{format}. Restore a backup.")
    return data
