"""The pressure equation of a piston gauge (EURAMET cg-3, section 3), with its sensitivities.

    p = ±(g cos θ Σ m (1 − ρ_air/ρ) + σ c + (ρ_fluid − ρ_air) g V) / (A (1 + α (t − t_ref)))
        + residual pressure + (ρ_fluid − ρ_air) g h

The sign is minus in negative gauge mode. h is the height of the gauge above the place where the
pressure is wanted.
"""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.curves import Area, Array
from pressure_scale.metrology.fluids import Fluid
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.masses import Loads
from pressure_scale.metrology.sources import Source
from pressure_scale.metrology.terms import ZERO, Input, Term, Values, own_source

Mode = Literal["gauge", "absolute", "negative-gauge"]

# Each pass gains a factor of b1 p, which is below 1e-2 for any real gauge.
PASSES = 6


@dataclass(frozen=True, eq=False)
class Conditions:
    """What all the gauges on a bench share. In absolute mode `air_density` is zero.

    `origin` is the record that owns the errors of this occasion.
    """

    origin: str
    mode: Mode
    gravity: Input
    fluid: Fluid
    air_density: Array
    ambient_pressure: Array
    u_air_density: Input = ZERO
    u_temperature: Input = ZERO
    u_residual_pressure: Input = ZERO
    fluid_densities: Array | None = None
    """The fluid's density under pressure and when vented, where they are known already."""

    @property
    def sign(self) -> float:
        return -1.0 if self.mode == "negative-gauge" else 1.0

    def line(self, p: Array, temperature: Array) -> "Line":
        """The fluid at the pressures p, which are in this mode."""
        zero = np.zeros_like(p) if self.mode == "absolute" else self.ambient_pressure
        if np.any(zero + p <= 0):
            raise InvalidError(
                f"A negative gauge pressure of {-p.min():g} Pa is more than the ambient pressure."
                " Check the load and the mode."
            )
        if self.fluid_densities is not None:
            return Line(self, *self.fluid_densities)
        density = self.fluid.density_at
        return Line(self, density(zero + p, temperature), density(zero, temperature))

    def gravity_term(self, p: Values) -> Term:
        """The term of a pressure that is proportional to gravity.

        No part of it is fixed, so that a head and the load that balances it cancel exactly.
        """
        g = self.gravity
        return Term.of(own_source(self.origin, "gravity"), "m/s2", g, scaled=p / g.value)

    def air_term(self, *, scaled: Values = 0.0, fixed: Values = 0.0) -> Term:
        source = own_source(self.origin, "air density")
        given, value = self.u_air_density, self.air_density
        return Term.of(source, "kg/m3", given, scaled=scaled, fixed=fixed, value=value)

    def temperature_term(self, gauge: str, temperature: Array, scaled: Values) -> Term:
        source = own_source(self.origin, "temperature", gauge)
        return Term.of(source, "degC", self.u_temperature, scaled=scaled, value=temperature)

    def residual_term(self, gauge: str, residual: Values) -> Term:
        source = own_source(self.origin, "residual pressure", gauge)
        return Term.of(source, "Pa", self.u_residual_pressure, fixed=1.0, value=residual)


@dataclass(frozen=True, eq=False)
class Line:
    """The fluid in the line: its density at each point, and when it is vented."""

    conditions: Conditions
    density: Array
    vented_density: Array

    @lazy
    def gradient(self) -> Array:
        """(ρ_fluid − ρ_air) g, in Pa/m."""
        return (self.density - self.conditions.air_density) * self.conditions.gravity.value

    def terms(self, source: Source, unit: str, size: Input, depth: Values = 1.0) -> list[Term]:
        """The terms of a column of fluid that is `size` × `depth` metres high.

        The density that the fluid gains under pressure makes a part that scales with it: nearly
        all of a gas's head, and next to none of a liquid's.
        """
        conditions, fluid = self.conditions, self.conditions.fluid
        g = conditions.gravity.value
        gained = (self.density - self.vented_density) * g * depth
        vented = self.vented_density * g * depth
        net = vented - conditions.air_density * g * depth
        density = own_source(conditions.origin, "fluid density")
        return [
            Term.of(source, unit, size, scaled=gained, fixed=net),
            conditions.gravity_term((gained + net) * size.value),
            conditions.air_term(fixed=-g * depth * size.value),
            Term(
                density,
                density.name,
                "kg/m3",
                self.density,
                self.density * fluid.u_rel,
                fluid.distribution,
                gained * size.value * fluid.u_rel,
                vented * size.value * fluid.u_rel,
            ),
        ]


@dataclass(frozen=True, slots=True)
class Piston:
    """A piston and cylinder. Without a `circumference`, that of its effective area is taken."""

    id: str
    t_ref: float
    thermal_expansion: Input
    volume: Input = ZERO
    circumference: Input | None = None
    wetted: bool = True
    """Whether a liquid's surface tension pulls on it."""

    def expansion(self, temperature: Array) -> Array:
        return 1 + self.thermal_expansion.value * (temperature - self.t_ref)

    def source(self, key: str, name: str) -> Source:
        origin = f"gauges/{self.id}"
        return Source(f"{origin}/{key}", origin, f"{name} of {self.id}", shared=True)

    def thermal_terms(self, conditions: Conditions, temperature: Array, p: Array) -> list[Term]:
        """What the thermometer and the expansion coefficient do to a pressure p that it makes."""
        alpha = self.thermal_expansion
        per_strain = -p / self.expansion(temperature)
        source = self.source("thermal-expansion", "thermal expansion")
        return [
            Term.of(source, "1/K", alpha, scaled=per_strain * (temperature - self.t_ref)),
            conditions.temperature_term(self.id, temperature, per_strain * alpha.value),
        ]


