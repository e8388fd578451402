"""What the owners of results have been given since those were issued."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rpds import HashTrieMap

from pressure_scale.scale.events import Calibration, Issued


class Amendment(NamedTuple):
    seq: int
    """Of its certificate."""
    result: Issued


@dataclass(frozen=True, eq=False)
class Holdings:
    amendments: "HashTrieMap[int, tuple[Amendment, ...]]" = field(default_factory=HashTrieMap)
    """Those that are not void, oldest first, by the seq of their calibration."""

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

    def held(self, calibration: Calibration) -> Issued:
        """The result on its owner's paper: the newest amended one, or else the issued one."""
        amendments = self.amendments.get(calibration.seq)
        return amendments[-1].result if amendments else calibration.method.issued()
