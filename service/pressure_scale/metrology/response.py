"""How a calibration's result and its sources follow from those of its references.

The three rules of inheritance are in docs/method.md.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from pressure_scale.errors import at
from pressure_scale.metrology.curves import CONSTANT, INVERSE, LINEAR, SQUARE, Array, basis, term
from pressure_scale.metrology.fit import TERMS, Fit, FitOptions, fit_areas
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.least_squares import Design, design
from pressure_scale.metrology.sources import NO_SOURCES, Effect, Source, Sources


@dataclass(frozen=True, eq=False)
class Series:
    """The points of one crossfloat that enter the fit."""

    reference: int | None
    """An index into the calibration's references. Without one, `ratio` holds areas."""
    p: Array
    ratio: Array
    u_rel: Array | None = None
    effects: tuple[Effect, ...] = ()
    distortion: bool = False


class Points:
    """Several series as one set."""

    def __init__(self, series: Sequence[Series], weighted: bool) -> None:
        self.series = series
        self.p = np.concatenate([one.p for one in series])
        self.ratio = np.concatenate([one.ratio for one in series])
        self.powers = basis(self.p)
        stated = [one.u_rel for one in series if one.u_rel is not None]
        self.u_rel = np.concatenate(stated) if weighted else None
        self.rows: list[slice] = []
        for one in series:
            start = self.rows[-1].stop if self.rows else 0
            self.rows.append(slice(start, start + len(one.p)))

    def areas(self, references: Sequence[Array]) -> Array:
        """The test gauge's area at each point, given the references' curves."""
        areas = self.ratio.copy()
        for one, rows in zip(self.series, self.rows, strict=True):
            if one.reference is not None:
                areas[rows] *= self.powers[rows] @ references[one.reference]
        return areas


@dataclass(frozen=True, eq=False)
class Fits:
    area: Fit
    distortion: Fit | None


