"""How far a laboratory has come with moving in."""

from typing import NamedTuple

from pressure_scale.journal.context import Context
from pressure_scale.operations.certificates.issuer import issuer


class MovingIn(NamedTuple):
    """How much each step has recorded."""

    gauges: int
    characterizations: int
    mass_sets: int
    calibrations: int
    letterhead: bool


def moving_in(context: Context) -> MovingIn | None:
    """None once it has calibrated a gauge itself, or has its old results and its letterhead."""
    state = context.state
    calibrations, letterhead = state.records("calibrations"), issuer(state) is not None
    at_work = any(one.results.own_part is None for one in calibrations)
    if at_work or state.records("pressure-calibrations") or (calibrations and letterhead):
        return None
    counts = (len(state.records(kind)) for kind in ("gauges", "characterizations", "mass-sets"))
    gauges, characterizations, mass_sets = counts
    return MovingIn(gauges, characterizations, mass_sets, len(calibrations), letterhead)
