"""The scale at a glance: its standards, what rests on each, and what state each gauge is in."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import islice
from typing import Any

import networkx as nx
import numpy as np

from pressure_scale.journal.context import Context, Paging
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.operations.gauges import register
from pressure_scale.operations.gauges.graphs import gauge_graph
from pressure_scale.operations.stability import attention
from pressure_scale.scale import fallbacks, gauge_status
from pressure_scale.scale.assessment import VERDICTS
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability import alarms as amiss
from pressure_scale.scale.stability.checks import checks
from pressure_scale.scale.time import Position, end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import Gauge
from pressure_scale.schemas.stability import Alarm

MOST_STANDARDS = 150
"""Beyond these, the lowest are counted like customers' gauges: no picture could show them."""
EVERYTHING = Paging(limit=2**31)
Pair = tuple[str, str]


@dataclass(frozen=True)
class Overview:
    standards: list[str]
    links: list[Pair]
    """From a reference down to a standard that it calibrated."""
    below: dict[str, int]
    """How many gauges that are not among the standards rest directly on each."""
    checks: dict[Pair, bool]
    """Whether the pair's latest check agrees with the scale."""


@dataclass(frozen=True)
class Reached:
    """An impact report, counted by verdict."""

    own: dict[str, Counter[str]]
    """Each standard's own calibrations."""
    below: dict[str, Counter[str]]
    """Those of other gauges, by the standard that carried the shift to them."""
    links: set[Pair]


def references(scale: Scale, gauge: str, position: Position) -> list[str]:
    """The gauges that its value comes from or, if it has none, its calibration by pressure."""
    calibration = scale.graph.calibration_at(gauge, position)
    return [use.gauge for use in calibration.references] if calibration else []


def list_gauges_below(
    context: Context, paging: Paging, reference: str, **filters: Any
) -> Page[Gauge]:
    """Those that rest directly on a standard."""
    context.caller.require("viewer")
    scale, position, id = context.scale, end_of(context.as_of), context.gauge(reference).id
    records = register.matching(context, **filters)
    below = [record for record in records if id in references(scale, record.id, position)]
    return paging.page(below, lambda record: register.gauge_answer(context, record))


def get_overview(context: Context) -> Overview:
    context.caller.require("viewer")
    scale, position = context.scale, end_of(context.as_of)
    gauges = gauge_graph(context)
    all_standards = {id for id in gauges if _is_standard(scale, id)}
    ranked = _from_the_top(nx.subgraph_view(gauges, filter_node=all_standards.__contains__))
    standards = list(islice(ranked, MOST_STANDARDS))
    shown = set(standards)
    below = {id: sum(one not in shown for one in gauges.successors(id)) for id in standards}
    failing = (one.crossfloat for one in amiss.alarms(scale, context.as_of).failed_checks)
    failed = {frozenset((one.check.gauge, one.reference)) for one in failing}
    pairs = {pair for check in checks(scale, position) for pair in check.pairs if pair <= shown}
    return Overview(
        standards,
        [(one, id) for id in standards for one in gauges.predecessors(id) if one in shown],
        {id: below[id] for id in standards if below[id]},
        dict(sorted(((min(pair), max(pair)), pair not in failed) for pair in pairs)),
    )


def _is_standard(scale: Scale, gauge: str) -> bool:
    return scale.gauges[gauge].role != "customer" or scale.is_standard(gauge)


def _from_the_top(graph: "nx.DiGraph[str]") -> Iterable[str]:
    """Gauges may have calibrated each other in turn, so some lie below no root."""
    roots = [id for id in graph if not graph.in_degree(id)]
    layers = nx.bfs_layers(graph, roots)
    return dict.fromkeys([*(id for layer in layers for id in sorted(layer)), *graph])


def alarms(context: Context) -> list[Alarm]:
    """They name other gauges, so a customer gets none."""
    return attention.list_alarms(context, EVERYTHING).items if context.caller.may("viewer") else []


def alarms_on(context: Context, gauge: str) -> list[Alarm]:
    """The alarms in which a gauge is blamed, or is still a suspect."""
    return [one for one in alarms(context) if gauge in (one.blamed, *one.suspects)]


def moving_standards(context: Context) -> list[Alarm]:
    """The newest alarm of each standard that is blamed, by a check or by a history."""
    newest: dict[str, Alarm] = {}
    for alarm in alarms(context):
        if alarm.blamed is not None and _is_standard(context.scale, alarm.blamed):
            newest.setdefault(alarm.blamed, alarm)
    return list(newest.values())


def conditions(context: Context) -> Callable[[str], str]:
    """For each gauge, the one word that matters most about it on the day that is asked about."""
    scale, position = context.scale, end_of(context.as_of)
    raised = alarms(context)
    alarmed = {gauge: "suspect" for alarm in raised for gauge in alarm.suspects}
    alarmed |= {alarm.blamed: "moved" for alarm in raised if alarm.blamed}

    def condition(gauge: str) -> str:
        if (status := gauge_status.status(scale, gauge, position)) != "in-service":
            return status
        if scale.history(gauge).in_force_at(position) is None:
            if not references(scale, gauge, position):
                return "not-calibrated"
        elif scale.value(gauge, position) is None:
            return "untraceable"
        usual = "fallen-back" if fallbacks.of_gauge(scale, gauge, position) else status
        return alarmed.get(gauge) or attention.urgency(context, gauge) or usual

    return condition


def reached(context: Context, report: Report, standards: Iterable[str]) -> Reached:
    """Leaves are counted as arrays, so that a whole archive takes no longer than its report."""
    scale, rows = context.scale, report.rows
    owners = {
        event.seq: id
        for id in standards
        for event in scale.history(id).events
        if isinstance(event, Calibration)
    }
    own: dict[str, Counter[str]] = defaultdict(Counter)
    below: dict[str, Counter[str]] = defaultdict(Counter)
    links = set()
    of_standards = np.isin(rows["seq"], list(owners))
    for seq, via, verdict in rows[of_standards][["seq", "via", "verdict"]].tolist():
        own[owners[seq]][VERDICTS[verdict]] += 1
        if owners.get(via, owners[seq]) != owners[seq]:
            links.add((owners[via], owners[seq]))
    leaves = rows[~of_standards]
    carried = leaves[leaves["via"] > 0]
    keys, counts = np.unique(
        carried["via"] * len(VERDICTS) + carried["verdict"], return_counts=True
    )
    for key, count in zip(keys.tolist(), counts.tolist(), strict=True):
        via, verdict = divmod(key, len(VERDICTS))
        below[context.state.by_seq(via).subject or ""][VERDICTS[verdict]] += count
    changed = set(scale.changed_subjects)
    for seq, verdict in leaves[leaves["via"] == 0][["seq", "verdict"]].tolist():
        leaf = calibration_of(scale, context.state.by_seq(seq))
        used = [use.gauge for use in leaf.references] if leaf else []
        below[max(used, key=changed.__contains__, default="")][VERDICTS[verdict]] += 1
    return Reached(dict(own), dict(below), links)
