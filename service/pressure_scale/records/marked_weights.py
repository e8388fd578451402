"""What a certificate was asked, and states, of weights that are marked in pressure."""

import datetime
from typing import Literal

from pressure_scale.metrology.decisions import Verdict
from pressure_scale.records.base import Stored
from pressure_scale.records.bench import Fluid
from pressure_scale.records.decisions import DecisionRule


class StoredTester(Stored, frozen=True, kw_only=True):
    mass_set: str | None = None
    gravity: float | None = None
    temperature: float | None = None
    air_density: float | None = None
    fluid: Fluid | None = None
    accuracy_class: float | None = None
    decision_rule: DecisionRule | None = None


class StatedLoad(Stored, frozen=True, kw_only=True):
    kind: Literal["carrier", "weight", "full"]
    pieces: list[str]
    marked: float
    p: float
    error: float
    u: float
    U: float
    mass: float
    density: float
    at_capability: bool
    extrapolated: bool
    in_scope: bool | None = None
    tolerance: float | None = None
    conformity: Verdict | None = None
    probability: float | None = None


class StatedWeights(Stored, frozen=True, kw_only=True):
    mass_set: str
    weighed: datetime.date
    gravity: float
    temperature: float
    air_density: float
    k: float
    loads: list[StatedLoad]
    surface_tension: float | None = None
    accuracy_class: float | None = None
    decision_rule: DecisionRule | None = None
    conformity: Verdict | None = None
