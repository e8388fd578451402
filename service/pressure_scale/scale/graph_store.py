"""The nodes and edges of the scale's graph, in maps that revisions share."""

from collections.abc import Iterator
from typing import NamedTuple

from rpds import HashTrieMap, HashTrieSet, List

from pressure_scale.scale.events import Calibration, Event, ReferenceUse
from pressure_scale.scale.history import FOREVER, NO_HISTORY, History
from pressure_scale.scale.time import Position


class Equipment(NamedTuple):
    """The reference gauges and mass sets that a calibration was made with."""

    references: tuple[ReferenceUse, ...]
    mass_sets: tuple[str, ...]

    @classmethod
    def of(cls, calibration: Calibration) -> "Equipment":
        return cls(calibration.references, calibration.mass_sets)

    @property
    def subjects(self) -> tuple[str, ...]:
        return (*(use.gauge for use in self.references), *self.mass_sets)


class GraphStore:
    """A store never changes. Adding an event gives another, at a cost that hardly grows with it."""

    def __init__(self) -> None:
        self.histories: HashTrieMap[str, History] = HashTrieMap()
        self.bundles: HashTrieMap[Equipment, List[Calibration]] = HashTrieMap()
        """The calibrations that were made with the same equipment, newest first."""
        self.equipment_with: HashTrieMap[str, List[Equipment]] = HashTrieMap()
        """For each gauge or mass set, the keys of the bundles that used it."""
        self.standards_below: HashTrieMap[str, HashTrieSet[str]] = HashTrieMap()
        """For each gauge or mass set, the standards that were ever calibrated with it."""
        self.last_use: HashTrieMap[str, Position] = HashTrieMap()
        self.horizon = (FOREVER, FOREVER)
        """The last seq, and the last day of learning, that it shows. The maps hold later ones."""
        self._cut: dict[str, History] | None = None

    def _copy(self) -> "GraphStore":
        twin = GraphStore.__new__(GraphStore)
        twin.__dict__.update(self.__dict__)
        return twin

    def plus(self, event: Event) -> "GraphStore":
        store = self._copy()
        history = self.histories.get(event.subject) or NO_HISTORY
        store.histories = self.histories.insert(event.subject, history.plus(event))
        if isinstance(event, Calibration):
            store._add_edges(event)
        return store

    def _add_edges(self, calibration: Calibration) -> None:
        equipment = Equipment.of(calibration)
        bundle = self.bundles.get(equipment)
        self.bundles = self.bundles.insert(equipment, (bundle or List()).push_front(calibration))
        if calibration.subject in self.last_use:
            self._add_standard(calibration)
        for subject in dict.fromkeys(equipment.subjects):
            if bundle is None:
                keys = self.equipment_with.get(subject) or List()
                self.equipment_with = self.equipment_with.insert(
                    subject, keys.push_front(equipment)
                )
            last_use = self.last_use.get(subject)
            if last_use is None:
                for event in (self.histories.get(subject) or NO_HISTORY).events:
                    if isinstance(event, Calibration):
                        self._add_standard(event)
            if calibration.position > (last_use or 0):
                self.last_use = self.last_use.insert(subject, calibration.position)

    def _add_standard(self, calibration: Calibration) -> None:
        for above in Equipment.of(calibration).subjects:
            below = (self.standards_below.get(above) or HashTrieSet()).insert(calibration.subject)
            self.standards_below = self.standards_below.insert(above, below)

    def up_to(self, horizon: tuple[int, int]) -> "GraphStore":
        """The store without the events that were written or learnt after a horizon."""
        store = self._copy()
        store.horizon, store._cut = horizon, {}
        return store

    def sees(self, event: Event) -> bool:
        if event.seq > self.horizon[0]:
            return False
        return event.known <= self.horizon[1] or event in self.history(event.subject).events

    def history(self, subject: str) -> History:
        history = self.histories.get(subject) or NO_HISTORY
        if self._cut is None:
            return history
        if subject not in self._cut:
            self._cut[subject] = history.cut(*self.horizon)
        return self._cut[subject]

    def users(self, subject: str) -> Iterator[Calibration]:
        """Every calibration that used a gauge or a mass set, withdrawn ones too."""
        for equipment in self.equipment_with.get(subject) or ():
            yield from filter(self.sees, self.bundles[equipment])
