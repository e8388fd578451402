"""What the errors of a calibration by pressure are judged against."""

from dataclasses import dataclass

from pressure_scale.journal.state import State
from pressure_scale.metrology.decisions import Rule
from pressure_scale.records.decisions import rule_of
from pressure_scale.records.pressure_calibrations import ErrorLimit, PressureCalibrationRecord


@dataclass(frozen=True)
class Requirement:
    limit: ErrorLimit
    rule: Rule
    span: float
    is_the_gauges: bool = False
    """Whether the limit is the gauge's own relative tolerance, which says nothing of its zero."""

    def tolerance(self, reading: float, vented: bool = False) -> float | None:
        if vented and self.is_the_gauges:
            return None
        limit = self.limit
        parts = (limit.absolute, limit.of_reading * abs(reading), limit.of_span * self.span)
        return max(parts) if limit.combine == "greater" else sum(parts)


def requirement_of(state: State, record: PressureCalibrationRecord) -> Requirement | None:
    """As it was when the calibration was recorded: a later edit of the gauge moves no verdict."""
    entry, evaluation = record.entry, record.results.evaluation
    rule, limit, span = rule_of(entry.decision_rule), entry.tolerance, evaluation.span
    if limit is None and evaluation.gauge_tolerance is not None:
        limit = ErrorLimit(absolute=0.0, of_reading=evaluation.gauge_tolerance, of_span=0.0)
    if rule is None or limit is None:
        return None
    if span is None:
        gauge = state.scale.view(seq=record.seq).gauge(entry.gauge)
        span = gauge.high - gauge.low
    return Requirement(limit, rule, span, is_the_gauges=entry.tolerance is None)
