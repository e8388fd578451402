"""The verdict on one figure, from its uncertainty as it is stated."""

import math
from decimal import Decimal
from typing import NamedTuple, TypedDict

from pressure_scale.metrology.decisions import Rule, Verdict, probability_of_conformity
from pressure_scale.schemas.decisions import DecisionRule


class Judged(TypedDict):
    conformity: Verdict | None
    probability: float | None


class Judge(NamedTuple):
    """A decision rule, for figures that share a coverage factor. Without a rule, no verdict."""

    rule: Rule | None
    k: Decimal
    dof: float

    def __call__(self, error: float, expanded: float, tolerance: float | None) -> Judged:
        if self.rule is None or tolerance is None:
            return {"conformity": None, "probability": None}
        u, dof = expanded / float(self.k), math.inf if self.k == 2 else self.dof
        return {
            "conformity": self.rule.verdict(error, expanded, tolerance),
            "probability": probability_of_conformity(error, u, tolerance, dof),
        }

    @property
    def applied(self) -> DecisionRule | None:
        if self.rule is None:
            return None
        return DecisionRule(kind=self.rule.kind, guard_band=self.rule.band(1.0) or None)
