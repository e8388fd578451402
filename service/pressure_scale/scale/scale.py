"""The scale at one revision. It never changes: adding to it gives another that shares its parts."""

import copy
import datetime
from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile
from typing import Any, NamedTuple

from rpds import HashTrieMap, List

from pressure_scale.errors import InvalidError, NotFoundError
from pressure_scale.scale.assessment import Thresholds
from pressure_scale.scale.evaluation import Evaluator, Memo
from pressure_scale.scale.events import Calibration, Change, Event, Gauge
from pressure_scale.scale.graph import ScaleGraph
from pressure_scale.scale.graph_store import Equipment, GraphStore
from pressure_scale.scale.history import FOREVER, History
from pressure_scale.scale.holdings import Holdings
from pressure_scale.scale.time import Position, date_of, end_of
from pressure_scale.scale.value import Value


class Update(NamedTuple):
    seq: int
    before: Gauge
    after: Gauge
    sold: bool
    """Whether the gauge changed hands. Any other new owner is the old one, named rightly."""


class Scale(Evaluator):
    def __init__(self) -> None:
        self.gauges: HashTrieMap[str, Gauge] = HashTrieMap()
        self.updates: List[Update] = List()
        """Of gauges' records, newest first."""
        self.store = GraphStore()
        self.graph = ScaleGraph(self.store)
        self.changed_subjects: tuple[str, ...] = ()
        """The subject of each event that could move an earlier result."""
        self.holdings = Holdings()
        self.thresholds = Thresholds()
        self.last_known = 0
        """The ordinal of the latest day on which a change was learnt."""
        self._memo = Memo()
        self.batches: dict[Equipment, Any] = {}
        """The batches of each bundle, which all the revisions of one laboratory share."""

    def __copy__(self) -> "Scale":
        twin = Scale.__new__(Scale)
        twin.__dict__.update(self.__dict__)
        return twin

    def with_gauge(self, gauge: Gauge) -> "Scale":
        scale = copy.copy(self)
        scale.gauges = self.gauges.insert(gauge.id, gauge)
        return scale

    def with_update(self, gauge: Gauge, seq: int, sold: bool) -> "Scale":
        scale = self.with_gauge(gauge)
        scale.updates = self.updates.push_front(Update(seq, self.gauges[gauge.id], gauge, sold))
        return scale

    def updated_after(self, seq: int) -> Iterator[Gauge]:
        """Gauges as they were before the updates that follow a seq, newest first."""
        return (one.before for one in takewhile(lambda one: one.seq > seq, self.updates))

    def updates_since(self, gauge: str, seq: int) -> list[Update]:
        """The updates of one gauge that follow a seq, oldest first, at whatever revision."""
        later = takewhile(lambda one: one.seq > seq, self.updates)
        return [one for one in later if one.before.id == gauge][::-1]

    def gauge_at(self, gauge: str, seq: int) -> Gauge:
        """The gauge as it was on record when `seq` was written."""
        later = self.updates_since(gauge, seq)
        return later[0].before if later else self.gauge(gauge)

    def owner_at(self, gauge: str, seq: int) -> str | None:
        """Who owned the gauge when `seq` was written, under the name as it was corrected since."""
        sale = next((one for one in self.updates_since(gauge, seq) if one.sold), None)
        return (sale.before if sale else self.gauge(gauge)).owner

    def with_thresholds(self, thresholds: Thresholds) -> "Scale":
        scale = copy.copy(self)
        scale.thresholds = thresholds
        return scale

    def with_holdings(self, holdings: Holdings) -> "Scale":
        scale = copy.copy(self)
        scale.holdings = holdings
        return scale

    def with_event(self, event: Event) -> "Scale":
        scale = self.__copy__()
        scale.store = self.store.plus(event)
        scale.graph = ScaleGraph(scale.store)
        scale.last_known = max(self.last_known, event.known)
        last_use = self.store.last_use.get(event.subject) or 0
        settled = max(self.history(event.subject).last_change, last_use)
        if isinstance(event, Change) or event.position < settled:
            scale.changed_subjects = (*self.changed_subjects, event.subject)
            scale._memo = self._memo.successor()
        return scale

    def view(self, *, seq: int = FOREVER, known_on: datetime.date | None = None) -> "Scale":
        """The scale as written up to `seq`, without the changes dated after `known_on`."""
        day = known_on.toordinal() if known_on else FOREVER
        if day >= self.last_known:
            day = FOREVER
        horizon = (min(seq, self.store.horizon[0]), min(day, self.store.horizon[1]))
        if horizon == self.store.horizon:
            return self
        scale = copy.copy(self)
        scale.store, scale._memo = self.store.up_to(horizon), self._memo.successor()
        scale.graph = ScaleGraph(scale.store)
        for gauge in self.updated_after(horizon[0]):
            # Who may see a gauge follows today's owner, at every revision.
            as_it_was = replace(gauge, owner=self.gauges[gauge.id].owner)
            scale.gauges = scale.gauges.insert(gauge.id, as_it_was)
        return scale

    @property
    def unmoved(self) -> object:
        """A key for caches, which revisions share for as long as no earlier result moves."""
        return self._memo

    def afresh(self) -> "Scale":
        """The same scale, with nothing evaluated yet."""
        scale = copy.copy(self)
        scale._memo, scale.batches = Memo(), {}
        return scale

    def sees(self, event: Event) -> bool:
        return self.store.sees(event)

    def history(self, subject: str) -> History:
        return self.store.history(subject)

    def gauge(self, gauge: str) -> Gauge:
        found = self.gauges.get(gauge)
        if found is None:
            raise NotFoundError(f"There is no gauge {gauge!r}.")
        return found

    def is_standard(self, gauge: str) -> bool:
        return gauge in self.store.last_use

    def users(self, subject: str) -> Iterator[Calibration]:
        """Every calibration that used a gauge or a mass set, withdrawn ones too."""
        return self.store.users(subject)

    def required(self, gauge: str, position: Position, absolute: bool = False) -> Value:
        """The gauge's value just before a position, or a refusal that says why it has none."""
        value = self.value(gauge, position, absolute)
        if value is not None:
            return value
        history, day = self.history(gauge), date_of(position)
        if history.in_force_at(position) is not None:
            raise InvalidError(f"{gauge} is untraceable on {day}: its chain has lost its root.")
        if history.determinations:
            first = history.determinations[0]
            raise InvalidError(
                f"{gauge} has no value yet on {day}: its first, {first.id}, comes later "
                f"({first.date}). Check the dates."
            )
        raise InvalidError(f"{gauge} has no value: give it a characterization or a calibration.")

    def on(self, gauge: str, day: datetime.date, absolute: bool = False) -> Value:
        """The gauge's value at the end of a day."""
        return self.required(self.gauge(gauge).id, end_of(day), absolute)

    def corrected(self, calibration: Calibration) -> Value | None:
        """The calibration's current result, to compare with the held one. None if it has none."""
        withdrawn = calibration.origin in self.history(calibration.subject).withdrawals
        return None if withdrawn and calibration.stands_in else self.current(calibration)

    def as_issued(self, calibration: Calibration) -> Value | None:
        """The issued result, worked out again with all its sources."""
        return self.view(seq=calibration.seq, known_on=calibration.date).fitted(calibration)
