"""A primary standard's area and distortion, from its dimensions and its materials."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.terms import ZERO, Input

# A working gap is about 1e-4 of the diameter.
_WIDEST_GAP = 0.01


@dataclass(frozen=True, slots=True)
class Part:
    """What one input contributes to a result."""

    name: str
    unit: str
    given: Input
    sensitivity: float

    @property
    def contribution(self) -> float:
        return abs(self.sensitivity * self.given.u)


@dataclass(frozen=True, slots=True)
class Estimate:
    """A result of independent inputs."""

    value: float
    parts: tuple[Part, ...]

    @property
    def u(self) -> float:
        return math.hypot(*(part.contribution for part in self.parts))


@dataclass(frozen=True, slots=True)
class Material:
    youngs_modulus: Input
    poisson_ratio: Input


def mean_diameter(readings: Sequence[Input]) -> Input:
    """The mean of diameters. Their scatter averages out, and their one instrument's error not."""
    count = len(readings)
    mean = math.fsum(reading.value for reading in readings) / count
    common = math.fsum(reading.u for reading in readings) / count
    if count == 1:
        return readings[0]
    variance = math.fsum((reading.value - mean) ** 2 for reading in readings) / (count - 1)
    return Input(mean, math.sqrt(common**2 + variance / count))


def area_from_diameters(piston: Input, cylinder: Input, correlation: float) -> Estimate:
    """A0 = π (d² + D²)/8: the mean of the piston's section and the bore's."""
    if not piston.value <= cylinder.value <= piston.value * (1 + _WIDEST_GAP):
        raise InvalidError(
            f"A piston of {piston.value * 1e3:.9g} mm does not run in a cylinder of"
            f" {cylinder.value * 1e3:.9g} mm. The bore must be the wider, by less than 1 %."
        )
    per_piston, per_cylinder = math.pi * piston.value / 4, math.pi * cylinder.value / 4
    parts = [
        Part("piston diameter", "m", piston, per_piston),
        Part("cylinder diameter", "m", cylinder, per_cylinder),
    ]
    if correlation:
        covariance = correlation * per_piston * piston.u * per_cylinder * cylinder.u
        parts.append(Part("their correlation", "m2", Input(0.0, math.sqrt(2 * covariance)), 1.0))
    return Estimate(math.pi * (piston.value**2 + cylinder.value**2) / 8, tuple(parts))


def distortion_from_elasticity(
    diameter: float,
    outer_diameter: Input,
    cylinder: Material,
    piston: Material | None = None,
    piston_bore: Input = ZERO,
) -> Estimate:
    """b1 of a simple, freely deforming assembly, with half the pressure in its gap.

    With one material this is eq. 1 of the APMP.M.P-S4 report:
    λ = [(R₂² + R₁²)/(R₂² − R₁²) − (R₁² − 3r₁²)/(R₁² − r₁²) + 4μ] / 2E.
    """
    if not piston_bore.value < diameter < outer_diameter.value:
        raise InvalidError(
            "The piston's bore must be narrower than the piston, and the cylinder's outer diameter"
            " wider."
        )
    inner, middle, outer = piston_bore.value**2, diameter**2, outer_diameter.value**2
    of_piston = piston or cylinder
    e_cylinder, e_piston = cylinder.youngs_modulus.value, of_piston.youngs_modulus.value
    wall = (outer + middle) / (outer - middle)
    hollow = (middle - 3 * inner) / (middle - inner)
    swelling = (wall + cylinder.poisson_ratio.value) / (2 * e_cylinder)
    bulging = (3 * of_piston.poisson_ratio.value - hollow) / (2 * e_piston)
    per_outer = -2 * outer_diameter.value * middle / (outer - middle) ** 2 / e_cylinder
    per_bore = 2 * piston_bore.value * middle / (middle - inner) ** 2 / e_piston
    parts = [
        Part("outer diameter", "m", outer_diameter, per_outer),
        Part("piston bore", "m", piston_bore, per_bore),
    ]
    if piston is None:
        parts += _material_parts("", cylinder, swelling + bulging, 4)
    else:
        parts += _material_parts(" of the cylinder", cylinder, swelling, 1)
        parts += _material_parts(" of the piston", piston, bulging, 3)
    return Estimate(swelling + bulging, tuple(part for part in parts if part.given.u))


def _material_parts(whose: str, material: Material, share: float, times: int) -> list[Part]:
    modulus = material.youngs_modulus
    return [
        Part(f"Young's modulus{whose}", "Pa", modulus, -share / modulus.value),
        Part(f"Poisson's ratio{whose}", "1", material.poisson_ratio, times / (2 * modulus.value)),
    ]


def from_models(values: Sequence[float], unit: str, further: Sequence[Part] = ()) -> Estimate:
    """The middle of the models' results, with half their span as a standard uncertainty.

    Olson, Driver and Bowers, "A Gas Pressure Scale Based on Primary Standard Piston Gauges", § 3.
    """
    low, high = min(values), max(values)
    spread = Input((low + high) / 2, (high - low) / 2)
    return Estimate(spread.value, (Part("spread of the models", unit, spread, 1.0), *further))
