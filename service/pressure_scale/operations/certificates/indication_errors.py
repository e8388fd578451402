"""The statement of a calibration by pressure: the errors of a balance or a transducer."""

import math

import numpy as np

from pressure_scale.formats.certificates.by_pressure import ErrorResult, error_findings
from pressure_scale.journal.state import State
from pressure_scale.metrology.curves import Array
from pressure_scale.operations.calibrating.pressure_results import result_on
from pressure_scale.operations.certificates.conditions import bench_of
from pressure_scale.operations.certificates.issuer import capabilities
from pressure_scale.operations.certificates.statements import Statement, Subject
from pressure_scale.records.certificates import Particulars
from pressure_scale.records.pressure_calibrations import (
    PressureCalibrationRecord,
    StoredPressureCalibration,
)
from pressure_scale.schemas.certificates import StatedPoint


def error_statement(state: State, subject: Subject, particulars: Particulars) -> Statement:
    record: PressureCalibrationRecord = state.by_seq(subject.calibration.seq)
    entry = record.entry
    found = result_on(subject.scale, record, subject.calibration)
    assert found is not None
    points, medium = found.points, subject.scale.gauge(entry.gauge).medium
    balance = entry.method == "balance"

    def column(name: str) -> Array:
        return np.array([getattr(point, name) for point in points], dtype=float)

    tests = [entry.observations[point.observations[0]].test for point in points]
    result = ErrorResult(
        entry.method,
        column("reading"),
        column("p"),
        column("u"),
        min(point.dof or math.inf for point in points),
        _procedure(entry),
        column("s"),
        column("tolerance") if entry.tolerance else None,
        tuple(found.polynomial.coefficients) if found.polynomial else (),
        tuple(", ".join(test.pieces) if test else "" for test in tests),
        record.results.evaluation.stated_gravity,
        capabilities(state, "pressure", medium, entry.mode),
    )
    return Statement(
        f"Pressure balance, {medium} operated" if balance else "Pressure transducer",
        error_findings(result, bench_of(state, entry.gauge, [entry], [entry.mode], particulars)),
        [
            StatedPoint(p=point.reading, value=point.error, U=float(expanded))
            for point, expanded in zip(points, result.expanded, strict=True)
        ],
    )


def _procedure(entry: StoredPressureCalibration) -> tuple[str, ...]:
    excluded = sum(bool(one.excluded) for one in entry.observations)
    count = f"{len(entry.observations) - excluded} observations"
    if excluded:
        count += f", with {excluded} more left out for recorded reasons"
    budget = (
        "The uncertainty combines the scatter of a single observation with the uncertainties of "
        "the reference's area and masses, and those stated for the conditions."
    )
    if entry.method == "balance":
        return (
            f"The balance was crossfloated with its own weights against {entry.reference}, in "
            f"{count}. The pressures are reduced to the stated conditions.",
            budget,
        )
    resolution = f" Its resolution is {entry.resolution:g} Pa." if entry.resolution else ""
    return (
        f"The transducer was compared with the pressure balance {entry.reference}, in {count}. "
        f"They are listed in the order in which they were made.{resolution}",
        budget,
    )
