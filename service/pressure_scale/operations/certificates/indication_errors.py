"""The statement of a calibration by pressure: the errors of a balance or a transducer."""

from pressure_scale.formats.certificates.by_pressure import ErrorResult, error_findings
from pressure_scale.journal.state import State
from pressure_scale.operations.calibrating.pressure_results import result_on
from pressure_scale.operations.certificates.conditions import bench_of
from pressure_scale.operations.certificates.statements import Statement, Subject, scope_warnings
from pressure_scale.records.certificates import Particulars
from pressure_scale.records.pressure_calibrations import (
    EvaluationKind,
    PressureCalibrationRecord,
    StoredPressureCalibration,
)
from pressure_scale.schemas.certificates import StatedPoint

_BUDGETS = {
    "series": "Each step is evaluated by itself, after DKD-R 6-1. The uncertainty of the reference "
    "pressure holds those of the reference's area and masses, and those stated for the conditions.",
    "scatter": "The uncertainty combines the scatter of a single observation at each pressure with "
    "the uncertainties of the reference's area and masses, and those stated for the conditions.",
    "pooled": "The uncertainty combines the scatter of a single observation about the fitted "
    "polynomial with the uncertainties of the reference's area and masses, and those stated for "
    "the conditions.",
}


def error_statement(state: State, subject: Subject, particulars: Particulars) -> Statement:
    record: PressureCalibrationRecord = state.by_seq(subject.calibration.seq)
    entry = record.entry
    found = result_on(state, subject.scale, record, subject.calibration)
    assert found is not None
    medium, evaluation = subject.scale.gauge(entry.gauge).medium, record.results.evaluation
    result = ErrorResult(
        entry.method,
        found,
        _procedure(entry, found.evaluation),
        evaluation.series or {},
        {
            index: ", ".join(one.test.pieces)
            for index, one in enumerate(entry.observations)
            if one.test
        },
        entry.resolution,
        evaluation.stated_gravity,
    )
    points = [
        StatedPoint(
            p=step.reading,
            value=step.error,
            U=step.U,
            conformity=step.conformity,
            in_scope=step.in_scope,
        )
        for step in result.steps
    ]
    return Statement(
        f"Pressure balance, {medium} operated"
        if entry.method == "balance"
        else "Pressure transducer",
        error_findings(result, bench_of(state, entry.gauge, [entry], [entry.mode], particulars)),
        points,
        warnings=scope_warnings(points),
    )


def _procedure(entry: StoredPressureCalibration, evaluation: EvaluationKind) -> tuple[str, ...]:
    excluded = sum(bool(one.excluded) for one in entry.observations)
    count = f"{len(entry.observations) - excluded} observations"
    if excluded:
        count += f", with {excluded} more left out for recorded reasons"
    if entry.method == "balance":
        return (
            f"The balance was crossfloated with its own weights against {entry.reference}, in "
            f"{count}. The pressures are reduced to the stated conditions.",
            _BUDGETS[evaluation],
        )
    resolution = f" Its resolution is {entry.resolution:g} Pa." if entry.resolution else ""
    return (
        f"The transducer was compared with the pressure balance {entry.reference}, in {count}. "
        f"They are listed in the order in which they were made.{resolution}",
        _BUDGETS[evaluation],
    )
