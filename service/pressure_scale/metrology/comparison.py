"""Degrees of equivalence between laboratories, at one pressure."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.gls import Sample, chi_squared_p, en

CONSISTENT = 0.05
"""The χ² probability below which results do not support their weighted mean."""


@dataclass(frozen=True, slots=True)
class Equivalence:
    """One result against the reference value. `d` and `u` are in the results' unit."""

    d: float
    u: float
    en: float
    correlation: float


@dataclass(frozen=True, slots=True)
class Comparison:
    reference: float
    u_reference: float
    chi_squared: float
    dof: int
    equivalences: tuple[Equivalence, ...]

    @property
    def p_value(self) -> float:
        return chi_squared_p(self.chi_squared, self.dof)

    @property
    def consistent(self) -> bool:
        return self.p_value >= CONSISTENT


def compare(values: Array, effects: Array, included: Sequence[int]) -> Comparison:
    """Compare each value with the weighted mean of those included, which may be a single one.

    Row i of `effects` is what each independent source does to value i. A value is correlated with
    a mean that it is part of: for independent results u²(d) = u² − u²(mean) where it is included,
    and u² + u²(mean) where it is not.
    """
    rows = list(included)
    origin = float(values[rows[0]])
    # Least squares resolves 1e-10 of a unit, so the unit is made small beside every uncertainty.
    unit = float(np.linalg.norm(effects, axis=1).max()) or 1.0
    mean = Sample((values[rows] - origin) / unit, effects[rows] / unit).fit(np.ones(len(rows)))
    reference, of_reference = origin + unit * float(mean.values[0]), unit * mean.effects[0]
    u_reference = float(np.linalg.norm(of_reference))
    equivalences = []
    for index, own in enumerate(effects):
        if rows == [index]:
            equivalences.append(Equivalence(0.0, 0.0, 0.0, 1.0))
            continue
        d, u = float(values[index]) - reference, float(np.linalg.norm(own - of_reference))
        both = float(np.linalg.norm(own)) * u_reference
        correlation = float(own @ of_reference) / both if both else 0.0
        equivalences.append(Equivalence(d, u, en(d / unit, u / unit), correlation))
    return Comparison(reference, u_reference, mean.chi_squared, mean.dof, tuple(equivalences))


def discrepant(values: Array, effects: Array, included: Sequence[int]) -> list[int]:
    """The results to leave out, worst first, until the rest support their mean or two are left."""
    rest, out = list(included), []
    while len(rest) > 2 and not (found := compare(values, effects, rest)).consistent:
        sizes = [abs(found.equivalences[index].en) for index in rest]
        out.append(rest.pop(sizes.index(max(sizes))))
    return out
