"""An indicating instrument, evaluated at each pressure step by itself.

Series are numbered as in DKD-R 6-1: 1, 3 and 5 rise, and 2, 4 and 6 fall. A rising series and the
falling one after it are a cycle. Readings and pressures are indexed by observation.
"""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from statistics import fmean, stdev

from pressure_scale.metrology.curves import Array

MOST_SERIES = 6
CYCLES = ((1, 2), (3, 4), (5, 6))
SAME_STEP = 0.005
"""Pressures within this share of each other are one step."""
SAME_LOAD = 0.01
"""So are those of the same pieces, if trim moves them by less than this share of the highest."""


@dataclass(frozen=True, slots=True)
class Step:
    """In Pa. What was not measured is None."""

    observations: list[int]
    reading: float
    p: float
    s: float | None = None
    """The standard deviation of one reading, with `dof` degrees of freedom."""
    dof: float = float("inf")
    hysteresis: float | None = None
    repeatability: float | None = None
    reproducibility: float | None = None


def steps_of(p: Mapping[int, float], loads: Mapping[int, Hashable]) -> list[list[int]]:
    """The observations at each step, from the smallest pressure up. `loads` names their pieces."""
    highest = max(map(abs, p.values()))
    steps: list[list[int]] = []
    for index in sorted(p, key=lambda index: abs(p[index])):
        first = steps[-1][0] if steps else index
        same_load = loads[index] == loads[first]
        allowed = max(SAME_STEP * abs(p[first]), SAME_LOAD * highest * same_load)
        if steps and abs(p[index] - p[first]) <= allowed:
            steps[-1].append(index)
        else:
            steps.append([index])
    return [sorted(step) for step in steps]


def series_from_order(steps: Sequence[Sequence[int]], excluded: int = 0) -> dict[int, int] | None:
    """Each observation's series, if the readings plainly go up and down through the same steps.

    A turning point may be read once or twice. The last reading may be a return to the first step,
    and a series may lack as many steps as there are `excluded` observations.
    """
    level = {index: number for number, step in enumerate(steps) for index in step}
    runs: list[list[int]] = [[]]
    for index in sorted(level):
        direction = 1 if len(runs) % 2 else -1
        if runs[-1] and (level[index] - level[runs[-1][-1]]) * direction <= 0:
            runs.append([])
        runs[-1].append(index)
    only_returns = len(runs) % 2 == 0 and [level[index] for index in runs[-1]] == [0]
    whole = runs[:-1] if only_returns else runs
    inner = set(range(1, len(steps) - 1))
    lacking = [len(inner - {level[index] for index in run}) for run in whole]
    if not inner or len(whole) < 2 or len(runs) > MOST_SERIES:
        return None
    if sum(lacking) > excluded or 2 * max(lacking) > len(inner):
        return None
    return {index: number for number, run in enumerate(runs, 1) for index in run}


def zero_readings(
    readings: Array, vented: Sequence[int], series: Mapping[int, int]
) -> dict[int, float]:
    """By series, the reading at zero that began its cycle. Empty unless the first cycle has one.

    A cycle that is not vented anew begins at the last zero before it.
    """
    zeros = {series[index]: float(readings[index]) for index in vented}
    if not zeros or min(zeros) > min(series.values()) or min(zeros) % 2 == 0:
        return {}
    return {
        number: zeros[max(one for one in zeros if one <= rising)]
        for rising, falling in CYCLES
        for number in (rising, falling)
        if rising >= min(zeros)
    }


def zero_deviation(
    readings: Array, vented: Sequence[int], series: Mapping[int, int]
) -> float | None:
    """f₀, the largest change of the zero reading over one cycle."""
    zeros = {series[index]: float(readings[index]) for index in vented}
    changes = [
        abs(zeros[falling] - zeros[max(earlier)])
        for _, falling in CYCLES
        if falling in zeros and (earlier := [one for one in zeros if one < falling])
    ]
    return max(changes, default=None)


def by_series(
    readings: Array, p: Array, steps: Sequence[list[int]], series: Mapping[int, int]
) -> list[Step]:
    """With e the reading less the pressure, after the zero has been taken off the readings:

    error = (mean of the rising e + mean of the falling e) / 2
    h  = mean over the cycles of |e falling − e rising|
    b′ = max(|e₃ − e₁|, |e₄ − e₂|)        b = max(|e₅ − e₁|, |e₆ − e₂|)
    """

    def mean(values: Array, step: list[int]) -> float:
        directions = ([values[i] for i in step if series[i] % 2 == rest] for rest in (1, 0))
        return fmean(fmean(one) for one in directions if one)

    def differences(step: list[int], *pairs: tuple[int, int]) -> list[float]:
        e = {series[index]: float(readings[index] - p[index]) for index in step}
        return [abs(e[one] - e[other]) for one, other in pairs if one in e and other in e]

    return [
        Step(
            step,
            mean(readings, step),
            mean(p, step),
            hysteresis=fmean(loops) if (loops := differences(step, *CYCLES)) else None,
            repeatability=max(differences(step, (1, 3), (2, 4)), default=None),
            reproducibility=max(differences(step, (1, 5), (2, 6)), default=None),
        )
        for step in steps
    ]


def by_scatter(readings: Array, p: Array, steps: Sequence[list[int]]) -> list[Step]:
    """The mean at each step, and the standard deviation of its errors.

    A step that was read once takes the larger scatter of the nearest repeated ones on either side.
    """
    scatter = {
        number: (stdev((readings[step] - p[step]).tolist()), len(step) - 1)
        for number, step in enumerate(steps)
        if len(step) > 1
    }

    def at(number: int) -> tuple[float, int]:
        below = [one for one in scatter if one <= number][-1:]
        above = [one for one in scatter if one >= number][:1]
        return max(scatter[one] for one in below + above)

    return [
        Step(step, fmean(readings[step]), fmean(p[step]), *at(number))
        for number, step in enumerate(steps)
    ]
