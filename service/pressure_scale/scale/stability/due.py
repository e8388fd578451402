"""When a gauge is due for calibration."""

import datetime
from typing import Literal, NamedTuple

from pressure_scale.errors import InvalidError
from pressure_scale.scale.events import Calibration, Characterization, Event, Gauge, Restatement
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability import outlook
from pressure_scale.scale.stability.gauges import middle
from pressure_scale.scale.time import Position, date_of

DEFAULT_INTERVAL = 24
"""In months."""
Reason = Literal["interval", "default-interval", "tolerance", "expiry"]
_DETERMINATIONS = (Calibration, Characterization, Restatement)


class Deadline(NamedTuple):
    due: datetime.date
    reason: Reason
    gauge: Gauge
    last: Event


def last_determination(
    scale: Scale, gauge: str, until: Position
) -> Calibration | Characterization | Restatement | None:
    """A gauge's latest calibration or stated value up to a time."""
    for last in reversed(scale.history(gauge).in_force):
        if last.position <= until and isinstance(last, _DETERMINATIONS):
            return last
    return None


def deadline(scale: Scale, gauge: Gauge, until: Position) -> Deadline | None:
    """When the gauge's last value before `until` runs out. One that has had none is never due."""
    if (last := last_determination(scale, gauge.id, until)) is None:
        return None
    months = gauge.calibration_interval
    due = outlook.months_later(last.date, months or DEFAULT_INTERVAL)
    reason: Reason = "interval" if months else "default-interval"
    # A certificate's own date takes the place of the default, and can only shorten an interval.
    expiry = None if isinstance(last, Calibration) else last.valid_until
    if expiry is not None and (not months or expiry <= due):
        due, reason = expiry, "expiry"
    if gauge.role != "customer" and gauge.tolerance is not None:
        passed = _tolerance_passed(scale, gauge, gauge.tolerance, date_of(until))
        if passed is not None and passed < due:
            return Deadline(passed, "tolerance", gauge, last)
    return Deadline(due, reason, gauge, last)


def _tolerance_passed(
    scale: Scale, gauge: Gauge, tolerance: float, day: datetime.date
) -> datetime.date | None:
    p = middle(gauge)
    try:
        u = scale.on(gauge.id, day).u(p)
        return outlook.outlook(scale, gauge.id, p, day).passes_on(tolerance, u)
    except InvalidError:
        return None
