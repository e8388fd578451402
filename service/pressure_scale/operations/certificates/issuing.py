"""Admitting a certificate: its files are written once, and stored with its record."""

import datetime
import hashlib
import re
from itertools import count

from msgspec.structs import asdict

from pressure_scale.errors import ConflictError, InvalidError, at
from pressure_scale.formats.certificates import content
from pressure_scale.formats.certificates.dcc_writer import write_dcc
from pressure_scale.formats.certificates.differences import at_same_pressure, difference
from pressure_scale.formats.certificates.language import (
    phrase,
    printed_in,
    say,
    style,
)
from pressure_scale.formats.certificates.pdf import write_pdf
from pressure_scale.journal.access import Caller
from pressure_scale.journal.draft import Admitted, Draft, Kind
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.curves import Area
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.calibrating.doubts import doubts
from pressure_scale.operations.calibrating.old_certificates import old_certificate
from pressure_scale.operations.certificates.areas import area_statement
from pressure_scale.operations.certificates.indication_errors import error_statement
from pressure_scale.operations.certificates.issuer import issuer
from pressure_scale.operations.certificates.statements import (
    Statement,
    Subject,
    as_issued,
    as_it_is,
    chain_of,
)
from pressure_scale.operations.certificates.states import (
    awaiting_replacement,
    standing_certificates,
    stated_calibration,
    successor,
    voiding_of,
)
from pressure_scale.operations.gauges.details import details
from pressure_scale.records.base import Record, as_stored, fields_of
from pressure_scale.records.certificates import (
    CertificateRecord,
    CertificateResults,
    Contact,
    Particulars,
    StatedArea,
    StatedRow,
    StatedTable,
    StoredCertificate,
)
from pressure_scale.scale.events import Calibration, Issued
from pressure_scale.scale.holdings import Amendment
from pressure_scale.scale.measurements.stated import (
    curve_of,
    expression_of,
    issued_from,
    stored_result,
)
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import ID_LENGTH
from pressure_scale.schemas.certificates import CertificateEntry, StatedPoint

_STATEMENTS = {"calibrations": area_statement, "pressure-calibrations": error_statement}
PARTICULARS = {
    "customer": phrase("customer"),
    "description": phrase("description"),
    "order": phrase("order"),
    "received": phrase("date of receipt"),
    "location": phrase("place of calibration"),
    "reference_level": phrase("reference level"),
    "conditions": phrase("conditions"),
    "remarks": phrase("remarks"),
    "unit": phrase("unit"),
    "language": phrase("language"),
}
"""What an amendment calls each of the particulars that it changes."""


def _statement(state: State, subject: Subject, particulars: Particulars) -> Statement:
    return _STATEMENTS[subject.calibration.kind](state, subject, particulars)


def file_name(id: str, format: str) -> str:
    return f"certificates/{id}.{format}"


def certified_kinds(state: State) -> list[str]:
    return [name for name, kind in state.kinds.items() if kind.certified]


def amendment_id(state: State, replaced: str) -> str:
    """C-17 is followed by C-17-A1, and that by C-17-A2."""
    stem = re.sub(r"-A\d+$", "", replaced)[: ID_LENGTH - 10]
    names = (f"{stem}-A{number}" for number in count(1))
    return next(name for name in names if state.find("certificates", name) is None)


def _admit(draft: Draft, entry: StoredCertificate) -> Admitted:
    record, old = _targets(draft.state, entry)
    kept = fields_of(old.results.particulars) if old else {}
    given = draft.sent.model_dump(
        mode="json", include=set(Particulars.__struct_fields__), exclude_unset=True
    )
    particulars = as_stored(kept | given, Particulars)
    now = fields_of(particulars)
    changed = [name for name in given if old and now.get(name) != kept.get(name)]
    with printed_in(particulars.language, particulars.unit):
        return _issue(draft, entry, record, old, particulars, changed)


