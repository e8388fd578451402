"""The statement of a calibration by pressure: the errors of a balance or a transducer."""

from pressure_scale.formats.certificates.by_pressure import ErrorResult, error_findings
from pressure_scale.formats.certificates.customer_units import pressure_in_words
from pressure_scale.formats.certificates.language import phrase, say
from pressure_scale.formats.certificates.rounding import plain
from pressure_scale.journal.state import State
from pressure_scale.metrology.masses import CONVENTIONAL_DENSITY
from pressure_scale.operations.calibrating.pressure_results import result_on
from pressure_scale.operations.certificates.conditions import bench_of
from pressure_scale.operations.certificates.statements import (
    Statement,
    Subject,
    balance_in_words,
    left_out,
    scope_warnings,
)
from pressure_scale.records.certificates import Particulars
from pressure_scale.records.pressure_calibrations import (
    EvaluationKind,
    PressureCalibrationRecord,
    StoredPressureCalibration,
)
from pressure_scale.schemas.certificates import StatedPoint

_BUDGETS = {
    "series": phrase(
        "Each step is evaluated by itself, after DKD-R 6-1. The uncertainty of the reference "
        "pressure holds those of the reference's area and masses, and those stated for the "
        "conditions."
    ),
    "scatter": phrase(
        "The uncertainty combines the scatter of a single observation at each pressure with "
        "the uncertainties of the reference's area and masses, and those stated for the conditions."
    ),
    "pooled": phrase(
        "The uncertainty combines the scatter of a single observation about the fitted "
        "polynomial with the uncertainties of the reference's area and masses, and those stated "
        "for the conditions."
    ),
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
        entry.weights_density or CONVENTIONAL_DENSITY,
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
        balance_in_words(medium) if entry.method == "balance" else say("Pressure transducer"),
        error_findings(result, bench_of(state, entry.gauge, [entry], [entry.mode], particulars)),
        points,
        warnings=scope_warnings(points) + _without_uncertainty(points),
    )


def _without_uncertainty(points: list[StatedPoint]) -> list[str]:
    if all(point.U for point in points):
        return []
    return [
        "The certificate states an uncertainty of 0 at a point. Correct the calibration, and give "
        "the instrument's resolution."
    ]


def _procedure(entry: StoredPressureCalibration, evaluation: EvaluationKind) -> tuple[str, ...]:
    excluded = sum(bool(one.excluded) for one in entry.observations)
    count = len(entry.observations) - excluded
    if entry.method == "balance":
        compared = phrase(
            "The balance was crossfloated with its own weights against {reference}, in {count} "
            "observations. The pressures are reduced to the stated conditions."
        )
    else:
        compared = phrase(
            "The transducer was compared with the pressure balance {reference}, in {count} "
            "observations. They are listed in the order in which they were made."
        )
    sentences = [say(compared, reference=entry.reference, count=count), *left_out(excluded)]
    if entry.resolution and entry.method != "balance":
        resolution = pressure_in_words(plain(entry.resolution, 6))
        sentences.append(say("The resolution is {resolution}.", resolution=resolution))
    return " ".join(sentences), say(_BUDGETS[evaluation])
