"""Stated areas, expressions and stored results, as curves and sources."""

from collections.abc import Sequence

from pressure_scale.metrology.curves import Area, Array
from pressure_scale.metrology.expression import Expression, LinearSum, Moments
from pressure_scale.metrology.sources import NO_SOURCES, Source, Sources
from pressure_scale.records import values
from pressure_scale.records.values import Component, Curve, IssuedResult
from pressure_scale.scale.events import Issued


def expression_of(entry: values.Expression) -> Expression:
    """The relative standard uncertainty that an entry states."""
    k, form = entry.k, LinearSum if entry.combine == "linear" else Expression
    return form(entry.c1 / k, entry.c2 / k, entry.c3 / k, entry.p_ave, entry.c4 / k)


def expression_sources(
    entry: values.Expression,
    origin: str,
    group: str | None,
    *,
    name: str | None = None,
    key: str = "",
    sign: int = 1,
) -> list[tuple[Source, Array]]:
    """One source for each coefficient, or one for a linear sum. A group's are the group's."""
    if name is None and entry.combine == "linear":
        name = "linear sum"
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


def curve_of(entry: values.Area) -> Array:
    return Area(entry.a0, entry.b1, entry.b2, entry.tare).curve


def stored_result(issued: Issued) -> IssuedResult:
    *covariance, c4_squared = issued.moments.numbers()
    return IssuedResult(
        curve=Curve.of(issued.curve), covariance=tuple(covariance), c4_squared=c4_squared
    )


def issued_from(stored: IssuedResult) -> Issued:
    return Issued(stored.curve.terms, Moments.from_numbers([*stored.covariance, stored.c4_squared]))
