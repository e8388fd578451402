"""Settling what a stated value's uncertainty means, in whichever form it was printed."""

import datetime
import math
from dataclasses import asdict

import numpy as np
from msgspec import convert
from msgspec.structs import replace

from pressure_scale.errors import InvalidError, at
from pressure_scale.metrology.budget import NORMAL_FACTORS, implied_dof
from pressure_scale.metrology.expression import Expression, LinearSum, Moments
from pressure_scale.metrology.tabulated import covering_table
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.gauges.expressions import (
    MOST_VARIATION,
    check_curve,
    check_expression,
)
from pressure_scale.records import values
from pressure_scale.records.base import as_stored, fields_of
from pressure_scale.records.papers import Paper, PaperExpression, UncertaintyTable
from pressure_scale.records.values import Measured
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.measurements.papers import StatedEntry, paper_sources, stated_curve
from pressure_scale.scale.measurements.stated import expression_of

LOOSE = 0.1
"""An expression that exceeds a row of its table by this much earns a warning."""


def settled(
    entry: StatedEntry, gauge: Gauge, earlier: Paper | None = None
) -> tuple[Paper, list[str]]:
    """The paper and its warnings. It keeps the range and expiry of an `earlier` one it corrects."""
    check_curve(stated_curve(entry), gauge)
    _check_one_uncertainty(entry)
    if entry.correlation is not None and entry.correlation_group is None:
        raise InvalidError("It is a share of a `correlation_group`: name that.", "correlation")
    expressions = []
    for place, stated in _expressions(entry, gauge).items():
        with at(place):
            check_expression(stated, gauge)
        expressions.append(stated)
    paper = Paper(
        expressions=tuple(expressions),
        in_quadrature=_in_quadrature(expressions, gauge),
        range=_calibrated_range(entry, gauge) or (earlier.range if earlier else None),
        valid_until=_expiry(entry) or (earlier.valid_until if earlier else None),
    )
    return paper, _warnings(entry, paper, gauge)


def dof_of(k: float) -> float | None:
    """The degrees of freedom that a coverage factor implies. None stands for infinite."""
    dof = implied_dof(k)
    return None if math.isinf(dof) else dof


def _check_one_uncertainty(entry: StatedEntry) -> None:
    """Refuse an uncertainty that is missing, or that would count twice."""
    whole, table = entry.uncertainty, entry.uncertainty_table
    if whole is None and table is None and not isinstance(entry.a0, Measured):
        raise InvalidError(
            "A stated value needs its uncertainty: an expression, an `uncertainty_table`, or the "
            "U of `a0`.",
            "uncertainty",
        )
    if whole is not None and table is not None:
        raise InvalidError("Give it or `uncertainty`, and not both.", "uncertainty_table")
    for name, stated, again in (
        ("a0", entry.a0, whole and (whole.c2 or whole.c3)),
        ("b1", entry.b1, whole and (whole.c3 or whole.c4)),
    ):
        if isinstance(stated, Measured) and (table or again):
            other = "uncertainty_table" if table else "uncertainty"
            raise InvalidError(
                f"Its uncertainty is in `{other}` too, and would count twice. Give one of them.",
                name,
            )


def _expressions(entry: StatedEntry, gauge: Gauge) -> dict[str, PaperExpression]:
    """By the field that states each."""
    found = {}
    if isinstance(a0 := entry.a0, Measured):
        if a0.standard > MOST_VARIATION * a0.value:
            raise InvalidError(
                f"Its uncertainty is {a0.standard / a0.value:.0%} of it. Check the unit.", "a0"
            )
        k = a0.k or 1.0
        found["a0"] = _stored(entry, Expression(c2=k * a0.standard / a0.value), k, a0)
    if (whole := entry.uncertainty) is not None:
        dof = _dof(entry, whole.k)
        found["uncertainty"] = replace(as_stored(whole, PaperExpression), dof=dof)
    if (table := entry.uncertainty_table) is not None:
        with at("uncertainty_table"):
            found["uncertainty_table"] = _stored(entry, _covering(table, gauge), table.k)
    if isinstance(b1 := entry.b1, Measured):
        k = b1.k or 1.0
        found["b1"] = _stored(entry, Expression(c4=k * b1.standard), k, b1)
    return found


