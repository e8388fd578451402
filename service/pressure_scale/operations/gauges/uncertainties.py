"""A gauge's area and uncertainty at a pressure, alone and against other gauges."""

import math
from collections.abc import Sequence

import numpy as np

from pressure_scale.errors import InvalidError, TooLargeError, at
from pressure_scale.journal.context import Context
from pressure_scale.metrology.budget import Row, budget, coverage_factor
from pressure_scale.metrology.curves import Array, basis
from pressure_scale.metrology.sources import covariance_at
from pressure_scale.operations.gauges.slopes import lacks_slope, slope_warning
from pressure_scale.scale import fallbacks
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.gauge_status import expired, out_of_service
from pressure_scale.scale.stability.outlook import outlook
from pressure_scale.scale.time import end_of
from pressure_scale.scale.value import Value
from pressure_scale.schemas.quantities import PRESSURE, Mode, Stability, check_mode
from pressure_scale.schemas.values import (
    BudgetGroup,
    BudgetSource,
    Covariance,
    GaugeBudget,
    GaugeRatio,
    GaugeUncertainty,
    RatioPoint,
    UncertaintyPoint,
)

MOST_PRESSURES = 1000
MOST_GAUGES = 200
DEFAULT_POINTS = 10

Given = float | str


def pressures(given: Sequence[Given], mode: Mode, *gauges: Gauge) -> list[float]:
    """Pressures as typed, within every gauge's range. Without any, ten over the common range."""
    if len(given) > MOST_PRESSURES:
        raise TooLargeError(f"Ask for at most {MOST_PRESSURES} pressures at a time.", "p")
    if not given:
        low, high = max(gauge.low for gauge in gauges), min(gauge.high for gauge in gauges)
        if low > high:
            raise InvalidError("The gauges have no range in common.")
        given = np.linspace(low, high, DEFAULT_POINTS).tolist()
    read = []
    with at("p"):
        for one in given:
            check_mode(one, mode)
            read.append(PRESSURE.read(one))
            for gauge in gauges:
                gauge.check_pressure(read[-1])
    return read


def value_now(context: Context, gauge: Gauge, mode: Mode = "gauge") -> Value:
    """The gauge's value on the day that is asked about."""
    return context.scale.required(gauge.id, end_of(context.as_of), mode == "absolute")


def is_at_hand(context: Context, id: str) -> bool:
    return context.scale.is_at_hand(id, end_of(context.as_of))


def _aged(context: Context, id: str, value: Value, p: float, stability: Stability) -> Value:
    with at("stability"):
        return outlook(context.scale, id, p, context.as_of, stability).applied(value, context.as_of)


def get_uncertainty(
    context: Context,
    id: str,
    p: Sequence[Given] = (),
    mode: Mode = "gauge",
    k: float = 2.0,
    t_ref: float | None = None,
    stability: Stability | None = None,
) -> GaugeUncertainty:
    gauge = context.gauge(id)
    asked, value = pressures(p, mode, gauge), value_now(context, gauge, mode)
    if t_ref is not None:
        with at("t_ref"):
            value = value.times(*gauge.expansion(t_ref))
    powers = basis(asked)
    effects = powers @ value.sources.shapes.T
    areas, u_rel = (powers @ value.curve).tolist(), np.hypot.reduce(effects, 1, initial=0).tolist()
    if stability is not None:
        aged = [(_aged(context, id, value, at_p, stability), at_p) for at_p in asked]
        areas, u_rel = [one.at(at_p) for one, at_p in aged], [one.u(at_p) for one, at_p in aged]
    points = [
        UncertaintyPoint(
            p=at_p, area=area, u_rel=u, U_rel=k * u, extrapolated=value.extrapolated(at_p)
        )
        for at_p, area, u in zip(asked, areas, u_rel, strict=True)
    ]
    extrapolated = any(point.extrapolated for point in points)
    warnings = _slope_warnings(context, gauge) if extrapolated else []
    warnings += filter(None, [out_of_service(context.scale, id, end_of(context.as_of))])
    warnings += expired(context.scale, id, end_of(context.as_of))
    warnings += map(str, fallbacks.of_gauge(context.scale, id, end_of(context.as_of)))
    return GaugeUncertainty(
        as_of=context.as_of,
        revision=context.state.revision,
        gauge=id,
        mode=mode,
        k=k,
        t_ref=gauge.t_ref if t_ref is None else t_ref,
        stability=stability,
        points=points,
        warnings=warnings,
    )


