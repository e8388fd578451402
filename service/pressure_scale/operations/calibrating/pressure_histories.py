"""How the errors of an instrument have changed from one calibration by pressure to the next."""

from pressure_scale.journal.context import Context
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.operations.calibrating.calibrations import calibration_event
from pressure_scale.operations.calibrating.pressure_results import result_on
from pressure_scale.operations.calibrating.pressure_verdicts import verdict_held
from pressure_scale.schemas.pressure_calibrations import ErrorStep
from pressure_scale.schemas.pressure_histories import ErrorHistory, ErrorsOnADay, StepChange

SAME_STEP = 0.01
"""Two calibrations share a step if its pressures are within this share of each other."""


def get_error_history(context: Context, id: str) -> ErrorHistory:
    """Each is set against the last one before it of the same mode, and zeroed or not as it is."""
    gauge, state = context.gauge(id), context.state
    records = sorted(
        context.records("pressure-calibrations", gauge.id), key=lambda one: (one.date, one.slot)
    )
    items: list[ErrorsOnADay] = []
    earlier: dict[tuple[str, bool], tuple[str, list[ErrorStep]]] = {}
    for record in records:
        entry = record.entry
        if entry.date > context.as_of or is_withdrawn(state, record):
            continue
        result = result_on(state, context.scale, record, calibration_event(context, record))
        if result is None:
            continue
        compared_with, before = earlier.get((entry.mode, result.zeroed), (None, []))
        earlier[entry.mode, result.zeroed] = (record.id, result.steps)
        steps = [
            StepChange(p=one.p, error=one.error, U=one.U, change=_change(one, before))
            for one in result.steps
        ]
        changed = [one for one in steps if one.change is not None]
        items.append(
            ErrorsOnADay(
                calibration=record.id,
                date=entry.date,
                mode=entry.mode,
                conformity=verdict_held(state, record),
                compared_with=compared_with,
                steps=steps,
                largest_error=max(steps, key=lambda one: abs(one.error)),
                largest_change=max(changed, key=lambda one: abs(one.change or 0), default=None),
            )
        )
    return ErrorHistory(gauge=gauge.id, items=items)


def _change(step: ErrorStep, before: list[ErrorStep]) -> float | None:
    same = [one.error for one in before if abs(one.p - step.p) <= SAME_STEP * abs(step.p)]
    return step.error - sum(same) / len(same) if same else None
