"""Curves over pressure, as four coefficients of 1/p, 1, p and p².

An effective area A0 (1 + b1 p + b2 p²) − t/p is such a curve, and so is the shape of
every source of uncertainty.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]

INVERSE, CONSTANT, LINEAR, SQUARE = range(4)
POWERS = np.array([-1.0, 0.0, 1.0, 2.0])


def basis(p: ArrayLike) -> Array:
    """1/p, 1, p and p² along a new last axis, so that `basis(p) @ curve` evaluates a curve."""
    powers: Array = np.asarray(p, dtype=float)[..., None] ** POWERS
    return powers


def term(index: int, size: float = 1.0) -> Array:
    """The curve that has one coefficient only."""
    curve = np.zeros(4)
    curve[index] = size
    return curve


@dataclass(frozen=True, slots=True)
class Area:
    """An effective area in the terms that laboratories use. `tare` is a force, in N."""

    a0: float
    b1: float = 0.0
    b2: float = 0.0
    tare: float = 0.0

    @classmethod
    def of(cls, curve: Array) -> "Area":
        inverse, a0, linear, square = curve.tolist()
        return cls(a0, linear / a0, square / a0, 0.0 - inverse)

    @property
    def curve(self) -> Array:
        return np.array([0.0 - self.tare, self.a0, self.a0 * self.b1, self.a0 * self.b2])

    def at(self, p: ArrayLike) -> Array:
        """A(p) = A0 (1 + b1 p + b2 p²) − t/p."""
        return basis(p) @ self.curve
