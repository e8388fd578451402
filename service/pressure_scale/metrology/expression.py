"""The published form of an uncertainty, u² = (c1/p)² + c2² + (c3 (p − p_ave))² + (c4 p)²."""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pressure_scale.metrology.curves import CONSTANT, INVERSE, LINEAR, Array, basis, term
from pressure_scale.metrology.sources import Sources

ROUNDING = 1e-9
UPPER = np.triu_indices(4)


@dataclass(frozen=True, slots=True)
class Expression:
    """Coefficients of the relative standard uncertainty."""

    c1: float = 0.0
    c2: float = 0.0
    c3: float = 0.0
    p_ave: float = 0.0
    c4: float = 0.0
    exact: bool = True

    def at(self, p: ArrayLike) -> Array:
        p = np.asarray(p, dtype=float)
        sloped = self.c3 * (p - self.p_ave)
        u: Array = np.sqrt((self.c1 / p) ** 2 + self.c2**2 + sloped**2 + (self.c4 * p) ** 2)
        return u

    def shapes(self) -> dict[str, Array]:
        """One source for each coefficient that is not zero."""
        shapes = {}
        if self.c1:
            shapes["c1"] = term(INVERSE, self.c1)
        if self.c2:
            shapes["c2"] = term(CONSTANT, self.c2)
        if self.c3:
            shapes["c3"] = np.array([0.0, -self.c3 * self.p_ave, self.c3, 0.0])
        if self.c4:
            shapes["c4"] = term(LINEAR, self.c4)
        return shapes

    def in_quadrature(self, low: float, high: float) -> "Expression":
        """An expression of the published form that is nowhere below this one in the range."""
        return self


class LinearSum(Expression):
    """u = c1/p + c2 + c4 p, as in `20 Pa + 18 ppm`. Terms that add like this are one source."""

    __slots__ = ()

    def at(self, p: ArrayLike) -> Array:
        p = np.asarray(p, dtype=float)
        u: Array = self.c1 / p + self.c2 + self.c4 * p
        return u

    def shapes(self) -> dict[str, Array]:
        """The one source. It goes by the name of a term, so that a group can share it with one."""
        name = next((name for name in ("c2", "c1", "c4") if getattr(self, name)), None)
        return {name: np.array([self.c1, self.c2, self.c4, 0.0])} if name else {}

    def in_quadrature(self, low: float, high: float) -> Expression:
        shape = np.array([self.c1, self.c2, self.c4, 0.0])
        proportional = 0.0 if self.c1 or self.c2 else self.c4**2
        return Moments(np.outer(shape, shape), proportional).expression(low, high)


@dataclass(frozen=True, eq=False)
class Moments:
    """All that u(p) and its expression need of a set of sources."""

    covariance: Array
    proportional: float
    """The part of the slope's variance whose sources are purely proportional to p: c4²."""

    @classmethod
    def of(cls, sources: Sources, high: float) -> "Moments":
        sizes = np.abs(sources.shapes) * (high**-2, 1 / high, 1.0, high)
        slopes = sizes[:, LINEAR]
        pure = slopes[sizes.sum(axis=1) <= slopes * (1 + ROUNDING)]
        return cls(sources.covariance, float(pure @ pure))

    @classmethod
    def from_numbers(cls, numbers: list[float]) -> "Moments":
        covariance = np.zeros((4, 4))
        covariance[UPPER] = covariance.T[UPPER] = numbers[:10]
        return cls(covariance, numbers[10])

    def numbers(self) -> list[float]:
        """The covariance's upper triangle by rows, then c4²."""
        return [*self.covariance[UPPER].tolist(), self.proportional]

    def u(self, p: ArrayLike) -> Array:
        powers = basis(p)
        u: Array = np.sqrt(np.maximum(((powers @ self.covariance) * powers).sum(axis=-1), 0.0))
        return u

    def expression(self, low: float, high: float) -> Expression:
        """The c1–c4 view: exact where it can be, else tight and nowhere too low in the range."""
        (inverse, _, _, _), (_, constant, cross, _), (_, _, slope, _), _ = self.covariance.tolist()
        sloped = slope - self.proportional
        if sloped <= 1e-12 * slope or sloped * high**2 <= 1e-14 * constant:
            sloped = 0.0
        p_ave = -cross / sloped + 0.0 if sloped else 0.0
        remainder = max(constant - sloped * p_ave**2, 0.0)
        c1, c2, c3, c4 = map(math.sqrt, (inverse, remainder, sloped, self.proportional))
        collected = Expression(c1, c2, c3, p_ave, c4)
        p = np.linspace(low, high, 8)
        true = self.u(p)
        if np.abs(collected.at(p) - true).max() <= 1e-6 * true.max():
            return collected
        return self._bound(low, high)

    def _bound(self, low: float, high: float) -> Expression:
        """The tightest expression that is nowhere below the true curve, by Lawson's reweighting."""
        from scipy.optimize import nnls

        dense = np.union1d(np.geomspace(low, high, 1000), np.linspace(low, high, 1000))
        true = self.u(dense)
        true = np.maximum(true, 1e-6 * true.max())
        p = dense[:: len(dense) // 80, None]
        far = high * np.geomspace(1.2, 30, 8)
        centres = np.hstack([np.linspace(-high, high, 41), far, -far, dense[true.argmin()]])
        columns = np.hstack([p**-2, np.ones_like(p), p**2, (p - centres) ** 2])
        columns /= true[:: len(dense) // 80, None] ** 2
        sizes = columns.max(axis=0)
        columns /= sizes
        weights = np.ones(len(p))
        for _ in range(40):
            amounts = nnls(columns * weights[:, None], weights, maxiter=2000)[0]
            misses = np.abs(columns @ amounts - 1)
            # The weighted mean miss is a floor under what any coefficients can reach.
            if misses.max() < np.linalg.norm(misses * weights) / np.linalg.norm(weights) + 0.002:
                break
            weights = weights * np.sqrt(misses + 1e-9)
            weights = np.maximum(weights / weights.max(), 1e-4)
        amounts /= sizes
        parts = amounts[3:]
        sloped = float(parts.sum())
        p_ave = float(parts @ centres) / sloped if sloped else 0.0
        constant = amounts[1] + parts @ (centres - p_ave) ** 2
        c1, c2, c3, c4 = map(math.sqrt, (amounts[0], constant, sloped, amounts[2]))
        # The margin covers what may lie between the points of the grid.
        lift = float((true / Expression(c1, c2, c3, p_ave, c4).at(dense)).max()) * (1 + 1e-5)
        return Expression(c1 * lift, c2 * lift, c3 * lift, p_ave, c4 * lift, exact=False)
