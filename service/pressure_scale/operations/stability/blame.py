"""From a disagreement with the scale to the drift record that would explain it."""

import datetime

from pressure_scale.journal.context import Context
from pressure_scale.metrology import blame as ranking
from pressure_scale.metrology.numerals import with_u
from pressure_scale.operations.calibrating.recalibrations import proposal
from pressure_scale.operations.stability.histories import movement
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.stability.alarms import culprit, likely
from pressure_scale.scale.stability.blame import Story, blame
from pressure_scale.scale.stability.checks import Check
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.checks import Blame, Suspect


def blame_answer(context: Context, case: Check | Calibration) -> Blame:
    found = blame(context.scale, case, end_of(context.as_of))
    learnt = found.evidence[-1].date if found.evidence else case.date
    return Blame(
        as_of=context.as_of,
        revision=context.state.revision,
        record=case.origin,
        evidence=[event.origin for event in found.evidence],
        suspects=[_suspect(one, case, learnt) for one in found.suspects],
        summary=blame_summary(found.suspects),
    )


def _suspect(
    suspect: ranking.Suspect[Story], case: Check | Calibration, learnt: datetime.date
) -> Suspect:
    shift = suspect.shift
    return Suspect(
        gauge=suspect.gauge,
        probability=suspect.probability,
        shift=movement(shift),
        explains=suspect.explains,
        proposed_change=proposal(suspect.gauge, suspect.story, shift.value, shift.u, case, learnt),
    )


def blame_summary(suspects: list[ranking.Suspect[Story]]) -> str:
    if not suspects:
        return "No gauge's drift would show in this record."
    first = suspects[0]
    if not first.shift.significant:
        return "The evidence shows no significant shift of any one gauge. Measure again."
    if culprit(suspects):
        text = f"{first.gauge} most likely moved, by {with_u(first.shift.value, first.shift.u)}."
    else:
        names = " or ".join(one.gauge for one in likely(suspects))
        text = f"It may be {names} that moved. Check each against a third gauge."
    if not first.explains:
        text += " No drift of one gauge explains all the evidence: a measurement may be at fault."
    return text
