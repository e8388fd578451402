"""One pass over an archive on a general library of uncertain numbers.

Each calibration is refitted from its points. numpy does all the work on the points, so that the
library has only a few uncertain numbers to combine, and is asked once for each covariance.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import sqrt
from typing import Any, NamedTuple

import GTC
import numpy as np
import uncertainties

from benchmarks.archive import Archive, Array, Crossfloat, Link, Results


@dataclass(frozen=True)
class Library:
    name: str
    number: Callable[[float, float], Any]
    value: Callable[[Any], float]
    variance: Callable[[Any], float]
    covariance: Callable[[Any, Any], float]


def _covariance_on_uncertainties(x: Any, y: Any) -> float:
    """Several times quicker than the library's own `covariance_matrix`."""
    other = y.derivatives
    return sum(d * other.get(source, 0) * source.std_dev**2 for source, d in x.derivatives.items())


PEERS = (
    Library("GTC", GTC.ureal, GTC.value, GTC.variance, GTC.get_covariance),
    Library(
        "uncertainties",
        uncertainties.ufloat,
        uncertainties.nominal_value,
        lambda x: x.std_dev**2,
        _covariance_on_uncertainties,
    ),
)


class Line(NamedTuple):
    """The area a0 + slope p, with a further relative error offset / p."""

    a0: Any
    slope: Any
    offset: Any


class Pass:
    def __init__(self, library: Library, archive: Archive) -> None:
        self.library = library
        number = library.number
        self.drift = number(0, archive.u_drift)
        self.lines: dict[str, Line] = {}
        for name, root in archive.roots.items():
            a0 = root.a0 * number(1, root.c2)
            self.lines[name] = Line(a0, a0 * number(root.b1, root.c4), 0.0)

    def points(self, crossfloats: Sequence[Crossfloat]) -> tuple[Array, Array, list[Any]]:
        """The pressures, and a matrix that takes the references' coefficients to the areas."""
        p = np.concatenate([crossfloat.p for crossfloat in crossfloats])
        matrix = np.zeros((len(p), 2 * len(crossfloats)))
        coefficients: list[Any] = []
        start = 0
        for crossfloat in crossfloats:
            a0, slope, _ = self.lines[crossfloat.reference]
            if crossfloat.drifted:
                factor = crossfloat.drift_factor + crossfloat.drifted * self.drift
                a0, slope = a0 * factor, slope * factor
            rows, column = slice(start, start + len(crossfloat.p)), len(coefficients)
            matrix[rows, column] = crossfloat.ratios
            matrix[rows, column + 1] = crossfloat.ratios * crossfloat.p
            coefficients += [a0, slope]
            start = rows.stop
        return p, matrix, coefficients

    def estimate(self, weights: Array, coefficients: list[Any], type_a: float) -> Any:
        terms = (w * c for w, c in zip(weights.tolist(), coefficients, strict=True))
        return sum(terms, self.library.number(0, type_a))

    def line(self, crossfloats: Sequence[Crossfloat]) -> tuple[Any, Any]:
        """About the mean pressure, the type A errors of level and slope are independent."""
        p, matrix, coefficients = self.points(crossfloats)
        areas = matrix @ [self.library.value(c) for c in coefficients]
        n = len(p)
        centre = float(p.sum()) / n
        x = p - centre
        weights = x / (x @ x)
        residuals = areas - areas.sum() / n - x * (weights @ areas)
        s = sqrt(residuals @ residuals / (n - 2))
        level = self.estimate(matrix.sum(axis=0) / n, coefficients, s / sqrt(n))
        slope = self.estimate(weights @ matrix, coefficients, s / sqrt(x @ x))
        return level - centre * slope, slope

    def line_with_distortion(self, link: Link, distortion: Crossfloat) -> tuple[Any, Any]:
        at_zero, slope = self.line([distortion])
        b1 = slope / at_zero
        p, matrix, coefficients = self.points(link.crossfloats)
        areas = matrix @ [self.library.value(c) for c in coefficients]
        s = float(np.std(areas / (1 + self.library.value(b1) * p), ddof=1))
        level = self.estimate(matrix.mean(axis=0), coefficients, s / sqrt(len(p)))
        a0 = level / (1 + b1 * float(p.mean()))
        return a0, a0 * b1

    def calibrate(self, link: Link) -> Line:
        if link.distortion:
            a0, slope = self.line_with_distortion(link, link.distortion)
        else:
            a0, slope = self.line(link.crossfloats)
        offsets = [self.lines[crossfloat.reference].offset for crossfloat in link.crossfloats]
        offset = self.estimate(np.full(len(offsets), 1 / len(offsets)), offsets, link.c1)
        own = self.library.number(1, link.c2)
        self.lines[link.id] = line = Line(a0 * own, slope * own, offset)
        return line


def evaluate(library: Library, archive: Archive) -> Results:
    chain = Pass(library, archive)
    value, variance = library.value, library.variance
    rows = []
    for link in archive.links:
        a0, slope, offset = chain.calibrate(link)
        moments = variance(a0), library.covariance(a0, slope), variance(slope), variance(offset)
        rows.append((value(a0), value(slope), *moments))
    return Results(*np.array(rows).T)
