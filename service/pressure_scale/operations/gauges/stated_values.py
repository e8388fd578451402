"""Warnings on a stated value that will not count as its author expects."""

import datetime
from collections.abc import Sequence

from pressure_scale.journal.draft import Draft
from pressure_scale.metrology.curves import CONSTANT
from pressure_scale.records.values import Expression
from pressure_scale.scale.events import Correction, Event, Reuse
from pressure_scale.scale.history import History
from pressure_scale.scale.time import Position

ANOTHER_GAUGE = 1e-3
"""No gauge's area moves by this part of itself."""


def warnings_on(draft: Draft, gauge: str, date: datetime.date, a0: float) -> list[str]:
    """For a characterization, or a recharacterization that states its value."""
    position = draft.position(date)
    warnings = []
    before = draft.scale.value(gauge, position)
    if before is not None and abs(a0 / before.curve[CONSTANT] - 1) > ANOTHER_GAUGE:
        warnings.append(
            f"A0 is {a0 * 1e6:.7g} mm², and {gauge}'s value before it "
            f"{before.curve[CONSTANT] * 1e6:.7g} mm². Check the gauge and the unit."
        )
    history = draft.scale.history(gauge)
    end = history.period_end(position)
    later = [
        event
        for event in history.in_force
        if isinstance(event, Correction)
        and event.since < end
        and position < _reaches_up_to(history, event)
    ]
    return warnings + overtaken(later)


def without_uncertainty(gauge: str, stated: Expression | None) -> list[str]:
    if stated is not None and any((stated.c1, stated.c2, stated.c3, stated.c4)):
        return []
    return [
        f"This value has no uncertainty, so {gauge} counts as exact, and every result that rests "
        "on it will state too small an uncertainty. Give at least one of the terms c1 to c4."
    ]


def _reaches_up_to(history: History, change: Event) -> Position:
    last = history.successor(change.calibration) if isinstance(change, Reuse) else change
    return last.position if last else 0


def overtaken(changes: Sequence[Event]) -> list[str]:
    """For values that are entered late, where these changes reach back over them."""
    return [
        f"The change {one.id} of {one.date} reaches back over this entry, so what it states is "
        "altered or replaced. If it already takes that change in, date it after the change."
        for one in changes
    ]
