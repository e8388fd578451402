"""The stability of a gauge, and of the ratio of a pair."""

import datetime
from typing import Any

from pressure_scale.errors import InvalidError
from pressure_scale.journal.context import Context
from pressure_scale.metrology import trend
from pressure_scale.metrology.control import BASELINE, control_chart
from pressure_scale.metrology.gls import ACTION, COVERAGE
from pressure_scale.metrology.numerals import with_u
from pressure_scale.operations.gauges.uncertainties import Given, pressures
from pressure_scale.operations.stability.wording import summary
from pressure_scale.scale.events import Drift, Gauge, Restatement, Reuse, Shift
from pressure_scale.scale.stability.gauges import determinations, gauge_series, growth, middle
from pressure_scale.scale.stability.pairs import checked_ratios, pair_ratios, ratio_series
from pressure_scale.scale.stability.series import Series, sample_of
from pressure_scale.scale.time import date_of, end_of
from pressure_scale.schemas.stability import (
    ApparentChange,
    GaugeStability,
    HistoryPoint,
    Movement,
    RatioStability,
    RecordedChange,
    Step,
)

MOST_RATIOS = 500


def one_pressure(p: Given | None, *gauges: Gauge) -> float:
    """As typed, or the middle of the gauges' common range."""
    if p is None:
        pressures((), "gauge", *gauges)
        return middle(*gauges)
    return pressures([p], "gauge", *gauges)[0]


def movement(found: trend.Movement) -> Movement:
    return Movement(
        value=found.value, u=found.u, significant=found.significant, probability=found.p_value
    )


def history_fields(series: Series, baseline: int = BASELINE) -> dict[str, Any]:
    """The fields of `History`."""
    centre, points = _charted(series, baseline)
    fields: dict[str, Any] = {"history": points, "centre": centre, "summary": summary(series)}
    rebased, issued, entries = series.rebased, series.issued, series.counted
    if rebased is None or issued is None:
        unknown = ("drift_rate", "issued_drift_rate", "step", "chi2", "dof", "change")
        return {**fields, **dict.fromkeys(unknown), "finding": "too-short", "alarm": False}
    apparent, real = series.apparent_change, series.real_change
    return {
        **fields,
        "finding": rebased.finding,
        "alarm": series.alarm,
        "drift_rate": movement(rebased.rate),
        "issued_drift_rate": movement(issued.rate),
        "step": Step(
            **dict(movement(rebased.step)),
            after=entries[rebased.first_after_step - 1].date,
            by=entries[rebased.first_after_step].date,
        ),
        "chi2": None if rebased.from_scatter else rebased.line.chi_squared,
        "dof": rebased.line.dof,
        "change": ApparentChange(
            issued=apparent,
            rebased=real.value - 1,
            u=real.u,
            recharacterization=apparent - (real.value - 1),
        ),
    }


def _charted(series: Series, baseline: int) -> tuple[float | None, list[HistoryPoint]]:
    if not series.entries:
        return None, []
    counted = series.counted or series.entries[-1:]
    chart = control_chart(sample_of([one.rebased for one in counted]), baseline)
    centre = counted[0].rebased.value * (1 + chart.centre)
    judged = dict(zip(counted, zip(chart.u.tolist(), chart.signals, strict=True), strict=True))
    points = []
    for entry in series.entries:
        u, signals = judged[entry] if entry in judged and len(judged) > 1 else (None, [])
        points.append(
            HistoryPoint(
                record=entry.origin,
                date=entry.date,
                issued=entry.issued,
                rebased=entry.rebased.value,
                u_rel=entry.rebased.u,
                issued_deviation=entry.issued / centre - 1,
                deviation=entry.rebased.value / centre - 1,
                warning_limit=None if u is None else COVERAGE * u,
                action_limit=None if u is None else ACTION * u,
                signals=signals,
                replaced_by=entry.replaced_by,
            )
        )
    return centre, points


def _changes(context: Context, *gauges: str) -> list[RecordedChange]:
    day = datetime.date.fromordinal
    return [
        RecordedChange(
            id=event.id,
            subject=gauge,
            kind="drift" if isinstance(event, Drift) else "recharacterization",
            date=event.date,
            since=day(event.since) if isinstance(event, Drift) else date_of(event.since),
            until=day(event.until) if isinstance(event, Drift) else None,
            shift=event.shift if isinstance(event, Drift | Shift) else None,
        )
        for gauge in gauges
        for event in context.scale.history(gauge).in_force
        if isinstance(event, Drift | Shift | Restatement | Reuse)
    ]


def get_stability(context: Context, id: str, p: Given | None = None) -> GaugeStability:
    scale, until = context.scale, end_of(context.as_of)
    asked = one_pressure(p, context.gauge(id))
    series = gauge_series(scale, id, asked, until)
    values = {one.id: scale.value(id, one.position + 1) for one in determinations(scale, id, until)}
    doubts = {
        "Left out as untraceable": [name for name, value in values.items() if value is None],
        "Extrapolated at this pressure": [
            name for name, value in values.items() if value and value.extrapolated(asked)
        ],
    }
    fields = history_fields(series)
    if series.entries:
        since = growth(scale.history(id).drifts, series.entries[-1].date, context.as_of)
        if since.value != 1:
            moved = with_u(since.value - 1, since.u)
            fields["summary"] += f" Since its last value, recorded drifts have moved it by {moved}."
    return GaugeStability(
        as_of=context.as_of,
        revision=context.state.revision,
        gauge=id,
        p=asked,
        changes=_changes(context, id),
        warnings=[f"{doubt}: {', '.join(names)}." for doubt, names in doubts.items() if names],
        **fields,
    )


def get_ratio_stability(
    context: Context, of: str, to: str, p: Given | None = None
) -> RatioStability:
    return _of_pair(context, of, to, p, BASELINE, checks_only=False)


def get_control_chart(
    context: Context, of: str, to: str, p: Given | None = None, baseline: int = BASELINE
) -> RatioStability:
    """From checks alone, whose ratios owe nothing to the scale."""
    return _of_pair(context, of, to, p, baseline, checks_only=True)


def _of_pair(
    context: Context, of: str, to: str, p: Given | None, baseline: int, *, checks_only: bool
) -> RatioStability:
    if of == to:
        raise InvalidError("A ratio needs two different gauges.", "to")
    asked = one_pressure(p, context.gauge(of), context.gauge(to))
    find = checked_ratios if checks_only else pair_ratios
    ratios = find(context.scale, of, to, asked, end_of(context.as_of))
    warnings = [] if ratios else [f"No {'check' if checks_only else 'record'} gives this ratio."]
    if len(ratios) > MOST_RATIOS:
        warnings.append(f"These are the latest {MOST_RATIOS}. For earlier ones, set `as_of`.")
        ratios = ratios[-MOST_RATIOS:]
    return RatioStability(
        as_of=context.as_of,
        revision=context.state.revision,
        of=of,
        to=to,
        p=asked,
        changes=_changes(context, of, to),
        warnings=warnings,
        **history_fields(ratio_series(context.scale, ratios, asked), baseline),
    )
