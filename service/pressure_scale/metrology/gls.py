"""Generalized least squares on values that share sources of error.

Row i of `effects` holds what one standard uncertainty of each independent source does to value i,
so the values' covariance is `effects @ effects.T`. An error common to all values moves their
mean and leaves their differences alone.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from pressure_scale.metrology.curves import CONSTANT, Array, term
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
    """The sources at one pressure, or of a weighted mean over several, as `constants`."""
    effects = (
        np.average(sources.at(np.atleast_1d(p)), axis=0, weights=weights)
        if sources.labels
        else np.zeros(0)
    )
    return constants(sources.labels, effects)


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
        """From values whose sources are `constants`."""
        return cls(np.asarray(values, dtype=float), aligned(sources)[1][:, :, CONSTANT])

    @cached_property
    def whitener(self) -> Array:
        """W with W V Wᵀ = I. It comes from the effects, as forming V would square their spread."""
        padded = np.hstack([self.effects, RESOLUTION * np.eye(len(self.values))])
        directions, sizes, _ = np.linalg.svd(padded, full_matrices=False)
        whitener: Array = directions.T / sizes[:, None]
        return whitener

    @property
    def lacks_own_uncertainty(self) -> bool:
        """Whether some difference between the values is claimed to be all but exact."""
        centred = self.effects - self.effects.mean(axis=0)
        return int(np.linalg.matrix_rank(centred, tol=UNRESOLVED)) < len(self.values) - 1

    def widened(self, scatter: float) -> "Sample":
        """With one more independent error on each value."""
        own = scatter * np.eye(len(self.values))
        return Sample(self.values, np.hstack([self.effects, own]))

    def fit(self, *columns: Array) -> "Solution":
        """Fit the values as a sum of these columns."""
        design = np.column_stack(columns)
        gain = np.linalg.pinv(self.whitener @ design) @ self.whitener
        parameters = gain @ self.values
        residuals = self.whitener @ (self.values - design @ parameters)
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

        plain = self.fit(*columns)
        if plain.dof < 1 or plain.chi_squared <= plain.dof:
            return 0.0
        largest = 2 * float(np.linalg.norm(self.values - np.column_stack(columns) @ plain.values))
        return float(
            brentq(
                lambda scatter: self.widened(scatter).fit(*columns).chi_squared - plain.dof,
                0.0,
                largest,
                xtol=largest * 1e-12,
            )
        )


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
