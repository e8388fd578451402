"""Propagation of distributions (JCGM 101): draw every source, and refit at every link.

Nothing carries over here. An error that a fit cannot follow is bent into the fitted terms, as it
would be in the laboratory.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import NormalDist

import numpy as np

from pressure_scale.metrology.curves import CONSTANT, INVERSE, LINEAR, Array, basis
from pressure_scale.metrology.fit import Fit
from pressure_scale.metrology.response import Fits, Points, Response
from pressure_scale.metrology.sources import Source, Sources

TAIL = 0.025
# Two standard uncertainties that differ by less than this fraction lead to the same decisions.
NEGLIGIBLE = 0.05


class Draws:
    """One batch of trials. A source has the same errors wherever it acts."""

    def __init__(self, random: np.random.Generator, count: int) -> None:
        self.random = random
        self.count = count
        self._errors: dict[str, Array] = {}

    def independent(self, rows: int) -> Array:
        return self.random.standard_normal((rows, self.count))

    def rectangular(self) -> Array:
        return self.random.uniform(-math.sqrt(3), math.sqrt(3), self.count)

    def of(self, source: Source) -> Array:
        if source.key not in self._errors:
            error = self.rectangular() if source.rectangular else self.independent(1)[0]
            self._errors[source.key] = error
        return self._errors[source.key]

    def error(self, sources: Sources) -> Array:
        """The curve of relative error, with a column for each trial."""
        errors = np.array([self.of(source) for source in sources.labels]).reshape(-1, self.count)
        return sources.shapes.T @ errors


@dataclass(frozen=True, eq=False)
class Trials:
    """An area as a curve times (1 + a curve of relative error), with a column for each trial."""

    curves: Array
    errors: Array

    @classmethod
    def stated(cls, curve: Array, sources: Sources, draws: Draws) -> "Trials":
        return cls(np.repeat(curve[:, None], draws.count, axis=1), draws.error(sources))

    def scaled(self, factor: float, sources: Sources, draws: Draws) -> "Trials":
        return Trials(self.curves * factor, self.errors + draws.error(sources))

    def at(self, p: Array | float) -> Array:
        powers = basis(p)
        return (powers @ self.curves) * (1 + powers @ self.errors)


def refit(response: Response, fits: Fits, references: Sequence[Trials], draws: Draws) -> Trials:
    """A calibration in every trial. `fits` are those on its references' best estimates."""
    fit = fits.area
    areas = _areas(response, response.points, fit, references, draws)
    if fit.options.b1 is None:
        fitted = fit.design.gain @ areas
    else:
        b1 = fit.options.b1 + response.u_b1 * draws.independent(1)[0]
        if fits.distortion and (slopes := response.distortion_points):
            slope_areas = _areas(response, slopes, fits.distortion, references, draws)
            line = fits.distortion.design.gain @ slope_areas
            b1 = line[LINEAR] / line[CONSTANT]
        # One design serves all trials, once their areas are brought to its b1.
        p = fit.p[:, None]
        fitted = fit.design.gain @ (areas * (1 + fit.options.b1 * p) / (1 + b1 * p))
        fitted[LINEAR] = fitted[CONSTANT] * b1
    errors = draws.error(response.components)
    if fit.options.tare == "uncertainty" and not response.reported:
        errors[INVERSE] += fit.tare_source[INVERSE] * draws.rectangular()
    return Trials(fitted, errors)


def _areas(
    response: Response, points: Points, fit: Fit, references: Sequence[Trials], draws: Draws
) -> Array:
    """The test gauge's area at each point, in each trial."""
    areas = np.repeat(points.ratio[:, None], draws.count, axis=1)
    for series, rows in zip(points.series, points.rows, strict=True):
        if series.reference is not None:
            areas[rows] *= references[series.reference].at(series.p)
        if effects := series.effects:
            sizes = np.array([effect.relative + effect.inverse / series.p for effect in effects])
            areas[rows] *= 1 + sizes.T @ np.array([draws.of(effect.source) for effect in effects])
    if not response.reported:
        areas *= 1 + points.powers @ fit.type_a.T @ draws.independent(len(fit.type_a))
    return areas


@dataclass(frozen=True)
class Distribution:
    """The distribution of an area at one pressure. `low` and `high` each leave out 2.5 %."""

    area: float
    u_rel: float
    low: float
    high: float

    @classmethod
    def of(cls, areas: Array) -> "Distribution":
        mean = float(areas.mean())
        low, high = np.quantile(areas, [TAIL, 1 - TAIL]).tolist()
        return cls(mean, float(areas.std(ddof=1)) / mean, low, high)

    @classmethod
    def normal(cls, area: float, u_rel: float) -> "Distribution":
        half = area * u_rel * NormalDist().inv_cdf(1 - TAIL)
        return cls(area, u_rel, area - half, area + half)

    def agrees_with(self, u_rel: float, draws: int) -> bool:
        """Whether the difference is negligible, or within four times the noise of sampling."""
        noise = 1 / math.sqrt(2 * (draws - 1))
        return math.isclose(self.u_rel, u_rel, rel_tol=max(NEGLIGIBLE, 4 * noise), abs_tol=1e-12)
