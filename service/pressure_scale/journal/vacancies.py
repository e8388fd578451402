"""Where a value stands that is entered again, after it was withdrawn without a replacement."""

from collections.abc import Callable
from typing import NamedTuple

from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import named
from pressure_scale.records.base import Record
from pressure_scale.scale.events import Change, Event
from pressure_scale.scale.time import end_of, slot_of


class Placement(NamedTuple):
    slot: int | None = None
    """That of the withdrawn record, or None for the end of the day."""
    warnings: tuple[str, ...] = ()


def placement(
    state: State,
    subject: str,
    day: int,
    needs: tuple[str, ...],
    needs_of: Callable[[Record], tuple[str, ...] | None],
) -> Placement:
    """A new value takes the place that a withdrawn one of the same day has left.

    What used the old one later that day then follows the new one. It goes last instead if what
    it `needs` got a new value in between, since it may then have been measured again.
    `needs_of` is None for a record that gives no value.
    """
    scale, history = state.scale, state.scale.history(subject)
    held = {slot_of(one.position) for one in history.in_force}
    vacant = [
        (one, needed)
        for one in history.events
        if one.day == day and slot_of(one.position) not in held and not isinstance(one, Change)
        if (needed := needs_of(state.by_seq(one.seq))) is not None
    ]
    if not vacant:
        return Placement()
    # Of several, one that used the same equipment, and of those the first of the day.
    old, needed = min(vacant, key=lambda one: (set(one[1]) != set(needs), one[0].position))
    old = max((one for one, _ in vacant if one.position == old.position), key=lambda e: e.seq)

    def later_that_day(event: Event) -> bool:
        out = scale.history(event.subject).withdrawals
        return old.position < event.position <= end_of(old.date) and event.origin not in out

    newer = [
        event
        for one in dict.fromkeys(needs)
        for event in scale.history(one).determinations or scale.history(one).in_force
        if later_that_day(event) and not isinstance(event, Change)
    ]
    withdrawn = history.withdrawals[old.origin].seq
    if newer and not (
        all(one.seq < withdrawn and one.subject in needed for one in newer)
        and any(map(later_that_day, scale.users(subject)))
    ):
        warning = (
            f"It counts as made after {named(newer)} of the same day, and so does not take the "
            f"place of {old.id}, which was withdrawn. If it was made before, withdraw it, undo "
            f"the withdrawal of {old.id}, and correct that."
        )
        return Placement(None, (warning,))
    warning = f"It takes the place of {old.id}, which was withdrawn, in the order of that day."
    return Placement(slot_of(old.position), (warning,))
