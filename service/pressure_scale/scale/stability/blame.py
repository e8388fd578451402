"""Which gauge moved, and when, given a check or a recalibration that disagrees with the scale."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.blame import Hypothesis, Suspect, rank
from pressure_scale.metrology.gls import Sample, constants
from pressure_scale.metrology.sources import Source
from pressure_scale.scale.events import Calibration, Determination, Event, progress
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.checks import Check, Deviations, checks, deviations
from pressure_scale.scale.stability.recalibration import recalibration
from pressure_scale.scale.stability.series import Estimate
from pressure_scale.scale.time import Position, ordinal_of

MOST_WEIGHED = 100
"""How many checks, and how many recalibrations, are weighed: those nearest in time to a case."""


class Story(NamedTuple):
    """How a gauge may have moved, in the days of a drift record."""

    since: int
    until: int

    @property
    def is_step(self) -> bool:
        return self.until == self.since + 1


class Reliance(NamedTuple):
    """A gauge's value, found on one day and relied on at a later one."""

    gauge: str
    found: int
    used: int


@dataclass(frozen=True, eq=False, slots=True)
class Evidence:
    """A factor that should be 1, and how much of each reliance's unnoticed drift it holds."""

    event: Event
    factor: Estimate
    reliances: dict[Reliance, float]


@dataclass(frozen=True, slots=True)
class Blame:
    evidence: list[Event]
    suspects: list[Suspect[Story]]


def blame(scale: Scale, case: Check | Calibration, until: Position) -> Blame:
    """Rank the gauges whose drift would show in `case`, on all the evidence up to `until`."""
    evidence = list(_evidence(scale, case, max(until, case.position)))
    own = np.array([one.event is case for one in evidence])
    if not own.any():
        return Blame([], [])
    gauges = {key.gauge for one in evidence if one.event is case for key in one.reliances}
    hypotheses = {
        gauge: _hypotheses(gauge, evidence, own)
        for gauge in (*_gauges_of(case), *sorted(gauges))
        if gauge in gauges
    }
    factors = [one.factor for one in evidence]
    sample = Sample.of([one.value - 1 for one in factors], [one.sources for one in factors])
    events = sorted({one.event for one in evidence}, key=lambda event: event.position)
    return Blame(events, rank(sample, hypotheses))


def _gauges_of(case: Check | Calibration) -> list[str]:
    """The gauge under test, and then its references."""
    tested = case.gauge if isinstance(case, Check) else case.subject
    return [tested, *(use.gauge for use in case.references)]


def _evidence(scale: Scale, case: Check | Calibration, until: Position) -> Iterator[Evidence]:
    """Since the case's gauges got their values: the checks joined to them, their recalibrations,
    and those of other standards against them. A customer's gauge is too apt to move by itself.
    """
    tested, *references = _gauges_of(case)
    gauges = {tested, *references}
    values = (scale.history(gauge).in_force_at(case.position) for gauge in gauges)
    since = min([case.date, *(one.determination.date for one in values if one)])
    recent = checks(scale, until, since)
    links: nx.Graph[str] = nx.Graph()
    nx.add_star(links, gauges)
    links.add_edges_from((check.gauge, use.gauge) for check in recent for use in check.references)
    joined = nx.node_connected_component(links, tested)
    bearing = [check for check in recent if check.gauge in joined]
    bearing.sort(key=lambda check: abs(check.position - case.position))
    for check in bearing[:MOST_WEIGHED]:
        for crossfloat in deviations(scale, check):
            reliances = _difference(
                _reliances(scale, check.gauge, check.position),
                _reliances(scale, crossfloat.reference, check.position),
            )
            yield Evidence(check, _repeatable(crossfloat), reliances)
    standards = {gauge.id for gauge in scale.gauges.values() if gauge.role != "customer"}
    renewals = [
        determination
        for gauge in sorted(gauges | standards)
        for determination in scale.history(gauge).determinations
        if isinstance(determination, Calibration)
        and (determination is case or since < determination.date)
        and determination.position <= until
        and not gauges.isdisjoint((gauge, *(use.gauge for use in determination.references)))
    ]
    renewals.sort(key=lambda determination: abs(determination.position - case.position))
    for determination in renewals[:MOST_WEIGHED]:
        yield from _recalibrated(scale, determination)


def _recalibrated(scale: Scale, calibration: Calibration) -> Iterator[Evidence]:
    if compared := recalibration(scale, calibration):
        gauge, place = calibration.subject, calibration.position
        before, after = _reliances(scale, gauge, place), _reliances(scale, gauge, place + 1)
        yield Evidence(calibration, compared.overall, _difference(before, after))


def _repeatable(crossfloat: Deviations) -> Estimate:
    """A check with no uncertainty of its own is taken to repeat as well as the scale is known."""
    factor = crossfloat.overall
    if crossfloat.states_uncertainty:
        return factor
    assumed = Source(f"{crossfloat.key}/assumed", crossfloat.check.origin, "repeatability")
    return factor * Estimate(1.0, constants([assumed], np.array([factor.u])))


def _reliances(scale: Scale, gauge: str, place: Position) -> dict[Reliance, float]:
    """All that the gauge's value relies on just before a position, each with its share."""
    in_force = scale.history(gauge).in_force_at(place)
    assert in_force is not None
    last = in_force.determination
    reliances = defaultdict(float, {Reliance(gauge, last.day, ordinal_of(place)): 1.0})
    shares: dict[Determination, float] = defaultdict(float, {last: 1.0})
    for determination in reversed(list(nx.topological_sort(scale.graph.upstream(last)))):
        response = scale.response(determination)
        if isinstance(determination, Calibration) and response is not None:
            for above, share in zip(
                scale.graph.references(determination), response.shares, strict=True
            ):
                shares[above] += share * shares[determination]
                reliances[Reliance(above.subject, above.day, determination.day)] += (
                    share * shares[determination]
                )
    return reliances


def _difference(plus: dict[Reliance, float], minus: dict[Reliance, float]) -> dict[Reliance, float]:
    net = {key: plus.get(key, 0.0) - minus.get(key, 0.0) for key in plus.keys() | minus.keys()}
    return {key: share for key, share in net.items() if abs(share) > 1e-9 and key.found != key.used}


def _hypotheses(
    gauge: str, evidence: Sequence[Evidence], own: NDArray[np.bool_]
) -> list[Hypothesis[Story]]:
    """The movements that would show in the case's `own` evidence: steps by date, then drifts.

    A gauge is as likely to move on one day as on any other. So a step weighs as many days as lie
    before the gauge is next found or used, and its lines together as much as its steps.
    """
    keys = sorted({key for one in evidence for key in one.reliances if key.gauge == gauge})
    shares = np.array([[one.reliances.get(key, 0.0) for key in keys] for one in evidence])
    found, used = [key.found for key in keys], [key.used for key in keys]
    days = sorted({*found, *used})

    def showing(weights: dict[Story, float]) -> list[Hypothesis[Story]]:
        tried = (
            Hypothesis(story, shares @ (progress(used, *story) - progress(found, *story)), weight)
            for story, weight in weights.items()
        )
        return [one for one in tried if np.abs(one.signature[own]).max() > 1e-3]

    steps = showing({Story(day, day + 1): later - day for day, later in pairwise(days)})
    lines = showing({Story(day, days[-1]): 1 for day in sorted(set(found)) if day < days[-1]})
    exposed = sum(one.weight for one in steps)
    return steps + [replace(one, weight=exposed / len(lines)) for one in lines if exposed]
