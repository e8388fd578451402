"""A recalibration, set against the value that it takes over from."""

from dataclasses import dataclass

import numpy as np

from pressure_scale.metrology.curves import basis
from pressure_scale.metrology.gls import UNRESOLVED, en, frozen
from pressure_scale.scale.events import Calibration, Determination
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.series import Estimate


@dataclass(frozen=True, eq=False, slots=True)
class Recalibration:
    """New area over old, both on today's scale and with recorded drifts allowed for."""

    calibration: Calibration
    previous: Determination
    overall: Estimate
    p: float
    """The pressure at which the two values agree least; `deviation` and `en` are taken there."""
    deviation: float
    en: float

    @property
    def consistent(self) -> bool:
        return abs(self.en) <= 1


def recalibration(scale: Scale, calibration: Calibration) -> Recalibration | None:
    """Compare a calibration with the value before it, if any, at both ends and in the middle."""
    on_day = scale.on_day(calibration.subject, calibration.position)
    withdrawn = calibration.origin in scale.history(calibration.subject).withdrawals
    if on_day is None or withdrawn or not calibration.defines:
        return None
    old = scale.value_of(on_day)
    new = scale.value(calibration.subject, calibration.position + 1)
    response = scale.response(calibration)
    if old is None or new is None or response is None:
        return None
    p = np.linspace(response.points.p.min(), response.points.p.max(), 3)
    measured = np.array([not old.extrapolated(one) for one in p])
    p = p[measured] if measured.any() else p
    deviations = (basis(p) @ new.curve) / (basis(p) @ old.curve) - 1
    sources = new.sources - old.sources
    u = np.maximum(sources.u(p), UNRESOLVED)
    weights = u**-2 / (u**-2).sum()
    overall = Estimate(1 + float(weights @ deviations), frozen(sources, p, weights))
    worst = np.abs(deviations / u).argmax()
    deviation = float(deviations[worst])
    previous = on_day.in_force.determination
    return Recalibration(
        calibration, previous, overall, float(p[worst]), deviation, en(deviation, float(u[worst]))
    )
