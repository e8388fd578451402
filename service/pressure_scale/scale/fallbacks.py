"""Results that rest on an older value, because the one that they used was withdrawn."""

from collections.abc import Iterator
from typing import NamedTuple

from pressure_scale.scale.events import Calibration, Characterization, Event, Restatement
from pressure_scale.scale.mass_sets import MassValues
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position, slot_of


class Fallback(NamedTuple):
    lost: Event
    older: Event
    """The value that counts in its place."""

    def __str__(self) -> str:
        return (
            f"{self.lost.id} was withdrawn, so this falls back on an older value of "
            f"{self.older.subject.rpartition('/')[2]}: {self.older.id}, of {self.older.date}."
        )


def of_calibration(scale: Scale, calibration: Calibration) -> list[Fallback]:
    """Each withdrawn value, anywhere in its chain, that its issued result rested on."""
    if not any(scale.history(one).withdrawals for one in set(scale.changed_subjects)):
        return []
    found: dict[Fallback, None] = {}
    waiting, seen = [calibration], {calibration}
    while waiting:
        user = waiting.pop()
        for value in _values_used(scale, user):
            for lost in _lost(scale, value, user.position):
                withdrawal = scale.history(lost.subject).withdrawals[lost.origin]
                if lost.seq < calibration.seq and (
                    calibration.seq < withdrawal.seq or not withdrawal.is_known_on(calibration.day)
                ):
                    found[Fallback(lost, value)] = None
            if isinstance(value, Calibration) and value not in seen:
                seen.add(value)
                waiting.append(value)
    return list(found)


def of_gauge(scale: Scale, gauge: str, position: Position) -> list[Fallback]:
    """The gauge's own withdrawn values since the one in force, and those of that one's chain."""
    in_force = scale.history(gauge).in_force_at(position)
    if in_force is None:
        return []
    value = in_force.determination
    own = [Fallback(lost, value) for lost in _lost(scale, value, position)]
    return own + (of_calibration(scale, value) if isinstance(value, Calibration) else [])


def _values_used(scale: Scale, calibration: Calibration) -> Iterator[Event]:
    for on_day in scale.references_on_day(calibration):
        if on_day is not None:
            yield on_day.in_force.determination
    yield from (one for one in scale.mass_events(calibration) if isinstance(one, MassValues))


def _lost(scale: Scale, value: Event, position: Position) -> list[Event]:
    """The newest value between one in force and a position, if it was withdrawn."""
    history = scale.history(value.subject)
    if not history.withdrawals:
        return []
    lost = [
        one
        for one in history.events
        if value.position < one.position < position
        and _gives_value(one)
        and one.origin in history.withdrawals
        and slot_of(one.position) != slot_of(value.position)
        # One that was dated ahead by mistake, and withdrawn before that day, never counted.
        and one.day <= history.withdrawals[one.origin].day
    ]
    return lost[-1:]


def _gives_value(event: Event) -> bool:
    if isinstance(event, Calibration):
        return event.defines
    return isinstance(event, Characterization | Restatement | MassValues)
