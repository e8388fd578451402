"""Which of several gauges moved, given deviations that should all be zero."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.gls import RESOLUTION, Sample, Solution
from pressure_scale.metrology.trend import SIGNIFICANT, Movement, chance

Story = TypeVar("Story", bound=Hashable)

FAINT = 0.2
"""A gauge of whose shift less than this part would show needs an implausibly large one."""


@dataclass(frozen=True, slots=True)
class Suspect(Generic[Story]):
    """A gauge, with the story of its movement that fits best."""

    gauge: str
    story: Story
    shift: Movement
    probability: float
    """That it is this gauge, if exactly one moved and all were equally likely beforehand."""
    explains: bool
    """Whether what is left of the deviations passes a χ² test."""


def rank(
    deviations: Sample, signatures: Mapping[str, Sequence[tuple[Story, Array]]]
) -> list[Suspect[Story]]:
    """Rank gauges, most likely first.

    A signature is what a unit shift of the gauge, moving as its story tells, would do to each
    deviation. Of stories with the same signature the first counts.
    """
    distinct = {gauge: _distinct(stories) for gauge, stories in signatures.items()}
    fits = {
        gauge: [(story, deviations.fit(signature)) for story, signature in stories]
        for gauge, stories in distinct.items()
        if stories
    }
    if not fits:
        return []
    tries = len(_distinct([story for stories in distinct.values() for story in stories]))
    seen = max(float(np.abs(deviations.values).max()), RESOLUTION)
    evidence = {
        gauge: np.array(
            [
                _log_evidence(fit, seen / max(np.abs(signature).max(), FAINT))
                for (_, fit), (_, signature) in zip(found, distinct[gauge], strict=True)
            ]
        )
        for gauge, found in fits.items()
    }
    means = {g: np.logaddexp.reduce(logs) - np.log(len(logs)) for g, logs in evidence.items()}
    total = np.logaddexp.reduce(list(means.values()))
    suspects = []
    for gauge, found in fits.items():
        story, fit = found[int(evidence[gauge].argmax())]
        shift, u = float(fit.values[0]), float(fit.u[0])
        movement = Movement(shift, u, chance(shift, u, tries=tries))
        probability = float(np.exp(means[gauge] - total))
        suspects.append(Suspect(gauge, story, movement, probability, fit.p_value >= SIGNIFICANT))
    return sorted(suspects, key=lambda suspect: (-round(suspect.probability, 9), suspect.gauge))


def _distinct(stories: Sequence[tuple[Story, Array]]) -> list[tuple[Story, Array]]:
    """Stories that would show at all, and that differ in more than size and sign."""
    kept: dict[tuple[float, ...], tuple[Story, Array]] = {}
    for story, signature in stories:
        seen = signature[np.abs(signature) > 1e-6]
        if seen.size:
            kept.setdefault(tuple(np.round(signature / seen[0], 6)), (story, signature))
    return list(kept.values())


def _log_evidence(fit: Solution, width: float) -> float:
    """The log Bayes factor against no shift, for a normal prior of this width on the shift."""
    variance = max(float(fit.u[0]), RESOLUTION) ** 2
    shrinkage = width**2 / (width**2 + variance)
    spread = np.log(variance / (width**2 + variance))
    return float(spread + shrinkage * fit.values[0] ** 2 / variance) / 2
