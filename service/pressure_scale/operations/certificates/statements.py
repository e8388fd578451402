"""What a certificate states of one calibration, on one state of the scale."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from pressure_scale.errors import InvalidError
from pressure_scale.formats.certificates.content import Findings, Link
from pressure_scale.formats.certificates.language import (
    say,
)
from pressure_scale.journal.state import State
from pressure_scale.records.crossfloats import Crossfloat
from pressure_scale.records.mass_sets import StoredWeighing
from pressure_scale.scale.events import Calibration, Determination, Event
from pressure_scale.scale.measurements.areas import as_printed
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.value import Value
from pressure_scale.schemas.area_changes import AreaChange
from pressure_scale.schemas.certificates import StatedPoint
from pressure_scale.schemas.marked_weights import MarkedWeights
from pressure_scale.schemas.values import Result


@dataclass(frozen=True)
class Statement:
    item: str
    """The kind of instrument."""
    findings: Findings
    points: list[StatedPoint]
    result: Result | None = None
    warnings: list[str] = field(default_factory=list)
    change: AreaChange | None = None
    marked_weights: MarkedWeights | None = None
    masses: Sequence[Event] = ()
    """The weighing and the corrections that the marked weights rest on."""


def scope_warnings(points: list[StatedPoint]) -> list[str]:
    outside = sum(point.in_scope is False for point in points)
    if not outside:
        return []
    return [
        f"The laboratory's capabilities do not cover {outside} of the {len(points)} points. The "
        "certificate marks them as outside the scope."
    ]


class Subject(NamedTuple):
    """A calibration's result on one state of the scale."""

    scale: Scale
    calibration: Calibration
    source: Determination
    """What gives the result: the calibration itself, unless a change has replaced its value."""
    value: Value


def as_issued(scale: Scale, calibration: Calibration) -> Subject:
    then = scale.view(seq=calibration.seq, known_on=calibration.date)
    value = then.fitted(calibration)
    assert value is not None
    return Subject(then, calibration, calibration, as_printed(calibration, value))


def as_it_is(scale: Scale, calibration: Calibration) -> Subject:
    on_day = scale.current_on_day(calibration)
    heir = scale.history(calibration.subject).successor(calibration.origin)
    if on_day is None or not isinstance(heir, Calibration):
        raise InvalidError(f"{calibration.id} is withdrawn, and has no result to certify.")
    value = scale.value_of(on_day)
    if value is None or scale.response(heir) is None:
        raise InvalidError(f"{calibration.id} is untraceable: its chain has lost its root.")
    return Subject(scale, heir, on_day.in_force.determination, value)


def chain_of(state: State, subject: Subject, masses: Sequence[Event] = ()) -> list[Link]:
    """From the references of a calibration up to the roots of the scale, and its mass sets."""
    scale, calibration, source, _ = subject
    depths = scale.graph.depths_above(source)
    changes: dict[Determination, dict[str, None]] = {determination: {} for determination in depths}
    for determination in depths:
        for on_day in (
            scale.references_on_day(determination) if isinstance(determination, Calibration) else ()
        ):
            if on_day is not None:
                applied = (*on_day.in_force.shifts, *on_day.drifts)
                changes[on_day.in_force.determination] |= dict.fromkeys(one.id for one in applied)
    links = []
    for determination in sorted(depths, key=lambda one: (depths[one], one.subject, one.position)):
        if determination is not calibration:
            basis = _basis(state, determination)
            if corrected := ", ".join(changes[determination]):
                basis = say("{basis} (corrected by {changes})", basis=basis, changes=corrected)
            links.append(Link(determination.subject, determination.id, determination.date, basis))
    for name in _outside_references(state, calibration):
        links.append(Link(name, calibration.id, calibration.date, say("Stated in the calibration")))
    for event in dict.fromkeys((*scale.mass_events(calibration), *masses)):
        entry, basis = state.by_seq(event.seq).entry, say("Correction of the masses")
        if isinstance(entry, StoredWeighing):
            basis = entry.source or say("Weighing")
        name = say("Mass set {name}", name=event.subject.partition("/")[2])
        links.append(Link(name, event.id, event.date, basis))
    return links


def outside_reference(crossfloat: Crossfloat) -> str:
    if crossfloat.manometer is not None:
        return say("manometer {name}", name=crossfloat.manometer.id)
    return (
        crossfloat.stated_reference.name if crossfloat.stated_reference else say("stated pressures")
    )


def _outside_references(state: State, calibration: Calibration) -> list[str]:
    if not calibration.defines:
        return []
    crossfloats = state.by_seq(calibration.seq).entry.crossfloats
    return list(dict.fromkeys(outside_reference(one) for one in crossfloats if not one.reference))


def _basis(state: State, determination: Determination) -> str:
    """Where a value came from. The reason for a change is the laboratory's own, and stays out."""
    if isinstance(determination, Calibration):
        if references := ", ".join(dict.fromkeys(use.gauge for use in determination.references)):
            return say("Crossfloat against {references}", references=references)
        return say("Crossfloat against a standard outside this scale")
    record = state.by_seq(determination.seq)
    if record.reason is not None:
        return say("Recharacterization")
    return str(record.entry.source or say("Characterization"))


def balance_in_words(medium: str) -> str:
    if medium == "gas":
        return say("Pressure balance, gas operated")
    return say("Pressure balance, liquid operated")


def left_out(count: int) -> list[str]:
    return [say("Left out for recorded reasons: {count} more.", count=count)] if count else []
