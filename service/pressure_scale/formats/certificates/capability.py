"""The uncertainty that a certificate states: its coverage factor, and the floor under it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import pairwise

import numpy as np

from pressure_scale.formats.certificates.rounding import rounded_uncertainty, significant
from pressure_scale.metrology.budget import coverage_factor
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.expression import Expression

_ENOUGH_DOF = 30
"""From here on, k = 2 covers 95 % to two digits."""
CAPABILITY_K = 2.0
"""A capability is a floor under U at 95 %, which a calibration's larger k does not raise."""
_EDGE_GRACE = 1e-3
"""A load meets its nominal pressure only this well, so a point at an edge counts as inside."""
_NEXT_TO_ZERO = 1e-12
"""Stands in for a pressure of 0 Pa, where only an expression's term in 1/p is left."""
_NEGLIGIBLE = 1e-12


def coverage(dof: float) -> Decimal:
    """k = 2, or Student's t for 95 % where the degrees of freedom are too few for that."""
    return Decimal(2) if dof >= _ENOUGH_DOF else significant(coverage_factor(max(dof, 1)), 3)


@dataclass(frozen=True, slots=True)
class Capability:
    """The least relative standard uncertainty that a laboratory claims from `low` to `high`."""

    low: float
    high: float
    expression: Expression


@dataclass(frozen=True, slots=True)
class Scope:
    """The capabilities that bear on one kind of calibration."""

    capabilities: Sequence[Capability] = ()
    claimed: bool = False
    """Whether the laboratory states any capability, for this kind or for another."""

    def holds(self, p: float) -> bool | None:
        """Whether a pressure of this size is within the scope. None if none is claimed."""
        if not (self.claimed or self.capabilities):
            return None
        return any(
            one.low * (1 - _EDGE_GRACE) <= p <= one.high * (1 + _EDGE_GRACE)
            for one in self.capabilities
        )

    def stated(self, u: float, k: Decimal, p: float) -> tuple[Decimal, bool]:
        """The U of a pressure as it is stated, and whether the capability has raised it."""
        size = max(abs(p), _NEXT_TO_ZERO)
        least = CAPABILITY_K * size * float(floor(self.capabilities, np.array([size]))[0])
        least = least if least > _NEGLIGIBLE else 0.0
        return rounded_uncertainty(float(k) * u, least), least > float(k) * u


def floor(capabilities: Sequence[Capability], p: Array) -> Array:
    """The least relative standard uncertainty at each pressure above 0: the best capability.

    Outside them all it is that at the nearest edge, as a pressure or as a fraction, whichever is
    larger. With no capability it is 0.
    """
    if not capabilities:
        return np.zeros(len(p))
    nearest = np.array([np.clip(p, one.low, one.high) for one in capabilities])
    least = np.array([one.expression.at(at) for one, at in zip(capabilities, nearest, strict=True)])
    distance = np.abs(nearest - p)
    least = np.where(distance == distance.min(axis=0), least * np.maximum(nearest / p, 1), np.inf)
    best: Array = least.min(axis=0)
    return best


def within_capability(
    expression: Expression,
    capabilities: Sequence[Capability],
    low: float,
    high: float,
    k: float = CAPABILITY_K,
) -> Expression:
    """The expression, raised if need be so that k times it is nowhere below the capability."""
    ends = sorted({edge for each in capabilities for edge in (each.low, each.high)})
    # The floor jumps at an edge, and half way across a gap between two capabilities.
    jumps = [*ends, *((one + other) / 2 for one, other in pairwise(ends))]
    edges = [edge for edge in jumps if low < edge < high]
    p = np.concatenate([np.geomspace(low, high, 400), edges, np.nextafter(edges, np.inf)])
    p = np.concatenate([p, np.nextafter(edges, 0)])
    share = CAPABILITY_K / k
    forms = [_times(each.expression.in_quadrature(low, high), share) for each in capabilities]
    return covering(expression, p, share * floor(capabilities, p), forms)


def _times(form: Expression, factor: float) -> Expression:
    return replace(
        form, **{name: getattr(form, name) * factor for name in ("c1", "c2", "c3", "c4")}
    )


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
