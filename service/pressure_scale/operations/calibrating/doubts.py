"""Warnings on a calibration whose standards have an alarm, or were overdue on its date.

They follow today's evidence, and are not stored with the calibration. So a check that fails next
week reaches this week's work, recording the drift ends the warning, and an import does not slow.
They name no gauge outside the calibration's own chain, as a certificate keeps them.
"""

import datetime
from collections.abc import Iterator

from pressure_scale.journal.context import Context
from pressure_scale.metrology.numerals import with_u
from pressure_scale.scale.events import Calibration, Determination
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.alarms import Alarms, alarms
from pressure_scale.scale.stability.blame import Story
from pressure_scale.scale.stability.due import DEFAULT_INTERVAL, deadline

_WHY_DUE = {
    "interval": "",
    "default-interval": f" It states no calibration interval, so {DEFAULT_INTERVAL} months apply.",
    "tolerance": " Its forecast passed its tolerance then.",
    "expiry": " Its certificate expired then.",
}


def doubts_for_staff(context: Context, calibration: Calibration) -> list[str]:
    """Alarms are the laboratory's own business until it has acted on them."""
    return doubts(context.scale, calibration, context.as_of) if context.caller.may("viewer") else []


def doubts(scale: Scale, calibration: Calibration, today: datetime.date) -> list[str]:
    """One warning for each standard in its chain with an alarm, and each overdue reference."""
    if calibration.origin in scale.history(calibration.subject).withdrawals:
        return []
    found = alarms(scale, max(today, calibration.date))
    warnings: dict[str, str] = {}
    for user in scale.graph.depths_above(calibration) if any(found) else ():
        for value in scale.graph.references(user):
            if (doubt := next(_alarms_on(found, value, user), None)) is not None:
                place = "The reference" if user is calibration else "Further up its chain,"
                warnings.setdefault(value.subject, f"{place} {value.subject} {doubt}")
    return [*warnings.values(), *_overdue(scale, calibration)]


def _alarms_on(found: Alarms, value: Determination, user: Determination) -> Iterator[str]:
    """What casts doubt on a standard's value on the day on which it was used, gravest first."""

    def reaches(gauge: str, story: Story) -> bool:
        since, until = story
        return gauge == value.subject and max(value.day, since) < min(user.day, until)

    blamed = [one.blamed for one in found.failed_checks]
    blamed += [one.above for one in found.moving_histories]
    for moved in filter(None, blamed):
        if reaches(moved.gauge, moved.story):
            yield (
                f"most likely moved by {with_u(moved.shift.value, moved.shift.u)} after "
                f"{datetime.date.fromordinal(moved.story.since)}, and no drift is on record. "
                "Until one is, this result may be wrong."
            )
    for moving in found.moving_histories:
        if moving.gauge == value.subject and moving.above is None and moving.since < user.date:
            yield (
                f"has moved since {moving.since}, as its history shows, and no drift on record "
                "explains that. This result may be wrong."
            )
    for failed in found.failed_checks:
        if any(reaches(*suspect) for suspect in failed.suspects.items()):
            yield (
                f"is a suspect: a check failed on {failed.crossfloat.check.date}, and the evidence "
                "cannot tell yet which gauge moved, if any. Check it against a third gauge."
            )


def _overdue(scale: Scale, calibration: Calibration) -> Iterator[str]:
    for gauge in dict.fromkeys(use.gauge for use in calibration.references):
        limit = deadline(scale, scale.gauge(gauge), calibration.position)
        if limit is not None and limit.due < calibration.date:
            yield (
                f"The reference {gauge} was overdue on {calibration.date}: it was due on "
                f"{limit.due}.{_WHY_DUE[limit.reason]}"
            )
