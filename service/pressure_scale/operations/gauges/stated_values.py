"""Admitting a stated value, with warnings where it will not count as its author expects."""

import datetime
from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from pressure_scale.journal.draft import Draft
from pressure_scale.journal.state import State
from pressure_scale.metrology.curves import CONSTANT
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.gauges.papers import settled
from pressure_scale.records.papers import Paper
from pressure_scale.records.values import Expression
from pressure_scale.scale.events import Correction, Event, Gauge, Reuse, Root
from pressure_scale.scale.history import History
from pressure_scale.scale.measurements.papers import StatedEntry, root_fields, value_of
from pressure_scale.scale.time import Position

ANOTHER_GAUGE = 1e-3
"""No gauge's area moves by this part of itself."""
NEXT_TO_NONE = 0.25
"""A ratio's uncertainty, as a share of that of the better known of its two gauges."""
MOST_COMPARED = 50
MOST_NAMED = 3


def admitted(
    draft: Draft, gauge: Gauge, entry: StatedEntry, earlier: Paper | None = None
) -> tuple[Paper, list[str]]:
    """For a characterization, or a recharacterization that corrects the `earlier` paper."""
    paper, noted = settled(entry, gauge, earlier)
    warnings = _out_of_place(draft, gauge.id, entry.date, value_of(entry.a0))
    warnings += without_uncertainty(gauge.id, paper.in_quadrature)
    return paper, warnings + noted + _exact_ratios(draft, gauge, entry, paper)


def _exact_ratios(draft: Draft, gauge: Gauge, entry: StatedEntry, paper: Paper) -> list[str]:
    """Where a group holds nearly all the uncertainty of two gauges, their ratio has none."""
    group = entry.correlation_group
    if group is None:
        return []
    own = root_fields(gauge, f"new/{draft.id}", entry, paper)["sources"]
    found = {}
    for other, root in islice(_roots_in(draft.state, group), MOST_COMPARED):
        low, high = max(gauge.low, other.low), min(gauge.high, other.high)
        if other.id == gauge.id or low > high:
            continue
        p = (low + high) / 2
        # The conversion to each gauge's own temperature is no part of either paper.
        mine, theirs = (_without_expansion(one) for one in (own, root.sources))
        u_ratio = float((mine - theirs).u(p))
        if u_ratio < NEXT_TO_NONE * min(float(mine.u(p)), float(theirs.u(p))):
            found[other.id] = (
                f"The group {quoted(group)} leaves the ratio of {gauge.id} to {other.id} with next "
                f"to no uncertainty: {u_ratio * 1e6:.2f} ppm at {format_pressure(p)}. Unless both "
                "values err alike in full, give as `correlation` the share of the variance that "
                "they have in common."
            )
    return list(found.values())[:MOST_NAMED]


def _without_expansion(sources: Sources) -> Sources:
    kept = [not source.origin.startswith("gauges/") for source in sources.labels]
    return sources.reshaped(sources.shapes * np.array(kept)[:, None])


def _roots_in(state: State, group: str) -> Iterator[tuple[Gauge, Root]]:
    """The stated values in force that are in a correlation group, newer gauges first."""
    records = (*state.records("characterizations"), *state.records("changes"))
    for id in dict.fromkeys(record.subject or "" for record in reversed(records)):
        for event in state.scale.history(id).in_force:
            if isinstance(event, Root) and event.correlation_group == group:
                yield state.scale.gauge(id), event


def _out_of_place(draft: Draft, gauge: str, date: datetime.date, a0: float) -> list[str]:
    """Where the area is far from the one before, or a later change reaches back over it."""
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
