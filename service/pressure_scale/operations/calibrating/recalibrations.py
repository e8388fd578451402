"""Warnings on a calibration that disagrees with the value before it, or whose references do."""

import datetime

from pressure_scale.metrology.gls import ACTION, en
from pressure_scale.metrology.numerals import ppm, with_u
from pressure_scale.metrology.units import format_pressure
from pressure_scale.scale.events import Calibration, Event
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.blame import Story
from pressure_scale.scale.stability.recalibration import recalibration
from pressure_scale.scale.stability.references import offsets
from pressure_scale.schemas.recalibrations import ProposedDrift, Recalibration


def proposal(
    gauge: str, story: Story, shift: float, u: float, case: Event, learnt: datetime.date
) -> ProposedDrift:
    return ProposedDrift(
        kind="drift",
        gauge=gauge,
        date=learnt,
        reason=f"Found by {case.kind.removesuffix('s')} {case.id}",
        profile="step" if story.is_step else "linear",
        since=datetime.date.fromordinal(story.since),
        until=None if story.is_step else datetime.date.fromordinal(story.until),
        shift=shift,
        u=u,
    )


def recalibration_answer(
    scale: Scale, calibration: Calibration
) -> tuple[Recalibration | None, list[str]]:
    """With the warning that it earns, if any."""
    found = recalibration(scale, calibration)
    if found is None:
        return None, []
    previous, shift, u = found.previous, found.overall.value - 1, found.overall.u
    proposed, warnings = None, []
    if not found.consistent:
        advice = "The area as a whole has not clearly moved: look at the slope, and the points."
        if previous.day >= calibration.day:
            advice = "No time lies between them, so one of the two may be wrong."
        elif abs(en(shift, u)) > 1:
            story = Story(previous.day, calibration.day)
            proposed = proposal(calibration.subject, story, shift, u, calibration, calibration.date)
            advice = (
                "If the gauge drifted, record the proposed drift, so that its uses are assessed."
            )
        warnings.append(
            f"This recalibration disagrees with {previous.id} by {ppm(found.deviation)} at "
            f"{format_pressure(found.p)} (En = {found.en:.2f}). {advice}"
        )
    answer = Recalibration(
        previous=previous.origin,
        p=found.p,
        deviation=found.deviation,
        en=found.en,
        consistent=found.consistent,
        proposed_change=proposed,
    )
    return answer, warnings


def reference_warnings(scale: Scale, calibration: Calibration) -> list[str]:
    found = [one for one in offsets(scale, calibration) if abs(one.value) > ACTION * one.u]
    if not found:
        return []
    worst = max(found, key=lambda one: abs(one.value) / one.u)
    return [
        f"The references disagree: {worst.reference} gives an area {with_u(worst.value, worst.u)} "
        f"from that of {' and '.join(worst.others)}. One may have moved: check them against each "
        "other."
    ]