def _dof(entry: StatedEntry, k: float) -> float | None:
    if entry.dof is None:
        return dof_of(k)
    return None if entry.dof == "infinite" else entry.dof


def _stored(
    entry: StatedEntry, expanded: Expression, k: float, measured: Measured | None = None
) -> PaperExpression:
    return PaperExpression(
        **asdict(expanded),
        k=k,
        combine="linear" if isinstance(expanded, LinearSum) else None,
        dof=_dof(entry, k),
        rectangular=True if measured and measured.limits is not None else None,
    )


def _covering(table: UncertaintyTable, gauge: Gauge) -> Expression:
    p, expanded = np.array(sorted((row.p, row.U) for row in table.points)).T
    _check_overlap(p[0], p[-1], gauge)
    return covering_table(p, expanded)


def _in_quadrature(expressions: list[PaperExpression], gauge: Gauge) -> values.Expression:
    first = expressions[0]
    if len(expressions) == 1 and first.combine is None:
        return convert(fields_of(first), values.Expression)
    view = Moments.of(paper_sources(expressions), gauge.high).expression(gauge.low, gauge.high)
    sizes = {name: first.k * getattr(view, name) for name in ("c1", "c2", "c3", "c4")}
    return values.Expression(**sizes, p_ave=view.p_ave, k=first.k, exact=view.exact)


def _check_overlap(low: float, high: float, gauge: Gauge) -> None:
    if not (gauge.covers(low) or gauge.covers(high) or low < gauge.low < high):
        raise InvalidError(
            f"{_span(low, high)} is outside {gauge.id}'s range, {_span(gauge.low, gauge.high)}. "
            "Check the unit."
        )


def _span(low: float, high: float) -> str:
    return " to ".join(dict.fromkeys(map(format_pressure, (low, high))))


def _calibrated_range(entry: StatedEntry, gauge: Gauge) -> tuple[float, float] | None:
    """As stated, or else the pressures of the table."""
    if entry.range is not None:
        with at("range"):
            _check_overlap(*entry.range, gauge)
        return entry.range
    table = entry.uncertainty_table
    pressures = [row.p for row in table.points] if table else []
    return (min(pressures), max(pressures)) if pressures else None


def _expiry(entry: StatedEntry) -> datetime.date | None:
    start = getattr(entry, "since", entry.date)
    if entry.valid_until is not None and start is not None and entry.valid_until < start:
        raise InvalidError(f"It is before {start}, when the value begins.", "valid_until")
    return entry.valid_until


def _warnings(entry: StatedEntry, paper: Paper, gauge: Gauge) -> list[str]:
    warnings = []
    for k in sorted({one.k for one in paper.expressions} & NORMAL_FACTORS.keys()):
        if entry.dof is None:
            warnings.append(
                f"k = {k:g} is taken to cover {NORMAL_FACTORS[k]} % of a normal distribution. If "
                f"the certificate states it for 95 %, give `dof` as {implied_dof(k, 0.95):.1f}."
            )
    if (table := entry.uncertainty_table) is not None:
        taken = expression_of(paper.expressions[0])
        excess, p = max((table.k * float(taken.at(r.p)) / r.U - 1, r.p) for r in table.points)
        if excess > LOOSE:
            warnings.append(
                f"No expression follows the table closely: U is {excess:.0%} above it at "
                f"{format_pressure(p)}. Check the rows."
            )
    if paper.range is not None:
        low, high = paper.range
        if low > gauge.low * 1.02 or high < gauge.high * 0.98:
            warnings.append(
                f"It is calibrated over {_span(low, high)}, and extrapolated in the rest of "
                f"{gauge.id}'s range, {_span(gauge.low, gauge.high)}."
            )
    if entry.valid_until is None and paper.valid_until is not None:
        warnings.append(f"It keeps the old value's expiry, {paper.valid_until}.")
    return warnings
