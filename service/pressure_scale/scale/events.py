"""What a scale is made of: gauges, and the dated events in their histories."""

import datetime
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.curves import CONSTANT, Array, term
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.response import Response
from pressure_scale.metrology.sources import NO_SOURCES, Source, Sources
from pressure_scale.metrology.units import format_pressure
from pressure_scale.scale.time import Position, date_of, ordinal_of

RANGE_GRACE = 0.02


@dataclass(frozen=True, slots=True)
class Gauge:
    id: str
    role: str
    medium: str
    low: float
    high: float
    t_ref: float
    thermal_expansion: float | None = None
    u_thermal_expansion: float = 0.0
    absolute_mode_u: float = 0.0
    owner: str | None = None
    transducer: bool = False
    tolerance: float | None = None
    u_stability: float | None = None
    """Its rated stability, as a standard uncertainty per year."""
    calibration_interval: int | None = None

    def covers(self, p: float) -> bool:
        margin = RANGE_GRACE + 1e-12
        return self.low * (1 - margin) <= p <= self.high * (1 + margin)

    def check_pressure(self, p: float) -> None:
        if not self.covers(p):
            raise InvalidError(
                f"{format_pressure(p)} is outside {self.id}'s range, {format_pressure(self.low)} "
                f"to {format_pressure(self.high)}. Check the unit."
            )

    @property
    def absolute_mode(self) -> Sources:
        """What using the gauge in absolute mode adds."""
        if not self.absolute_mode_u:
            return NO_SOURCES
        origin = f"gauges/{self.id}"
        source = Source(f"{origin}/absolute-mode", origin, "absolute mode", shared=True)
        return Sources.of([(source, term(CONSTANT, self.absolute_mode_u))])

    @property
    def expansion_source(self) -> Source:
        origin = f"gauges/{self.id}"
        return Source(f"{origin}/thermal-expansion", origin, "thermal expansion", shared=True)

    def expansion(self, temperature: float) -> tuple[float, Sources]:
        """The area at a temperature over that at `t_ref`, 1 + α (t − t_ref), and its source."""
        rise = temperature - self.t_ref
        if not rise:
            return 1.0, NO_SOURCES
        if self.thermal_expansion is None:
            raise InvalidError(
                f"{self.id} has no thermal_expansion, so its area is only known "
                f"at {self.t_ref:g} °C."
            )
        factor = 1 + self.thermal_expansion * rise
        shape = term(CONSTANT, self.u_thermal_expansion * rise / factor)
        return factor, Sources.of([(self.expansion_source, shape)])


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Event:
    """A dated record in the history of a gauge, or of a mass set."""

    kind: str
    id: str
    subject: str
    """A gauge's id, or a mass set as `mass-sets/ID`."""
    seq: int
    """The record's number in the order of writing."""
    position: Position
    known: int = 0
    """The ordinal of the day on which it was learnt, for what reaches back in time."""

    @property
    def origin(self) -> str:
        return f"{self.kind}/{self.id}"

    @property
    def date(self) -> datetime.date:
        return date_of(self.position)

    @property
    def day(self) -> int:
        return ordinal_of(self.position)


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Characterization(Event):
    """A value stated from outside the scale."""

    curve: Array
    sources: Sources
    correlation_group: str | None = None
    gaps: tuple[tuple[float, float], ...] = ()
    """The pressures outside its calibrated range."""
    valid_until: datetime.date | None = None


class ReferenceUse(NamedTuple):
    """A reference gauge, as a calibration used it."""

    gauge: str
    absolute: bool = False


class Issued(NamedTuple):
    """A result as it was computed when its calibration was written."""

    curve: Array
    moments: Moments


class Method(Protocol):
    """A calibration's measurements, which are read from its record only when needed."""

    def relevant(self, events: tuple[Event, ...]) -> tuple[Event, ...]:
        """Of the events in force on the calibration's masses, those that its reduction rests on."""

    def response(self, events: tuple[Event, ...]) -> Response | None:
        """Reduce the measurements. None where a mass set is left without a value."""

    def issued(self) -> Issued: ...

    def response_row(self) -> bytes | None:
        """The calibration's stored response row, for refitting in a batch, if one is at hand."""


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Calibration(Event):
    references: tuple[ReferenceUse, ...]
    method: Method
    low: float
    high: float
    """The range over which a shift of its result is judged."""
    mass_sets: tuple[str, ...] = ()
    defines: bool = True
    """Whether the result becomes its gauge's value. A calibration by pressure does not."""
    stands_in: bool = False
    """Whether its curve only follows its reference, and so cannot show other readings."""


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Change(Event):
    """Something learnt later."""


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Correction(Change):
    """Better knowledge of the values that were in force from `since` on."""

    since: Position
    """The start of a day if it was stated, and otherwise the position of a value."""


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Restatement(Correction):
    """A recharacterization that states the new value."""

    curve: Array
    sources: Sources
    correlation_group: str | None = None
    gaps: tuple[tuple[float, float], ...] = ()
    """The pressures outside its calibrated range."""
    valid_until: datetime.date | None = None


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Shift(Correction):
    """A recharacterization that scales the values in force."""

    shift: float
    u: float = 0.0


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Reuse(Correction):
    """A recharacterization that applies a later calibration backwards."""

    calibration: str
    """The origin of the later calibration."""


def progress(day: ArrayLike, since: int, until: int) -> Array:
    """How far a drift has gone by a day, from 0 to 1."""
    done: Array = np.interp(day, (since, until), (0.0, 1.0))  # type: ignore[arg-type]
    return done


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Drift(Change):
    """The gauge itself changed, between the days `since` and `until`."""

    since: int
    until: int
    """For a step, the day after `since`."""
    shift: float
    u: float = 0.0

    def progress(self, day: ArrayLike) -> Array:
        return progress(day, self.since, self.until)

    @property
    def is_step(self) -> bool:
        return self.until == self.since + 1

    def acts_between(self, one: int, other: int) -> bool:
        return max(min(one, other), self.since) < min(max(one, other), self.until)

    def factor(self, found: int, used: ArrayLike) -> Array:
        """D(used)/D(found), where D = 1 + shift × progress."""
        return (1 + self.shift * self.progress(used)) / (1 + self.shift * self.progress(found))

    @property
    def source(self) -> Source:
        return Source(f"{self.origin}/drift", self.origin, "drift")


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Withdrawal(Change):
    """Takes an event of the same subject out of force."""

    target: str
    """The origin of the event that is withdrawn."""
    replacement: str | None = None
    """The origin of the event that stands in for it, and falls with this withdrawal."""
    entered: int = 0
    """The ordinal of the day on which the target was written, if that was stated."""

    def is_known_on(self, day: int) -> bool:
        """Work from before the wrong record was written cannot have used it."""
        return self.known <= day or day < self.entered


Root = Characterization | Restatement
Determination = Characterization | Restatement | Calibration