def _issue(
    draft: Draft,
    entry: StoredCertificate,
    record: Record,
    old: CertificateRecord | None,
    particulars: Particulars,
    changed: list[str],
) -> Admitted:
    state, calibration = draft.state, calibration_of(draft.scale, record)
    assert calibration is not None
    warnings: list[str] = []
    with at("calibration"):
        if entry.reason is None:
            subject = as_issued(draft.scale, calibration)
            warnings += _check_first(state, record, subject)
        else:
            subject = as_it_is(draft.scale, calibration)
    statement = _statement(state, subject, particulars)
    warnings += doubts(draft.scale, subject.calibration, draft.today)

    amendment = None
    if entry.reason is not None:
        changed = [say(PARTICULARS[name]) for name in changed]
        amendment = _amendment(draft, entry.reason, calibration, old, statement, changed)
    certificate = _certificate(draft, entry, particulars, subject, statement, amendment)
    if issuer(state) is None:
        warnings.append(
            f"The laboratory's details are not set, so {quoted(certificate.laboratory.name)} is "
            "named as the issuer, with no address. Set them in Settings, or at /v1/laboratory."
        )
    gauge = draft.scale.gauge(calibration.subject)
    if gauge.role == "customer" and not (gauge.owner or particulars.customer):
        warnings.append(
            f"{gauge.id} has no owner, so the laboratory is named as the customer. Give customer."
        )
    if particulars.reference_level is None:
        warnings.append("cg-3 asks for the position of the reference level. Give reference_level.")
    if particulars.received and particulars.received > certificate.calibrated:
        raise InvalidError(f"It is after the calibration, {certificate.calibrated}.", "received")
    files = {"xml": write_dcc(certificate)}
    files["pdf"] = write_pdf(certificate, files["xml"])
    draft.files |= {file_name(draft.id, format): data for format, data in files.items()}

    table = _table(statement)
    issued = Issued(subject.value.curve, Moments.of(subject.value.sources, calibration.high))
    first = stated_calibration(state, old) if old else calibration
    results = CertificateResults(
        k=table.k,
        result=table.result,
        points=table.points,
        calibrations=list(dict.fromkeys([first.seq, subject.calibration.seq])),
        issued=certificate.issued,
        authorized_by=certificate.authorized_by,
        particulars=particulars,
        amends=old.id if old else None,
        sha256={format: hashlib.sha256(data).hexdigest() for format, data in files.items()},
        amended=stored_result(issued) if amendment else None,
    )
    return Admitted(record.subject, None, results, [*statement.warnings, *warnings])


def _table(statement: Statement) -> StatedTable:
    return StatedTable(
        k=float(statement.findings.k),
        result=as_stored(statement.result, StatedArea) if statement.result else None,
        points=as_stored(statement.points, list[StatedRow]),
    )


def _targets(state: State, entry: StoredCertificate) -> tuple[Record, CertificateRecord | None]:
    """The calibration, and the certificate that is replaced."""
    if entry.amends is None:
        record = _calibration(state, entry)
        standing = standing_certificates(state, record) if entry.reason else []
        return record, standing[-1] if standing else None
    old = state.find("certificates", entry.amends)
    if old is None:
        raise InvalidError(f"There is no certificate {quoted(entry.amends)}.", "amends")
    if (newer := successor(state, old)) is not None:
        raise ConflictError(f"{newer.id} has replaced {old.id} already. Amend that one.", "amends")
    if voiding_of(state, old):
        raise ConflictError(f"{old.id} is void. Issue a new certificate instead.", "amends")
    record = stated_calibration(state, old)
    if entry.calibration in (None, record.id):
        return record, old
    if not is_withdrawn(state, record):
        raise InvalidError(f"{old.id} is for {record.id}. Leave this out.", "calibration")
    corrected = state.find(record.kind, entry.calibration or "")
    if corrected is None or corrected.subject != record.subject:
        raise InvalidError(
            f"Name one of {record.subject}'s {record.kind.replace('-', ' ')}. If {old.id} was "
            "issued for the wrong item, void it, and issue a new certificate.",
            "calibration",
        )
    return corrected, old


def _calibration(state: State, entry: StoredCertificate) -> Record:
    id = entry.calibration or ""
    kinds = [entry.kind] if entry.kind else certified_kinds(state)
    found = [record for kind in kinds if (record := state.find(kind, id))]
    if not found:
        raise InvalidError(f"There is no calibration {quoted(id)}.", "calibration")
    if len(found) > 1:
        raise InvalidError(f"Both {' and '.join(kinds)} have {quoted(id)}. Name one.", "kind")
    return found[0]


def _check_first(state: State, record: Record, issued: Subject) -> list[str]:
    """Refuse to certify an issued result that no longer stands, and warn if it has moved."""
    calibration, warnings = issued.calibration, []
    now = as_it_is(state.scale, calibration)
    if now.calibration is not calibration:
        raise InvalidError(f"{record.id} is withdrawn. Certify {now.calibration.id}.")
    standing = standing_certificates(state, record)
    if calibration.seq in state.scale.holdings.amendments:
        raise ConflictError(
            f"The issued result of {record.id} has been amended. Give a reason, to amend it again."
        )
    if standing:
        warnings.append(f"{record.id} has a certificate already: {standing[-1].id}.")
    warnings += [
        f"{one.id} states a withdrawn calibration of {record.subject}, and stays in doubt. "
        "To replace it by this result, amend it."
        for one in awaiting_replacement(state, record)
    ]
    ends = (calibration.low, calibration.high)
    shift = max((now.value.at(p) / issued.value.at(p) - 1 for p in ends), key=abs)
    if abs(shift) > 5e-9:
        warnings.append(
            f"This certificate states the issued result, which has since moved by "
            f"{shift * 1e6:+.2f} ppm. An amendment states the current one."
        )
    return warnings


