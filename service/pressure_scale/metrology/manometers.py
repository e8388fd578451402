"""References that are not piston gauges: a liquid column, or a pressure that is simply stated."""

from dataclasses import dataclass

import numpy as np

from pressure_scale.metrology.balance import Conditions, Pressures
from pressure_scale.metrology.curves import INVERSE, Array, basis
from pressure_scale.metrology.sources import Source, Sources
from pressure_scale.metrology.terms import ZERO, Input, Term, Values, own_source


def stated_terms(sources: Sources, p: Array) -> list[Term]:
    """The terms of pressures p whose relative error is known as sources."""
    size, sign = np.abs(p), np.sign(p)
    terms = []
    for source, shape in zip(sources.labels, sources.shapes, strict=True):
        effect = p * (basis(size) @ shape)
        fixed = sign * shape[INVERSE]
        terms.append(
            Term(source, source.name, "Pa", p, np.abs(effect), "normal", effect - fixed, fixed)
        )
    return terms


def reading_term(source: Source, p: Array, u: Array) -> Term:
    """One error of the size u at each pressure. The part that a line leaves at zero is fixed."""
    size = np.abs(p)
    spread = size - size.mean()
    fixed = 0.0
    if spread.std() > 0.01 * size.mean():
        slope = float(spread @ u / (spread @ spread))
        fixed = float(np.clip(u.mean() - slope * size.mean(), 0.0, u.min()))
    sign = np.sign(p)
    return Term(source, source.name, "Pa", p, u, "normal", sign * (u - fixed), sign * fixed)


def stated_pressures(
    p: Array, sources: Sources, temperature: Array, conditions: Conditions, *, by_gravity: bool
) -> Pressures:
    """Pressures from a standard outside the scale.

    With `by_gravity` they were worked out with this bench's gravity, whose error then cancels in a
    crossfloat (EURAMET cg-3, B4.5). `sources` must not hold that error again.
    """
    terms = stated_terms(sources, p)
    if by_gravity:
        terms.append(conditions.gravity_term(p))
    return Pressures(p, conditions.line(p, temperature), terms)


@dataclass(frozen=True, slots=True)
class Manometer:
    """A liquid column. Its reference level is where both surfaces stand at no pressure.

    `fall` is the share of the column by which the lower surface sinks: a half in a U-tube.
    The density is at `t_ref` and zero pressure, and `thermal_expansion` is that of the volume.
    """

    id: str
    density: Input
    t_ref: float
    thermal_expansion: float
    compressibility: float
    fall: float
    u_column: Input = ZERO

    def pressures(
        self, column: Array, temperature: Array, residual: Values, conditions: Conditions
    ) -> Pressures:
        """p = (ρ − ρ_air) g h + residual pressure, less the head of the fluid above the surface."""
        g = conditions.gravity.value
        expansion = 1 + self.thermal_expansion * (temperature - self.t_ref)
        density = self.density.value / expansion
        above = residual if conditions.mode == "absolute" else conditions.ambient_pressure
        density = density * (1 + self.compressibility * (above + density * g * column / 2))
        gradient = (density - conditions.air_density) * g
        line = conditions.line(gradient * column + residual, temperature)
        liquid = density * g * column
        origin = f"manometers/{self.id}"
        source = Source(f"{origin}/density", origin, f"liquid density of {self.id}", shared=True)
        reading = own_source(conditions.origin, "column", self.id)
        terms = [
            Term.of(source, "kg/m3", self.density, scaled=liquid / self.density.value),
            Term.of(
                reading,
                "m",
                self.u_column,
                fixed=gradient - line.gradient * self.fall,
                value=column,
            ),
            conditions.temperature_term(
                self.id, temperature, -liquid * self.thermal_expansion / expansion
            ),
            conditions.gravity_term(gradient * column),
            conditions.air_term(scaled=-g * column),
            conditions.residual_term(self.id, residual),
            *line.terms(reading, "m", Input(-self.fall), column),
        ]
        return Pressures((gradient - line.gradient * self.fall) * column + residual, line, terms)
