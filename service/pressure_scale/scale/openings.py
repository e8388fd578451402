"""The scale as a recall case found it, by which its items are judged for as long as it lasts."""

from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

import numpy as np

from pressure_scale.scale.assessment import Thresholds
from pressure_scale.scale.events import Change, Event
from pressure_scale.scale.history import History
from pressure_scale.scale.holdings import Holdings
from pressure_scale.scale.impact import judged_again
from pressure_scale.scale.report import Rows
from pressure_scale.scale.scale import Scale


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Opening(Event):
    causes: tuple[str, ...]
    """The origin of its cause, or of each change of a set."""
    changes: int
    """How many events that move results had been written."""
    holdings: Holdings
    """As they were then, since the case's own steps must not change what it calls issued."""
    thresholds: Thresholds
    _rows: "WeakKeyDictionary[object, Rows]" = field(default_factory=WeakKeyDictionary)

    def judging(self, scale: Scale) -> Scale:
        """Today's results, with what owners knew and the thresholds that held at the opening."""
        return scale.with_holdings(self.holdings).with_thresholds(self.thresholds)

    def has_seen_a_remedy(self, scale: Scale) -> bool:
        """Whether a mistake has been put right since the opening, which may bring items back."""
        histories = map(scale.history, set(scale.changed_subjects[self.changes :]))
        return any(self._has_lost_a_record(one) or self._is_entered_again(one) for one in histories)

    def _has_lost_a_record(self, history: History) -> bool:
        """Whether a record that was in force at the opening has been withdrawn since."""
        return any(
            (withdrawal := history.withdrawals.get(event.origin)) is not None
            and event.seq < self.seq < withdrawal.seq
            for event in history.events
        )

    def _is_entered_again(self, history: History) -> bool:
        """Whether the case's cause is a withdrawal, and a new value has been entered after it."""
        return any(one.origin in self.causes for one in history.withdrawals.values()) and any(
            event.seq > self.seq and not isinstance(event, Change) for event in history.in_force
        )

    def rows_today(self, scale: Scale, reported: Rows) -> Rows:
        """The rows of its items, in the same order, with the verdicts that they have today."""
        if (rows := self._rows.get(scale.unmoved)) is None:
            seqs, touched = reported["seq"], set(scale.changed_subjects[self.changes :])
            today = judged_again(self.judging(scale), set(seqs.tolist()), touched).rows
            _, places, found = np.intersect1d(seqs, today["seq"], return_indices=True)
            rows = reported.copy()
            for name in ("status", "verdict", "ratio", "p", "growth"):
                rows[name][places] = today[name][found]
            self._rows[scale.unmoved] = rows
        return rows


def opening_of(scale: Scale, case: str) -> Opening:
    """The opening of the case that has this origin."""
    (event,) = scale.history(case).events
    assert isinstance(event, Opening)
    return event
