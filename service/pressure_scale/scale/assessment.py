"""Judging moved results against the issued ones, over each gauge's range, many at a time.

Each result is written as a polynomial in t, which runs from 0 to 1 over its own range. Then one
grid serves them all. Curves are multiplied by p, and variances by p², to be rid of 1/p.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.curves import Array

VERDICTS = ("none", "notify", "recall")
COVERAGE = 2.0
# Stands in for an issued uncertainty of zero, so that a ratio is always a number.
LEAST_U = 1e-12
# Denser at the low end, where the 1/p terms act.
GRID = np.linspace(0.0, 1.0, 21) ** 2
GRID_POWERS = GRID ** np.arange(7)[:, None]
# Sums a 4 × 4 covariance of cubics into the coefficients of the variance.
SQUARING = (np.add.outer(np.arange(4), np.arange(4)).reshape(16, 1) == np.arange(7)).astype(float)
CHUNK = 2048


@dataclass(frozen=True, slots=True)
class Thresholds:
    recall: float = 1.0
    notify: float = 0.3
    growth: float = 0.1

    def verdicts(self, ratio: Array, growth: Array) -> NDArray[np.int8]:
        """Indices into VERDICTS. What has no result any more (NaN) is recalled."""
        verdicts = ((ratio > self.notify) | (growth > self.growth)).astype(np.int8)
        verdicts[~(ratio <= self.recall)] = 2
        return verdicts


@lru_cache(maxsize=4096)
def over_range(low: float, high: float) -> Array:
    """`curve @ over_range(low, high)` is p × curve(p), as a cubic in t."""
    span = high - low
    return np.array(
        [[math.comb(j, i) * low ** (j - i) * span**i for i in range(4)] for j in range(4)]
    )


def variance_over_range(covariance: Array, low: float, high: float) -> Array:
    """p² u²(p), as a polynomial in t."""
    matrix = over_range(low, high)
    variance: Array = (matrix.T @ covariance @ matrix).reshape(16) @ SQUARING
    return variance


class Results(NamedTuple):
    """One row of coefficients in t for each calibration."""

    pressure: Array
    issued: Array
    issued_variance: Array
    before: Array
    after: Array
    after_variance: Array


class Assessment(NamedTuple):
    shift: Array
    """after/before − 1, where it is largest in size."""
    ratio: Array
    """The largest |after/issued − 1| / U_issued."""
    p: Array
    """Where that ratio is found."""
    growth: Array
    """The largest U_after/U_issued − 1."""


Evaluate = Callable[[Array], Array]


def assess(results: Results) -> Assessment:
    chunks = [
        _assess(Results(*(column[start : start + CHUNK] for column in results)))
        for start in range(0, max(len(results.issued), 1), CHUNK)
    ]
    return Assessment(*(np.concatenate(column) for column in zip(*chunks, strict=True)))


def _assess(results: Results) -> Assessment:
    pressure, issued, issued_variance, before, after, after_variance = results
    step, error = after - before, after - issued
    floor = LEAST_U**2 * pressure[:, :1] ** 2
    issued_variance = np.concatenate([issued_variance[:, :1] + floor, issued_variance[:, 1:]], 1)
    issued_variance[:, 2] += (LEAST_U * pressure[:, 1]) ** 2

    def squared_shift(at: Evaluate) -> Array:
        return np.square(at(step) / at(before))

    def squared_ratio(at: Evaluate) -> Array:
        return np.square(at(error) * at(pressure) / at(issued)) / np.abs(at(issued_variance))

    def squared_growth(at: Evaluate) -> Array:
        return np.abs(at(after_variance) / at(issued_variance))

    at_shift = _each_at(_peak(squared_shift)[1])
    ratio, t = _peak(squared_ratio)
    growth, _ = _peak(squared_growth)
    return Assessment(
        at_shift(step) / at_shift(before),
        np.sqrt(ratio) / COVERAGE,
        _each_at(t)(pressure),
        np.sqrt(growth) - 1,
    )


def _on_grid(coefficients: Array) -> Array:
    return coefficients @ GRID_POWERS[: coefficients.shape[1]]


def _each_at(t: Array, rows: NDArray[np.intp] | slice = slice(None)) -> Evaluate:
    def evaluate(coefficients: Array) -> Array:
        columns = coefficients[rows].T
        total: Array = columns[-1]
        for column in columns[-2::-1]:
            total = total * t + column
        return total

    return evaluate


def _peak(measure: Callable[[Evaluate], Array]) -> tuple[Array, Array]:
    """The largest value in each row, and its t.

    A sharp peak stands over a minimum of the issued variance, so its reciprocal is a parabola,
    whose vertex places it between the points of the grid.
    """
    values = measure(_on_grid)
    best = values.argmax(axis=1)
    each = np.arange(len(values))
    peak, t = values[each, best], GRID[best]
    middle = np.clip(best, 1, len(GRID) - 2)
    t0, t1, t2 = GRID[middle - 1], GRID[middle], GRID[middle + 1]
    y0, y1, y2 = (1 / (values[each, middle + side] + 1e-200) for side in (-1, 0, 1))
    left, right = (y1 - y0) / (t1 - t0), (y2 - y1) / (t2 - t1)
    rows = np.flatnonzero(right - left > 1e-9 * y1)
    vertex = (t0 + t1)[rows] / 2 - left[rows] * (t2 - t0)[rows] / (2 * (right - left)[rows])
    inside = (vertex > t0[rows]) & (vertex < t2[rows])
    rows, vertex = rows[inside], vertex[inside]
    if len(rows):
        refined = measure(_each_at(vertex, rows))
        higher = refined > peak[rows]
        peak[rows[higher]], t[rows[higher]] = refined[higher], vertex[higher]
    return peak, t
