"""What is left of a whole uncertainty when a known part is taken out of it."""

from functools import lru_cache

import numpy as np

from pressure_scale.metrology.curves import CONSTANT, INVERSE, LINEAR, SQUARE, Array, basis
from pressure_scale.metrology.sources import Sources

# A simpler shape is taken where it overstates the whole by no more than this.
CLOSE_ENOUGH = 1.005
ROUNDING = 1e-9
# The terms of each shape that is tried, and the most fits that it gets.
_SHAPES = (
    ([CONSTANT], 1),
    ([INVERSE, CONSTANT, LINEAR], 1),
    ([INVERSE, CONSTANT, LINEAR, SQUARE], 6),
)


@lru_cache(maxsize=1024)
def pressures_over(low: float, high: float) -> Array:
    """Dense at the low end too, where the terms in 1/p act."""
    return np.union1d(np.geomspace(low, high, 40), np.linspace(low, high, 40))


def remainder(whole: Sources, known: Sources, low: float, high: float) -> Array:
    """The shapes of independent sources that bring `known` up to `whole`, from `low` to `high`.

        u_left(p)² = u_whole(p)² − u_known(p)²,  or 0 where that is negative

    They are exact where `whole` has at least as much of each term as `known`. Otherwise they are
    one source, fitted to u_left and nowhere below it.
    """
    sizes = np.array([1 / low, 1.0, high, high**2])
    scaled = np.outer(sizes, sizes)
    noise = ROUNDING * np.trace(whole.covariance * scaled)
    variances, directions = np.linalg.eigh((whole.covariance - known.covariance) * scaled)
    if variances.min() >= -noise:
        kept = variances > noise
        exact: Array = (directions[:, kept] * np.sqrt(variances[kept])).T / sizes
        return exact
    p = pressures_over(low, high)
    fitted: Array = _fitted(basis(p) / sizes, whole.u(p), known.u(p)) / sizes
    return fitted


def _fitted(powers: Array, u_whole: Array, u_known: Array) -> Array:
    """The simplest shape that is close enough to what is left, or else the closest."""
    left = np.sqrt(np.maximum(u_whole**2 - u_known**2, 0.0))
    if (left <= np.sqrt(ROUNDING) * u_whole).all():
        return np.zeros((0, 4))
    wanted = np.maximum(np.maximum(u_whole, u_known), ROUNDING * u_whole.max())
    best, least = np.zeros(4), np.inf
    for terms, rounds in _SHAPES:
        weights = 1 / wanted
        for _ in range(rounds):
            shape = np.zeros(4)
            shape[terms] = np.linalg.lstsq(
                powers[:, terms] * weights[:, None], left * weights, None
            )[0]
            misses = left - powers @ shape
            shape[CONSTANT] += misses[left > 0].max()
            excess = float((np.hypot(powers @ shape, u_known) / wanted).max())
            if excess < least:
                best, least = shape, excess
            if least <= CLOSE_ENOUGH:
                return best.reshape(1, 4)
            # Lawson's reweighting evens out the misses.
            weights = weights * np.sqrt(np.abs(misses) / wanted + ROUNDING)
            weights /= weights.max()
    return best.reshape(1, 4)
