"""The uncertainty that a certificate states: its coverage factor, and the floor under it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from pressure_scale.formats.certificates.rounding import significant
from pressure_scale.metrology.budget import coverage_factor
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.expression import Expression

_ENOUGH_DOF = 30
"""From here on, k = 2 covers 95 % to two digits."""


def coverage(dof: float) -> Decimal:
    """k = 2, or Student's t for 95 % where the degrees of freedom are too few for that."""
    return Decimal(2) if dof >= _ENOUGH_DOF else significant(coverage_factor(max(dof, 1)), 3)


@dataclass(frozen=True, slots=True)
class Capability:
    """The least relative standard uncertainty that a laboratory claims from `low` to `high`."""

    low: float
    high: float
    expression: Expression


def floor(capabilities: Sequence[Capability], p: Array) -> Array:
    """The best capability that holds at each pressure, or 0 where none does."""
    best = np.full(len(p), np.inf)
    for capability in capabilities:
        held = (capability.low <= p) & (p <= capability.high) & (p > 0)
        best[held] = np.minimum(best[held], capability.expression.at(p[held]))
    return np.where(np.isinf(best), 0.0, best)


def within_capability(
    expression: Expression, capabilities: Sequence[Capability], low: float, high: float
) -> Expression:
    """The expression, raised if need be so that it is nowhere below the capability."""
    edges = [edge for each in capabilities for edge in (each.low, each.high) if low < edge < high]
    p = np.concatenate([np.geomspace(low, high, 400), edges, np.nextafter(edges, np.inf)])
    p = np.concatenate([p, np.nextafter(edges, 0)])
    forms = [each.expression.in_quadrature(low, high) for each in capabilities]
    return covering(expression, p, floor(capabilities, p), forms)


def covering(
    expression: Expression, p: Array, least: Array, forms: Sequence[Expression] = ()
) -> Expression:
    """The tightest of a few expressions that reach both `expression` and `least` at each p."""
    target = np.maximum(expression.at(p), least)
    if np.all(target <= expression.at(p) * (1 + 1e-12)):
        return expression

    def lifted(form: Expression, coefficient: str) -> Expression:
        shape = {"c1": 1 / p, "c2": np.ones_like(p), "c4": p}[coefficient]
        lack = float(((target**2 - form.at(p) ** 2) / shape**2).max())
        size = math.sqrt(getattr(form, coefficient) ** 2 + max(lack, 0.0))
        return replace(form, **{coefficient: size, "exact": False})  # type: ignore[arg-type]

    mixed = [
        replace(
            expression,
            c1=max(expression.c1, form.c1),
            c2=max(expression.c2, form.c2),
            c4=max(expression.c4, form.c4),
        )
        for form in forms
    ]
    tried = [lifted(form, c) for form in (expression, *forms, *mixed) for c in ("c2", "c1", "c4")]
    held = target > 0
    return min(tried, key=lambda form: float((form.at(p)[held] / target[held]).mean()))
