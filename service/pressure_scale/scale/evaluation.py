"""Working out values, from the roots down, and only as far as they are asked for."""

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


class Evaluated(NamedTuple):
    signature: int
    """A hash of all the records that the value rests on. It differs if a change reaches it."""
    value: Value | None
    events: tuple[Event, ...] = ()
    response: Response | None = None


class ValueOnDay(NamedTuple):
    """A definition as it stands on one day."""

    in_force: ValueInForce
    drifts: tuple[Drift, ...]
    """Those that went on between the finding and that day."""
    day: int


class Memo:
    """Evaluated calibrations. Revisions share one for as long as nothing earlier moves."""

    def __init__(self, hints: dict[Calibration, Evaluated] | None = None) -> None:
        self.standards: dict[Calibration, Evaluated] = {}
        self.leaves: dict[Calibration, Evaluated] = {}
        self.shifted: dict[ValueInForce, Value] = {}
        self.hints = hints if hints is not None else {}
        """A related scale's results, which hold here too where the signature is the same."""

    def successor(self) -> "Memo":
        return Memo(self.standards)

    def get(self, calibration: Calibration) -> Evaluated | None:
        return self.standards.get(calibration) or self.leaves.get(calibration)


class Evaluator(ABC):
    graph: ScaleGraph
    memo: Memo

    @abstractmethod
    def history(self, subject: str) -> History: ...

    @abstractmethod
    def gauge(self, gauge: str) -> Gauge: ...

    @abstractmethod
    def is_standard(self, gauge: str) -> bool: ...

    def value(self, gauge: str, position: Position, absolute: bool = False) -> Value | None:
        """The gauge's value just before a position. None if it has none, or is untraceable."""
        return self.value_of(self.on_day(gauge, position), absolute)

    def fitted(self, calibration: Calibration) -> Value | None:
        """The calibration refitted on today's scale, whatever its own gauge's changes say."""
        return self.evaluated(calibration).value

    def current(self, calibration: Calibration) -> Value | None:
        """What the calibration's result now is, for its own date."""
        return self.value_of(self.current_on_day(calibration))

    def on_day(self, gauge: str, position: Position, day: int | None = None) -> ValueOnDay | None:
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
        if on_day is None:
            return None
        in_force, drifts, day = on_day
        value = self.undrifted(in_force, absolute)
        if value is not None:
            for drift in drifts:
                value = value.drifted(drift, in_force.determination.day, day)
        return value

    def undrifted(self, in_force: ValueInForce, absolute: bool = False) -> Value | None:
        value = self.evaluated(in_force.determination).value
        if value is None:
            return None
        if in_force.shifts:
            if in_force not in self.memo.shifted:
                self.memo.shifted[in_force] = reduce(Value.shifted, in_force.shifts, value)
            value = self.memo.shifted[in_force]
        if absolute:
            return value.times(1.0, self.gauge(in_force.determination.subject).absolute_mode)
        return value

    def signature(self, on_day: ValueOnDay | None) -> int:
        if on_day is None:
            return 0
        (determination, shifts), drifts, _ = on_day
        found = (
            self.evaluated(determination).signature
            if isinstance(determination, Calibration)
            else determination.seq
        )
        return hash((found, *[one.seq for one in shifts + drifts])) if shifts or drifts else found

    def references_on_day(self, calibration: Calibration) -> list[ValueOnDay | None]:
        """Its references, as they stood when it was made."""
        return [self.on_day(use.gauge, calibration.position) for use in calibration.references]

    def mass_events(self, calibration: Calibration) -> tuple[Event, ...]:
        if not calibration.mass_sets:
            return ()
        events = tuple(
            event for aid in calibration.mass_sets for event in self.history(aid).in_force
        )
        return calibration.method.relevant(events)

    def evaluated(self, determination: Determination) -> Evaluated:
        if not isinstance(determination, Calibration):
            return Evaluated(determination.seq, Value(determination.curve, determination.sources))
        return self.memo.get(determination) or self._evaluate_down_to(determination)

    def is_at_hand(self, gauge: str, position: Position) -> bool:
        """Whether a value is at most one fit of ready points away."""
        in_force = self.history(gauge).in_force_at(position)
        if in_force is None or not self._is_pending(last := in_force.determination):
            return True
        assert isinstance(last, Calibration)
        return not last.mass_sets and not any(map(self._is_pending, self.graph.references(last)))

    def _is_pending(self, determination: Determination) -> bool:
        return isinstance(determination, Calibration) and not self.memo.get(determination)

    def _evaluate_down_to(self, target: Calibration) -> Evaluated:
        """Evaluate a calibration, after all those above it that are not evaluated yet."""
        memo = self.memo
        for calibration in self.graph.from_the_top(target, lambda _, above: not memo.get(above)):
            result = self._evaluate(calibration)
            if self.is_standard(calibration.subject):
                memo.standards[calibration] = result
            else:
                if len(memo.leaves) >= RECENT_LEAVES:
                    memo.leaves = {}
                memo.leaves[calibration] = result
        return result

    def _evaluate(self, calibration: Calibration) -> Evaluated:
        on_days = self.references_on_day(calibration)
        events = self.mass_events(calibration)
        inputs = (*map(self.signature, on_days), *(event.seq for event in events))
        signature = hash((calibration.seq, *inputs))
        hint = self.memo.hints.get(calibration)
        if hint is not None and hint.signature == signature:
            return hint
        with at(calibration.origin):
            if hint is not None and hint.events == events:
                response = hint.response
            else:
                response = calibration.method.response(events)
            references = []
            for use, on_day in zip(calibration.references, on_days, strict=True):
                if (value := self.value_of(on_day, use.absolute)) is not None:
                    references.append(value)
            if response is None or len(references) < len(on_days):
                return Evaluated(signature, None, events, response)
            return Evaluated(signature, calibrated(response, references), events, response)