def _amendment(
    draft: Draft,
    reason: str,
    calibration: Calibration,
    old: CertificateRecord | None,
    statement: Statement,
    changed: list[str],
) -> content.Amendment:
    if old is not None:
        before: StatedTable = old.results
        replaces = _paper(old.id, old.results.issued.date())
        named: tuple[str | None, str | None] = (old.id, old.results.sha256["xml"])
    else:
        before = _table(_statement(draft.state, as_issued(draft.scale, calibration), Particulars()))
        replaces = say("the result that was issued for calibration {id}", id=calibration.id)
        named = (None, None)
        if paper := old_certificate(draft.state.by_seq(calibration.seq)):
            replaces = _paper(paper.certificate, paper.certificate_date)
            named = (paper.certificate, None)
    section = difference(
        _previous(before, statement.points), statement.points, bool(statement.result), changed
    )
    return content.Amendment(reason, section, replaces, *named)


def _paper(number: str | None, issued: datetime.date | None) -> str:
    if issued is None:
        return say("certificate {number}", number=number)
    return say("certificate {number} of {date}", number=number, date=issued)


def _previous(before: StatedTable, points: list[StatedPoint]) -> list[StatedPoint | None]:
    """What was stated before, at the points of the new table."""
    stated = [StatedPoint(**asdict(one)) for one in before.points]
    if [one.p for one in stated] == [one.p for one in points]:
        return [*stated]
    if (result := before.result) is None:
        return [at_same_pressure(stated, one) for one in points]
    area, u = Area.of(curve_of(result)), expression_of(result.uncertainty)
    return [
        StatedPoint(p=one.p, value=area.at(one.p), U=before.k * u.at(one.p) * area.at(one.p))
        for one in points
    ]


def _certificate(
    draft: Draft,
    entry: StoredCertificate,
    particulars: Particulars,
    subject: Subject,
    statement: Statement,
    amendment: content.Amendment | None,
) -> content.Certificate:
    state, calibration = draft.state, subject.calibration
    gauge, laboratory = details(state, calibration.subject), issuer(state)
    if laboratory is not None:
        issuing = content.Party(**asdict(as_stored(fields_of(laboratory), Contact)))
    else:
        owners = (state.scale.gauge(use.gauge).owner for use in calibration.references)
        issuing = content.Party(next(filter(None, owners), say("Calibration laboratory")))
    customer = content.Party(gauge.owner or issuing.name)
    if particulars.customer is not None:
        customer = content.Party(**asdict(particulars.customer))
    usual = laboratory.authorized_by if laboratory else None
    return content.Certificate(
        id=draft.id,
        issued=datetime.datetime.now().astimezone().replace(microsecond=0),
        calibration=calibration.id,
        calibrated=calibration.date,
        laboratory=issuing,
        customer=customer,
        item=content.Item(
            calibration.subject, statement.item, gauge.name, gauge.serial, particulars.description
        ),
        authorized_by=entry.authorized_by or usual or draft.caller.name,
        findings=statement.findings,
        chain=tuple(chain_of(state, subject)),
        accreditation=laboratory.accreditation if laboratory else None,
        location=particulars.location,
        order=particulars.order,
        received=particulars.received,
        remarks=tuple(filter(None, [particulars.remarks])),
        amends=amendment,
        style=style(),
    )


def _apply(scale: Scale, record: CertificateRecord) -> Scale:
    """Later changes are judged against what the customer now holds."""
    if (amended := record.results.amended) is None:
        return scale
    amendment = Amendment(record.seq, issued_from(amended))
    return scale.with_holdings(scale.holdings.amended(amendment, record.results.calibrations))


def _shown_to(caller: Caller, state: State, record: CertificateRecord) -> bool:
    """A certificate and its amendments name the customer of the time, and not a later buyer."""
    if caller.may("viewer"):
        return True
    while amended := record.results.amends:
        record = state.get(record.kind, amended)
    return caller.sees(state.scale.owner_at(record.subject or "", record.seq))


CERTIFICATES: Kind[StoredCertificate, CertificateResults] = Kind(
    name="certificates",
    schema=CertificateEntry,
    stored_type=StoredCertificate,
    results_type=CertificateResults,
    admit=_admit,
    apply=_apply,
    role="manager",
    shown_to=_shown_to,
)
