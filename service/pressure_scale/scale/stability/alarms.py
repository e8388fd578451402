"""Failed checks and histories that show a movement, each laid at the gauge that is to blame."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple
from weakref import WeakKeyDictionary

from pressure_scale.metrology.blame import Suspect
from pressure_scale.scale.events import Calibration, Determination, Gauge
from pressure_scale.scale.gauge_status import status
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.blame import Story, blame
from pressure_scale.scale.stability.checks import CHECKS, Deviations, checks, failing
from pressure_scale.scale.stability.gauges import determinations, gauge_series, middle
from pressure_scale.scale.stability.series import Series
from pressure_scale.scale.time import Position, end_of

CLEAR = 0.8
"""The probability from which one gauge is named alone."""
LIKELY = 0.1
"""A gauge stays a suspect while it is at least this part as likely as the likeliest."""


def culprit(ranked: list[Suspect[Story]]) -> Suspect[Story] | None:
    """The gauge that moved, if the evidence shows a significant shift and tells whose it is."""
    clear = bool(ranked) and ranked[0].shift.significant and ranked[0].probability >= CLEAR
    return ranked[0] if clear else None


def likely(ranked: list[Suspect[Story]]) -> list[Suspect[Story]]:
    """The gauges between which the evidence cannot tell."""
    return [one for one in ranked if one.probability >= LIKELY * ranked[0].probability]


@dataclass(frozen=True, slots=True)
class FailedCheck:
    """The latest check of a pair, which disagrees with the scale."""

    crossfloat: Deviations
    ranked: list[Suspect[Story]]

    @property
    def blamed(self) -> Suspect[Story] | None:
        return culprit(self.ranked)

    @property
    def suspects(self) -> dict[str, Story]:
        """Who may have moved, and when, until a gauge is blamed.

        A check on the day on which both gauges got their values leaves no time for a drift. Both
        values are then in doubt from that day on.
        """
        if not self.ranked:
            check = self.crossfloat.check
            gauges = (check.gauge, self.crossfloat.reference)
            return dict.fromkeys(gauges, Story(check.day, check.day + 1))
        return {} if self.blamed else {one.gauge: one.story for one in likely(self.ranked)}


@dataclass(frozen=True, slots=True)
class MovingHistory:
    """A standard whose values show a movement that no recorded drift explains."""

    gauge: str
    series: Series
    since: datetime.date
    """The date of its last value before the movement."""
    above: Suspect[Story] | None
    """A standard above it, if the evidence tells that it is this one that moved."""


class Alarms(NamedTuple):
    failed_checks: list[FailedCheck]
    moving_histories: list[MovingHistory]


class _Kept(NamedTuple):
    gauges: object
    standards: list[Gauge]
    evidence: list[object]
    alarms: Alarms


_kept: WeakKeyDictionary[object, _Kept] = WeakKeyDictionary()


def alarms(scale: Scale, day: datetime.date) -> Alarms:
    """All that is amiss at the end of a day.

    Most writes add a customer's calibration, which bears on no alarm. So the answer is kept for as
    long as nothing earlier moves, and no standard or checked gauge gets another record.
    """
    until, kept = end_of(day), _kept.get(scale.unmoved)
    if kept is not None and kept.gauges is scale.gauges:
        standards = kept.standards
    else:
        standards = [gauge for gauge in scale.gauges.values() if gauge.role != "customer"]
        standards.sort(key=lambda gauge: gauge.id)
    subjects = {CHECKS, *(gauge.id for gauge in standards)}
    for check in checks(scale, until):
        subjects.update((check.gauge, *check.mass_sets), (use.gauge for use in check.references))
    evidence: list[object] = [day, standards]
    evidence += [(scale.gauges.get(one), scale.history(one)) for one in sorted(subjects)]
    if kept is not None and kept.evidence == evidence:
        found = kept.alarms
    else:
        failed = [
            FailedCheck(one, blame(scale, one.check, until).suspects)
            for one in failing(scale, until)
        ]
        found = Alarms(failed, list(_moving_histories(scale, standards, until)))
    _kept[scale.unmoved] = _Kept(scale.gauges, standards, evidence, found)
    return found


def _moving_histories(
    scale: Scale, standards: list[Gauge], until: Position
) -> Iterator[MovingHistory]:
    for gauge in standards:
        if status(scale, gauge.id, until) != "in-service":
            continue
        series = gauge_series(scale, gauge.id, middle(gauge), until)
        if (trend := series.unexplained) is None or not trend.alarm:
            continue
        values, step = series.counted, trend.first_after_step
        shown_by = next(
            one
            for one in determinations(scale, gauge.id, until)
            if one.origin == values[step].origin
        )
        since = values[step - 1 if trend.finding in ("change", "step") else 0].date
        yield MovingHistory(gauge.id, series, since, _blamed_above(scale, shown_by, until))


def _blamed_above(scale: Scale, shown_by: Determination, until: Position) -> Suspect[Story] | None:
    if not isinstance(shown_by, Calibration):
        return None
    moved = culprit(blame(scale, shown_by, until).suspects)
    return moved if moved is not None and moved.gauge != shown_by.subject else None
