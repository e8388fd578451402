"""Which of several gauges moved, given deviations that should all be zero."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.gls import RESOLUTION, Sample, Solution
from pressure_scale.metrology.trend import SIGNIFICANT, Movement, chance

Story = TypeVar("Story", bound=Hashable)

FAINT = 0.2
"""If less than this part of a gauge's shift would show, only a huge shift could blame it."""


@dataclass(frozen=True, slots=True)
class Suspect(Generic[Story]):
    """A gauge, with the story of its movement that fits best."""

    gauge: str
    story: Story
    shift: Movement
    probability: float
    """The probability that this gauge moved, if exactly one moved."""
    explains: bool
    """Whether what is left of the deviations passes a χ² test."""


@dataclass(frozen=True, eq=False, slots=True)
class Hypothesis(Generic[Story]):
    """One way in which a gauge may have moved."""

    story: Story
    signature: Array
    """What a unit shift would do to each deviation."""
    weight: float = 1.0
    """The prior weight of this hypothesis, among those of all the gauges."""


def rank(
    deviations: Sample, hypotheses: Mapping[str, Sequence[Hypothesis[Story]]]
) -> list[Suspect[Story]]:
    """Rank gauges, most likely first. Those that are equally likely keep their order."""
    distinct = {gauge: kept for gauge, own in hypotheses.items() if (kept := _distinct(own))}
    if not distinct:
        return []
    tries = len(_distinct([one for own in distinct.values() for one in own]))
    seen = max(float(np.abs(deviations.values).max()), RESOLUTION)
    best: dict[str, tuple[Story, Solution]] = {}
    odds: dict[str, float] = {}
    for gauge, own in distinct.items():
        fits = [deviations.fit(one.signature) for one in own]
        widths = [seen / max(np.abs(one.signature).max(), FAINT) for one in own]
        evidence = np.array(list(map(_log_evidence, fits, widths)))
        best[gauge] = own[evidence.argmax()].story, fits[evidence.argmax()]
        odds[gauge] = np.logaddexp.reduce(evidence + np.log([one.weight for one in own]))
    total = np.logaddexp.reduce(list(odds.values()))
    suspects = []
    for gauge, (story, fit) in best.items():
        shift, u = float(fit.values[0]), float(fit.u[0])
        movement = Movement(shift, u, chance(shift, u, tries=tries))
        probability = float(np.exp(odds[gauge] - total))
        suspects.append(Suspect(gauge, story, movement, probability, fit.p_value >= SIGNIFICANT))
    return sorted(suspects, key=lambda suspect: -round(suspect.probability, 9))


def _distinct(hypotheses: Sequence[Hypothesis[Story]]) -> list[Hypothesis[Story]]:
    """The hypotheses that would show. Of any that differ only in size and sign, the first."""
    kept: dict[tuple[float, ...], Hypothesis[Story]] = {}
    for one in hypotheses:
        seen = one.signature[np.abs(one.signature) > 1e-6]
        if seen.size:
            shape = tuple(np.round(one.signature / seen[0], 6))
            first = kept.get(shape)
            kept[shape] = replace(first, weight=first.weight + one.weight) if first else one
    return list(kept.values())


def _log_evidence(fit: Solution, width: float) -> float:
    """The log Bayes factor against no shift, for a normal prior of this width on the shift."""
    variance = max(float(fit.u[0]), RESOLUTION) ** 2
    shrinkage = width**2 / (width**2 + variance)
    spread = np.log(variance / (width**2 + variance))
    return float(spread + shrinkage * fit.values[0] ** 2 / variance) / 2
