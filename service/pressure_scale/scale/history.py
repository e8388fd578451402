"""One gauge's events, and from them which value is in force when."""

from bisect import bisect_left, bisect_right
from dataclasses import dataclass, replace
from operator import attrgetter
from typing import NamedTuple

from pressure_scale.metrology.lazy import lazy
from pressure_scale.scale.events import (
    Calibration,
    Change,
    Characterization,
    Correction,
    Determination,
    Drift,
    Event,
    Restatement,
    Reuse,
    Shift,
    Withdrawal,
)
from pressure_scale.scale.time import Position, ordinal_of, slot_of, start_of

POSITION = attrgetter("position")
FOREVER: Position = 1 << 62


class ValueInForce(NamedTuple):
    """A gauge's value for a period: a determination, scaled by any shifts."""

    determination: Determination
    shifts: tuple[Shift, ...] = ()


class Timeline(NamedTuple):
    """A gauge's periods: `values[i]` is in force after `starts[i]`, up to the next start."""

    starts: list[Position]
    values: list[ValueInForce]

    def index_at(self, position: Position) -> int:
        """The index of the value in force just before a position, or −1 before the first."""
        return bisect_left(self.starts, position) - 1

    def replace(self, since: Position, through: Position, in_force: ValueInForce) -> None:
        span = slice(bisect_left(self.starts, since), bisect_right(self.starts, through))
        self.starts[span] = [since]
        self.values[span] = [in_force]

    def scale(self, shift: Shift) -> None:
        first = bisect_left(self.starts, shift.since)
        if first and shift.since not in self.starts[first : first + 1]:
            self.starts.insert(first, shift.since)
            self.values.insert(first, self.values[first - 1])
        for index in range(first, bisect_right(self.starts, shift.position)):
            determination, shifts = self.values[index]
            self.values[index] = ValueInForce(determination, (*shifts, shift))


def _following(event: Event, values: dict[int, Position]) -> Event:
    """A correction that starts with a value still does so when that is given another date."""
    if not isinstance(event, Correction):
        return event
    since = values.get(slot_of(event.since), event.since)
    return replace(event, since=since) if event.since != since < event.position else event


@dataclass(frozen=True, eq=False)
class History:
    events: tuple[Event, ...] = ()
    """All the subject's events in order of position, withdrawn ones included."""
    last_change: Position = 0

    def plus(self, event: Event) -> "History":
        events = self.events
        index = bisect_right(events, event.position, key=POSITION)
        last = self.last_change
        if isinstance(event, Change):
            last = max(last, event.position)
        return History((*events[:index], event, *events[index:]), last)

    def cut(self, seq: int, day: int) -> "History":
        """The history as written up to `seq`, and without what was learnt after `day`."""
        events = tuple(event for event in self.events if event.seq <= seq)
        if any(event.known > day for event in events):
            known = [one for one in events if isinstance(one, Withdrawal) and one.is_known_on(day)]
            heirs = {one.replacement for one in known}
            events = tuple(
                event
                for event in events
                if event.known <= day
                or event in known
                or (event.origin in heirs and not (isinstance(event, Change) and event.day > day))
            )
        return self if len(events) == len(self.events) else History(events, self.last_change)

    @lazy
    def withdrawals(self) -> dict[str, Withdrawal]:
        """The origin of each event that is out of force, with the withdrawal that took it out."""
        out: dict[str, Withdrawal] = {}
        if not self.last_change:
            return out
        withdrawals = [event for event in self.events if isinstance(event, Withdrawal)]
        for withdrawal in sorted(withdrawals, key=lambda event: -event.seq):
            undone = out.get(withdrawal.origin)
            if undone is None:
                out.setdefault(withdrawal.target, withdrawal)
            elif withdrawal.replacement is not None:
                out.setdefault(withdrawal.replacement, undone)
        return out

    @lazy
    def in_force(self) -> tuple[Event, ...]:
        out = self.withdrawals
        if not out:
            return self.events
        events = [event for event in self.events if event.origin not in out]
        values = {slot_of(e.position): e.position for e in events if not isinstance(e, Change)}
        return tuple(_following(event, values) for event in events)

    @lazy
    def determinations(self) -> tuple[Characterization | Calibration, ...]:
        """The characterizations and calibrations that give the gauge a value."""
        return tuple(
            event
            for event in self.in_force
            if isinstance(event, Characterization)
            or (isinstance(event, Calibration) and event.defines)
        )

    @lazy
    def drifts(self) -> tuple[Drift, ...]:
        return tuple(event for event in self.in_force if isinstance(event, Drift))

    def successor(self, origin: str) -> Event | None:
        """The event itself or, if it was withdrawn, what stands in for it."""
        while (withdrawal := self.withdrawals.get(origin)) is not None:
            if withdrawal.target != origin:
                return None
            if withdrawal.replacement is None:
                return self._entered_again(origin)
            origin = withdrawal.replacement
        return next((event for event in self.in_force if event.origin == origin), None)

    def _entered_again(self, origin: str) -> Event | None:
        """The later event that holds the slot of one which was withdrawn with no replacement."""
        old = next((event for event in self.events if event.origin == origin), None)
        for event in self.in_force:
            if old and event.seq > old.seq and slot_of(event.position) == slot_of(old.position):
                return event
        return None

    @lazy
    def timeline(self) -> Timeline:
        return self.timeline_before(FOREVER)

    def timeline_before(self, position: Position) -> Timeline:
        """The timeline without the recharacterizations at this position or after it."""
        determinations = self.determinations
        line = Timeline(
            [one.position for one in determinations], [ValueInForce(one) for one in determinations]
        )
        for event in self.in_force if self.last_change else ():
            if event.position >= position:
                break
            if isinstance(event, Restatement):
                line.replace(event.since, event.position, ValueInForce(event))
            elif isinstance(event, Shift):
                line.scale(event)
            elif isinstance(event, Reuse):
                self._reuse(line, event)
        return line

    def _reuse(self, line: Timeline, reuse: Reuse) -> None:
        later = self.successor(reuse.calibration)
        if not isinstance(later, Calibration) or later.position <= reuse.since:
            return
        own = line.values[line.index_at(later.position + 1)]
        if own.determination is later:
            line.replace(reuse.since, later.position, own)
        else:
            line.replace(reuse.since, later.position - 1, ValueInForce(later))
            index = bisect_left(line.starts, later.position)
            if later.position not in line.starts[index : index + 1]:
                line.starts.insert(index, later.position)
                line.values.insert(index, own)

    def in_force_at(self, position: Position) -> ValueInForce | None:
        """The gauge's value in force just before a position."""
        index = self.timeline.index_at(position)
        return self.timeline.values[index] if index >= 0 else None

    def period_end(self, found: Position) -> Position:
        """The day on which the next characterization or calibration takes over.

        A change that reaches back to that very day is about the next one, and spares this one.
        """
        index = bisect_right(self.determinations, found, key=POSITION)
        if index == len(self.determinations):
            return FOREVER
        following = self.determinations[index]
        same_day = following.day == ordinal_of(found)
        return following.position if same_day else start_of(following.date)


NO_HISTORY = History()
