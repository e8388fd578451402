"""What a reference's area and further components add to the budget of a pressure."""

from collections.abc import Sequence

import numpy as np

from pressure_scale.metrology.balance import Balance, Pressures
from pressure_scale.metrology.curves import Area
from pressure_scale.metrology.equation_budget import KnownArea
from pressure_scale.metrology.manometers import stated_terms
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.terms import Term
from pressure_scale.records.values import Component
from pressure_scale.scale.measurements.stated import component_sources


def component_terms(components: Sequence[Component], made: Pressures) -> list[Term]:
    return stated_terms(component_sources(components, made.line.conditions.origin), made.p)


def known_area(balance: Balance, at_gauge: Pressures, area: Area, sources: Sources) -> KnownArea:
    """A larger area makes a smaller pressure, in proportion to what the load adds to it."""
    signed, gauge = at_gauge.p - balance.residual_pressure, balance.piston.id
    across = np.abs(signed)
    return KnownArea(gauge, f"gauges/{gauge}", area.at(across), sources, across, -signed)
