"""A calibration by pressure in the terminal, with the figures that its certificate states."""

import math
from decimal import Decimal

from pressure_scale.cli import display
from pressure_scale.formats.certificates.rounding import significant, to_last_digit
from pressure_scale.metrology.units import pressure_unit
from pressure_scale.schemas.pressure_calibrations import ErrorStep, PressureCalibration

_WIDTHS = {"hysteresis": "h", "repeatability": "b′", "reproducibility": "b"}


def show_pressure_calibration(answer: PressureCalibration) -> None:
    issued, steps = answer.issued, answer.issued.steps
    now = {one.observations[0]: one.error for one in answer.current.steps} if answer.current else {}
    unit, size = pressure_unit(max(abs(one.p) for one in steps))
    power = round(math.log10(size))
    measured = [name for name in _WIDTHS if any(getattr(one, name) is not None for one in steps)]
    display.say(f"{answer.gauge} against {answer.reference} on {answer.date}: {answer.status}")
    display.table(
        [
            *(f"Reading / {unit}>", f"p / {unit}>", "Error / Pa>", "U / Pa>"),
            *(f"{_WIDTHS[name]} / Pa>" for name in measured),
            *("Error now / Pa>", ""),
        ],
        (
            [
                *(f"{_at_u(value, one).scaleb(-power):f}" for value in (one.reading, one.p)),
                *(_rounded(one.error, one, "+"), _rounded(one.U, one)),
                *(_rounded(getattr(one, name), one) for name in measured),
                _rounded(now.get(one.observations[0]), one, "+"),
                _remark(one),
            ]
            for one in steps
        ),
    )
    display.say(f"U is as a certificate states it, with k = {issued.k:g}.")
    if issued.zero_deviation is not None:
        display.say(f"The zero deviation is {issued.zero_deviation:.4g} Pa.")
    if issued.conformity and issued.decision_rule:
        display.say(f"Verdict: {issued.conformity}, by the rule {issued.decision_rule.kind}.")
    if issued.polynomial is not None:
        terms = " ".join(f"{c:+.6g} r^{i}" for i, c in enumerate(issued.polynomial.coefficients))
        display.say(f"The error at a reading r, in Pa: {terms}")
    display.warn(answer.warnings)


def _at_u(value: float, step: ErrorStep) -> Decimal:
    return to_last_digit(value, significant(step.U, 2))


def _rounded(value: float | None, step: ErrorStep, sign: str = "") -> str | None:
    return None if value is None else f"{_at_u(value, step):{sign}f}"


def _remark(step: ErrorStep) -> str:
    outside = "outside the scope" if step.in_scope is False else None
    return ", ".join(filter(None, [step.conformity, outside]))
