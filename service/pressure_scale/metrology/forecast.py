"""How far a value may have moved, some years after it was found."""

import math
from dataclasses import dataclass

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.gls import COVERAGE, Sample

LONGEST_YEARS = 100.0
"""A tolerance that holds for longer than this is taken never to be passed."""


@dataclass(frozen=True, slots=True)
class Ageing:
    """A relative drift per year. A rated stability is a rate of 0 with an uncertainty."""

    rate: float
    u_rate: float
    covariance: float = 0.0
    """The covariance of the rate with the last value, to which the rate was in part fitted."""
    scatter: float = 0.0
    """The history's scatter about its line, beyond what its uncertainties explain."""

    @classmethod
    def fitted(cls, years: Array, sample: Sample) -> "Ageing":
        """The ageing that a history shows. It is in order of time, with at least two dates."""
        level = np.ones(len(years))
        scatter = sample.excess_scatter(level, years)
        sample = sample.widened(scatter)
        line = sample.fit(level, years)
        covariance = float(line.effects[1] @ sample.effects[-1])
        return cls(float(line.values[1]), float(line.u[1]), max(covariance, 0.0), scatter)

    def shift(self, years: float) -> float:
        return self.rate * years

    def u(self, years: float) -> float:
        """What stability adds, in quadrature, to the uncertainty of the last value."""
        return math.sqrt((self.u_rate * years) ** 2 + 2 * self.covariance * years + self.scatter**2)

    def years_within(self, tolerance: float, u_value: float) -> float | None:
        """When |shift| + 2u first exceeds the tolerance: 0 if at once, None if never."""
        from scipy.optimize import brentq

        def margin(years: float) -> float:
            expanded = COVERAGE * math.hypot(u_value, self.u(years))
            return tolerance - abs(self.shift(years)) - expanded

        if margin(0.0) <= 0:
            return 0.0
        if margin(LONGEST_YEARS) >= 0:
            return None
        return float(brentq(margin, 0.0, LONGEST_YEARS))
