"""A mass set's history: its weighings, and corrections of them."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.masses import Piece, PieceCorrection, Weighing
from pressure_scale.scale.events import Correction, Event
from pressure_scale.scale.history import FOREVER
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position, date_of, start_of


def subject_of(mass_set: str) -> str:
    return f"mass-sets/{mass_set}"


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class MassValues(Event):
    weighing: Weighing


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class MassCorrection(Correction):
    """Corrects the values that were in force from `since` up to its own date."""

    pieces: Mapping[str, PieceCorrection]


def in_force(
    events: Iterable[Event],
    mass_set: str,
    position: Position,
    loaded: Collection[str] | None = None,
) -> tuple[Event, ...]:
    """The values that precede a position, then their corrections. Nothing if there are none.

    With `loaded`, corrections that touch none of those pieces are left out.
    """
    own = [event for event in events if event.subject == subject_of(mass_set)]
    earlier = [one for one in own if isinstance(one, MassValues) and one.position < position]
    if not earlier:
        return ()
    values = earlier[-1]
    on_piston = {
        piece.id
        for piece in values.weighing.pieces
        if loaded is None or piece.always_loaded or piece.id in loaded
    }
    corrections = (
        one
        for one in own
        if isinstance(one, MassCorrection)
        and one.since < position
        and values.position < one.position
        and not on_piston.isdisjoint(one.pieces)
    )
    return (values, *corrections)


def reaching_back(events: Iterable[Event], weighing: Weighing, position: Position) -> list[Event]:
    """Of a set's events, the corrections that would alter a weighing entered at a position."""
    later = [event for event in events if event.position > position]
    end = next((start_of(one.date) for one in later if isinstance(one, MassValues)), FOREVER)
    return [
        one
        for one in later
        if isinstance(one, MassCorrection)
        and one.since < end
        and not one.pieces.keys().isdisjoint(weighing.columns)
    ]


def corrected(events: Sequence[Event]) -> Weighing:
    """The weighing that the events from `in_force` come to."""
    values, *corrections = events
    assert isinstance(values, MassValues)
    weighing = values.weighing
    for correction in corrections:
        assert isinstance(correction, MassCorrection)
        pieces: list[Piece] = []
        for piece in weighing.pieces:
            change = correction.pieces.get(piece.id)
            pieces.append(change.applied(piece, weighing.reference_density) if change else piece)
        weighing = replace(weighing, pieces=tuple(pieces))
    return weighing


def required(scale: Scale, mass_set: str, position: Position) -> tuple[Event, ...]:
    """A mass set's values and corrections at a position, or a refusal that says why it has none."""
    history = scale.history(subject_of(mass_set))
    if events := in_force(history.in_force, mass_set, position):
        return events
    if not history.events:
        raise InvalidError(f"There is no mass set {mass_set!r}. Record it first.")
    later = next((one for one in history.in_force if isinstance(one, MassValues)), None)
    why = f"its first, of {later.date}, come later" if later else "they were withdrawn"
    raise InvalidError(f"Mass set {mass_set} has no values on {date_of(position)}: {why}.")
