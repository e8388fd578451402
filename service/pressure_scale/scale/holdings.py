"""What the owners of results have been given or told since those were issued."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rpds import HashTrieMap

from pressure_scale.metrology.curves import Array
from pressure_scale.scale.events import Issued


class Amendment(NamedTuple):
    seq: int
    """Of its certificate."""
    result: Issued


@dataclass(frozen=True, eq=False, kw_only=True)
class Settlement:
    """A step of a recall case that settled items at their results of that moment."""

    seq: int
    case: str
    changes: int
    """How many events that move results had been written. Steps that share this saw one scale."""
    items: NDArray[np.int64]
    standing: NDArray[np.bool_]
    """For each item, whether the step counts for it. It does not once the item is open again."""
    causes: tuple[str, ...]
    """The origins of the case's causes, if the step means nothing once all are withdrawn."""
    recalibrations: Mapping[int, str]
    """By an item's seq, the origin of the record that settled it."""
    results: Array
    """A cache of the items' results, as `LastKnown` fills it. NaN until one is needed."""


@dataclass(frozen=True, eq=False)
class Holdings:
    amendments: "HashTrieMap[int, tuple[Amendment, ...]]" = field(default_factory=HashTrieMap)
    """Those that are not void, oldest first, by the seq of their calibration."""
    settlements: tuple[Settlement, ...] = ()

    def amended(self, amendment: Amendment, calibrations: Iterable[int]) -> "Holdings":
        amendments = self.amendments
        for seq in calibrations:
            amendments = amendments.insert(seq, (*(amendments.get(seq) or ()), amendment))
        return replace(self, amendments=amendments)

    def voided(self, certificate: int, calibrations: Iterable[int]) -> "Holdings":
        amendments = self.amendments
        for seq in calibrations:
            left = tuple(one for one in amendments.get(seq) or () if one.seq != certificate)
            amendments = amendments.insert(seq, left) if left else amendments.discard(seq)
        return replace(self, amendments=amendments)

    def settled(self, settlement: Settlement) -> "Holdings":
        return replace(self, settlements=(*self.settlements, settlement))

    def reopened(self, case: str, items: NDArray[np.int64]) -> "Holdings":
        settlements = (
            replace(one, standing=one.standing & ~np.isin(one.items, items))
            if one.case == case
            else one
            for one in self.settlements
        )
        return replace(self, settlements=tuple(settlements))
