"""The history of one quantity, as issued and rebased on today's scale, and its trends."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.gls import Sample, size
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.trend import Trend, fit_trend

DAYS_A_YEAR = 365.25


@dataclass(frozen=True, eq=False, slots=True)
class Estimate:
    """A number, with the sources of its relative error as constants."""

    value: float
    sources: Sources

    @property
    def u(self) -> float:
        return size(self.sources)

    def __mul__(self, other: "Estimate") -> "Estimate":
        return Estimate(self.value * other.value, self.sources + other.sources)

    def __truediv__(self, other: "Estimate") -> "Estimate":
        return Estimate(self.value / other.value, self.sources - other.sources)


@dataclass(frozen=True, eq=False, slots=True)
class Entry:
    origin: str
    date: datetime.date
    issued: float
    rebased: Estimate
    unexplained: Estimate
    """The value on today's scale, with the artefact's recorded drifts taken out."""
    replaced_by: str | None = None
    """A record whose value stands in for this one, which is then no evidence of its own."""


def sample_of(estimates: Sequence[Estimate]) -> Sample:
    """The estimates as relative deviations from the first one."""
    values = [one.value / estimates[0].value - 1 for one in estimates]
    return Sample.of(values, [one.sources for one in estimates])


def years_of(entries: Sequence[Entry]) -> Array:
    """The time of each entry, in years since the first one."""
    return np.array([(one.date - entries[0].date).days / DAYS_A_YEAR for one in entries])


@dataclass(frozen=True, eq=False)
class Series:
    entries: Sequence[Entry]

    @lazy
    def counted(self) -> list[Entry]:
        return [one for one in self.entries if one.replaced_by is None]

    @lazy
    def rebased(self) -> Trend | None:
        return self._trend([one.rebased for one in self.counted])

    @lazy
    def issued(self) -> Trend | None:
        """The trend of the issued values, weighted as the rebased ones are.

        Under the sources as issued, a fit would put a primary's jump down to its uncertainty, and
        hide the apparent drift that a reader of the certificates sees.
        """
        return self._trend([Estimate(one.issued, one.rebased.sources) for one in self.counted])

    @lazy
    def unexplained(self) -> Trend | None:
        if all(one.unexplained.value == one.rebased.value for one in self.counted):
            return self.rebased
        return self._trend([one.unexplained for one in self.counted])

    @property
    def alarm(self) -> bool:
        return self.unexplained is not None and self.unexplained.alarm

    @property
    def apparent_change(self) -> float:
        return self.counted[-1].issued / self.counted[0].issued - 1

    @property
    def real_change(self) -> Estimate:
        """The factor by which the artefact itself has changed."""
        return self.counted[-1].rebased / self.counted[0].rebased

    def _trend(self, estimates: Sequence[Estimate]) -> Trend | None:
        return fit_trend(years_of(self.counted), sample_of(estimates)) if estimates else None
