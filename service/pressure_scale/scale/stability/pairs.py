"""The ratio of two gauges over time, and closure around loops of such ratios."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import mul

import networkx as nx

from pressure_scale.errors import InvalidError
from pressure_scale.scale.events import Calibration, Determination, Event
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.checks import Check, checks, deviations
from pressure_scale.scale.stability.gauges import determinations, estimate, growth
from pressure_scale.scale.stability.series import Entry, Estimate, Series
from pressure_scale.scale.time import Position


@dataclass(frozen=True, eq=False, slots=True)
class Ratio:
    """The area of one gauge over another's, as one record found it."""

    of: str
    to: str
    event: Event
    rebased: Estimate

    def carried(self, scale: Scale, day: datetime.date) -> Estimate:
        """The ratio on another date, as far as recorded drifts tell."""
        of, to = (growth(scale.history(g).drifts, self.event.date, day) for g in (self.of, self.to))
        return self.rebased * of / to


def checked_ratios(scale: Scale, of: str, to: str, p: float, until: Position) -> list[Ratio]:
    """What the checks between two gauges measured, whichever of them was under test."""
    pair = frozenset((of, to))
    found = (
        _checked(scale, check, of, to, p) for check in checks(scale, until) if pair in check.pairs
    )
    return [ratio for ratios in found for ratio in ratios]


def _checked(scale: Scale, check: Check, of: str, to: str, p: float) -> Iterator[Ratio]:
    for crossfloat in deviations(scale, check):
        if {check.gauge, crossfloat.reference} == {of, to}:
            ratio = crossfloat.ratio(p)
            if check.gauge != of:
                ratio = Estimate(1 / ratio.value, ratio.sources.reshaped(-ratio.sources.shapes))
            yield Ratio(of, to, check, ratio)


def _on_scale(
    scale: Scale, determination: Determination, of: str, to: str, p: float
) -> Iterator[Ratio]:
    """The scale's ratio just after a determination, unless that is replaced or untraceable."""
    above, below = (scale.value(gauge, determination.position + 1) for gauge in (of, to))
    in_force = scale.history(determination.subject).in_force_at(determination.position + 1)
    if above and below and in_force and in_force.determination is determination:
        yield Ratio(of, to, determination, estimate(above, p) / estimate(below, p))


def _links(scale: Scale, determination: Determination) -> set[str]:
    """The gauges that gave a calibration its area."""
    response = scale.response(determination)
    if not isinstance(determination, Calibration) or response is None:
        return set()
    shares = zip(determination.references, response.shares, strict=True)
    return {use.gauge for use, share in shares if share}


def _both(scale: Scale, of: str, to: str, until: Position) -> list[Determination]:
    both = determinations(scale, of, until) + determinations(scale, to, until)
    return sorted(both, key=lambda one: one.position)


def _renewals(scale: Scale, of: str, to: str, until: Position) -> Iterator[Determination]:
    """The values that fix the ratio anew: against the other gauge, or once both are renewed."""
    renewed: set[str] = set()
    for determination in _both(scale, of, to, until):
        renewed |= {determination.subject} | _links(scale, determination)
        if renewed >= {of, to}:
            yield determination
            renewed = set()
        renewed &= {determination.subject}


def _issued(scale: Scale, ratio: Ratio, p: float) -> float:
    """The ratio as the scale gave it at the time. A check's is measured, and never moves."""
    event = ratio.event
    if isinstance(event, Check):
        return ratio.rebased.value
    then = scale.view(seq=event.seq, known_on=event.date)
    above, below = (then.value(gauge, event.position + 1) for gauge in (ratio.of, ratio.to))
    if above is None or below is None:
        return ratio.rebased.value
    return above.at(p) / below.at(p)


def pair_ratios(scale: Scale, of: str, to: str, p: float, until: Position) -> list[Ratio]:
    """The ratios of two gauges from checks and calibrations alike, in order of time."""
    ratios = checked_ratios(scale, of, to, p, until)
    for determination in _renewals(scale, of, to, until):
        ratios += _on_scale(scale, determination, of, to, p)
    return sorted(ratios, key=lambda one: one.event.position)


def ratio_series(scale: Scale, ratios: Sequence[Ratio], p: float) -> Series:
    return Series(
        [
            Entry(
                one.event.origin,
                one.event.date,
                _issued(scale, one, p),
                one.rebased,
                one.carried(scale, ratios[0].event.date),
            )
            for one in ratios
        ]
    )


@dataclass(frozen=True, slots=True)
class Loop:
    legs: list[Ratio]
    product: Estimate
    """The product of the ratios, at the date of the last. Any error of a gauge's value cancels."""


def closure(scale: Scale, way: Sequence[tuple[str, str, float]], until: Position) -> Loop:
    """Go round a loop by the latest check or calibration between each pair, at its pressure."""
    legs = [_latest(scale, of, to, p, until) for of, to, p in way]
    last = max(leg.event.date for leg in legs)
    return Loop(legs, reduce(mul, (leg.carried(scale, last) for leg in legs)))


def _latest(scale: Scale, of: str, to: str, p: float, until: Position) -> Ratio:
    pair = frozenset((of, to))
    events: list[Check | Determination] = [one for one in checks(scale, until) if pair in one.pairs]
    events += _both(scale, of, to, until)
    for event in sorted(events, key=lambda one: -one.position):
        if isinstance(event, Check):
            ratios = _checked(scale, event, of, to, p)
        elif pair - {event.subject} <= _links(scale, event):
            ratios = _on_scale(scale, event, of, to, p)
        else:
            continue
        if ratio := next(ratios, None):
            return ratio
    raise InvalidError(f"No check or calibration joins {of} and {to}, so they close no loop.")


def loops(scale: Scale, until: Position) -> list[list[str]]:
    """For each pair that was checked, the shortest other way between its gauges, if any.

    A way through checks is preferred, as they lie closer in time than calibrations do.
    """
    pairs = sorted({tuple(sorted(pair)) for check in checks(scale, until) for pair in check.pairs})
    links: nx.Graph[str] = nx.Graph()
    for gauge in sorted({gauge for pair in pairs for gauge in pair}):
        if in_force := scale.history(gauge).in_force_at(until):
            for determination in scale.graph.upstream(in_force.determination):
                links.add_edges_from(
                    (determination.subject, up) for up in sorted(_links(scale, determination))
                )
    nx.set_edge_attributes(links, len(pairs), "weight")
    links.add_edges_from(((a, b) for a, b in pairs), weight=1)
    found: dict[frozenset[str], list[str]] = {}
    for a, b in pairs:
        others = nx.restricted_view(links, [], [(a, b)])
        if nx.has_path(others, a, b):
            way = nx.shortest_path(others, a, b, "weight")
            found.setdefault(frozenset(way), way)
    return list(found.values())
