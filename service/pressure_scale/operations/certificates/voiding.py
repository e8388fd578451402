"""Declaring a certificate void, where no other takes its place."""

from pressure_scale.errors import ConflictError
from pressure_scale.journal.draft import Admitted, Draft, Kind
from pressure_scale.operations.certificates.states import parts_of, successor, voiding_of
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.records.certificates import StoredVoiding, VoidingRecord, VoidingResults
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.certificates import VoidingEntry
from pressure_scale.store.journal import now


class CertificateVoiding(VoidingEntry):
    certificate: str


def _admit(draft: Draft, entry: StoredVoiding) -> Admitted:
    certificate = draft.state.get("certificates", entry.certificate)
    if voiding_of(draft.state, certificate):
        raise ConflictError(f"{number_of(certificate)} is void already.")
    if newer := successor(draft.state, certificate):
        raise ConflictError(
            f"{number_of(newer)} has replaced {number_of(certificate)}. Void that one."
        )
    results = VoidingResults(
        by=draft.caller.name,
        at=now(),
        certificate=certificate.seq,
        calibrations=certificate.results.calibrations,
    )

    def void_other_parts(draft: Draft) -> None:
        for part in parts_of(draft.state, certificate):
            if not voiding_of(draft.state, part):
                draft.add(VOIDINGS, CertificateVoiding(certificate=part.id, reason=entry.reason))

    return Admitted(certificate.subject, results=results, then=void_other_parts)


def _apply(scale: Scale, record: VoidingRecord) -> Scale:
    """The owner of a void amendment no longer holds its result."""
    results = record.results
    return scale.with_holdings(scale.holdings.voided(results.certificate, results.calibrations))


VOIDINGS: Kind[StoredVoiding, VoidingResults] = Kind(
    name="certificate-voidings",
    schema=CertificateVoiding,
    stored_type=StoredVoiding,
    results_type=VoidingResults,
    admit=_admit,
    apply=_apply,
    role="manager",
)
