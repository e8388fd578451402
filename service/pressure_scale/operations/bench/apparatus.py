"""The pistons and mass sets that a record's loads need, when it is written and ever after."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

import numpy as np

from pressure_scale.journal.state import State
from pressure_scale.metrology.balance import Line, Piston
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.fluids import Gas
from pressure_scale.metrology.masses import Weighing
from pressure_scale.metrology.terms import Input
from pressure_scale.operations.bench.conditions import piston_of
from pressure_scale.scale import mass_sets
from pressure_scale.scale.events import Event
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position
from pressure_scale.schemas.conditions import Load

Settled = dict[str, Any]


@dataclass(eq=False)
class Apparatus:
    """A gas's densities are kept with the record: no later equation of state can move a result."""

    origin: str
    pistons: dict[str, Piston] = field(default_factory=dict)
    weighings: dict[str, Weighing] = field(default_factory=dict)
    loaded: dict[str, list[str]] = field(default_factory=dict)
    """The pieces that were listed, by mass set."""
    gas_densities: dict[str, Array] = field(default_factory=dict)

    def take_piston(self, state: State, gauge: str) -> Piston:
        self.pistons[gauge] = piston_of(state, gauge)
        return self.pistons[gauge]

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

    def settled(self) -> Settled:
        """What goes into the record's derived fields. Nothing, if it has no loads."""
        if not self.loaded:
            return {}
        pistons = [asdict(piston) for piston in self.pistons.values()]
        return {"loaded": self.loaded, "pistons": pistons, "gas_densities": self.gas_densities}

    @classmethod
    def restored(cls, origin: str, settled: Settled, events: Sequence[Event]) -> "Apparatus | None":
        """`events` are the `relevant` ones. None if a piece that was loaded has no value left."""
        loaded: dict[str, list[str]] = settled.get("loaded", {})
        weighings = {}
        for mass_set, pieces in loaded.items():
            own = [one for one in events if one.subject == mass_sets.subject_of(mass_set)]
            if not own:
                return None
            weighings[mass_set] = mass_sets.corrected(own)
            if not weighings[mass_set].columns.keys() >= set(pieces):
                return None
        pistons = {one["id"]: _piston(one) for one in settled.get("pistons", ())}
        densities = {key: np.array(one) for key, one in settled.get("gas_densities", {}).items()}
        return cls(origin, pistons, weighings, loaded, densities)


def _piston(fields: Settled) -> Piston:
    inputs: Settled = {name: Input(**one) for name, one in fields.items() if isinstance(one, dict)}
    return Piston(**fields | inputs)


def mass_set_subjects(settled: Settled) -> tuple[str, ...]:
    return tuple(map(mass_sets.subject_of, settled.get("loaded", ())))


def relevant(settled: Settled, events: Sequence[Event], position: Position) -> tuple[Event, ...]:
    """The values and corrections that the loads of a record at that position rest on."""
    return tuple(
        event
        for mass_set, pieces in settled.get("loaded", {}).items()
        for event in mass_sets.in_force(events, mass_set, position, pieces)
    )


def events_in(scale: Scale, settled: Settled, position: Position) -> tuple[Event, ...]:
    """The `relevant` events of a scale."""
    events = [event for aid in mass_set_subjects(settled) for event in scale.history(aid).in_force]
    return relevant(settled, events, position)
