"""What needs attention: gauges that are due, checks that fail, and standards that move."""

import datetime
from collections import Counter
from collections.abc import Callable
from typing import Any, Literal, TypeVar
from weakref import WeakKeyDictionary

from pressure_scale.journal.context import Context, Paging
from pressure_scale.metrology.numerals import ppm
from pressure_scale.operations.stability.blame import blame_summary
from pressure_scale.operations.stability.wording import summary
from pressure_scale.scale.gauge_status import in_service
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.alarms import FailedCheck, MovingHistory, alarms
from pressure_scale.scale.stability.due import Deadline, deadline
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.stability import Alarm, Due

T = TypeVar("T")
WITHIN_DAYS = 90
Urgency = Literal["overdue", "due"]

_worked_out: WeakKeyDictionary[Scale, dict[object, tuple[datetime.date, list[Any]]]]
_worked_out = WeakKeyDictionary()


def _once(context: Context, find: Callable[[Scale, datetime.date], list[T]]) -> list[T]:
    """A scale never changes, so what is found in it for a day can be kept."""
    kept = _worked_out.setdefault(context.scale, {})
    found = kept.get(find)
    if found is None or found[0] != context.as_of:
        found = kept[find] = context.as_of, find(context.scale, context.as_of)
    return found[1]


def _deadlines(scale: Scale, day: datetime.date) -> list[Deadline]:
    until = end_of(day)
    found = (deadline(scale, gauge, until) for gauge in in_service(scale, until))
    return sorted(filter(None, found), key=lambda one: (one.due, one.gauge.id))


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
            reason="interval" if one.reason == "expiry" else one.reason,
            expires=one.reason == "expiry",
        ),
    )


def _urgency(limit: Deadline | None, day: datetime.date) -> Urgency | None:
    if limit is None or (limit.due - day).days > WITHIN_DAYS:
        return None
    return "overdue" if limit.due < day else "due"


def urgency(context: Context, gauge: str) -> Urgency | None:
    """Of one gauge in service, without a look at all the others."""
    limit = deadline(context.scale, context.gauge(gauge), end_of(context.as_of))
    return _urgency(limit, context.as_of)


def count_urgencies(context: Context) -> Counter[Urgency | None]:
    context.caller.require("viewer")
    return Counter(_urgency(one, context.as_of) for one in _once(context, _deadlines))


def _of_check(failed: FailedCheck) -> Alarm:
    crossfloat, blamed = failed.crossfloat, failed.blamed
    check, worst = crossfloat.check, max(crossfloat.en, key=abs)
    deviation = float(crossfloat.values[crossfloat.en.index(worst)])
    return Alarm(
        kind="failed-check",
        confirmed=bool(failed.ranked) and failed.ranked[0].shift.significant,
        gauge=blamed.gauge if blamed else check.gauge,
        blamed=blamed.gauge if blamed else None,
        suspects=list(failed.suspects),
        record=check.origin,
        date=check.date,
        summary=f"{check.gauge} against {crossfloat.reference} is {ppm(deviation)} from the "
        f"scale (En = {worst:.2f}). {blame_summary(failed.ranked)}",
    )


def _of_history(moving: MovingHistory) -> Alarm:
    last, gauge, text = moving.series.counted[-1], moving.gauge, summary(moving.series)
    if moving.above is not None:
        gauge = moving.above.gauge
        text = f"{blame_summary([moving.above])} That shows in {moving.gauge}'s history: {text}"
    return Alarm(
        kind="drift",
        confirmed=True,
        gauge=gauge,
        blamed=gauge,
        record=last.origin,
        date=last.date,
        summary=text,
    )


def _alarms(scale: Scale, day: datetime.date) -> list[Alarm]:
    failed, moving = alarms(scale, day)
    listed = [*map(_of_check, failed), *map(_of_history, moving)]
    return sorted(listed, key=lambda alarm: (-alarm.date.toordinal(), alarm.record))


def list_alarms(context: Context, paging: Paging) -> Page[Alarm]:
    """Newest first."""
    return paging.page(_once(context, _alarms), lambda alarm: alarm)
