"""The change of an area since its last calibration, as a certificate states it."""

import datetime

from pressure_scale.metrology.decisions import Verdict
from pressure_scale.records.base import Stored
from pressure_scale.records.decisions import DecisionRule


class StatedChangePoint(Stored, frozen=True, kw_only=True):
    p: float
    change: float
    U: float
    conformity: Verdict | None = None
    probability: float | None = None


class StatedChange(Stored, frozen=True, kw_only=True):
    previous: str
    since: datetime.date
    k: float
    points: list[StatedChangePoint]
    tolerance: float | None = None
    decision_rule: DecisionRule | None = None
    conformity: Verdict | None = None
