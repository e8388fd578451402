"""Judging moved results against the issued ones, over each gauge's range, many at a time.

Each result is written as a polynomial in t, which runs from 0 to 1 over its own range. Then one
grid serves them all. Curves are multiplied by p, and variances by p², to be rid of 1/p.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.curves import Array

Indices = NDArray[np.intp]

VERDICTS = ("none", "notify", "recall")
COVERAGE = 2.0
# Stands in for an issued uncertainty of zero, so that a ratio is always a number.
LEAST_U = 1e-12
# An issued variance that bends up this much around its least needs the fine grid.
SHARP = 1.02
# Sums a 4 × 4 covariance of cubics into the coefficients of the variance.
SQUARING = (np.add.outer(np.arange(4), np.arange(4)).reshape(16, 1) == np.arange(7)).astype(float)
# Values that stay within this part of their largest have no peak to look for.
FLAT = 1 - 2e-6
CELLS = 70_000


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


class Grid:
    """Values of t, denser at the low end, where the 1/p terms act.

    A grid only finds where a peak is, so single precision can serve. Arrays here have one column
    for each calibration, which makes every step a long run over adjacent numbers.
    """

    def __init__(self, size: int, precision: type[np.floating[Any]]) -> None:
        self.t = np.linspace(0.0, 1.0, size) ** 2.5
        self._powers = (self.t[:, None] ** np.arange(7)).astype(precision)
        self._places = np.arange(size, dtype=np.uint8)[:, None]

    def __call__(self, coefficients: Array) -> Array:
        values: Array = self._powers[:, : len(coefficients)] @ coefficients.astype(
            self._powers.dtype
        )
        return values

    def place_of(self, values: Array, wanted: Array) -> Indices:
        places: Indices = ((values == wanted) * self._places).max(axis=0).astype(np.intp)
        return places

    def around(self, values: Array, best: Indices) -> tuple[Indices, Array, Array, Array]:
        """The middle one of three neighbours that include each column's best, and their values."""
        middle, count = np.minimum(np.maximum(best, 1), len(self.t) - 2), len(best)
        cells = middle * count + np.arange(count)
        return middle, values.take(cells - count), values.take(cells), values.take(cells + count)

    def peak(self, values: Array, sharp: NDArray[np.bool_]) -> Array:
        """The t of each column's largest value. Those that need a finer grid are marked `sharp`.

        A peak stands over a minimum of the issued variance, so its reciprocal is near a parabola,
        whose vertex places it between the points of the grid.
        """
        largest = values.max(axis=0)
        if (values.min(axis=0) >= FLAT * largest).all():
            return np.ones(len(largest))
        best = self.place_of(values, largest)
        middle, *three = self.around(values, best)
        y0, y1, y2 = (1 / (y.astype(float) + 1e-200) for y in three)
        t0, t1, t2 = self.t.take(middle - 1), self.t.take(middle), self.t.take(middle + 1)
        sharp |= (best == middle) & (y0 + y2 > 2 * SHARP * y1)
        left = (y1 - y0) / (t1 - t0)
        bend = ((y2 - y1) / (t2 - t1) - left) / (t2 - t0)
        # A parabola says nothing about a curve that bends the other way, or that passes zero.
        trusted = (bend > 0) & (np.maximum(y0, y2) < 2 * y1)
        vertex = (t0 + t1 - left / np.where(trusted, bend, 1.0)) / 2
        trusted &= (vertex > t0) & (vertex < t2)
        # Next to an end, the curve may still rise where the parabola turns.
        sharp |= trusted & (best != middle)
        return np.where(trusted, vertex, self.t.take(best))


COARSE, FINE = Grid(17, np.float32), Grid(256, np.float64)


def assess(results: Results) -> Assessment:
    table, sharp = _in_chunks(results, COARSE)
    if sharp.any():
        table[:, sharp] = _in_chunks(Results(*(column[sharp] for column in results)), FINE)[0]
    return Assessment(*table)


def _in_chunks(results: Results, grid: Grid) -> tuple[Array, NDArray[np.bool_]]:
    """Small enough to stay in the processor's cache."""
    count, size = len(results.issued), CELLS // len(grid.t)
    table, sharp = np.empty((4, count)), np.empty(count, bool)
    for start in range(0, count, size):
        rows = slice(start, start + size)
        chunk = Results(*(column[rows].T.copy() for column in results))
        table[:, rows], sharp[rows] = _assess(chunk, grid)
    return table, sharp


def _assess(columns: Results, grid: Grid) -> tuple[Assessment, NDArray[np.bool_]]:
    pressure, issued, issued_variance, before, after, after_variance = columns
    step, error = after - before, after - issued
    issued_variance[:3:2] += np.square(LEAST_U * pressure)
    after_variance[:3:2] += np.square(LEAST_U * pressure)
    # Rounding can cancel a variance at its minimum, but not to less than this.
    variance = np.maximum(grid(issued_variance), grid(np.abs(issued_variance) * 1e-14))
    relative = variance / np.square(grid(pressure))
    _, left, least, right = grid.around(relative, grid.place_of(relative, relative.min(axis=0)))
    sharp = left + right > 2 * SHARP * least

    t = grid.peak(np.square(grid(step) / grid(before)), sharp)
    shift = _at(step, t) / _at(before, t)

    t = grid.peak(grid(after_variance) / variance, sharp)
    growth = np.sqrt(np.abs(_at(after_variance, t) / _at(issued_variance, t))) - 1

    t = grid.peak(np.square(grid(error) / grid(issued)) / relative, sharp)
    p = _at(pressure, t)
    expanded = COVERAGE * np.sqrt(np.abs(_at(issued_variance, t))) / p
    ratio = np.abs(_at(error, t) / _at(issued, t)) / expanded
    return Assessment(shift, ratio, p, growth), sharp


def _at(coefficients: Array, t: Array) -> Array:
    """Each column's polynomial at its own t."""
    total: Array = coefficients[-1] * t
    for coefficient in coefficients[-2:0:-1]:
        total += coefficient
        total *= t
    total += coefficients[0]
    return total
