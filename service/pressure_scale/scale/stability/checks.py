"""Checks: crossfloats that define neither gauge, set against the scale."""

import datetime
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.curves import Array, basis
from pressure_scale.metrology.diagnostics import pressure_levels
from pressure_scale.metrology.gls import RESOLUTION, UNRESOLVED, constants, en, frozen
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.response import Series
from pressure_scale.metrology.sources import Source, Sources
from pressure_scale.scale.events import Event, ReferenceUse
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.series import Estimate
from pressure_scale.scale.time import Position
from pressure_scale.scale.value import Value

CHECKS = "checks"
"""The one subject of all checks, as none belongs to a gauge's value."""


class Measured(NamedTuple):
    """A check's crossfloats. Where a point states no `u_rel`, its series holds 0."""

    crossfloats: list[tuple[ReferenceUse, Series]]
    components: Sources
    included: list[list[int]]
    """For each crossfloat, the indexes in its entry of the points that are not excluded."""


@dataclass(frozen=True, eq=False, slots=True, kw_only=True)
class Check(Event):
    gauge: str
    references: tuple[ReferenceUse, ...]
    mass_sets: tuple[str, ...]
    measure: Callable[[tuple[Event, ...]], Measured | None]
    """Reduces the check on its mass sets' events. None where a set is left without values."""

    @property
    def pairs(self) -> list[frozenset[str]]:
        return [frozenset((self.gauge, use.gauge)) for use in self.references]


@dataclass(frozen=True, eq=False)
class Deviations:
    """One crossfloat of a check: at each point, the measured ratio over the scale's, less 1."""

    check: Check
    reference: str
    series: Series
    components: Sources
    tested: Value
    against: Value
    key: str
    included: list[int]
    """Each point's index in its entry, where excluded points count too."""

    @property
    def p(self) -> Array:
        return self.series.p

    @lazy
    def values(self) -> Array:
        powers = basis(self.p)
        scale = (powers @ self.tested.curve) / (powers @ self.against.curve)
        deviations: Array = self.series.ratio / scale - 1
        return deviations

    @lazy
    def levels(self) -> NDArray[np.intp]:
        """For each point, the number of its nominal pressure."""
        levels = np.zeros(len(self.p), dtype=np.intp)
        for level, members in enumerate(pressure_levels(self.p)):
            levels[members] = level
        return levels

    @lazy
    def type_a(self) -> Array:
        """Each point's `u_rel` or, without one, the pooled scatter of repeated points."""
        means = np.bincount(self.levels, self.values) / np.bincount(self.levels)
        scatter, dof = self.values - means[self.levels], len(self.p) - len(means)
        pooled = np.full(len(self.p), np.sqrt(scatter @ scatter / dof) if dof else 0.0)
        stated = self.series.u_rel
        return pooled if stated is None else np.where(stated > 0, stated, pooled)

    def mean(self, weights: Array) -> Estimate:
        """The weighted mean of measured over scale. What both gauges share cancels in it."""
        weights = weights / weights.sum()
        own = Source(self.key, self.check.origin, "type A")
        sources = constants([own], np.array([np.linalg.norm(weights * self.type_a)]))
        labels, effects = self._errors
        sources += constants(labels, weights @ effects)
        return Estimate(1 + float(weights @ self.values), sources)

    @lazy
    def _errors(self) -> tuple[list[Source], Array]:
        """Every source but type A, and its effect on each point."""
        shaped = self.components + self.against.sources - self.tested.sources
        labels = {one.key: one for one in shaped.labels}
        columns = dict(zip(labels, shaped.at(self.p).T, strict=True))
        for effect in self.series.effects:
            key = labels.setdefault(effect.source.key, effect.source).key
            columns[key] = columns.get(key, 0.0) + effect.relative + effect.inverse / self.p
        return [*labels.values()], np.array([*columns.values()]).reshape(-1, len(self.p)).T

    @lazy
    def u(self) -> Array:
        u: Array = np.hypot(self.type_a, np.linalg.norm(self._errors[1], axis=1))
        return u

    @lazy
    def en(self) -> list[float]:
        return list(map(en, self.values.tolist(), self.u.tolist()))

    @property
    def consistent(self) -> bool:
        return all(abs(one) <= 1 for one in self.en)

    @property
    def states_uncertainty(self) -> bool:
        """Whether the measurement has any uncertainty of its own."""
        own = self.type_a + self.components.u(self.p)
        return bool(self.series.effects) or bool((own > UNRESOLVED).all())

    @lazy
    def overall(self) -> Estimate:
        return self.mean(1 / np.maximum(self.u, RESOLUTION) ** 2)

    def ratio(self, p: float) -> Estimate:
        """The measured ratio at the nearest nominal pressure, carried to p along the scale."""
        nearest = self.mean(1.0 * (self.levels == self.levels[np.abs(self.p - p).argmin()]))
        of_scale = frozen(self.tested.sources - self.against.sources, p)
        return nearest * Estimate(self.tested.at(p) / self.against.at(p), of_scale)


def checks(scale: Scale, until: Position, since: datetime.date = datetime.date.min) -> list[Check]:
    """The checks that are in force, in order of time."""
    return [
        event
        for event in scale.history(CHECKS).in_force
        if isinstance(event, Check) and event.position <= until and event.date >= since
    ]


def deviations(scale: Scale, check: Check) -> list[Deviations]:
    """A check's crossfloats against the scale. Empty if a gauge or a mass set has no value."""
    events = tuple(event for one in check.mass_sets for event in scale.history(one).in_force)
    measured, found = check.measure(events), []
    if measured is None:
        return []
    for index, (use, series) in enumerate(measured.crossfloats):
        tested = scale.value(check.gauge, check.position, use.absolute)
        against = scale.value(use.gauge, check.position, use.absolute)
        if tested is None or against is None:
            return []
        key, included = f"{check.origin}/type-a/{index}", measured.included[index]
        found.append(
            Deviations(
                check, use.gauge, series, measured.components, tested, against, key, included
            )
        )
    return found


def failing(scale: Scale, until: Position) -> Iterator[Deviations]:
    """The crossfloats that disagree with the scale, in the latest check of each pair."""
    latest = {pair: check for check in checks(scale, until) for pair in check.pairs}
    for check in dict.fromkeys(latest.values()):
        for one in deviations(scale, check):
            if latest[frozenset((check.gauge, one.reference))] is check and not one.consistent:
                yield one