def tilt_term(origin: str, gauge: str, tilt: Input, p: Array) -> Term:
    """cos θ has no slope at zero, so a second-order part is added as the publications do.

    It is a sin a/√3 for limits ±a (cg-3, B4.11), and 1 − cos u for a standard uncertainty u.
    """
    rectangular = tilt.distribution == "rectangular"
    curvature = math.sin(tilt.u * math.sqrt(3)) if rectangular else tilt.u / 2
    slope = math.hypot(math.tan(tilt.value), curvature)
    return Term.of(own_source(origin, "tilt", gauge), "rad", tilt, scaled=-p * slope)


@dataclass(frozen=True, eq=False)
class Pressures:
    """Pressures in the mode of their conditions, with the fluid at them and their budget."""

    p: Array
    line: Line
    terms: list[Term]

    def lower_by(self, height: Input) -> "Pressures":
        """The pressures that far below: p + (ρ_fluid − ρ_air) g h (cg-3, eq. 3.6)."""
        source = own_source(self.line.conditions.origin, "height")
        terms = self.terms + self.line.terms(source, "m", height)
        return Pressures(self.p + self.line.gradient * height.value, self.line, terms)


@dataclass(frozen=True, eq=False)
class Balance:
    """A piston gauge under a series of loads."""

    piston: Piston
    loads: Loads
    temperature: Array
    conditions: Conditions
    residual_pressure: Values = 0.0
    tilt: Input = ZERO

    @lazy
    def upright_gravity(self) -> float:
        return self.conditions.gravity.value * math.cos(self.tilt.value)

    @lazy
    def weight(self) -> Array:
        """The load's weight in air along the piston's axis, in N."""
        return self.upright_gravity * self.loads.mass_in(self.conditions.air_density)

    def circumference(self, area: Array) -> Values:
        """The length along which surface tension pulls."""
        stated = self.piston.circumference
        return stated.value if stated else 2 * np.sqrt(np.pi * area) * self.piston.wetted

    def force(self, area: Array, line: Line | None) -> Array:
        """The force on the piston over its thermal expansion: the area at t_ref times p."""
        tension = self.conditions.fluid.surface_tension.value * self.circumference(area)
        fluid = line.gradient * self.piston.volume.value if line else 0.0
        return (self.weight + tension + fluid) / self.piston.expansion(self.temperature)

    def across(self, area: Area, line: Line | None) -> Array:
        """The pressure difference across the piston, which is positive in every mode."""
        across = self.weight / area.a0
        for _ in range(PASSES):
            # The tare is taken as the force that it is, which keeps each pass a contraction.
            elastic = area.a0 * (1 + area.b1 * across + area.b2 * across**2)
            if np.any(elastic <= 0):
                raise InvalidError(f"The load is far beyond what {self.piston.id} can carry.")
            across = (self.force(elastic, line) + area.tare) / elastic
        if np.any(across <= 0):
            raise InvalidError(f"The load on {self.piston.id} makes no pressure. Check it.")
        return across

    def pressures(self, area: Area) -> Pressures:
        """The pressures at the gauge's reference level. The area's own error is not a term."""
        sign, residual = self.conditions.sign, self.residual_pressure
        across = self.across(area, None)
        line = self.conditions.line(sign * across + residual, self.temperature)
        if self.piston.volume.value:
            across = self.across(area, line)
        return Pressures(sign * across + residual, line, self.terms(area.at(across), across, line))

    def area(self, p: Array, line: Line) -> Array:
        """The effective area at t_ref that balances p at the gauge's level (cg-3, eq. B.1)."""
        across = self.conditions.sign * (p - self.residual_pressure)
        if np.any(across <= 0):
            raise InvalidError(
                f"No pressure is left to lift {self.piston.id}. Check the height, dp and mode."
            )
        area = self.weight / across
        for _ in range(PASSES):
            area = self.force(area, line) / across
            if np.any(area <= 0):
                raise InvalidError(f"The load on {self.piston.id} makes no pressure. Check it.")
        return area

    def terms(self, area: Array, across: Array, line: Line) -> list[Term]:
        """What each input does to the pressure, with the area at t_ref held fixed."""
        conditions, piston = self.conditions, self.piston
        per_newton = conditions.sign / (area * piston.expansion(self.temperature))
        per_kg = per_newton * self.upright_gravity
        tension = conditions.fluid.surface_tension
        terms = [
            *(term.times(per_kg) for term in self.loads.terms(conditions.air_density)),
            conditions.air_term(scaled=-per_kg * self.loads.volume),
            conditions.gravity_term(per_newton * self.weight),
            *piston.thermal_terms(conditions, self.temperature, conditions.sign * across),
            tilt_term(conditions.origin, piston.id, self.tilt, per_newton * self.weight),
            conditions.residual_term(piston.id, self.residual_pressure),
            Term.of(
                own_source(conditions.origin, "surface tension"),
                "N/m",
                tension,
                fixed=per_newton * self.circumference(area),
            ),
        ]
        if piston.circumference and tension.value:
            source = piston.source("circumference", "circumference")
            fixed = per_newton * tension.value
            terms.append(Term.of(source, "m", piston.circumference, fixed=fixed))
        if piston.volume != ZERO:
            source = piston.source("piston-volume", "piston volume")
            terms += line.terms(source, "m3", piston.volume, per_newton)
        return terms
