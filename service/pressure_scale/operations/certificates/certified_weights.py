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
from pressure_scale.records.certificates import CertificateResults, Stage
from pressure_scale.records.marked_weights import StatedLoad, StoredTester
from pressure_scale.scale import mass_sets
from pressure_scale.scale.events import Calibration, Event
from pressure_scale.scale.time import Position, end_of

_SHOWS = 0.1
"""The share of its U by which a load's pressure must move, to put a certificate in doubt."""


def tester_of(state: State, subject: Subject, request: StoredTester, stage: Stage | None) -> Tester:
    """Masses that were in the crossfloat are taken as the stated area has them, and so cancel."""
    calibration = subject.calibration
    crossfloats = crossfloats_of(state, calibration)
    mass_set = mass_set_for(request, crossfloats)
    scale = subject.scale if _was_used(calibration, mass_set) else state.scale
    position = _position(calibration, mass_set, stage)
    with at("mass_set"):
        events = mass_sets.required(scale, mass_set, position)
    # A mark is no measurement, so it counts even if a later correction has added it.
    today = _today(state, mass_set, position)
    marks = marks_of(state, today[0]) if today else {}
    return Tester(state, calibration.subject, subject.value, events, marks, crossfloats)


def _was_used(calibration: Calibration, mass_set: str) -> bool:
    return mass_sets.subject_of(mass_set) in calibration.mass_sets


def _position(calibration: Calibration, mass_set: str, stage: Stage | None) -> Position:
    """A weighing later that day counts, unless it may be of weights that were adjusted since."""
    before = stage == "as-found" or _was_used(calibration, mass_set)
    return calibration.position if before else end_of(calibration.date)


def _today(state: State, mass_set: str, position: Position) -> tuple[Event, ...]:
    """What is known today of the masses at that time."""
    history = state.scale.history(mass_sets.subject_of(mass_set)).in_force
    return mass_sets.in_force(history, mass_set, position)


def weights_have_moved(state: State, record: Record, results: CertificateResults) -> bool:
    """Whether a stated weight's mass or mark has been corrected, or has lost its value."""
    if (stated := results.marked_weights) is None:
        return False
    calibration = calibration_of(state.scale, record)
    assert calibration is not None
    position = _position(calibration, stated.mass_set, results.stage)
    if not (events := _today(state, stated.mass_set, position)):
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
