"""The probability that a measured quantity lies within its tolerance (JCGM 106, clause 7)."""

import math

import numpy as np
from numpy.typing import ArrayLike

from pressure_scale.metrology.curves import Array

# Stands in for an uncertainty of zero, which makes the probability 0 or 1.
LEAST_U = 1e-100


def nonconformance(
    value: ArrayLike, u: ArrayLike, lower: ArrayLike = -math.inf, upper: ArrayLike = math.inf
) -> Array:
    """1 − p_c = Φ((T_L − y)/u) + Φ((y − T_U)/u), for a normal distribution.

    The two tails are added, so that a small probability keeps its digits.
    """
    from scipy.special import ndtr

    u = np.maximum(u, LEAST_U)
    outside: Array = ndtr(np.subtract(lower, value) / u) + ndtr(np.subtract(value, upper) / u)
    return outside
