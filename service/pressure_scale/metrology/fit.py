"""Fitting A(p) = A0 (1 + b1 p + b2 p²) − t/p to measured areas."""

import math
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.curves import CONSTANT, INVERSE, LINEAR, SQUARE, Area, Array, term
from pressure_scale.metrology.least_squares import Design, design

Model = Literal["constant", "linear", "quadratic"]
TypeA = Literal["mean", "single"]
Tare = Literal["none", "fit", "uncertainty"]

TERMS: dict[Model, tuple[int, ...]] = {
    "constant": (CONSTANT,),
    "linear": (CONSTANT, LINEAR),
    "quadratic": (CONSTANT, LINEAR, SQUARE),
}
SIGNIFICANCE = 0.05
# Residuals smaller than this are rounding, and no evidence for a further term.
ROUNDING = 1e-12


@dataclass(frozen=True, slots=True)
class FitOptions:
    model: Model
    type_a: TypeA = "mean"
    tare: Tare = "none"
    b1: float | None = None
    """A distortion coefficient that is given, and not fitted."""

    @property
    def terms(self) -> tuple[int, ...]:
        """The terms of the curve that the fit is free to choose."""
        terms = TERMS[self.model]
        if self.b1 is not None:
            terms = tuple(index for index in terms if index != LINEAR)
        return (*terms, INVERSE) if self.tare == "fit" else terms

    def design(self, p: Array, u_rel: Array | None) -> Design:
        return design(p, self.terms, u_rel, self.b1 or 0.0)

    def tare_design(self, p: Array, u_rel: Array | None) -> Design:
        """The second fit, which finds a tare that stays out of the value."""
        return replace(self, tare="fit").design(p, u_rel)

    def type_a_factor(self, n: int) -> float:
        """The factor on type A: √n where it is that of one measurement, as in EURAMET cg-3."""
        return math.sqrt(n) if self.type_a == "single" else 1.0


@dataclass(frozen=True, eq=False)
class Fit:
    options: FitOptions
    design: Design
    p: Array
    measured: Array
    u_rel: Array | None
    """Each point's own uncertainty, in a weighted fit."""
    curve: Array

    @property
    def area(self) -> Area:
        return Area.of(self.curve)

    @property
    def n(self) -> int:
        return len(self.p)

    @property
    def dof(self) -> int:
        return self.design.dof

    @property
    def residuals(self) -> Array:
        """The measured areas less the fitted ones, relative to A0."""
        residuals: Array = (self.measured - self.design.powers @ self.curve) / self.curve[CONSTANT]
        return residuals

    @property
    def squares(self) -> float:
        """The weighted sum of squared residuals, which the fit minimizes."""
        weighted = self.residuals * self.design.weights
        return float(weighted @ weighted)

    @property
    def s_rel(self) -> float:
        """The relative standard deviation of one point about the curve."""
        residuals = self.residuals
        return math.sqrt(residuals @ residuals / self.dof)

    @property
    def chi2(self) -> float | None:
        return None if self.u_rel is None else self.squares

    @property
    def chi2_probability(self) -> float | None:
        """The chance of a χ² this large, if the model and the points' uncertainties are right."""
        if self.u_rel is None:
            return None
        from scipy.special import chdtrc

        return float(chdtrc(self.dof, self.squares))

    @property
    def type_a(self) -> Array:
        """The shapes of type A: from the scatter or, in a weighted fit, from the points' u."""
        scatter = math.sqrt(self.squares / self.dof) if self.u_rel is None else 1.0
        return self.design.spread * (scatter * self.options.type_a_factor(self.n))

    @property
    def type_a_dof(self) -> float:
        return self.dof if self.u_rel is None else math.inf

    @property
    def tare_source(self) -> Array:
        """The shape t/(A0 p √3), with t from a second fit (Olson, Driver and Bowers)."""
        inverse = self.options.tare_design(self.p, self.u_rel).gain[INVERSE] @ self.measured
        return term(INVERSE, abs(inverse) / (self.curve[CONSTANT] * math.sqrt(3)))


def fit_areas(p: Array, measured: Array, options: FitOptions, u_rel: Array | None = None) -> Fit:
    """Least squares; weighted by 1/u_rel² where that is given."""
    plan = options.design(p, u_rel)
    return Fit(options, plan, p, measured, u_rel, plan.gain @ measured)


def robust_tare(p: Array, measured: Array) -> float:
    """The t of A = A0 − t/p, as the median over pairs of points, which one blunder cannot move.

    It is 0 with fewer than three pressures, where a blunder cannot be told from a tare.
    """
    some = np.argsort(p)[:: 1 + len(p) // 200]
    inverse, areas = 1 / p[some], measured[some]
    if 1 + np.count_nonzero(inverse[1:] < 0.99 * inverse[:-1]) < 3:
        return 0.0
    one, other = np.nonzero(inverse[:, None] < 0.99 * inverse)
    return float(np.median((areas[one] - areas[other]) / (inverse[other] - inverse[one])))


@dataclass(frozen=True, eq=False)
class Candidate:
    fit: Fit
    probability: float | None
    """The least F-test probability against a richer model. Under 5 %, this one is rejected."""

    @property
    def supported(self) -> bool:
        return self.probability is None or self.probability >= SIGNIFICANCE


def candidates(
    p: Array, measured: Array, options: FitOptions, u_rel: Array | None = None
) -> list[Candidate]:
    """Every model that the points allow, simplest first. `options.model` is ignored."""
    fits: list[Fit] = []
    for model in TERMS:
        if model == "constant" and options.b1 is not None:
            continue
        try:
            if options.tare == "uncertainty":
                replace(options, model=model).tare_design(p, u_rel)
            fits.append(fit_areas(p, measured, replace(options, model=model), u_rel))
        except InvalidError:
            if not fits:
                raise
            break
    return [
        Candidate(fit, min((_f_test(fit, richer) for richer in fits[index + 1 :]), default=None))
        for index, fit in enumerate(fits)
    ]


def simplest_supported(tried: list[Candidate]) -> Fit:
    """The simplest model that no F test rejects, which is the one that `auto` picks."""
    return next(candidate.fit for candidate in tried if candidate.supported)


def _f_test(simple: Fit, richer: Fit) -> float:
    """The chance that scatter alone would let the further terms gain this much."""
    from scipy.special import fdtrc

    floor = float((ROUNDING * richer.design.weights).max()) ** 2
    further = simple.dof - richer.dof
    gain = max(simple.squares - richer.squares, 0.0) / further
    return float(fdtrc(further, richer.dof, gain / max(richer.squares / richer.dof, floor)))
