"""The change of an area since its last calibration, with its stated uncertainty and verdict.

It is worked out here alone. Answers, pages and certificates show it.
"""

from pressure_scale.formats.certificates.capability import coverage
from pressure_scale.formats.certificates.language import printed_in
from pressure_scale.formats.certificates.method_b import round_pressures
from pressure_scale.formats.certificates.rounding import rounded_uncertainty
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.metrology.budget import budget
from pressure_scale.metrology.decisions import Rule, Verdict, worst
from pressure_scale.metrology.gls import UNRESOLVED
from pressure_scale.operations.calibrating.judging import Judge
from pressure_scale.operations.calibrating.pressure_results import certificates_of
from pressure_scale.operations.calibrating.pressure_verdicts import certified_verdict
from pressure_scale.records.crossfloats import CalibrationRecord
from pressure_scale.records.decisions import rule_of
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.area_change import movement
from pressure_scale.schemas.area_changes import AreaChange, ChangePoint


def _requirement(record: CalibrationRecord) -> tuple[Rule, float] | tuple[None, None]:
    """As it was when the calibration was recorded: a later edit of the gauge moves no verdict."""
    rule = rule_of(record.entry.decision_rule)
    tolerance = record.entry.tolerance or record.results.gauge_tolerance
    return (rule, tolerance) if rule and tolerance else (None, None)


def change_on(
    scale: Scale, record: CalibrationRecord, calibration: Calibration, judged: bool = True
) -> AreaChange | None:
    """None if there is no earlier value, or if it covers none of the calibrated range."""
    moved = movement(scale, calibration)
    response = scale.response(calibration) if moved else None
    if moved is None or response is None:
        return None
    lows, highs = zip(*response.spans, strict=True)
    # The pressures are round in SI, so that no verdict depends on a customer's unit.
    with printed_in("en"):
        pressures = round_pressures(min(lows), max(highs)).tolist()
    sources = moved.sources
    budgets = {p: budget(sources, p) for p in pressures if not moved.old.extrapolated(p)}
    if not budgets:
        return None
    dof = min(one.dof for one in budgets.values())
    rule, tolerance = _requirement(record) if judged else (None, None)
    judge, points = Judge(rule, coverage(dof), dof), []
    for p, one in budgets.items():
        change = moved.at(p)
        stated = float(rounded_uncertainty(float(judge.k) * max(one.u_rel, UNRESOLVED)))
        points.append(ChangePoint(p=p, change=change, U=stated, **judge(change, stated, tolerance)))
    return AreaChange(
        previous=moved.previous.origin,
        since=moved.previous.date,
        k=float(judge.k),
        points=points,
        tolerance=tolerance,
        decision_rule=judge.applied,
        conformity=worst(point.conformity for point in points),
    )


def is_as_left(state: State, record: CalibrationRecord) -> bool:
    """Whether it is certified as left. Its change is then that of a repair, and is not judged."""
    return any(one.results.stage == "as-left" for one in certificates_of(state, record)[:1])


def area_verdict(state: State, record: CalibrationRecord) -> Verdict | None:
    """That of the calibration's newest certificate, or else of its change as it was issued."""
    if certificates := certificates_of(state, record):
        return certified_verdict(state, certificates[0])
    calibration = calibration_of(state.scale, record)
    if calibration is None or _requirement(record)[0] is None:
        return None
    then = state.scale.view(seq=record.seq, known_on=calibration.date)
    change = change_on(then, record, calibration)
    return change.conformity if change else None
