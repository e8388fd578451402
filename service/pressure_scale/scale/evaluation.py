"""Working out values, from the roots down, and only as far as they are asked for."""

from abc import ABC, abstractmethod
from functools import reduce
from typing import NamedTuple

from pressure_scale.errors import InvalidError, at
from pressure_scale.metrology.response import Response
from pressure_scale.scale.events import Calibration, Drift, Event, Finding, Gauge
from pressure_scale.scale.history import Definition, History
from pressure_scale.scale.time import Position, ordinal_of
from pressure_scale.scale.value import Value, calibrated

RECENT_LEAVES = 4096


class Evaluated(NamedTuple):
    signature: int
    """A hash of all the records that the value rests on. It differs if a change reaches it."""
    value: Value | None
    events: tuple[Event, ...] = ()
    response: Response | None = None


class Standing(NamedTuple):
    """A definition as it stands on one day."""

    definition: Definition
    drifts: tuple[Drift, ...]
    """Those that went on between the finding and that day."""
    day: int


class Memo:
    """Evaluated calibrations. Revisions share one for as long as nothing earlier moves."""

    def __init__(self, hints: dict[Calibration, Evaluated] | None = None) -> None:
        self.standards: dict[Calibration, Evaluated] = {}
        self.leaves: dict[Calibration, Evaluated] = {}
        self.shifted: dict[Definition, Value] = {}
        self.hints = hints if hints is not None else {}
        """A related scale's results, which hold here too where the signature is the same."""

    def successor(self) -> "Memo":
        return Memo(self.standards)

    def get(self, calibration: Calibration) -> Evaluated | None:
        return self.standards.get(calibration) or self.leaves.get(calibration)


class Evaluator(ABC):
    memo: Memo

    @abstractmethod
    def history(self, subject: str) -> History: ...

    @abstractmethod
    def gauge(self, gauge: str) -> Gauge: ...

    @abstractmethod
    def is_standard(self, gauge: str) -> bool: ...

    def value(self, gauge: str, position: Position, absolute: bool = False) -> Value | None:
        """The gauge's value just before a position. None if it has none, or is untraceable."""
        return self.value_of(self.standing(gauge, position), absolute)

    def fitted(self, calibration: Calibration) -> Value | None:
        """The calibration refitted on today's scale, whatever its own gauge's changes say."""
        return self.evaluated(calibration).value

    def current(self, calibration: Calibration) -> Value | None:
        """What the calibration's result now is, for its own date."""
        return self.value_of(self.current_standing(calibration))

    def standing(self, gauge: str, position: Position, day: int | None = None) -> Standing | None:
        history = self.history(gauge)
        definition = history.definition(position)
        if definition is None:
            return None
        day = ordinal_of(position) if day is None else day
        drifts = history.drifts
        if drifts:
            found = definition.finding.day
            drifts = tuple(one for one in drifts if one.acts_between(found, day))
        return Standing(definition, drifts, day)

    def current_standing(self, calibration: Calibration) -> Standing | None:
        history = self.history(calibration.subject)
        heir: Event | None = calibration
        if calibration.origin in history.withdrawals:
            heir = history.successor(calibration.origin)
        if not isinstance(heir, Calibration):
            return None
        if not history.last_change or not heir.defines:
            return Standing(Definition(heir), (), calibration.day)
        end = history.period_end(heir.position)
        return self.standing(calibration.subject, end, calibration.day)

    def value_of(self, standing: Standing | None, absolute: bool = False) -> Value | None:
        if standing is None:
            return None
        definition, drifts, day = standing
        value = self.undrifted(definition, absolute)
        if value is not None:
            for drift in drifts:
                value = value.drifted(drift, definition.finding.day, day)
        return value

    def undrifted(self, definition: Definition, absolute: bool = False) -> Value | None:
        value = self.evaluated(definition.finding).value
        if value is None:
            return None
        if definition.shifts:
            if definition not in self.memo.shifted:
                self.memo.shifted[definition] = reduce(Value.shifted, definition.shifts, value)
            value = self.memo.shifted[definition]
        if absolute:
            return value.times(1.0, self.gauge(definition.finding.subject).absolute_mode)
        return value

    def signature(self, standing: Standing | None) -> int:
        if standing is None:
            return 0
        (finding, shifts), drifts, _ = standing
        found = (
            self.evaluated(finding).signature if isinstance(finding, Calibration) else finding.seq
        )
        return hash((found, *[one.seq for one in shifts + drifts])) if shifts or drifts else found

    def standings(self, calibration: Calibration) -> list[Standing | None]:
        """Its references, as they stood when it was made."""
        return [self.standing(use.gauge, calibration.position) for use in calibration.references]

    def aid_events(self, calibration: Calibration) -> tuple[Event, ...]:
        if not calibration.aids:
            return ()
        events = tuple(event for aid in calibration.aids for event in self.history(aid).in_force)
        return calibration.method.relevant(events)

    def evaluated(self, finding: Finding) -> Evaluated:
        if not isinstance(finding, Calibration):
            return Evaluated(finding.seq, Value(finding.curve, finding.sources))
        return self.memo.get(finding) or self._walk(finding)

    def is_at_hand(self, gauge: str, position: Position) -> bool:
        """Whether a value is at most one fit of ready points away."""
        finding = self._unevaluated(self.standing(gauge, position))
        if finding is None:
            return True
        return not finding.aids and not any(map(self._unevaluated, self.standings(finding)))

    def _unevaluated(self, standing: Standing | None) -> Calibration | None:
        finding = standing.definition.finding if standing else None
        return finding if isinstance(finding, Calibration) and not self.memo.get(finding) else None

    def _walk(self, target: Calibration) -> Evaluated:
        """Evaluate what is missing upstream, without recursion, as chains may be long."""
        path = {target: self.standings(target)}
        while True:
            calibration = next(reversed(path))
            for standing in path[calibration]:
                if (above := self._unevaluated(standing)) is not None:
                    if above in path:
                        raise _cycle(list(path), above)
                    path[above] = self.standings(above)
                    break
            else:
                result = self._evaluate(calibration, path.pop(calibration))
                if path or self.is_standard(calibration.subject):
                    self.memo.standards[calibration] = result
                else:
                    if len(self.memo.leaves) >= RECENT_LEAVES:
                        self.memo.leaves = {}
                    self.memo.leaves[calibration] = result
                if not path:
                    return result

    def _evaluate(self, calibration: Calibration, standings: list[Standing | None]) -> Evaluated:
        events = self.aid_events(calibration)
        inputs = (*map(self.signature, standings), *(event.seq for event in events))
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
            for use, standing in zip(calibration.references, standings, strict=True):
                if (value := self.value_of(standing, use.absolute)) is not None:
                    references.append(value)
            if response is None or len(references) < len(standings):
                return Evaluated(signature, None, events, response)
            return Evaluated(signature, calibrated(response, references), events, response)


def _cycle(path: list[Calibration], again: Calibration) -> InvalidError:
    loop = [one.id for one in (*path[path.index(again) :], again)]
    return InvalidError(
        f"this would close a cycle, each calibration resting on the next: {' → '.join(loop)}."
    )
