"""From stated values and expressions to curves and sources, and back to answers."""

from collections.abc import Sequence

import numpy as np

from pressure_scale.errors import InvalidError, at
from pressure_scale.metrology.curves import CONSTANT, INVERSE, LINEAR, SQUARE, Area, Array
from pressure_scale.metrology.expression import Expression, Moments
from pressure_scale.metrology.sources import NO_SOURCES, Source, Sources
from pressure_scale.metrology.units import format_pressure
from pressure_scale.scale.events import Gauge, Issued
from pressure_scale.scale.value import Value
from pressure_scale.schemas.calibrations import Component
from pressure_scale.schemas.quantities import AREA, ExpressionEntry
from pressure_scale.schemas.values import AreaEntry, Result, Uncertainty

# No piston gauge's area varies this much over its range, or is this badly known.
MOST_VARIATION = 0.05


def expression_of(entry: ExpressionEntry) -> Expression:
    k = entry.k
    return Expression(entry.c1 / k, entry.c2 / k, entry.c3 / k, entry.p_ave, entry.c4 / k)


def expression_sources(
    entry: ExpressionEntry,
    origin: str,
    group: str | None,
    *,
    name: str | None = None,
    key: str = "",
    sign: int = 1,
) -> list[tuple[Source, Array]]:
    """One source for each coefficient. Those of a correlation group are the group's."""
    prefix = f"{origin}{key}" if group is None else f"groups/{group}"
    return [
        (
            Source(f"{prefix}/{term}", origin, name or term, shared=group is not None),
            shape if sign == 1 else -shape,
        )
        for term, shape in expression_of(entry).shapes().items()
    ]


def component_sources(components: Sequence[Component], origin: str) -> Sources:
    """A record's further terms."""
    if not components:
        return NO_SOURCES
    return Sources.of(
        pair
        for index, one in enumerate(components)
        for pair in expression_sources(
            one,
            origin,
            one.correlation_group,
            name=one.name,
            key=f"/components/{index}",
            sign=one.sign,
        )
    )


def check_expression(entry: ExpressionEntry, gauge: Gauge) -> None:
    expression = expression_of(entry)
    for p in (gauge.low, gauge.high):
        u = expression.c1 / p + expression.c3 * abs(p - expression.p_ave) + expression.c4 * p
        if u > 10 * MOST_VARIATION:
            raise InvalidError(
                f"This gives an uncertainty of {u:.0%} at {format_pressure(p)}. Check the units."
            )


def curve_of(entry: AreaEntry) -> Array:
    return Area(entry.a0, entry.b1, entry.b2, entry.tare).curve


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


def stated_value(
    gauge: Gauge,
    origin: str,
    curve: Array,
    uncertainty: ExpressionEntry,
    group: str | None,
    t_ref: float | None,
) -> tuple[Array, Sources]:
    """A value from outside the scale, brought to the gauge's own reference temperature."""
    sources = Sources.of(expression_sources(uncertainty, origin, group))
    if t_ref is None:
        return curve, sources
    with at("t_ref"):
        factor, expansion = gauge.expansion(t_ref)
    return curve / factor, sources - expansion


def issued_numbers(value: Value, high: float) -> list[float]:
    return Issued(value.curve, Moments.of(value.sources, high)).numbers()


def issued_from(numbers: list[float]) -> Issued:
    return Issued(np.array(numbers[:4]), Moments.from_numbers(numbers[4:]))


def result(value: Value | Issued, gauge: Gauge) -> Result:
    moments = value.moments if isinstance(value, Issued) else Moments.of(value.sources, gauge.high)
    area, view = Area.of(value.curve), moments.expression(gauge.low, gauge.high)
    uncertainty = Uncertainty(
        c1=view.c1, c2=view.c2, c3=view.c3, p_ave=view.p_ave, c4=view.c4, exact=view.exact
    )
    return Result(a0=area.a0, b1=area.b1, b2=area.b2, tare=area.tare, uncertainty=uncertainty)
