"""How far a gauge's area has moved from one calibration to the next."""

from typing import NamedTuple

from pressure_scale.metrology.sources import Sources
from pressure_scale.scale.events import Calibration, Determination
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.value import Value


class Movement(NamedTuple):
    """Two values of a gauge, on one scale."""

    previous: Determination
    old: Value
    new: Value

    def at(self, p: float) -> float:
        """New area over old, less 1."""
        return self.new.at(p) / self.old.at(p) - 1

    @property
    def sources(self) -> Sources:
        """What the two values share cancels."""
        return self.new.sources - self.old.sources


def movement(scale: Scale, calibration: Calibration) -> Movement | None:
    """The earlier value is taken on its own day: a recorded drift explains a change, and does not
    undo it. None if there is no earlier value, or either is lost.
    """
    history = scale.history(calibration.subject)
    before = history.in_force_at(calibration.position)
    if before is None or calibration.origin in history.withdrawals:
        return None
    previous = before.determination
    old = scale.value_of(scale.on_day(calibration.subject, calibration.position, previous.day))
    new = scale.current(calibration)
    return Movement(previous, old, new) if old and new else None
