"""Stored quantities with their uncertainties, and stored results."""

import math
from typing import Literal, Self

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.records.base import Stored


class Spread(Stored, frozen=True, kw_only=True):
    """An uncertainty in the form in which it was stated. Without any, it is 0."""

    u: float | None = None
    U: float | None = None
    k: float | None = None
    limits: float | None = None

    @property
    def standard(self) -> float:
        if self.limits is not None:
            return self.limits / math.sqrt(3)
        return self.u or (self.U or 0.0) / (self.k or 1.0)

    @property
    def distribution(self) -> Literal["normal", "rectangular"]:
        return "normal" if self.limits is None else "rectangular"


class Measured(Spread, frozen=True, kw_only=True):
    value: float


class Expression(Stored, frozen=True, kw_only=True):
    c1: float
    c2: float
    c3: float
    p_ave: float
    c4: float
    k: float
    exact: bool
    combine: Literal["linear"] | None = None
    """None stands for quadrature."""


class Component(Expression, frozen=True, kw_only=True):
    name: str
    sign: int
    correlation_group: str | None = None


class Area(Stored, frozen=True, kw_only=True):
    a0: float
    b1: float
    b2: float
    tare: float


class Curve(Stored, frozen=True, kw_only=True):
    """A(p) = inverse/p + a0 + linear p + square p², to the last digit that was computed."""

    inverse: float
    a0: float
    linear: float
    square: float

    @classmethod
    def of(cls, terms: Array) -> Self:
        inverse, a0, linear, square = terms.tolist()
        return cls(inverse=inverse, a0=a0, linear=linear, square=square)

    @property
    def terms(self) -> Array:
        return np.array([self.inverse, self.a0, self.linear, self.square])


class IssuedResult(Stored, frozen=True, kw_only=True):
    curve: Curve
    covariance: tuple[float, ...]
    """Of the relative errors that go as 1/p, 1, p and p²: the upper triangle, by rows."""
    c4_squared: float


class ReferenceUsed(Stored, frozen=True, kw_only=True):
    """A reference gauge, with its value as it was known when the record was written."""

    gauge: str
    absolute: bool
    curve: Curve
