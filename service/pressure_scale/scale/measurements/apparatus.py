"""The pistons and mass sets that a record's loads need, when it is written and ever after."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

import msgspec
import numpy as np

from pressure_scale.metrology.balance import Line, Piston
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.fluids import Gas
from pressure_scale.metrology.masses import Weighing
from pressure_scale.records.base import as_stored
from pressure_scale.records.bench import ApparatusUsed, Load, PistonUsed, UsualAir
from pressure_scale.scale import mass_sets
from pressure_scale.scale.events import Event
from pressure_scale.scale.measurements.conditions import USUAL_AIR
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position


@dataclass(eq=False)
class Apparatus:
    """A gas's densities are kept with the record: no later equation of state can move a result."""

    origin: str
    pistons: dict[str, Piston] = field(default_factory=dict)
    weighings: dict[str, Weighing] = field(default_factory=dict)
    loaded: dict[str, list[str]] = field(default_factory=dict)
    """The pieces that were listed, by mass set."""
    gas_densities: dict[str, Array] = field(default_factory=dict)
    usual_air: UsualAir = USUAL_AIR

    def take_mass_set(
        self, scale: Scale, mass_set: str, position: Position, loads: Iterable[Load]
    ) -> Weighing:
        self.weighings[mass_set] = mass_sets.corrected(
            mass_sets.required(scale, mass_set, position)
        )
        pieces = {piece for load in loads for piece in load.pieces}
        self.loaded[mass_set] = sorted(pieces.union(self.loaded.get(mass_set, ())))
        return self.weighings[mass_set]

    def keep(self, series: str, line: Line) -> None:
        if isinstance(line.conditions.fluid, Gas):
            self.gas_densities[series] = np.array([line.density, line.vented_density])

    def stored(self) -> ApparatusUsed | None:
        """What a record keeps of the apparatus. None, if it has no loads."""
        if not self.loaded:
            return None
        return ApparatusUsed(
            loaded=self.loaded,
            pistons=[as_stored(piston, PistonUsed) for piston in self.pistons.values()],
            gas_densities={series: one.tolist() for series, one in self.gas_densities.items()},
            usual_air=self.usual_air,
        )

    @classmethod
    def restored(
        cls, origin: str, used: ApparatusUsed | None, events: Sequence[Event]
    ) -> "Apparatus | None":
        """`events` are the `relevant` ones. None if a piece that was loaded has no value left."""
        if used is None:
            return cls(origin)
        weighings = {}
        for mass_set, pieces in used.loaded.items():
            own = [one for one in events if one.subject == mass_sets.subject_of(mass_set)]
            if not own:
                return None
            weighings[mass_set] = mass_sets.corrected(own)
            if not weighings[mass_set].columns.keys() >= set(pieces):
                return None
        pistons = {
            one.id: msgspec.convert(one, Piston, from_attributes=True) for one in used.pistons
        }
        densities = {series: np.array(one) for series, one in used.gas_densities.items()}
        return cls(origin, pistons, weighings, used.loaded, densities, used.usual_air)


def mass_set_subjects(used: ApparatusUsed | None) -> tuple[str, ...]:
    """The names under which the scale files the histories of its mass sets."""
    return tuple(map(mass_sets.subject_of, used.loaded)) if used else ()


def relevant(
    used: ApparatusUsed | None, events: Sequence[Event], position: Position
) -> tuple[Event, ...]:
    """The weighings and corrections that the loads of a record at that position rest on."""
    return tuple(
        event
        for mass_set, pieces in (used.loaded.items() if used else ())
        for event in mass_sets.in_force(events, mass_set, position, pieces)
    )


def events_in(scale: Scale, used: ApparatusUsed | None, position: Position) -> tuple[Event, ...]:
    """The `relevant` events of a scale."""
    events = [one for subject in mass_set_subjects(used) for one in scale.history(subject).in_force]
    return relevant(used, events, position)
