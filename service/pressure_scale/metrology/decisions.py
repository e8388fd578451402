"""Decision rules: how an error, its uncertainty and a tolerance give a verdict."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from pressure_scale.metrology.conformity import nonconformance

Verdict = Literal["pass", "undecided", "fail"]
RuleKind = Literal["guard-band", "guarded-acceptance", "simple-acceptance"]

BEST_FIRST: tuple[Verdict, ...] = ("pass", "undecided", "fail")


@dataclass(frozen=True, slots=True)
class Rule:
    """With the guard band w = `guard_band` × U, an error e passes if |e| + w is within tolerance.

    guard-band: it fails if |e| − w is not, and is undecided in between.
    guarded-acceptance: whatever does not pass fails.
    simple-acceptance: the same, with w = 0.
    """

    kind: RuleKind = "guard-band"
    guard_band: float = 1.0

    def band(self, expanded: float) -> float:
        return 0.0 if self.kind == "simple-acceptance" else self.guard_band * expanded

    def verdict(self, error: float, expanded: float, tolerance: float) -> Verdict:
        band = self.band(expanded)
        if abs(error) + band <= tolerance:
            return "pass"
        if self.kind == "guard-band" and abs(error) - band <= tolerance:
            return "undecided"
        return "fail"


def worst(verdicts: Iterable[Verdict | None]) -> Verdict | None:
    """The verdict on an instrument, from those on its points. None if no point is judged."""
    return max(filter(None, verdicts), key=BEST_FIRST.index, default=None)


def probability_of_conformity(
    error: float, u: float, tolerance: float, dof: float = math.inf
) -> float:
    """That the true error lies within ± the tolerance (JCGM 106, 7.4).

    The distribution is normal, or Student's where u has few degrees of freedom.
    """
    if math.isinf(dof) or not u:
        return 1 - float(nonconformance(error, u, -tolerance, tolerance))
    from scipy.special import stdtr

    return float(stdtr(dof, (tolerance - error) / u) - stdtr(dof, (-tolerance - error) / u))
