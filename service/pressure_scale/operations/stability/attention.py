"""What needs attention: gauges that are due, checks that fail, and standards that move."""

import datetime
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, Literal, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

from pressure_scale.errors import InvalidError
from pressure_scale.journal.context import Context, Paging
from pressure_scale.metrology.numerals import ppm
from pressure_scale.operations.stability.blame import blame_summary
from pressure_scale.operations.stability.wording import summary
from pressure_scale.scale.events import Calibration, Characterization, Event, Gauge, Restatement
from pressure_scale.scale.gauge_status import in_service
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability import outlook
from pressure_scale.scale.stability.blame import blame
from pressure_scale.scale.stability.checks import failing
from pressure_scale.scale.stability.gauges import gauge_series, middle
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.stability import Alarm, Due

T = TypeVar("T")
DEFAULT_INTERVAL = 24
WITHIN_DAYS = 90
Urgency = Literal["overdue", "due"]
_DETERMINATIONS = (Calibration, Characterization, Restatement)

_worked_out: WeakKeyDictionary[Scale, dict[object, tuple[datetime.date, list[Any]]]]
_worked_out = WeakKeyDictionary()


def _once(context: Context, find: Callable[[Scale, datetime.date], list[T]]) -> list[T]:
    """A scale never changes, so what is found in it for a day can be kept."""
    kept = _worked_out.setdefault(context.scale, {})
    found = kept.get(find)
    if found is None or found[0] != context.as_of:
        found = kept[find] = context.as_of, find(context.scale, context.as_of)
    return found[1]


class _Deadline(NamedTuple):
    due: datetime.date
    reason: Literal["interval", "default-interval", "tolerance"]
    gauge: Gauge
    last: Event


def _deadlines(scale: Scale, day: datetime.date) -> list[_Deadline]:
    found = (_deadline(scale, gauge, day) for gauge in in_service(scale, end_of(day)))
    return sorted(filter(None, found), key=lambda one: (one.due, one.gauge.id))


def _deadline(scale: Scale, gauge: Gauge, day: datetime.date) -> _Deadline | None:
    """A gauge that has had no value is never due."""
    until = end_of(day)
    for last in reversed(scale.history(gauge.id).in_force):
        if last.position <= until and isinstance(last, _DETERMINATIONS):
            break
    else:
        return None
    months = gauge.calibration_interval
    due = outlook.months_later(last.date, months or DEFAULT_INTERVAL)
    if gauge.role != "customer" and gauge.tolerance is not None:
        passed = _tolerance_passed(scale, gauge, gauge.tolerance, day)
        if passed is not None and passed < due:
            return _Deadline(passed, "tolerance", gauge, last)
    return _Deadline(due, "interval" if months else "default-interval", gauge, last)


def _tolerance_passed(
    scale: Scale, gauge: Gauge, tolerance: float, day: datetime.date
) -> datetime.date | None:
    p = middle(gauge)
    try:
        u = scale.on(gauge.id, day).u(p)
        return outlook.outlook(scale, gauge.id, p, day).passes_on(tolerance, u)
    except InvalidError:
        return None


def list_due(
    context: Context,
    paging: Paging,
    *,
    within_days: int = WITHIN_DAYS,
    role: str | None = None,
    owner: str | None = None,
) -> Page[Due]:
    """Gauges in service that are overdue or soon due, the longest overdue first."""
    horizon = context.as_of + datetime.timedelta(within_days)
    listed = [
        one
        for one in _once(context, _deadlines)
        if one.due <= horizon
        and role in (None, one.gauge.role)
        and owner in (None, one.gauge.owner)
        and context.caller.sees(one.gauge.owner)
    ]
    return paging.page(
        listed,
        lambda one: Due(
            gauge=one.gauge.id,
            role=one.gauge.role,
            owner=one.gauge.owner,
            record=one.last.origin,
            date=one.last.date,
            due=one.due,
            overdue=one.due < context.as_of,
            reason=one.reason,
        ),
    )


def _urgency(deadline: _Deadline | None, day: datetime.date) -> Urgency | None:
    if deadline is None or (deadline.due - day).days > WITHIN_DAYS:
        return None
    return "overdue" if deadline.due < day else "due"


def urgency(context: Context, gauge: str) -> Urgency | None:
    """Of one gauge in service, without a look at all the others."""
    return _urgency(_deadline(context.scale, context.gauge(gauge), context.as_of), context.as_of)


def count_urgencies(context: Context) -> Counter[Urgency | None]:
    context.caller.require("viewer")
    return Counter(_urgency(one, context.as_of) for one in _once(context, _deadlines))


def _failed_checks(scale: Scale, day: datetime.date) -> Iterator[Alarm]:
    for crossfloat in failing(scale, end_of(day)):
        check, worst = crossfloat.check, max(crossfloat.en, key=abs)
        deviation = float(crossfloat.values[crossfloat.en.index(worst)])
        suspects = blame(scale, check, end_of(day)).suspects
        yield Alarm(
            kind="failed-check",
            confirmed=bool(suspects) and suspects[0].shift.significant,
            gauge=check.gauge,
            record=check.origin,
            date=check.date,
            summary=f"{check.gauge} against {crossfloat.reference} is {ppm(deviation)} from the "
            f"scale (En = {worst:.2f}). {blame_summary(suspects)}",
        )


def _moving_standards(scale: Scale, day: datetime.date) -> Iterator[Alarm]:
    for gauge in in_service(scale, end_of(day)):
        if gauge.role != "customer":
            series = gauge_series(scale, gauge.id, middle(gauge), end_of(day))
            if series.alarm:
                last = series.counted[-1]
                yield Alarm(
                    kind="drift",
                    confirmed=True,
                    gauge=gauge.id,
                    record=last.origin,
                    date=last.date,
                    summary=summary(series),
                )


def _alarms(scale: Scale, day: datetime.date) -> list[Alarm]:
    alarms = [*_failed_checks(scale, day), *_moving_standards(scale, day)]
    return sorted(alarms, key=lambda alarm: (-alarm.date.toordinal(), alarm.record))


def list_alarms(context: Context, paging: Paging) -> Page[Alarm]:
    """Newest first."""
    return paging.page(_once(context, _alarms), lambda alarm: alarm)
