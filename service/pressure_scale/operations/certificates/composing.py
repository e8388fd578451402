"""A certificate's whole content, as it is issued or shown as a draft."""

import datetime
from dataclasses import dataclass, replace

from msgspec.structs import asdict

from pressure_scale.errors import InvalidError, at
from pressure_scale.formats.certificates import content
from pressure_scale.formats.certificates.language import (
    joined,
    phrase,
    printed_in,
    say,
    style,
)
from pressure_scale.journal.access import Caller
from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.certificates.conditions import lacks_ambient_temperature
from pressure_scale.operations.certificates.issuer import issuer
from pressure_scale.operations.certificates.parts import StatedPart, stated_part
from pressure_scale.operations.certificates.stages import check_order
from pressure_scale.operations.certificates.states import holder_of
from pressure_scale.operations.certificates.targets import Target, targets_of
from pressure_scale.operations.gauges.details import details
from pressure_scale.records.base import as_stored, fields_of
from pressure_scale.records.certificates import (
    CertificateRecord,
    Contact,
    Particulars,
    StoredCertificate,
)
from pressure_scale.schemas.certificates import CertificateEntry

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
    "tester": phrase("deadweight tester's conditions"),
}
"""What an amendment calls each of the particulars that it changes."""


@dataclass(frozen=True)
class Composed:
    certificate: content.Certificate
    """Without its number."""
    parts: list[StatedPart]
    """The first is the one that the entry names."""
    particulars: Particulars
    warnings: list[str]


def compose(state: State, caller: Caller, sent: CertificateEntry, logo: bytes | None) -> Composed:
    entry = as_stored(sent, StoredCertificate)
    targets = targets_of(state, entry)
    particulars, changed = _particulars(state, sent, targets[0].old)
    if particulars.tester and particulars.tester.mass_set and _several_gauges(targets):
        raise InvalidError(
            "Leave it out: each piston-cylinder is stated with the set of its own crossfloat.",
            "tester.mass_set",
        )
    with printed_in(particulars.language, particulars.unit):
        names = None if entry.reason is None else [say(PARTICULARS[name]) for name in changed]
        parts: list[StatedPart] = []
        for target in targets:
            listed = "as_found" if target.stage == "as-found" else "together_with"
            with at(listed if parts else "calibration"):
                parts.append(stated_part(state, target, particulars, names, datetime.date.today()))
        check_order((part.target.stage, part.subject.calibration) for part in parts)
        certificate = replace(_certificate(state, caller, entry, particulars, parts), logo=logo)
    calibrated = min(part.calibrated for part in certificate.parts)
    if particulars.received and particulars.received > calibrated:
        raise InvalidError(f"It is after the calibration, {calibrated}.", "received")
    warnings = [
        f"{_name(part)}: {warning}" if parts[1:] else warning
        for part in parts
        for warning in part.warnings
    ]
    return Composed(
        certificate,
        parts,
        particulars,
        warnings + _omissions(state, certificate, particulars, parts),
    )


def _several_gauges(targets: list[Target]) -> bool:
    return len({one.calibration.subject for one in targets}) > 1


def _name(part: StatedPart) -> str:
    return part.printed.calibration if part.target.stage else part.printed.item.id


def _particulars(
    state: State, sent: CertificateEntry, old: CertificateRecord | None
) -> tuple[Particulars, list[str]]:
    """Those that hold, and the names of those that an amendment changes."""
    kept = fields_of(old.results.particulars) if old else {}
    stated = sent.model_fields_set.intersection(Particulars.__struct_fields__)
    given = sent.model_dump(mode="json", include=stated)
    if old is None and not given.get("language") and (laboratory := issuer(state)):
        given["language"] = laboratory.language
    particulars = as_stored(kept | given, Particulars)
    then, now = ({"language": "en"} | one for one in (kept, fields_of(particulars)))
    return particulars, [name for name in given if old and now.get(name) != then.get(name)]


def _omissions(
    state: State,
    certificate: content.Certificate,
    particulars: Particulars,
    parts: list[StatedPart],
) -> list[str]:
    """Warnings of what ISO/IEC 17025 (7.8.2, 7.8.4) and cg-3 ask for, and the certificate lacks."""
    warnings = []
    if issuer(state) is None:
        warnings.append(
            f"The laboratory's details are not set, so {quoted(certificate.laboratory.name)} is "
            "named as the issuer, with no address. Set them in Settings, or at /v1/laboratory."
        )
    gauge = state.scale.gauge(parts[0].printed.item.id)
    if gauge.role == "customer" and not (gauge.owner or particulars.customer):
        warnings.append(
            f"{gauge.id} has no owner, so the laboratory is named as the customer. Give customer."
        )
    elif (gauge.role == "customer" or particulars.customer) and not certificate.customer.address:
        warnings.append("ISO/IEC 17025 asks for the customer's address. Give customer, with it.")
    if particulars.reference_level is None:
        warnings.append("cg-3 asks for the position of the reference level. Give reference_level.")
    records = (state.by_seq(part.subject.calibration.seq) for part in parts)
    if particulars.conditions is None and any(map(lacks_ambient_temperature, records)):
        warnings.append(
            "ISO/IEC 17025 asks for the conditions, and no ambient temperature is on record. "
            "State it in conditions."
        )
    return warnings


def _certificate(
    state: State,
    caller: Caller,
    entry: StoredCertificate,
    particulars: Particulars,
    parts: list[StatedPart],
) -> content.Certificate:
    calibration = parts[0].subject.calibration
    gauge, laboratory = details(state, calibration.subject), issuer(state)
    if laboratory is not None:
        issuing = content.Party(**asdict(as_stored(fields_of(laboratory), Contact)))
    else:
        owners = (state.scale.gauge(use.gauge).owner for use in calibration.references)
        issuing = content.Party(next(filter(None, owners), say("Calibration laboratory")))
    owner = holder_of(state, old) if (old := parts[0].target.old) else gauge.owner
    customer = issuing if owner in (None, issuing.name) else content.Party(owner or "")
    if particulars.customer is not None:
        customer = content.Party(**asdict(particulars.customer))
    usual = laboratory.authorized_by if laboratory else None
    highs = {part.printed.item.id: part.subject.calibration.high for part in parts}
    by_range = sorted(
        parts, key=lambda part: (highs[id := part.printed.item.id], id, part.target.stage or "")
    )
    return content.Certificate(
        number="",
        issued=datetime.datetime.now().astimezone().replace(microsecond=0),
        laboratory=issuing,
        customer=customer,
        parts=tuple(part.printed for part in by_range),
        authorized_by=entry.authorized_by or usual or caller.name,
        instrument=gauge.part_of,
        description=particulars.description,
        accreditation=laboratory.accreditation if laboratory else None,
        location=particulars.location,
        order=particulars.order,
        received=particulars.received,
        remarks=tuple(filter(None, [particulars.remarks])),
        amends=None if entry.reason is None else _amendment(entry.reason, by_range),
        style=style(),
        paper=(laboratory.paper if laboratory else None) or "a4",
    )


def _amendment(reason: str, parts: list[StatedPart]) -> content.Amendment:
    first, *others = dict.fromkeys(part.replaced for part in parts if part.replaced)
    if others:
        return content.Amendment(reason, joined(one.words for one in (first, *others)))
    return content.Amendment(reason, *first)
