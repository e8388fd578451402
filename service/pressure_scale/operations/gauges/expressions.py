"""From stated values and expressions to curves and sources, and back to answers."""

from collections.abc import Sequence

from pressure_scale.errors import InvalidError, at
from pressure_scale.metrology.curves import CONSTANT, INVERSE, LINEAR, SQUARE, Area, Array
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.units import format_pressure
from pressure_scale.records import values
from pressure_scale.records.values import Component
from pressure_scale.scale.events import Gauge, Issued
from pressure_scale.scale.measurements.stated import (
    expression_of,
)
from pressure_scale.scale.value import Value
from pressure_scale.schemas.quantities import AREA
from pressure_scale.schemas.values import Result, Uncertainty

# No piston gauge's area varies this much over its range, or is this badly known.
MOST_VARIATION = 0.05


def check_expression(entry: values.Expression, gauge: Gauge) -> None:
    expression = expression_of(entry)
    for p in (gauge.low, gauge.high):
        u = expression.c1 / p + expression.c3 * abs(p - expression.p_ave) + expression.c4 * p
        if u > 10 * MOST_VARIATION:
            raise InvalidError(
                f"This gives an uncertainty of {u:.0%} at {format_pressure(p)}. Check the units."
            )


def check_curve(curve: Array, gauge: Gauge) -> None:
    """Refuse an area that no piston gauge has."""
    terms = curve.tolist()
    a0 = terms[CONSTANT]
    if not AREA.least <= a0 <= AREA.most:
        raise InvalidError(f"An area of {a0:.6g} m² is not plausible. Check the units.", "a0")
    for name, part, p in (
        ("b1", terms[LINEAR] * gauge.high, gauge.high),
        ("b2", terms[SQUARE] * gauge.high**2, gauge.high),
        ("tare", terms[INVERSE] / gauge.low / 10, gauge.low),
    ):
        if not abs(part) <= MOST_VARIATION * a0:
            raise InvalidError(
                f"It would change {gauge.id}'s area by more than {MOST_VARIATION:.0%} at "
                f"{format_pressure(p)}, which is not plausible. Check the units.",
                name,
            )


def result(value: Value | Issued, gauge: Gauge) -> Result:
    moments = value.moments if isinstance(value, Issued) else Moments.of(value.sources, gauge.high)
    area, view = Area.of(value.curve), moments.expression(gauge.low, gauge.high)
    uncertainty = Uncertainty(
        c1=view.c1, c2=view.c2, c3=view.c3, p_ave=view.p_ave, c4=view.c4, exact=view.exact
    )
    return Result(a0=area.a0, b1=area.b1, b2=area.b2, tare=area.tare, uncertainty=uncertainty)


def check_components(components: Sequence[Component], gauge: Gauge) -> None:
    for index, component in enumerate(components):
        with at(f"components[{index}]"):
            check_expression(component, gauge)
