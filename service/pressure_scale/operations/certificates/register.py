"""Issuing and voiding certificates, and reading those that were issued."""

from typing import Literal

from msgspec.structs import asdict

from pressure_scale.errors import UnavailableError
from pressure_scale.formats.certificates.pdf import write_pdf
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.operations.calibrating.pressure_verdicts import certified_verdict
from pressure_scale.operations.certificates.composing import compose
from pressure_scale.operations.certificates.issuing import (
    CERTIFICATES,
    file_name,
)
from pressure_scale.operations.certificates.logos import logo_in_force
from pressure_scale.operations.certificates.states import (
    Validities,
    parts_of,
    stated_calibration,
    successor,
    voiding_of,
)
from pressure_scale.operations.certificates.targets import certified_kinds
from pressure_scale.operations.certificates.voiding import VOIDINGS, CertificateVoiding
from pressure_scale.operations.reports.certificate_numbers import number_of, numbered
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.certificates import CertificateRecord
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.certificates import (
    Certificate,
    CertificateEntry,
    CertificateFile,
    CertificatePart,
    CertificateState,
    Voiding,
    VoidingEntry,
)
from pressure_scale.schemas.numbering import file_stem


def certificate_answer(
    context: Context, record: CertificateRecord, validities: Validities | None = None
) -> Certificate:
    results = record.results
    calibration = stated_calibration(context.state, record)
    validity = (validities or Validities(context)).of(record)
    voiding = voiding_of(context.state, record)
    newer = successor(context.state, record)
    files = {
        format: CertificateFile(url=f"/v1/{file_name(record.id, format)}", sha256=digest)
        for format, digest in results.sha256.items()
    }
    written = recorded(context, record, with_impact=False)
    if results.doubts and not context.caller.may("viewer"):
        # On a certificate of several parts, each warning starts with its gauge.
        doubts = tuple(results.doubts)
        written["warnings"] = [text for text in written["warnings"] if not text.endswith(doubts)]
    if voiding and validity.reason:
        # A program of release 0.1.0 knows no `state`.
        written["warnings"].append(validity.reason)
    return Certificate(
        id=record.id,
        number=number_of(record),
        together_with=[
            CertificatePart(
                id=part.id,
                gauge=part.subject,
                calibration=stated_calibration(context.state, part).id,
                stage=part.results.stage,
                conformity=certified_verdict(context.state, part),
            )
            for part in parts_of(context.state, record)
            if part is not record
        ],
        calibration=calibration.id,
        kind=calibration.kind,
        gauge=record.subject,
        reason=record.entry.reason,
        amended_by=newer.id if newer else None,
        state=validity.state,
        state_reason=validity.reason,
        recall_case=validity.recall_case,
        voided=Voiding(**asdict(voiding.results), reason=voiding.entry.reason) if voiding else None,
        issued=results.issued,
        authorized_by=results.authorized_by,
        amends=results.amends,
        k=results.k,
        result=results.result,
        points=results.points,
        stage=results.stage,
        change=results.change,
        marked_weights=results.marked_weights,
        conformity=certified_verdict(context.state, record),
        **asdict(results.particulars),
        **files,
        **written,
    )


def add_certificate(writing: Writing, entry: CertificateEntry) -> Outcome[Certificate]:
    return writing.add(CERTIFICATES, entry, certificate_answer)


def draft_certificate(context: Context, entry: CertificateEntry) -> bytes:
    """The PDF that the entry would give, marked as a draft, with no number, authority or DCC."""
    logo = logo_in_force(context.state, context.file)
    return write_pdf(compose(context.state, context.caller, entry, logo).certificate, None)


def void_certificate(writing: Writing, id: str, entry: VoidingEntry) -> Outcome[Certificate]:
    voiding = CertificateVoiding(**dict(entry), certificate=id)
    return writing.add(VOIDINGS, voiding, lambda context, _: get_certificate(context, id))


def get_certificate(context: Context, id: str) -> Certificate:
    return certificate_answer(context, context.record(CERTIFICATES.name, id))


def list_certificates(
    context: Context,
    paging: Paging,
    gauge: str | None = None,
    calibration: str | None = None,
    state: CertificateState | None = None,
    number: str | None = None,
) -> Page[Certificate]:
    records = context.records(CERTIFICATES.name, gauge and context.gauge(gauge).id)
    if calibration is not None:
        kinds = certified_kinds(context.state)
        found = [record for kind in kinds if (record := context.state.find(kind, calibration))]
        subjects, seqs = {one.subject for one in found}, {one.seq for one in found}
        records = [
            record
            for record in records
            if record.subject in subjects and seqs.intersection(record.results.calibrations)
        ]
    if number is not None:
        bearers = {one.seq for one in numbered(context.state, number)}
        records = [record for record in records if record.seq in bearers]
    validities = Validities(context)
    if state is not None:
        records = [record for record in records if validities.of(record).state == state]
    return paging.page(records, lambda record: certificate_answer(context, record, validities))


def saved_as(context: Context, id: str) -> str:
    """The name of a certificate's files, without their endings."""
    return file_stem(number_of(context.record(CERTIFICATES.name, id)))


def get_certificate_file(context: Context, id: str, format: Literal["pdf", "xml"]) -> bytes:
    """The bytes that were stored when it was issued."""
    first, *_ = parts_of(context.state, context.record(CERTIFICATES.name, id))
    data = context.file(file_name(first.id, format))
    if data is None:
        raise UnavailableError(f"The database has lost {id}.{format}. Restore a backup.")
    return data