def _slope_warnings(context: Context, gauge: Gauge) -> list[str]:
    in_force = context.scale.history(gauge.id).in_force_at(end_of(context.as_of))
    assert in_force is not None
    value = context.scale.fitted(in_force.determination)
    response = context.scale.response(in_force.determination)
    return (
        [slope_warning(gauge)] if value and response and lacks_slope(response, value, gauge) else []
    )


def finite(dof: float) -> float | None:
    """JSON has no infinity."""
    return None if math.isinf(dof) else dof


def get_budget(
    context: Context, id: str, p: Given, mode: Mode = "gauge", stability: Stability | None = None
) -> GaugeBudget:
    gauge = context.gauge(id)
    (asked,) = pressures([p], mode, gauge)
    value = value_now(context, gauge, mode)
    if stability is not None:
        value = _aged(context, id, value, asked, stability)
    whole = budget(value.sources, asked)
    by_origin: dict[str, list[Row]] = {}
    for row in whole.rows:
        by_origin.setdefault(row.origin, []).append(row)
    groups = []
    for origin, rows in by_origin.items():
        u_rel = math.hypot(*(row.u_rel for row in rows))
        kind, _, name = origin.partition("/")
        record = context.state.find(kind, name)
        subject = record.subject if record and record.subject in context.scale.gauges else None
        sources = [
            BudgetSource(
                name=row.name, u_rel=row.u_rel, share=whole.share(row.u_rel), dof=finite(row.dof)
            )
            for row in rows
        ]
        share = whole.share(u_rel)
        groups.append(
            BudgetGroup(origin=origin, gauge=subject, u_rel=u_rel, share=share, sources=sources)
        )
    return GaugeBudget(
        as_of=context.as_of,
        revision=context.state.revision,
        gauge=id,
        mode=mode,
        p=asked,
        area=value.at(asked),
        u_rel=whole.u_rel,
        dof=finite(whole.dof),
        k95=coverage_factor(whole.dof),
        extrapolated=value.extrapolated(asked),
        groups=sorted(groups, key=lambda group: -group.u_rel),
    )


def _correlation(covariance: Array) -> Array:
    u = np.sqrt(covariance.diagonal())
    u = np.where(u > 0, u, 1.0)
    correlation: Array = np.clip(covariance / np.outer(u, u), -1.0, 1.0)
    np.fill_diagonal(correlation, 1.0)
    return correlation


def get_ratio(
    context: Context, of: str, to: str, p: Sequence[Given] = (), mode: Mode = "gauge"
) -> GaugeRatio:
    gauges = context.gauge(of), context.gauge(to)
    upper, lower = (value_now(context, gauge, mode) for gauge in gauges)
    difference = upper.sources - lower.sources
    points = [
        RatioPoint(
            p=asked,
            ratio=upper.at(asked) / lower.at(asked),
            u_rel=float(difference.u(asked)),
            correlation=_correlation(covariance_at([upper.sources, lower.sources], asked))[0, 1],
            extrapolated=upper.extrapolated(asked) or lower.extrapolated(asked),
        )
        for asked in pressures(p, mode, *gauges)
    ]
    revision = context.state.revision
    return GaugeRatio(
        as_of=context.as_of, revision=revision, of=of, to=to, mode=mode, points=points
    )


def get_covariance(
    context: Context, ids: Sequence[str], p: Sequence[Given], mode: Mode = "gauge"
) -> Covariance:
    """At one pressure for all, or at one for each gauge."""
    if len(ids) > MOST_GAUGES:
        raise TooLargeError(f"Ask for at most {MOST_GAUGES} gauges at a time.", "gauge")
    if len(p) not in (1, len(ids)):
        raise InvalidError("Give one pressure, or one for each gauge.", "p")
    gauges = [context.gauge(id) for id in ids]
    asked = [pressures([p[i % len(p)]], mode, gauge)[0] for i, gauge in enumerate(gauges)]
    values = [value_now(context, gauge, mode) for gauge in gauges]
    covariance = covariance_at([value.sources for value in values], asked)
    return Covariance(
        as_of=context.as_of,
        revision=context.state.revision,
        gauges=ids,
        mode=mode,
        p=asked,
        area=[value.at(at_p) for value, at_p in zip(values, asked, strict=True)],
        u_rel=np.sqrt(covariance.diagonal()).tolist(),
        covariance=covariance.tolist(),
        correlation=_correlation(covariance).tolist(),
    )
