"""Generalized least squares on values that share sources of error.

Row i of `effects` holds what one standard uncertainty of each independent source does to value i,
so the values' covariance is `effects @ effects.T`. An error common to all values moves their
mean and leaves their differences alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pressure_scale.metrology.curves import CONSTANT, Array, term
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.sources import Source, Sources, aligned

COVERAGE = 2.0
"""The coverage factor of En, of warning limits and of forecasts."""
ACTION = 3.0
"""The coverage factor of action limits and alarms."""
RESOLUTION = 1e-10
"""Relative differences below this are rounding. It keeps a singular covariance solvable."""
UNRESOLVED = 1e-8
"""No crossfloat repeats this well, so a smaller uncertainty means that none was stated."""


def en(deviation: float, u: float) -> float:
    """The normalized error, deviation / 2u. Up to 1 in size is agreement."""
    return deviation / (COVERAGE * max(u, RESOLUTION))


def chi_squared_p(chi_squared: float, dof: int) -> float:
    """The probability of a χ² at least this large; 1 with no degree of freedom."""
    from scipy.special import chdtrc

    return float(chdtrc(dof, chi_squared)) if dof > 0 else 1.0


def constants(labels: Sequence[Source], effects: Array) -> Sources:
    """The sources of one number, which has no pressure to depend on."""
    return Sources(tuple(labels), np.outer(effects, term(CONSTANT)))


def frozen(sources: Sources, p: ArrayLike, weights: Array | None = None) -> Sources:
    """The sources at one pressure, or of a weighted sum over several, as `constants`."""
    effects = sources.at(np.atleast_1d(p))
    return constants(sources.labels, effects[0] if weights is None else weights @ effects)


def size(sources: Sources) -> float:
    """The standard uncertainty of `constants`."""
    return float(np.linalg.norm(sources.shapes[:, CONSTANT]))


@dataclass(frozen=True, eq=False)
class Sample:
    """Relative values with the effects of their sources."""

    values: Array
    effects: Array

    @classmethod
    def of(cls, values: Sequence[float] | Array, sources: Sequence[Sources]) -> "Sample":
        """A sample of values whose sources are `constants`."""
        return cls(np.asarray(values, dtype=float), aligned(sources)[1][:, :, CONSTANT])

    @lazy
    def _spectrum(self) -> tuple[Array, Array]:
        """V's eigenvectors and root eigenvalues. Forming V itself would lose the small ones."""
        padded = np.hstack([self.effects, RESOLUTION * np.eye(len(self.values))])
        directions, sizes, _ = np.linalg.svd(np.transpose(np.linalg.qr(padded.T, mode="r")))
        return directions, sizes

    def _whitener(self, scatter: float = 0.0) -> Array:
        """W with W (V + scatter² I) Wᵀ = I."""
        directions, sizes = self._spectrum
        whitener: Array = directions.T / np.hypot(sizes, scatter)[:, None]
        return whitener

    @property
    def lacks_own_uncertainty(self) -> bool:
        """Whether some difference between the values is claimed to be all but exact."""
        if self._spectrum[1][-1] > UNRESOLVED:
            return False
        centred = self.effects - self.effects.mean(axis=0)
        return int(np.linalg.matrix_rank(centred, tol=UNRESOLVED)) < len(self.values) - 1

    def widened(self, scatter: float) -> "Sample":
        """The sample with one more independent error, of this size, on each value."""
        own = scatter * np.eye(len(self.values))
        return Sample(self.values, np.hstack([self.effects, own])) if scatter else self

    def misfits(self, alternatives: Array) -> Array:
        """χ² about a constant plus each column of `alternatives` in turn."""
        whitener = self._whitener()
        level = whitener.sum(axis=1) / np.linalg.norm(whitener.sum(axis=1))
        columns = whitener @ np.column_stack([self.values, alternatives])
        columns -= np.outer(level, level @ columns)
        values, others = columns[:, :1], columns[:, 1:]
        residuals = values - others * (values * others).sum(axis=0) / (others**2).sum(axis=0)
        misfits: Array = (residuals**2).sum(axis=0)
        return misfits

    def fit(self, *columns: Array) -> "Solution":
        """Fit the values as a sum of these columns."""
        design, whitener = np.column_stack(columns), self._whitener()
        gain = np.linalg.pinv(whitener @ design) @ whitener
        parameters = gain @ self.values
        residuals = whitener @ (self.values - design @ parameters)
        return Solution(
            parameters,
            gain @ self.effects,
            float(residuals @ residuals),
            len(self.values) - len(columns),
        )

    def excess_scatter(self, *columns: Array) -> float:
        """The independent error that brings χ² down to its degrees of freedom (Mandel–Paule).

        For values with no stated uncertainty it is the s of ordinary least squares.
        """
        from scipy.optimize import brentq

        design, dof = np.column_stack(columns), len(self.values) - len(columns)

        def excess(scatter: float) -> float:
            whitener = self._whitener(scatter)
            values, fitted = whitener @ self.values, whitener @ design
            residuals = values - fitted @ np.linalg.lstsq(fitted, values)[0]
            return float(residuals @ residuals) - dof

        if dof < 1 or excess(0.0) <= 0:
            return 0.0
        largest = 2 * float(np.linalg.norm(self.values - design @ self.fit(*columns).values))
        return float(brentq(excess, 0.0, largest, xtol=largest * 1e-12))


@dataclass(frozen=True, eq=False)
class Solution:
    """Fitted parameters, and the effects on them of the sample's sources."""

    values: Array
    effects: Array
    chi_squared: float
    dof: int

    @property
    def u(self) -> Array:
        u: Array = np.linalg.norm(self.effects, axis=1)
        return u

    @property
    def p_value(self) -> float:
        return chi_squared_p(self.chi_squared, self.dof)
