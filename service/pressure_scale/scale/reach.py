"""Whether a write reaches a calibration, and by which route."""

from typing import NamedTuple

from pressure_scale.scale.evaluation import Standing
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.scale import Scale


class Route(NamedTuple):
    depth: int
    """0 for a changed gauge's own calibration, 1 for one that used that gauge, and so on."""
    via: int
    """The seq of the moved calibration above it, or 0."""


OWN, DIRECT = Route(0, 0), Route(1, 0)


class Reach:
    def __init__(self, before: Scale, after: Scale) -> None:
        self.before = before
        self.after = after
        self._routes: dict[Calibration, Route] = {}

    def differs(self, old: Standing | None, new: Standing | None) -> bool:
        return self.before.signature(old) != self.after.signature(new)

    def moved(self, calibration: Calibration) -> bool:
        old = self.before.current_standing(calibration)
        withdrawn = calibration.origin in self.before.history(calibration.subject).withdrawals
        if withdrawn and calibration.origin in self.after.history(calibration.subject).withdrawals:
            return False
        return self.differs(old, self.after.current_standing(calibration))

    def route(self, calibration: Calibration) -> Route:
        """Of a moved calibration."""
        old = self.before.current_standing(calibration)
        finding = _carrier(old, self.after.current_standing(calibration))
        return OWN if finding is None else self._refit_route(finding)

    def route_below(self, old: Standing | None, new: Standing | None) -> Route:
        """Of a calibration whose reference went from `old` to `new`."""
        finding = _carrier(old, new)
        if finding is None:
            return DIRECT
        return Route(self._refit_route(finding).depth + 1, finding.seq)

    def _refit_route(self, target: Calibration) -> Route:
        """The shortest route into a calibration's fit, found without recursion."""
        waiting = [target]
        while target not in self._routes:
            calibration = waiting[-1]
            pairs = zip(*(s.standings(calibration) for s in (self.before, self.after)), strict=True)
            carriers = [_carrier(old, new) for old, new in pairs if self.differs(old, new)]
            reduced_again = self.before.aid_events(calibration) != self.after.aid_events(
                calibration
            )
            above = [carrier for carrier in carriers if carrier is not None]
            if reduced_again or len(above) < len(carriers):
                self._routes[waiting.pop()] = DIRECT
            elif missing := [carrier for carrier in above if carrier not in self._routes]:
                waiting.extend(missing)
            else:
                routes = [Route(self._routes[one].depth + 1, one.seq) for one in above]
                self._routes[waiting.pop()] = min(routes, default=DIRECT)
        return self._routes[target]


def _carrier(old: Standing | None, new: Standing | None) -> Calibration | None:
    """The calibration that brought a difference from above. None if the gauge itself changed."""
    if old is None or new is None or old != new:
        return None
    finding = new.definition.finding
    return finding if isinstance(finding, Calibration) else None
