"""Admitting a certificate: its files are written once, and stored with its record.

A certificate of several calibrations has a record for each, so that all which follows a gauge or a
calibration finds it. They share a number and the first's files, and are amended and voided as one.
"""

import hashlib
from collections.abc import Iterator
from dataclasses import replace
from itertools import count, islice

from pydantic import InstanceOf

from pressure_scale.formats.certificates.dcc_writer import write_dcc
from pressure_scale.formats.certificates.pdf import write_pdf
from pressure_scale.journal.access import Caller
from pressure_scale.journal.draft import Admitted, Draft, Kind
from pressure_scale.journal.state import State
from pressure_scale.metrology.expression import Moments
from pressure_scale.operations.certificates.composing import compose
from pressure_scale.operations.certificates.logos import logo_in_force
from pressure_scale.operations.certificates.numbers import number_for
from pressure_scale.operations.certificates.parts import StatedPart, stated_table
from pressure_scale.operations.certificates.states import (
    holder_of,
    parts_of,
    stated_calibration,
)
from pressure_scale.operations.reports.certificate_numbers import number_key, number_of
from pressure_scale.records.area_changes import StatedChange
from pressure_scale.records.base import as_stored
from pressure_scale.records.certificates import (
    CertificateRecord,
    CertificateResults,
    StoredCertificate,
)
from pressure_scale.records.marked_weights import StatedWeights
from pressure_scale.scale.events import Issued
from pressure_scale.scale.holdings import Amendment
from pressure_scale.scale.measurements.stated import (
    issued_from,
    stored_result,
)
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import ID_LENGTH
from pressure_scale.schemas.certificates import CertificateEntry


class _FurtherPart(CertificateEntry):
    """The entry of a further piston-cylinder, whose results were settled with the first."""

    results: InstanceOf[CertificateResults]


def file_name(id: str, format: str) -> str:
    return f"certificates/{id}.{format}"


def _admit(draft: Draft, entry: StoredCertificate) -> Admitted:
    state = draft.state
    if isinstance(draft.sent, _FurtherPart):
        settled = draft.sent.results
        subject = state.by_seq(settled.calibrations[-1]).subject
        return Admitted(subject, None, settled, [*settled.warnings])
    composed = compose(state, draft.caller, draft.sent, logo_in_force(state, draft.file))
    first, amends = composed.parts[0], composed.certificate.amends
    paper = amends.certificate if amends else None
    number = number_for(state, entry, draft.id, draft.today, first.target.old, paper)
    certificate = replace(composed.certificate, number=number)
    files = {"xml": write_dcc(certificate)}
    files["pdf"] = write_pdf(certificate, files["xml"])
    draft.files |= {file_name(draft.id, format): data for format, data in files.items()}
    sha256 = {format: hashlib.sha256(data).hexdigest() for format, data in files.items()}
    ids = [draft.id, *islice(_further_ids(state, draft.id), len(composed.parts) - 1)]

    def results(part: StatedPart) -> CertificateResults:
        (record, old, stage), subject = part.target, part.subject
        table, value = stated_table(part.statement), subject.value
        issued = Issued(value.curve, Moments.of(value.sources, subject.calibration.high))
        earlier = stated_calibration(state, old) if old else record
        change, weights = part.statement.change, part.statement.marked_weights
        return CertificateResults(
            k=table.k,
            result=table.result,
            points=table.points,
            calibrations=list(dict.fromkeys([earlier.seq, subject.calibration.seq])),
            issued=certificate.issued,
            authorized_by=certificate.authorized_by,
            particulars=composed.particulars,
            amends=old.id if old else None,
            sha256=sha256,
            amended=stored_result(issued) if amends else None,
            number=number,
            parts=ids if ids[1:] else None,
            stage=stage,
            change=as_stored(change, StatedChange) if change else None,
            marked_weights=as_stored(weights, StatedWeights) if weights else None,
            warnings=tuple(composed.warnings),
            doubts=[text for one in composed.parts for text in one.doubts] or None,
        )

    def add_further_parts(draft: Draft) -> None:
        for id, part in zip(ids[1:], composed.parts[1:], strict=True):
            fields = {"id": id, "calibration": part.printed.calibration, "reason": entry.reason}
            settled = results(part)
            further = _FurtherPart(**fields, number=number, amends=settled.amends, results=settled)
            draft.add(CERTIFICATES, further)

    then = add_further_parts if ids[1:] else None
    return Admitted(first.printed.item.id, None, results(first), composed.warnings, then=then)


def _further_ids(state: State, id: str) -> Iterator[str]:
    names = (f"{id[: ID_LENGTH - 10]}-part{number}" for number in count(2))
    return (name for name in names if state.find("certificates", name) is None)


def _apply(scale: Scale, record: CertificateRecord) -> Scale:
    """Later changes are judged against what the customer now holds."""
    if (amended := record.results.amended) is None:
        return scale
    amendment = Amendment(record.seq, issued_from(amended))
    return scale.with_holdings(scale.holdings.amended(amendment, record.results.calibrations))


def _shown_to(caller: Caller, state: State, record: CertificateRecord) -> bool:
    """The files state every part. A part that is sold was its owner's when they were written."""
    holders = (holder_of(state, part) for part in parts_of(state, record))
    return caller.may("viewer") or all(map(caller.sees, holders))


CERTIFICATES: Kind[StoredCertificate, CertificateResults] = Kind(
    name="certificates",
    schema=CertificateEntry,
    stored_type=StoredCertificate,
    results_type=CertificateResults,
    admit=_admit,
    apply=_apply,
    role="manager",
    shown_to=_shown_to,
    also_under=lambda record: number_key(number_of(record)),
)
