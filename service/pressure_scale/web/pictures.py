"""The scale as boxes and lines, ready for a template to draw."""

from collections import Counter
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import networkx as nx

from pressure_scale.formats.graph_layout import lay_out
from pressure_scale.formats.graph_shapes import Edge, Point
from pressure_scale.journal.context import Context
from pressure_scale.metrology.numerals import counted
from pressure_scale.operations.gauges.chains import chain
from pressure_scale.operations.overview import glance
from pressure_scale.scale.assessment import VERDICTS
from pressure_scale.scale.events import Determination
from pressure_scale.scale.report import Report
from pressure_scale.scale.time import end_of
from pressure_scale.web.wording import address, marked, span, tone

MARGIN = 8
# No font is measured, so a box is as wide as its widest text is likely to be.
LETTER_WIDTHS = {"name": 8.4, "": 5.9, "state": 6.4}
LONGEST_NAME = 24
Text = tuple[str, str]
"""A line's classes, and its words."""


class Box(NamedTuple):
    texts: list[Text]
    classes: str
    target: str
    title: str = ""

    @property
    def size(self) -> Point:
        width = max(LETTER_WIDTHS[kind.partition(" ")[0]] * len(text) for kind, text in self.texts)
        return round(width) + 16, 14 + 15 * len(self.texts)


class Line(NamedTuple):
    path: str
    kind: str
    title: str


@dataclass(frozen=True)
class Picture:
    """Of standards that are linked to each other."""

    key: str
    name: str
    width: float
    height: float
    boxes: list[tuple[Box, Point]]
    lines: list[Line]

    @property
    def marks(self) -> bool:
        return any("marked" in box.classes.split() for box, _ in self.boxes)


def scale_pictures(context: Context, found: Collection[str], as_of: str | None) -> list[Picture]:
    """The gauges that were `found` are drawn and marked, with the chains that they rest on."""
    view, condition = glance.get_overview(context), glance.conditions(context)
    used, links = _chains(context, found)
    boxes = {}
    for id in dict.fromkeys([*view.standards, *found, *used]):
        state = condition(id)
        # Only what puts a value in doubt fills its box.
        classes = tone(state) + " dated" * (state in ("due", "overdue")) + " marked" * (id in found)
        texts = [*(_used(context, one) for one in used.get(id, ())), _state(state)]
        boxes[id] = _standard(context, id, texts, classes + " chain" * (id in used), as_of)
    edges = {Edge(*link): "" for link in view.links}
    for edge in links:
        today = glance.references(context.scale, edge.below, end_of(context.as_of))
        edges[edge] = "chain" if edge.above in today else "chain earlier"
    for id, count in view.below.items():
        target = address("gauges", reference=id, as_of=as_of)
        texts = [("name", counted(count, "gauge"))]
        boxes[f"{id}/"] = Box(texts, "fold", target, f"Calibrated against {id}")
        edges[Edge(id, f"{id}/")] = ""
    for pair, agrees in view.checks.items():
        edges[Edge(*pair, ranks=False)] = "check" if agrees else "failed"
    pictures = _pictures(context, boxes, edges, boxes)
    return sorted(pictures, key=lambda one: not one.marks)


def _chains(
    context: Context, gauges: Collection[str]
) -> tuple[dict[str, list[Determination]], list[Edge]]:
    """The values that these gauges rest on, by gauge and oldest first, and their links."""
    values = {value for id in gauges for value in chain(context, id)}
    used: dict[str, list[Determination]] = {}
    links: dict[Edge, None] = {}
    for value in sorted(values, key=lambda one: one.position):
        used.setdefault(value.subject, []).append(value)
        for above in context.scale.graph.references(value):
            links[Edge(above.subject, value.subject)] = None
    return used, list(links)


def _used(context: Context, value: Determination) -> Text:
    """A chain's value of a gauge, which may have got a newer one since."""
    in_force = context.scale.history(value.subject).in_force_at(end_of(context.as_of))
    earlier = in_force is not None and in_force.determination is not value
    return "state used", f"{'earlier value, ' if earlier else ''}{value.date}"