@dataclass(frozen=True, eq=False)
class Response:
    """A calibration's measurements and choices: everything but its references' values."""

    origin: str
    options: FitOptions
    series: tuple[Series, ...]
    references: int
    weighted: bool = False
    reported: bool = False
    """Whether the calibration is known only by its result, and so has no type A."""
    u_b1: float = 0.0
    components: Sources = NO_SOURCES

    @lazy
    def points(self) -> Points:
        return Points([one for one in self.series if not one.distortion], self.weighted)

    @lazy
    def distortion_points(self) -> Points | None:
        series = [one for one in self.series if one.distortion]
        return Points(series, self.weighted) if series else None

    @lazy
    def spans(self) -> list[tuple[float, float]]:
        """The least and the greatest pressure of each series."""
        return [(min(p), max(p)) for p in (one.p.tolist() for one in self.series)]

    def options_for(self, references: Sequence[Array]) -> tuple[FitOptions, Fit | None]:
        """The options of the area fit, with the b1 that the distortion crossfloats give."""
        points = self.distortion_points
        if points is None:
            return self.options, None
        with at("distortion crossfloats"):
            line = FitOptions("linear", self.options.type_a)
            slope = fit_areas(points.p, points.areas(references), line, points.u_rel)
        return replace(self.options, b1=slope.area.b1), slope

    def fits(self, references: Sequence[Array]) -> Fits:
        """Refit on the references' curves."""
        options, slope = self.options_for(references)
        points = self.points
        return Fits(fit_areas(points.p, points.areas(references), options, points.u_rel), slope)

    def sources(self, fits: Fits, references: Sequence[Sources]) -> Sources:
        """The result's sources: those inherited from the references, then its own."""
        total = NO_SOURCES
        for inherited, transfer in zip(references, self.transfers, strict=True):
            total += inherited.reshaped(inherited.shapes @ transfer)
        return total + (self.fixed + self.from_fits(fits))

    @property
    def _b1_from_elsewhere(self) -> bool:
        return self.options.b1 is not None or self.distortion_points is not None

    @lazy
    def _relative(self) -> Design:
        """The area fit as it acts on relative errors."""
        options = replace(self.options, b1=0.0) if self._b1_from_elsewhere else self.options
        return options.design(self.points.p, self.points.u_rel)

    @lazy
    def _lever(self) -> Array:
        """The shape of an error in b1 from elsewhere: p − p_ave."""
        lever: Array = term(LINEAR) - self._relative.gain @ self.points.p
        return lever

    @lazy
    def _slope_gain(self) -> Array:
        points = self.distortion_points
        assert points is not None
        gain: Array = design(points.p, TERMS["linear"], points.u_rel).gain[LINEAR]
        return gain

    @lazy
    def shares(self) -> list[float]:
        """Each reference's share of the points that fix the area."""
        shares = [0.0] * self.references
        for one in self.points.series:
            if one.reference is not None:
                shares[one.reference] += len(one.p) / len(self.points.p)
        return shares

    @lazy
    def transfers(self) -> Array:
        """For each reference, the matrix that takes its shapes to this calibration's."""
        points = self.points
        transfers = np.multiply.outer(self.shares, np.eye(4))
        if not self._b1_from_elsewhere and len({one.reference for one in points.series}) == 1:
            return transfers
        passing = list(self._relative.terms)
        if self._b1_from_elsewhere:
            passing = sorted({*passing, LINEAR, SQUARE})
        transfers[:, passing] = 0.0
        for one, rows in zip(points.series, points.rows, strict=True):
            if one.reference is not None:
                through = self._relative.gain[:, rows] @ points.powers[rows]
                transfers[one.reference, passing] += through.T[passing]
        if (slopes := self.distortion_points) is not None:
            for one, rows in zip(slopes.series, slopes.rows, strict=True):
                if one.reference is not None:
                    slope = self._slope_gain[rows] @ slopes.powers[rows]
                    transfers[one.reference, CONSTANT:] += np.outer(slope[CONSTANT:], self._lever)
        return transfers

    @lazy
    def fixed(self) -> Sources:
        """The calibration's own sources that do not depend on its references' values."""
        pairs: list[tuple[Source, Array]] = []
        if self.u_b1:
            given = Source(f"{self.origin}/b1", self.origin, "given b1")
            pairs.append((given, self.u_b1 * self._lever))
        points = self.points
        for one, rows in zip(points.series, points.rows, strict=True):
            for effect in one.effects:
                gain = self._relative.gain[:, rows]
                if self.options.tare == "fit":
                    shape = gain @ (effect.relative + effect.inverse / one.p)
                else:
                    shape = gain @ effect.relative
                    shape[INVERSE] += effect.inverse.sum() / len(points.p)
                pairs.append((effect.source, shape))
        if (slopes := self.distortion_points) is not None:
            for one, rows in zip(slopes.series, slopes.rows, strict=True):
                for effect in one.effects:
                    slope = self._slope_gain[rows] @ effect.relative
                    pairs.append((effect.source, slope * self._lever))
        return Sources.of(pairs) + self.components if pairs else self.components

    def from_fits(self, fits: Fits) -> Sources:
        """The sources that follow from the fit: type A, and a tare that is not in the value."""
        if self.reported:
            return NO_SOURCES
        origin, fit = self.origin, fits.area
        shapes = fit.type_a
        dof = fit.type_a_dof
        labels = [Source(f"{origin}/type-a/{i}", origin, "type A", dof) for i in range(len(shapes))]
        if self.options.tare == "uncertainty":
            labels.append(Source(f"{origin}/tare", origin, "tare"))
            with at("tare"):
                shapes = np.vstack([shapes, fit.tare_source])
        if (slope := fits.distortion) is not None:
            labels.append(Source(f"{origin}/type-a/b1", origin, "type A of b1", slope.type_a_dof))
            shapes = np.vstack([shapes, math.hypot(*slope.type_a[:, LINEAR]) * self._lever])
        return Sources(tuple(labels), shapes)
