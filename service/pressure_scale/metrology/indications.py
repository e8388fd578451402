"""Calibration by pressure: what a balance or a transducer indicates, against a reference."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import polynomial

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.balance import Piston, Pressures, tilt_term
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.masses import CONVENTIONAL_AIR, CONVENTIONAL_DENSITY
from pressure_scale.metrology.terms import Input, Values

STANDARD_GRAVITY = 9.80665


def at_stated_conditions(
    made: Pressures,
    test: Piston,
    temperature: Array,
    residual: Values,
    tilt: Input,
    gravity: float,
    density: float = CONVENTIONAL_DENSITY,
) -> tuple[Pressures, Array]:
    """What the test balance would make at the stated gravity, at its t_ref and in air of 1.2 kg/m³.

    This is EURAMET cg-3's method A (6.2.2). `density` is that of its weights, and in
    absolute mode its residual pressure is taken off. Also gives the factor that was applied.
    """
    conditions = made.line.conditions
    stated_air = 0.0 if conditions.mode == "absolute" else CONVENTIONAL_AIR
    buoyancy = (density - stated_air) / (density - conditions.air_density)
    upright = conditions.gravity.value * np.cos(tilt.value)
    factor = gravity / upright * test.expansion(temperature) * buoyancy
    p = (made.p - residual) * factor
    terms = [
        *(term.times(factor) for term in made.terms),
        *test.thermal_terms(conditions, temperature, -p),
        conditions.gravity_term(-p),
        conditions.air_term(scaled=p / (density - conditions.air_density)),
        conditions.residual_term(test.id, residual).times(-factor),
        tilt_term(conditions.origin, test.id, tilt, -p),
    ]
    return Pressures(p, made.line, terms), factor


@dataclass(frozen=True, eq=False)
class ErrorFit:
    """The error of indication as a polynomial in the reading, lowest power first, in SI units."""

    coefficients: Array
    u_coefficients: Array
    fitted: Array
    u_fitted: Array
    s: float
    dof: int


def fit_errors(readings: Array, errors: Array, degree: int) -> ErrorFit:
    """Least squares, with the type A uncertainty of the fitted curve at each reading."""
    dof = len(readings) - degree - 1
    if dof < 1:
        raise InvalidError(
            f"A fit of degree {degree} needs at least {degree + 2} observations, and there are"
            f" {len(readings)}. Add observations, or lower the degree."
        )
    span = float(np.abs(readings).max()) or 1.0
    design = polynomial.polyvander(readings / span, degree)
    if np.linalg.matrix_rank(design, tol=1e-4) <= degree:
        raise InvalidError(
            f"A fit of degree {degree} needs readings at {degree + 1} or more different pressures."
        )
    solver = np.linalg.pinv(design)
    scaled = solver @ errors
    fitted = (design @ scaled).astype(float)
    s = float(np.sqrt(((errors - fitted) ** 2).sum() / dof))
    units = span ** -np.arange(degree + 1.0)
    u_scaled = s * np.linalg.norm(solver, axis=1)
    u_fitted = s * np.sqrt((design * solver.T).sum(axis=1))
    return ErrorFit(scaled * units, u_scaled * units, fitted, u_fitted, s, dof)
