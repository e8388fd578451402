"""A control chart for values that differ in uncertainty and share some of it."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.gls import ACTION, COVERAGE, RESOLUTION, Sample

Signal = Literal["beyond-action", "two-beyond-warning", "run"]

BASELINE = 5
"""How many of the first values set the centre line, unless the caller says otherwise."""
RUN = 8


@dataclass(frozen=True, eq=False)
class Chart:
    centre: float
    u: Array
    """The uncertainty of each value's distance from the centre, without what the two share."""
    signals: list[list[Signal]]


def control_chart(sample: Sample, baseline: int = BASELINE) -> Chart:
    """Judge values, in order of time, against the weighted mean of the first few.

    The baseline ends early at a value that is beyond the action limit of those before it, as the
    centre must not follow the very movement that the chart is to show.
    """
    count = len(sample.values)
    baseline = min(baseline, count)
    if sample.lacks_own_uncertainty:
        sample = sample.widened(_first(sample, baseline).excess_scatter(np.ones(baseline)))
    for taken in range(1, baseline + 1):
        mean = _first(sample, taken).fit(np.ones(taken))
        centre, u = float(mean.values[0]), np.linalg.norm(sample.effects - mean.effects[0], axis=1)
        z = np.divide(sample.values - centre, u, out=np.zeros(count), where=u > RESOLUTION)
        if taken < count and abs(z[taken]) > ACTION:
            break
    return Chart(centre, u, [_signals(z[: index + 1]) for index in range(count)])


def _first(sample: Sample, count: int) -> Sample:
    return Sample(sample.values[:count], sample.effects[:count])


def _signals(z: Array) -> list[Signal]:
    """The rules that the last of these normalized distances breaks."""
    along = z * np.sign(z[-1])
    rules: dict[Signal, bool] = {
        "beyond-action": along[-1] > ACTION,
        "two-beyond-warning": along[-1] > COVERAGE and bool((along[-3:-1] > COVERAGE).any()),
        "run": len(z) >= RUN and bool((along[-RUN:] > 0).all()),
    }
    return [signal for signal, broken in rules.items() if broken]
