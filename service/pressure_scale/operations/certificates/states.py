"""Whether a certificate is valid, replaced, void or in doubt."""

from typing import NamedTuple

from pressure_scale.journal.context import Context
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn, standing
from pressure_scale.metrology.lazy import lazy
from pressure_scale.operations.certificates.certified_weights import weights_have_moved
from pressure_scale.operations.reports.cases import Case
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.records.base import Record
from pressure_scale.records.certificates import CertificateRecord, VoidingRecord
from pressure_scale.scale.last_known import lineage
from pressure_scale.schemas.certificates import CertificateState


def parts_of(state: State, certificate: CertificateRecord) -> list[CertificateRecord]:
    """A certificate's records, one for each piston-cylinder. The first holds the files."""
    ids = certificate.results.parts
    return [state.get("certificates", id) for id in ids] if ids else [certificate]


def successor(state: State, certificate: CertificateRecord) -> CertificateRecord | None:
    """The amendment that has replaced a certificate."""
    later = state.records("certificates", certificate.subject)
    return next((one for one in later if one.results.amends == certificate.id), None)


def voiding_of(state: State, certificate: CertificateRecord) -> VoidingRecord | None:
    voidings = state.records("certificate-voidings", certificate.subject)
    return next((one for one in voidings if one.results.certificate == certificate.seq), None)


def stated_calibration(state: State, certificate: CertificateRecord) -> Record:
    """The calibration whose result a certificate states."""
    return state.by_seq(certificate.results.calibrations[-1])


def holder_of(state: State, certificate: CertificateRecord) -> str | None:
    """A certificate and its amendments name the customer of the time, and not a later buyer."""
    while amended := certificate.results.amends:
        certificate = state.get(certificate.kind, amended)
    return state.scale.owner_at(certificate.subject or "", certificate.seq)


def _standing(state: State, gauge: str | None) -> list[CertificateRecord]:
    records = state.records("certificates", gauge)
    replaced = {one.results.amends for one in records}
    return [one for one in records if one.id not in replaced and not voiding_of(state, one)]


def standing_certificates(state: State, calibration: Record) -> list[CertificateRecord]:
    """A calibration's certificates that are neither replaced nor void, oldest first.

    A withdrawn calibration and the one that has replaced it share their certificates.
    """
    history = state.scale.history(calibration.subject or "")
    heir = history.successor(calibration.origin)
    return [
        one
        for one in _standing(state, calibration.subject)
        if calibration.seq in one.results.calibrations
        or (heir and history.successor(stated_calibration(state, one).origin) is heir)
    ]


def awaiting_replacement(state: State, calibration: Record) -> list[CertificateRecord]:
    """The gauge's standing certificates of withdrawn results, which this one could replace."""
    stated = (
        (one, stated_calibration(state, one)) for one in _standing(state, calibration.subject)
    )
    return [one for one, old in stated if old.kind == calibration.kind and is_withdrawn(state, old)]


class Validity(NamedTuple):
    state: CertificateState
    reason: str | None = None
    """Customers read it, so it names nothing of any other owner."""
    recall_case: str | None = None


class Validities:
    """The states of certificates at one revision. Each open case is read once for all of them."""

    def __init__(self, context: Context) -> None:
        self.context = context

    @lazy
    def _open_cases(self) -> list[Case]:
        records = reversed(self.context.state.records("recalls"))
        cases = (Case(self.context, one) for one in records if one.results.summary["recall"])
        return [case for case in cases if case.status == "open"]

    def of(self, certificate: CertificateRecord) -> Validity:
        state = self.context.state
        if voiding := voiding_of(state, certificate):
            return Validity("void", f"It was declared void: {voiding.entry.reason}")
        if newer := successor(state, certificate):
            return Validity("replaced", f"{number_of(newer)} has replaced it.")
        parts = sorted(parts_of(state, certificate), key=lambda part: part is not certificate)
        return next(filter(None, map(self._doubt, parts)), Validity("valid"))

    def _doubt(self, certificate: CertificateRecord) -> Validity | None:
        state = self.context.state
        calibration = stated_calibration(state, certificate)
        case = self._recalling(certificate, calibration)
        if is_withdrawn(state, calibration):
            heir = standing(state, calibration)
            replaced = f", and replaced by {heir.id}" if heir else ""
            reason = f"Its calibration, {calibration.id}, has been withdrawn{replaced}."
            return Validity("in-doubt", reason, case)
        if case:
            return Validity("in-doubt", f"The open case {case} recalls its result.", case)
        if weights_have_moved(state, calibration, certificate.results):
            return Validity(
                "in-doubt", "The values of its weights have been corrected or withdrawn."
            )
        return None

    def _recalling(self, certificate: CertificateRecord, calibration: Record) -> str | None:
        event = calibration_of(self.context.scale, calibration)
        assert event is not None
        # A correction that moves nothing leaves a case's item under the record that it replaced.
        seqs = [one.seq for one in lineage(self.context.scale, event)]
        # An amendment states the result of its day, with all that earlier cases found.
        since = certificate.seq if certificate.results.amended else min(seqs)
        later = (case for case in self._open_cases if case.record.seq > since)
        return next((case.record.id for case in later if any(map(case.recalls, seqs))), None)
