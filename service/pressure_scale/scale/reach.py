"""Whether a write reaches a calibration, and by which route."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from pressure_scale.scale.evaluation import ValueOnDay
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.history import ValueInForce
from pressure_scale.scale.scale import Scale


class Route(NamedTuple):
    depth: int
    """0 for a changed gauge's own calibration, 1 for one that used that gauge, and so on."""
    via: int
    """The seq of the moved calibration above it, or 0."""


OWN, DIRECT = Route(0, 0), Route(1, 0)
ValuesOnDay = list[ValueOnDay | None]


class Reach:
    def __init__(self, before: Scale, after: Scale, only_moved: bool = False) -> None:
        self.before = before
        self.after = after
        self.only_moved = only_moved
        """Whether to leave out a result that is reached, and keeps its area and uncertainty."""
        self._routes: dict[Calibration, Route] = {}
        self._on_day: dict[Calibration, tuple[ValuesOnDay, ValuesOnDay]] = {}
        self._carriers: dict[Calibration, list[Calibration | None]] = {}

    def references_on_day(self, calibration: Calibration) -> tuple[ValuesOnDay, ValuesOnDay]:
        """The values in force for a calibration's references, before the write and after it."""
        if (found := self._on_day.get(calibration)) is None:
            before, after = self.before, self.after
            old = before.references_on_day(calibration)
            references = (use.gauge for use in calibration.references)
            same = all(before.history(one) is after.history(one) for one in references)
            found = old, old if same else after.references_on_day(calibration)
            self._on_day[calibration] = found
        return found

    def was(self, calibration: Calibration) -> ValueOnDay | None:
        """The value that stood for the calibration's result before the write."""
        return self.before.current_on_day(calibration)

    def differs(self, old: ValueOnDay | None, new: ValueOnDay | None) -> bool:
        return self.before.signature(old) != self.after.signature(new)

    def moved(self, calibration: Calibration) -> bool:
        old = self.was(calibration)
        withdrawn = calibration.origin in self.before.history(calibration.subject).withdrawals
        if withdrawn and calibration.origin in self.after.history(calibration.subject).withdrawals:
            return False
        new = self.after.current_on_day(calibration)
        # What was untraceable and still is has had its report.
        return self.differs(old, new) and bool(
            self.after.value_of(new) or self.before.value_of(old)
        )

    def carriers(self, calibration: Calibration) -> list[Calibration | None]:
        """For each reference that moved, the calibration that moved it. None if it was changed."""
        if (carriers := self._carriers.get(calibration)) is None:
            pairs = zip(*self.references_on_day(calibration), strict=True)
            carriers = [_carrier(old, new) for old, new in pairs if self.differs(old, new)]
            self._carriers[calibration] = carriers
        return carriers

    def route_through(self, carriers: Sequence[Calibration | None]) -> Route:
        """The shortest route to a calibration whose references moved with these carriers."""
        routes = (
            Route(self._refit_route(one).depth + 1, one.seq) if one else DIRECT for one in carriers
        )
        return min(routes, default=DIRECT)

    def route(self, calibration: Calibration) -> Route:
        """The shortest route by which the write reaches a calibration that has moved."""
        determination = _carrier(self.was(calibration), self.after.current_on_day(calibration))
        return OWN if determination is None else self._refit_route(determination)

    def _refit_route(self, target: Calibration) -> Route:
        """The shortest route by which the write reaches a calibration's fit."""
        if target not in self._routes:
            ready = all(one is None or one in self._routes for one in self._fit_carriers(target))
            for one in [target] if ready else self.after.graph.from_the_top(target, self._awaits):
                self._routes[one] = self.route_through(self._fit_carriers(one))
        return self._routes[target]

    def _awaits(self, below: Calibration, above: Calibration) -> bool:
        return above not in self._routes and above in self._fit_carriers(below)

    def _fit_carriers(self, calibration: Calibration) -> list[Calibration | None]:
        """As `carriers`, but a change to a calibration's own masses reaches it directly."""
        if self.before.mass_events(calibration) != self.after.mass_events(calibration):
            return [None]
        return self.carriers(calibration)


class SinceIssue(Reach):
    """Compares a calibration's issued result with its current one, in place of two revisions."""

    def __init__(self, calibration: Calibration, scale: Scale, only_moved: bool = False) -> None:
        super().__init__(scale.view(known_on=calibration.date), scale, only_moved)

    def was(self, calibration: Calibration) -> ValueOnDay:
        # A replacement is learnt later than its own date, so that view does not hold it.
        return ValueOnDay(ValueInForce(calibration), (), calibration.day)


class Standstill(Reach):
    """From a scale to itself, where some calibrations are to be judged though nothing moved."""

    def __init__(self, scale: Scale, seqs: Container[int]) -> None:
        super().__init__(scale, scale)
        self._seqs = seqs

    def moved(self, calibration: Calibration) -> bool:
        return calibration.seq in self._seqs

    def carriers(self, calibration: Calibration) -> list[Calibration | None]:
        return [None]

    def route(self, calibration: Calibration) -> Route:
        return OWN


def _carrier(old: ValueOnDay | None, new: ValueOnDay | None) -> Calibration | None:
    """The calibration that brought a difference from above. None if the gauge itself changed."""
    if old is None or new is None or old != new:
        return None
    determination = new.in_force.determination
    return determination if isinstance(determination, Calibration) else None
