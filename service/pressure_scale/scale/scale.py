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
from pressure_scale.scale.events import Calibration, Change, Event, Gauge, Issued, Use
from pressure_scale.scale.history import FOREVER, NO_HISTORY, History
from pressure_scale.scale.time import Position, date_of, end_of
from pressure_scale.scale.value import Value


class Inputs(NamedTuple):
    """What the calibrations of one block all rest on."""

    references: tuple[Use, ...]
    mass_sets: tuple[str, ...]

    @property
    def subjects(self) -> tuple[str, ...]:
        return (*(use.gauge for use in self.references), *self.mass_sets)


class Scale(Evaluator):
    def __init__(self) -> None:
        self.gauges: HashTrieMap[str, Gauge] = HashTrieMap()
        self.former: List[tuple[int, Gauge]] = List()
        """Gauges as they were before each update, with its seq, newest first."""
        self.histories: HashTrieMap[str, History] = HashTrieMap()
        self.blocks: HashTrieMap[Inputs, List[Calibration]] = HashTrieMap()
        """Calibrations by what they rest on, newest first. A view holds unseen ones too."""
        self.last_use: HashTrieMap[str, Position] = HashTrieMap()
        self.disturbed: tuple[str, ...] = ()
        """The subject of each event that could move an earlier result."""
        self.amended: HashTrieMap[int, Issued] = HashTrieMap()
        """The newest amended result of a calibration, by its seq."""
        self.thresholds = Thresholds()
        self.last_known = 0
        self.horizon = (FOREVER, FOREVER)
        """The last seq, and the last day of learning, that this view sees."""
        self.memo = Memo()
        self.packings: dict[Inputs, Any] = {}
        """Arrays for batches, shared by all the revisions of one laboratory."""
        self._cut: dict[str, History] | None = None

    def __copy__(self) -> "Scale":
        twin = Scale.__new__(Scale)
        twin.__dict__.update(self.__dict__)
        return twin

    def with_gauge(self, gauge: Gauge) -> "Scale":
        scale = copy.copy(self)
        scale.gauges = self.gauges.insert(gauge.id, gauge)
        return scale

    def with_update(self, gauge: Gauge, seq: int) -> "Scale":
        scale = self.with_gauge(gauge)
        scale.former = self.former.push_front((seq, self.gauges[gauge.id]))
        return scale

    def updated_after(self, seq: int) -> Iterator[Gauge]:
        """Gauges as they were before the updates that follow a seq, newest first."""
        return (gauge for _, gauge in takewhile(lambda update: update[0] > seq, self.former))

    def with_thresholds(self, thresholds: Thresholds) -> "Scale":
        scale = copy.copy(self)
        scale.thresholds = thresholds
        return scale

    def with_amendment(self, calibration: int, issued: Issued) -> "Scale":
        scale = copy.copy(self)
        scale.amended = self.amended.insert(calibration, issued)
        return scale

    def with_event(self, event: Event) -> "Scale":
        scale = self.__copy__()
        history = self.histories.get(event.subject) or NO_HISTORY
        scale.histories = self.histories.insert(event.subject, history.plus(event))
        scale.last_known = max(self.last_known, event.known)
        settled = max(history.last_change, self.last_use.get(event.subject) or 0)
        if isinstance(event, Change) or event.position < settled:
            scale.disturbed = (*self.disturbed, event.subject)
            scale.memo = self.memo.successor()
        if isinstance(event, Calibration):
            inputs = Inputs(event.references, event.mass_sets)
            block = self.blocks.get(inputs) or List()
            scale.blocks = self.blocks.insert(inputs, block.push_front(event))
            for subject in inputs.subjects:
                if event.position > (scale.last_use.get(subject) or 0):
                    scale.last_use = scale.last_use.insert(subject, event.position)
        return scale

    def view(self, *, seq: int = FOREVER, known_on: datetime.date | None = None) -> "Scale":
        """The scale as written up to `seq`, without the changes dated after `known_on`."""
        day = known_on.toordinal() if known_on else FOREVER
        if day >= self.last_known:
            day = FOREVER
        horizon = (min(seq, self.horizon[0]), min(day, self.horizon[1]))
        if horizon == self.horizon:
            return self
        scale = copy.copy(self)
        scale.horizon, scale.memo, scale._cut = horizon, self.memo.successor(), {}
        for gauge in self.updated_after(horizon[0]):
            # Who may see a gauge follows today's owner, at every revision.
            as_it_was = replace(gauge, owner=self.gauges[gauge.id].owner)
            scale.gauges = scale.gauges.insert(gauge.id, as_it_was)
        return scale

    def afresh(self) -> "Scale":
        """The same scale, with nothing evaluated yet."""
        scale = copy.copy(self)
        scale.memo, scale.packings = Memo(), {}
        return scale

    def sees(self, event: Event) -> bool:
        return event.seq <= self.horizon[0] and event.known <= self.horizon[1]

    def history(self, subject: str) -> History:
        history = self.histories.get(subject) or NO_HISTORY
        if self._cut is None:
            return history
        if subject not in self._cut:
            self._cut[subject] = history.cut(*self.horizon)
        return self._cut[subject]

    def gauge(self, gauge: str) -> Gauge:
        found = self.gauges.get(gauge)
        if found is None:
            raise NotFoundError(f"There is no gauge {gauge!r}.")
        return found

    def is_standard(self, gauge: str) -> bool:
        return gauge in self.last_use

    def users(self, subject: str) -> Iterator[Calibration]:
        """Every calibration that used a gauge or an aid, withdrawn ones too."""
        for inputs, block in self.blocks.items():
            if subject in inputs.subjects:
                yield from filter(self.sees, block)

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

    def held(self, calibration: Calibration) -> Issued:
        """The result that its owner holds, against which a shift is judged."""
        return self.amended.get(calibration.seq) or calibration.method.issued()

    def corrected(self, calibration: Calibration) -> Value | None:
        """The result that is compared with the one held. None if nothing can be."""
        withdrawn = calibration.origin in self.history(calibration.subject).withdrawals
        return None if withdrawn and calibration.stands_in else self.current(calibration)

    def as_issued(self, calibration: Calibration) -> Value | None:
        """The issued result, worked out again with all its sources."""
        return self.view(seq=calibration.seq, known_on=calibration.date).fitted(calibration)
