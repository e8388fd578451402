"""Answers as plots."""

from collections.abc import Sequence

import numpy as np

from pressure_scale.formats.scale_plots import Dated, Limits, draw_history, draw_uncertainties
from pressure_scale.journal.context import Context
from pressure_scale.operations.gauges.uncertainties import get_uncertainty
from pressure_scale.schemas.quantities import Mode
from pressure_scale.schemas.stability import History
from pressure_scale.schemas.values import GaugeUncertainty

POINTS = 80


def over_range(context: Context, id: str, mode: Mode) -> GaugeUncertainty:
    gauge = context.gauge(id)
    return get_uncertainty(context, id, np.geomspace(gauge.low, gauge.high, POINTS).tolist(), mode)


def uncertainties(curves: Sequence[GaugeUncertainty]) -> bytes | None:
    """A log plot cannot show an uncertainty of zero."""
    drawn = {
        curve.gauge: ([one.p for one in curve.points], [one.u_rel for one in curve.points])
        for curve in curves
        if any(one.u_rel for one in curve.points)
    }
    return draw_uncertainties(drawn) if drawn else None


def history(found: History, label: str) -> bytes | None:
    points = found.history
    if len(points) < 2:
        return None
    dates = [point.date for point in points]
    series = {
        "Rebased on today's scale": Dated(dates, [point.deviation for point in points]),
        "As issued": Dated(dates, [point.issued_deviation for point in points]),
    }
    limits = [
        Limits(point.date, point.warning_limit, point.action_limit)
        for point in points
        if point.warning_limit is not None and point.action_limit is not None
    ]
    return draw_history(series, label, limits)
