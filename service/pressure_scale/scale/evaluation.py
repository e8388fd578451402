"""Working out values, from the roots down, and only as far as they are asked for.

`Evaluator.value_of` is the one door through which every value of a gauge passes: for a query, for a
calibration's references, for a batch and for the Monte Carlo. What lies behind it is private.
"""

from abc import ABC, abstractmethod
from functools import reduce
from typing import NamedTuple

from pressure_scale.errors import at
from pressure_scale.metrology.response import Response
from pressure_scale.scale.events import Calibration, Determination, Drift, Event, Gauge
from pressure_scale.scale.graph import ScaleGraph
from pressure_scale.scale.history import History, ValueInForce
from pressure_scale.scale.time import Position, ordinal_of
from pressure_scale.scale.value import Value, calibrated

RECENT_LEAVES = 4096


class _Evaluated(NamedTuple):
    """A determination's own result, before any change to its gauge acts on it."""

    signature: int
    """A hash of all the records that the value rests on. It differs if a change reaches it."""
    value: Value | None
    mass_events: tuple[Event, ...] = ()
    response: Response | None = None


class ValueOnDay(NamedTuple):
    """All that decides a gauge's value on one day. `Evaluator.value_of` gives its numbers."""

    in_force: ValueInForce
    drifts: tuple[Drift, ...]
    """The drifts that went on between the value's own date and that day."""
    day: int


class Memo:
    """Evaluated calibrations. Revisions share one for as long as nothing earlier moves."""

    def __init__(self, earlier: dict[Calibration, _Evaluated] | None = None) -> None:
        self.standards: dict[Calibration, _Evaluated] = {}
        self.leaves: dict[Calibration, _Evaluated] = {}
        self.shifted: dict[ValueInForce, Value] = {}
        self.earlier = earlier if earlier is not None else {}
        """The results of the scale before this one. They hold where the signature is the same."""

    def successor(self) -> "Memo":
        return Memo(self.standards)

    def get(self, calibration: Calibration) -> _Evaluated | None:
        return self.standards.get(calibration) or self.leaves.get(calibration)


