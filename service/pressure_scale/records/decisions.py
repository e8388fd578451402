"""A stored decision rule."""

from typing import Literal

from pressure_scale.metrology.decisions import Rule
from pressure_scale.records.base import Stored


class DecisionRule(Stored, frozen=True, kw_only=True):
    kind: Literal["guard-band", "guarded-acceptance", "simple-acceptance", "none"]
    guard_band: float | None = None


def rule_of(stored: DecisionRule | None) -> Rule | None:
    """None where no verdict is wanted. Records that state nothing have a guard band of U."""
    if stored is None:
        return Rule("guard-band", 1.0)
    return None if stored.kind == "none" else Rule(stored.kind, stored.guard_band or 1.0)
