"""A value from outside the scale, as the curve and the sources of a root."""

import datetime
import math
from collections.abc import Iterator, Sequence
from typing import TypedDict

from pressure_scale.errors import at
from pressure_scale.metrology.curves import Area, Array
from pressure_scale.metrology.sources import Source, Sources
from pressure_scale.records.base import as_stored
from pressure_scale.records.changes import StoredRecharacterization
from pressure_scale.records.gauges import StoredCharacterization
from pressure_scale.records.papers import Paper, PaperExpression
from pressure_scale.records.values import Measured
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.measurements.stated import expression_sources
from pressure_scale.scale.value import GRACE, Gap

StatedEntry = StoredCharacterization | StoredRecharacterization


class RootFields(TypedDict):
    curve: Array
    sources: Sources
    correlation_group: str | None
    gaps: tuple[Gap, ...]
    valid_until: datetime.date | None


def value_of(stated: float | Measured | None) -> float:
    return stated.value if isinstance(stated, Measured) else stated or 0.0


def stated_curve(entry: StatedEntry) -> Array:
    return Area(value_of(entry.a0), value_of(entry.b1), entry.b2 or 0.0, entry.tare or 0.0).curve


def paper_of(entry: StatedEntry, stored: Paper | None) -> Paper:
    """A record of release 0.1.0 has one expression in quadrature, whose k implies nothing."""
    if stored is not None:
        return stored
    assert entry.uncertainty is not None
    only = as_stored(entry.uncertainty, PaperExpression)
    return Paper(expressions=(only,), in_quadrature=entry.uncertainty)


def root_fields(gauge: Gauge, origin: str, entry: StatedEntry, stored: Paper | None) -> RootFields:
    """The value is brought to the gauge's own reference temperature."""
    paper, group = paper_of(entry, stored), entry.correlation_group
    share = 0.0 if group is None else 1.0 if entry.correlation is None else entry.correlation
    curve, sources = stated_curve(entry), paper_sources(paper.expressions, origin, group, share)
    if entry.t_ref is not None:
        with at("t_ref"):
            factor, expansion = gauge.expansion(entry.t_ref)
        curve, sources = curve / factor, sources - expansion
    gaps: tuple[Gap, ...] = ()
    if paper.range is not None:
        low, high = paper.range
        gaps = ((0.0, low * (1 - GRACE)), (high * (1 + GRACE), math.inf))
    return RootFields(
        curve=curve,
        sources=sources,
        correlation_group=group,
        gaps=gaps,
        valid_until=paper.valid_until,
    )


def paper_sources(
    expressions: Sequence[PaperExpression],
    origin: str = "",
    group: str | None = None,
    share: float = 0.0,
) -> Sources:
    """The `group` holds a `share` of each term's variance, and the rest is the value's own."""
    return Sources.of(
        (source, shape * math.sqrt(part))
        for expression in expressions
        for holder, part in ((group, share), (None, 1 - share))
        if part
        for source, shape in _labelled(expression, origin, holder)
    )


def _labelled(
    expression: PaperExpression, origin: str, group: str | None
) -> Iterator[tuple[Source, Array]]:
    """Terms with few degrees of freedom share a budget row, so the whole has as few as they."""
    name = None if expression.dof is None else "as certified"
    dof, rectangular = expression.dof or math.inf, bool(expression.rectangular)
    for source, shape in expression_sources(expression, origin, group, name=name):
        yield source._replace(dof=dof, rectangular=rectangular), shape
