"""The one verdict on a calibration by pressure, for its certificates and for lists."""

from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.metrology.decisions import Verdict, worst
from pressure_scale.operations.calibrating.pressure_results import certificates_of, issued_result
from pressure_scale.operations.calibrating.pressure_tolerances import requirement_of
from pressure_scale.records.certificates import CertificateRecord
from pressure_scale.records.pressure_calibrations import (
    PressureCalibrationRecord,
    PressureCalibrationResults,
)


def certified_verdict(state: State, certificate: CertificateRecord) -> Verdict | None:
    """The verdict that a certificate states."""
    results = certificate.results
    rows = results.points
    judged = (*rows, results.change, results.marked_weights)
    if verdict := worst(one.conformity for one in judged if one):
        return verdict
    # Release 0.1.0 printed verdicts, and stored only the figures that they follow from.
    calibration = state.by_seq(certificate.results.calibrations[-1])
    if not isinstance(calibration.results, PressureCalibrationResults):
        return None
    requirement = requirement_of(state, calibration)
    if requirement is None:
        return None
    return worst(
        requirement.rule.verdict(row.value, row.U, tolerance)
        for row in rows
        if (tolerance := requirement.tolerance(row.p)) is not None
    )


def verdict_held(state: State, record: PressureCalibrationRecord) -> Verdict | None:
    """That of the calibration's newest certificate, or else of its issued result."""
    if certificates := certificates_of(state, record):
        return certified_verdict(state, certificates[0])
    calibration = calibration_of(state.scale, record)
    if calibration is None or requirement_of(state, record) is None:
        return None
    return issued_result(state, record, calibration).conformity
