"""Whether a series of dated values is steady, drifts, or has stepped."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.gls import ACTION, COVERAGE, RESOLUTION, Sample, Solution

Finding = Literal["too-short", "steady", "change", "drift", "step", "scatter"]

SIGNIFICANT = math.erfc(COVERAGE / math.sqrt(2))
ALARMING = math.erfc(ACTION / math.sqrt(2))


def chance(value: float, u: float, dof: float = math.inf, tries: int = 1) -> float:
    """The probability that the largest of several steady results lies this far from zero."""
    from scipy.special import stdtr

    once = 2 * float(stdtr(dof, -abs(value) / max(u, RESOLUTION)))
    return 1 - (1 - once) ** tries


@dataclass(frozen=True, slots=True)
class Movement:
    """A fitted rate or step, with the probability that a steady artefact would show as much."""

    value: float
    u: float
    p_value: float

    @property
    def significant(self) -> bool:
        return self.p_value < SIGNIFICANT


@dataclass(frozen=True, eq=False)
class Trend:
    """A line and the best single step, each fitted to the same values."""

    finding: Finding
    alarm: bool
    rate: Movement
    step: Movement
    first_after_step: int
    line: Solution
    """The fitted line, whose parameters are the value at time 0, and the rate."""
    from_scatter: bool
    """Whether the fits take the uncertainty from the scatter, as the values state none."""


def fit_trend(times: Array, sample: Sample) -> Trend | None:
    """Analyse values in order of time. With fewer than two dates there is nothing to say."""
    onsets = [int(index) + 1 for index in np.flatnonzero(np.diff(times) > 0)]
    if not onsets:
        return None
    from_scatter = sample.lacks_own_uncertainty
    level = np.ones(len(times))
    steps = (np.arange(len(times))[:, None] >= onsets).astype(float)
    misfits = sample.misfits(steps)
    chosen = int(misfits.argmin())
    onset, jump = onsets[chosen], steps[:, chosen]
    line, rate = _movement(sample, times, 1, from_scatter)
    _, step = _movement(sample, jump, len(onsets), from_scatter)

    # Where both fit equally well the line is preferred, as the step was picked from several.
    stepped = step.significant and (
        not rate.significant
        or misfits[chosen] + 2 * math.log(len(onsets)) < sample.fit(level, times).chi_squared
    )
    column, tries, best = (jump, len(onsets), step) if stepped else (times, 1, rate)
    if sample.fit(level, column).p_value < ALARMING:
        _, best = _movement(sample, column, tries, True)
    steadiness = 1.0 if from_scatter else sample.fit(level).p_value

    finding: Finding
    if best.significant:
        finding = "change" if len(onsets) == 1 else "step" if stepped else "drift"
    else:
        finding = "scatter" if steadiness < SIGNIFICANT else "steady"
    alarm = finding != "steady" and min(best.p_value, steadiness) < ALARMING
    return Trend(finding, alarm, rate, step, onset, line, from_scatter)


def _movement(
    sample: Sample, column: Array, tries: int, from_scatter: bool
) -> tuple[Solution, Movement]:
    level = np.ones(len(column))
    if from_scatter:
        sample = sample.widened(sample.excess_scatter(level, column))
    fit = sample.fit(level, column)
    value, u = float(fit.values[1]), float(fit.u[1])
    if from_scatter and fit.dof == 0:
        return fit, Movement(value, u, 1.0)
    return fit, Movement(value, u, chance(value, u, fit.dof if from_scatter else math.inf, tries))