class Evaluator(ABC):
    graph: ScaleGraph
    _memo: Memo

    @abstractmethod
    def history(self, subject: str) -> History: ...

    @abstractmethod
    def gauge(self, gauge: str) -> Gauge: ...

    @abstractmethod
    def is_standard(self, gauge: str) -> bool: ...

    def value(self, gauge: str, position: Position, absolute: bool = False) -> Value | None:
        """The gauge's value just before a position. None if it has none, or is untraceable."""
        return self.value_of(self.on_day(gauge, position), absolute)

    def fitted(self, determination: Determination) -> Value | None:
        """A calibration refitted on this scale, or a stated value, without its gauge's changes."""
        return self.value_of(ValueOnDay(ValueInForce(determination), (), determination.day))

    def response(self, determination: Determination) -> Response | None:
        """A calibration's reduced measurements. None for a stated value, or without its masses."""
        return self._evaluated(determination).response

    def current(self, calibration: Calibration) -> Value | None:
        """What the calibration's result now is, for its own date."""
        return self.value_of(self.current_on_day(calibration))

    def on_day(self, gauge: str, position: Position, day: int | None = None) -> ValueOnDay | None:
        """The gauge's value just before a position, taken to that day or to another `day`."""
        history = self.history(gauge)
        in_force = history.in_force_at(position)
        if in_force is None:
            return None
        day = ordinal_of(position) if day is None else day
        drifts = history.drifts
        if drifts:
            found = in_force.determination.day
            drifts = tuple(one for one in drifts if one.acts_between(found, day))
        return ValueOnDay(in_force, drifts, day)

    def current_on_day(self, calibration: Calibration) -> ValueOnDay | None:
        """The gauge's last value before its next calibration, taken back to this one's date."""
        history = self.history(calibration.subject)
        heir: Event | None = calibration
        if calibration.origin in history.withdrawals:
            heir = history.successor(calibration.origin)
        if not isinstance(heir, Calibration):
            return None
        if not history.last_change or not heir.defines:
            return ValueOnDay(ValueInForce(heir), (), calibration.day)
        end = history.period_end(heir.position)
        return self.on_day(calibration.subject, end, calibration.day)

    def value_of(self, on_day: ValueOnDay | None, absolute: bool = False) -> Value | None:
        """A value's area and sources, with its shifts and drifts. None if it is untraceable."""
        if on_day is None:
            return None
        in_force, drifts, day = on_day
        determination = in_force.determination
        value = self._evaluated(determination).value
        if value is None:
            return None
        if in_force.shifts:
            if in_force not in self._memo.shifted:
                self._memo.shifted[in_force] = reduce(Value.shifted, in_force.shifts, value)
            value = self._memo.shifted[in_force]
        if absolute:
            value = value.times(1.0, self.gauge(determination.subject).absolute_mode)
        for drift in drifts:
            value = value.drifted(drift, determination.day, day)
        return value

    def signature(self, on_day: ValueOnDay | None) -> int:
        """A hash of the records that a value rests on, which differs once a write reaches it."""
        if on_day is None:
            return 0
        (determination, shifts), drifts, _ = on_day
        found = (
            self._evaluated(determination).signature
            if isinstance(determination, Calibration)
            else determination.seq
        )
        return hash((found, *[one.seq for one in shifts + drifts])) if shifts or drifts else found

    def references_on_day(self, calibration: Calibration) -> list[ValueOnDay | None]:
        """The values that a calibration's references had when it was made."""
        return [self.on_day(use.gauge, calibration.position) for use in calibration.references]

    def mass_events(self, calibration: Calibration) -> tuple[Event, ...]:
        """The weighings and corrections of masses that a calibration's reduction rests on."""
        if not calibration.mass_sets:
            return ()
        events = tuple(
            event for one in calibration.mass_sets for event in self.history(one).in_force
        )
        return calibration.method.relevant(events)

    def _evaluated(self, determination: Determination) -> _Evaluated:
        if not isinstance(determination, Calibration):
            value = Value(determination.curve, determination.sources, determination.gaps)
            return _Evaluated(determination.seq, value)
        return self._memo.get(determination) or self._evaluate_down_to(determination)

    def is_at_hand(self, gauge: str, position: Position) -> bool:
        """Whether a value is at most one fit of ready points away."""
        in_force = self.history(gauge).in_force_at(position)
        if in_force is None or not self._is_pending(last := in_force.determination):
            return True
        assert isinstance(last, Calibration)
        return not last.mass_sets and not any(map(self._is_pending, self.graph.references(last)))

    def _is_pending(self, determination: Determination) -> bool:
        return isinstance(determination, Calibration) and not self._memo.get(determination)

    def _evaluate_down_to(self, target: Calibration) -> _Evaluated:
        """Evaluate a calibration, after all those above it that are not evaluated yet."""
        memo = self._memo
        for calibration in self.graph.from_the_top(target, lambda _, above: not memo.get(above)):
            result = self._evaluate(calibration)
            if self.is_standard(calibration.subject):
                memo.standards[calibration] = result
            else:
                if len(memo.leaves) >= RECENT_LEAVES:
                    memo.leaves = {}
                memo.leaves[calibration] = result
        return result

    def _evaluate(self, calibration: Calibration) -> _Evaluated:
        on_days = self.references_on_day(calibration)
        events = self.mass_events(calibration)
        rests_on = (*map(self.signature, on_days), *(event.seq for event in events))
        signature = hash((calibration.seq, *rests_on))
        earlier = self._memo.earlier.get(calibration)
        if earlier is not None and earlier.signature == signature:
            return earlier
        with at(calibration.origin):
            if earlier is not None and earlier.mass_events == events:
                response = earlier.response
            else:
                response = calibration.method.response(events)
            references = []
            for use, on_day in zip(calibration.references, on_days, strict=True):
                if (value := self.value_of(on_day, use.absolute)) is not None:
                    references.append(value)
            if response is None or len(references) < len(on_days):
                return _Evaluated(signature, None, events, response)
            return _Evaluated(signature, calibrated(response, references), events, response)
