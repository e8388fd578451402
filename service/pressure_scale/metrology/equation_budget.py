"""The budget of a measurement equation, row by row, with the scale's own sources beside it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pressure_scale.metrology.budget import effective_dof
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.terms import Distribution, Term, Values


@dataclass(frozen=True, slots=True)
class EquationRow:
    """One input in a budget. `contribution` is |sensitivity × u|, in the unit of the result."""

    name: str
    origin: str
    unit: str
    value: float
    u: float
    distribution: Distribution
    sensitivity: float
    dof: float = math.inf
    also_in_area: bool = False
    """The same error is in the gauge's area, and the sensitivity is what is left of both."""

    @property
    def contribution(self) -> float:
        return abs(self.sensitivity * self.u)


@dataclass(frozen=True, eq=False)
class KnownArea:
    """An area that the scale supplies, and how much a result moves for a relative error in it."""

    gauge: str
    origin: str
    area: Array
    sources: Sources
    p: Array
    """The pressures at which the area is taken."""
    leverage: Values

    @lazy
    def effects(self) -> Array:
        """Each source's effect on the result: sources along the last axis."""
        effects: Array = self.sources.at(self.p) * np.asarray(self.leverage)[..., None]
        return effects


def rows_at(terms: Sequence[Term], known: KnownArea | None, index: int) -> list[EquationRow]:
    """The rows at one point. An error that is in the area too is counted once, with its sign."""
    inherited: dict[str, float] = {}
    if known is not None:
        inherited = dict(zip(known.sources.rows, known.effects[index].tolist(), strict=True))
    rows = []
    for term in terms:
        source = term.source
        # A piece that is not loaded here stays in the area's row.
        if u := _at(term.u, index):
            shared = source.key in inherited
            effect = _at(term.effect, index) + inherited.pop(source.key, 0.0)
            value = _at(term.value, index)
            described = (term.name, source.origin, term.unit, value, u, term.distribution)
            rows.append(EquationRow(*described, effect / u, source.dof, shared))
    return rows if known is None else [_area_row(known, inherited, index), *rows]


def _area_row(known: KnownArea, effects: dict[str, float], index: int) -> EquationRow:
    # The sources of one fit share one estimate of scatter, and so their degrees of freedom.
    variances: dict[tuple[str, str, float], float] = {}
    for source in known.sources.labels:
        row = (source.origin, source.name, source.dof)
        variances[row] = variances.get(row, 0.0) + effects.get(source.key, 0.0) ** 2
    dof = effective_dof((math.sqrt(variance), row[2]) for row, variance in variances.items())
    area = float(known.area[index])
    sensitivity = _at(known.leverage, index) / area
    u = math.sqrt(sum(variances.values())) / abs(sensitivity)
    return EquationRow(
        f"area of {known.gauge}", known.origin, "m2", area, u, "normal", sensitivity, dof
    )


def combined(rows: Sequence[EquationRow]) -> tuple[float, float]:
    """The combined standard uncertainty, and its effective degrees of freedom."""
    u = math.hypot(*(row.contribution for row in rows))
    return u, effective_dof((row.contribution, row.dof) for row in rows)


def _at(values: Values, index: int) -> float:
    return float(values[index] if isinstance(values, np.ndarray) and values.ndim else values)