def impact_pictures(context: Context, report: Report, changed: Collection[str]) -> list[Picture]:
    """Of those parts of the scale that the report reaches."""
    view = glance.get_overview(context)
    reached, boxes = glance.reached(context, report, view.standards), {}
    for id in view.standards:
        counts, is_changed = reached.own.get(id), id in changed
        states = [("state", "● changed")] * is_changed + (_verdicts(counts) if counts else [])
        classes = _worst(counts) if counts else "" if is_changed else "aside"
        boxes[id] = _standard(
            context, id, states or [("", "not moved")], classes + " marked" * is_changed
        )
    edges = {Edge(*link): "" for link in sorted({*view.links, *reached.links})}
    for id, counts in reached.below.items():
        if id in view.standards:
            texts = [("name", counted(counts.total(), "calibration"))]
            texts += _verdicts(counts)
            title = f"Of other gauges, against {id}"
            boxes[f"{id}/"] = Box(texts, f"fold {_worst(counts)}", "#reached", title)
            edges[Edge(id, f"{id}/")] = ""
    return list(_pictures(context, boxes, edges, {*changed, *reached.own, *reached.below}))


def _state(state: str, count: int | str = "") -> Text:
    return f"state {tone(state)}", f"{marked(state)} {count}".strip()


def _verdicts(counts: Counter[str]) -> list[Text]:
    return [_state(verdict, counts[verdict]) for verdict in VERDICTS[::-1] if counts[verdict]]


def _worst(counts: Counter[str]) -> str:
    return tone(max(counts, key=VERDICTS.index))


def _standard(
    context: Context, id: str, states: list[Text], classes: str, as_of: str | None = None
) -> Box:
    gauge = context.scale.gauge(id)
    name = id if len(id) <= LONGEST_NAME else f"{id[: LONGEST_NAME - 1]}…"
    texts = [("name", name), ("", span((gauge.low, gauge.high))), *states]
    target = address("gauges", id, as_of=as_of)
    return Box(texts, f"{gauge.role} {classes}", target, f"{id}: {gauge.role}, {gauge.medium}")


def _pictures(
    context: Context, boxes: Mapping[str, Box], edges: Mapping[Edge, str], wanted: Collection[str]
) -> Iterator[Picture]:
    """One for each linked group that holds a wanted gauge, largest first. Loners share the last."""
    graph: nx.Graph[str] = nx.Graph()
    graph.add_nodes_from(boxes)
    graph.add_edges_from(edge[:2] for edge in edges)
    groups = [group for group in nx.connected_components(graph) if not group.isdisjoint(wanted)]
    linked = sorted((group for group in groups if len(group) > 1), key=len, reverse=True)
    for group in linked:
        inside = {edge: kind for edge, kind in edges.items() if edge.above in group}
        yield _picture(context, {key: boxes[key] for key in boxes if key in group}, inside)
    if alone := {key: boxes[key] for group in groups if len(group) == 1 for key in group}:
        yield _picture(context, alone, {})


def _picture(context: Context, boxes: Mapping[str, Box], edges: Mapping[Edge, str]) -> Picture:
    gauges = [context.scale.gauges[key] for key in boxes if key in context.scale.gauges]
    calibrated = {edge.below for edge in edges if edge.ranks}
    top = [one for one in gauges if one.role == "primary" and one.id not in calibrated]
    sizes = {key: box.size for key, box in boxes.items()}
    layout = lay_out(sizes, edges, [gauge.id for gauge in top])
    lines = []
    for edge, (start, *rest) in layout.curves.items():
        path = "M{} {} C".format(*start) + " ".join(f"{x} {y}" for x, y in rest)
        lines.append(Line(path, edges[edge], _LINE_TITLES[edges[edge]].format(*edge)))
    owners = ", ".join(list(dict.fromkeys(one.owner for one in top or gauges if one.owner))[:3])
    media = " and ".join(sorted({gauge.medium for gauge in gauges})).capitalize()
    return Picture(
        gauges[0].id,
        " · ".join(filter(None, (owners, media))) if edges else "Not linked to any other",
        round(layout.width) + MARGIN,
        round(layout.height) + MARGIN,
        [(box, layout.centres[key]) for key, box in boxes.items()],
        lines,
    )


_LINE_TITLES = {
    "": "Calibrated against {0}",
    "chain": "In the marked chain: {1} was calibrated against {0}",
    "chain earlier": "In the marked chain: an earlier value of {1} came from {0}",
    "check": "The latest check of {0} and {1} agrees",
    "failed": "The latest check of {0} and {1} failed",
}
