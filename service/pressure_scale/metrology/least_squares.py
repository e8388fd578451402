"""Linear least squares for curves over pressure, as an operator that is worked out once."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.curves import CONSTANT, LINEAR, Array, basis
from pressure_scale.metrology.numerals import counted

# Below this, rounding in the solution would reach a part in 1e9 of the area.
SMALLEST_PIVOT = 1e-7


@dataclass(frozen=True, eq=False)
class Design:
    """What a fit does to any values at its pressures."""

    terms: tuple[int, ...]
    powers: Array
    """`basis(p)`: one row for each point."""
    weights: Array
    """What multiplies each residual before it is squared."""
    gain: Array
    """The fitted curve is `gain @ values`."""
    spread: Array
    """Independent shapes of the curve's error, for weighted residuals of unit variance."""

    @property
    def dof(self) -> int:
        return len(self.weights) - len(self.terms)

    @property
    def leverage(self) -> Array:
        """How strongly each point draws the curve to itself: the hat matrix's diagonal."""
        leverage: Array = (self.powers * self.gain.T).sum(axis=1)
        return leverage


def design(p: Array, terms: tuple[int, ...], u_rel: Array | None = None, b1: float = 0.0) -> Design:
    """The fit of the free `terms`. With a given b1 the constant term is A0 (1 + b1 p)."""
    return _design(p.tobytes(), terms, None if u_rel is None else u_rel.tobytes(), b1)


@lru_cache(maxsize=1024)
def _design(pressures: bytes, terms: tuple[int, ...], u_rel: bytes | None, b1: float) -> Design:
    p = np.frombuffer(pressures)
    if len(p) <= len(terms):
        raise InvalidError(
            f"too few points: {len(p)} cannot fix {counted(len(terms), 'free term')} and leave a "
            f"degree of freedom. Give at least {len(terms) + 1}, or choose a simpler model."
        )
    free = np.eye(4)[list(terms)]
    free[terms.index(CONSTANT), LINEAR] = b1
    weights = 1 / (1 + b1 * p)
    if u_rel is not None:
        weights = weights / np.frombuffer(u_rel)
    powers = basis(p)
    columns = (powers @ free.T) * weights[:, None]
    sizes = np.sqrt((columns * columns).sum(axis=0))
    q, r = np.linalg.qr(columns / sizes)
    if np.abs(r.diagonal()).min() < SMALLEST_PIVOT:
        raise InvalidError(
            f"too few different pressures to fix {len(terms)} free terms. "
            "Add points at other pressures, or choose a simpler model."
        )
    spread = np.linalg.inv(r).T @ (free / sizes[:, None])
    return Design(terms, powers, weights, spread.T @ (q.T * weights), spread)
