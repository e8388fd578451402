"""What a reference's area and a request's components add to the budget of a pressure."""

from collections.abc import Sequence

import numpy as np

from pressure_scale.errors import at
from pressure_scale.metrology.balance import Balance, Pressures
from pressure_scale.metrology.curves import Area
from pressure_scale.metrology.equation_budget import KnownArea
from pressure_scale.metrology.manometers import stated_terms
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.terms import Term
from pressure_scale.operations.gauges.expressions import check_expression, component_sources
from pressure_scale.scale.events import Gauge
from pressure_scale.schemas.calibrations import Component


def check_components(components: Sequence[Component], gauge: Gauge) -> None:
    for index, component in enumerate(components):
        with at(f"components[{index}]"):
            check_expression(component, gauge)


def component_terms(components: Sequence[Component], made: Pressures) -> list[Term]:
    return stated_terms(component_sources(components, made.line.conditions.origin), made.p)


def known_area(balance: Balance, at_gauge: Pressures, area: Area, sources: Sources) -> KnownArea:
    """A larger area makes a smaller pressure, in proportion to what the load adds to it."""
    signed, gauge = at_gauge.p - balance.residual_pressure, balance.piston.id
    across = np.abs(signed)
    return KnownArea(gauge, f"gauges/{gauge}", area.at(across), sources, across, -signed)
