"""Which calibrations a new certificate is for, and which certificate it replaces."""

from typing import NamedTuple

from pressure_scale.errors import ConflictError, InvalidError, at
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.certificates.stages import found_calibrations, leading_part
from pressure_scale.operations.certificates.states import (
    parts_of,
    standing_certificates,
    stated_calibration,
    successor,
    voiding_of,
)
from pressure_scale.operations.gauges.details import details
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.records.base import Record
from pressure_scale.records.certificates import CertificateRecord, Stage, StoredCertificate


class Target(NamedTuple):
    calibration: Record
    old: CertificateRecord | None
    """What an amendment replaces, if that is on file."""
    stage: Stage | None = None


def certified_kinds(state: State) -> list[str]:
    return [name for name, kind in state.kinds.items() if kind.certified]


def targets_of(state: State, entry: StoredCertificate) -> list[Target]:
    """One for each calibration. The first is the one that the entry names, or its gauge as left."""
    if entry.amends is not None:
        named = [("calibration", entry.calibration)] if entry.calibration else []
        targets = _amended(state, _replaceable(state, entry.amends), named + _others(entry))
    else:
        record = _calibration(state, entry)
        standing = standing_certificates(state, record) if entry.reason else []
        if standing:
            targets = [
                one._replace(calibration=record) if one.old is standing[-1] else one
                for one in _amended(state, standing[-1], _others(entry))
            ]
        else:
            left = [record, *_joining(state, entry, record)]
            found = found_calibrations(state, entry, left)
            stages: dict[str | None, Stage] = {one.subject: "as-left" for one in found}
            targets = [Target(one, None, stages.get(one.subject)) for one in left]
            targets += [Target(one, None, "as-found") for one in found]
    owners = {state.scale.gauge(one.calibration.subject or "").owner for one in targets}
    if len(owners) > 1:
        raise InvalidError(
            "The piston-cylinders have different owners, and each would see the other's results. "
            "Give each a certificate of its own, and void any that they share.",
            "together_with",
        )
    return targets


def _others(entry: StoredCertificate) -> list[tuple[str, str]]:
    fields = ("together_with", "as_found")
    return [(field, id) for field in fields for id in getattr(entry, field) or ()]


def _replaceable(state: State, id: str) -> CertificateRecord:
    old = state.find("certificates", id)
    if old is None:
        raise InvalidError(f"There is no certificate {quoted(id)}.", "amends")
    if (newer := successor(state, old)) is not None:
        raise ConflictError(
            f"{number_of(newer)} has replaced {number_of(old)} already. Amend that one.", "amends"
        )
    if voiding_of(state, old):
        raise ConflictError(f"{number_of(old)} is void. Issue a new certificate instead.", "amends")
    return old


def _amended(state: State, old: CertificateRecord, named: list[tuple[str, str]]) -> list[Target]:
    """All the parts of a certificate. `named` calibrations take the place of withdrawn ones."""
    first = leading_part(state, old)
    parts = sorted(parts_of(state, old), key=lambda part: part is not first)
    stated = {_place(part): stated_calibration(state, part) for part in parts}
    kind, number = stated[_place(old)].kind, number_of(old)
    for field, id in named:
        record = state.find(kind, id)
        found = field == "as_found" or (field == "calibration" and old is not first)
        place = (record.subject if record else None, found)
        before = stated.get(place)
        if record is not None and record is before:
            continue
        if not any(is_withdrawn(state, one) for one in ([before] if before else stated.values())):
            ids = " and ".join(one.id for one in stated.values())
            raise InvalidError(f"{number} is for {ids}. Leave this out.", field)
        if record is None or before is None:
            raise InvalidError(
                f"Name one of {old.subject}'s {kind.replace('-', ' ')}. If {number} was "
                "issued for the wrong item, void it, and issue a new certificate.",
                field,
            )
        stated[place] = record
    return [Target(stated[_place(part)], part, part.results.stage) for part in parts]


def _place(part: CertificateRecord) -> tuple[str | None, bool]:
    """Its gauge, and whether it states that as found."""
    return part.subject, part.results.stage == "as-found"


def _calibration(state: State, entry: StoredCertificate) -> Record:
    id = entry.calibration or ""
    kinds = [entry.kind] if entry.kind else certified_kinds(state)
    found = [record for kind in kinds if (record := state.find(kind, id))]
    if not found:
        raise InvalidError(f"There is no calibration {quoted(id)}.", "calibration")
    if len(found) > 1:
        raise InvalidError(f"Both {' and '.join(kinds)} have {quoted(id)}. Name one.", "kind")
    return found[0]


def _joining(state: State, entry: StoredCertificate, first: Record) -> list[Record]:
    records, instrument = [first], details(state, first.subject or "").part_of
    for id in entry.together_with or ():
        with at("together_with"):
            record = state.find(first.kind, id)
            if record is None:
                kind = first.kind.replace("-", " ")
                raise InvalidError(f"There is no {quoted(id)} among the {kind}.")
            if record.subject in (one.subject for one in records):
                raise InvalidError(
                    f"{record.subject} is on the certificate already. Name a calibration of the "
                    "instrument's other piston-cylinder."
                )
            if instrument is None or details(state, record.subject or "").part_of != instrument:
                raise InvalidError(
                    f"{first.subject} and {record.subject} are not recorded as parts of one "
                    "instrument. Give both gauges the same part_of."
                )
            if entry.reason and (standing := standing_certificates(state, record)):
                raise InvalidError(
                    f"{id} has the certificate {number_of(standing[-1])}. Amend that by itself."
                )
        records.append(record)
    return records[1:]
