"""A deadweight tester's marked weights on a certificate, and whether their values still hold."""

from pressure_scale.errors import at
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.metrology.masses import Weighing
from pressure_scale.operations.bench.mass_sets import marks_of
from pressure_scale.operations.calibrating.marked_weights import (
    Tester,
    crossfloats_of,
    mass_set_for,
)
from pressure_scale.operations.certificates.statements import Subject
from pressure_scale.records.base import Record
from pressure_scale.records.marked_weights import StatedLoad, StatedWeights, StoredTester
from pressure_scale.scale import mass_sets
from pressure_scale.scale.events import Calibration, Event
from pressure_scale.scale.time import Position, end_of

_SHOWS = 0.1
"""The share of its U by which a load's pressure must move, to put a certificate in doubt."""


def tester_of(state: State, subject: Subject, request: StoredTester) -> Tester:
    """Masses that were in the crossfloat are taken as the stated area has them, and so cancel."""
    calibration = subject.calibration
    crossfloats = crossfloats_of(state, calibration)
    mass_set = mass_set_for(request, crossfloats)
    scale = subject.scale if _was_used(calibration, mass_set) else state.scale
    with at("mass_set"):
        events = mass_sets.required(scale, mass_set, _position(calibration, mass_set))
    marks = _marks(state, calibration, mass_set)
    return Tester(state, calibration.subject, subject.value, events, marks, crossfloats)


def _was_used(calibration: Calibration, mass_set: str) -> bool:
    return mass_sets.subject_of(mass_set) in calibration.mass_sets


def _position(calibration: Calibration, mass_set: str) -> Position:
    return calibration.position if _was_used(calibration, mass_set) else end_of(calibration.date)


def _today(state: State, calibration: Calibration, mass_set: str) -> tuple[Event, ...]:
    """What is known today of the masses at the time of the calibration."""
    history = state.scale.history(mass_sets.subject_of(mass_set)).in_force
    return mass_sets.in_force(history, mass_set, _position(calibration, mass_set))


def _marks(state: State, calibration: Calibration, mass_set: str) -> dict[str, float]:
    """A mark is no measurement, so it counts even if it was entered after the calibration."""
    events = _today(state, calibration, mass_set)
    return marks_of(state, events[0]) if events else {}


def weights_have_moved(state: State, record: Record, stated: StatedWeights) -> bool:
    """Whether a stated weight's mass or mark has been corrected, or has lost its value."""
    calibration = calibration_of(state.scale, record)
    assert calibration is not None
    if not (events := _today(state, calibration, stated.mass_set)):
        return True
    weighing, marks = mass_sets.corrected(events), marks_of(state, events[0])
    return any(_has_moved(one, weighing, marks, stated.air_density) for one in stated.loads)


def _has_moved(load: StatedLoad, weighing: Weighing, marks: dict[str, float], air: float) -> bool:
    if not weighing.columns.keys() >= set(load.pieces):
        return True
    pieces = [weighing.pieces[weighing.columns[id]] for id in load.pieces]
    in_air = sum(one.mass.value * (1 - air / one.density.value) for one in pieces)
    made = load.p * (in_air / (load.mass * (1 - air / load.density)) - 1)
    marked = sum(marks.get(id, 0.0) for id in load.pieces) - load.marked
    return max(abs(made), abs(marked)) > _SHOWS * load.U
