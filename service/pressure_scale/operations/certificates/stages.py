"""As found and as left: two calibrations of one gauge, which are two parts of one certificate."""

from collections.abc import Iterable

from pressure_scale.errors import InvalidError
from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.certificates.states import parts_of, standing_certificates
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.records.base import Record
from pressure_scale.records.certificates import CertificateRecord, Stage, StoredCertificate
from pressure_scale.scale.events import Calibration


def found_calibrations(state: State, entry: StoredCertificate, left: list[Record]) -> list[Record]:
    """Those that an entry names as found: at most one for each gauge on the certificate."""
    kind, found = left[0].kind, list[Record]()
    for id in entry.as_found or ():
        record = state.find(kind, id)
        if record is None:
            cause = f"There is no {quoted(id)} among the {kind.replace('-', ' ')}."
        elif record.subject not in (one.subject for one in left):
            cause = f"{id} is of {record.subject}, which is not on this certificate."
        elif record.subject in (one.subject for one in found):
            cause = f"{record.subject} was found in one state. Name one of its calibrations."
        elif entry.reason and (standing := standing_certificates(state, record)):
            cause = f"{id} has the certificate {number_of(standing[-1])}. Amend that by itself."
        else:
            found.append(record)
            continue
        raise InvalidError(cause, "as_found")
    return found


def check_order(stated: Iterable[tuple[Stage | None, Calibration]]) -> None:
    """The later calibration gives the gauge its value, so that must be the one as left."""
    by_stage = {(stage, one.subject): one for stage, one in stated}
    for (stage, gauge), found in by_stage.items():
        if stage == "as-found" and found.position >= (left := by_stage["as-left", gauge]).position:
            raise InvalidError(
                f"{found.id} does not come before {left.id}, the calibration as left. Of two on "
                "one day, the one that was recorded first is the earlier.",
                "as_found",
            )


def leading_part(state: State, certificate: CertificateRecord) -> CertificateRecord:
    """The record by which a gauge's certificate is amended: as left, where it has both."""
    if certificate.results.stage != "as-found":
        return certificate
    same_gauge = (one for one in parts_of(state, certificate) if one.subject == certificate.subject)
    return next(one for one in same_gauge if one.results.stage == "as-left")
