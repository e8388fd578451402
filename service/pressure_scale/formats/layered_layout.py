"""A graph laid out in rows without Graphviz, by the four steps of Sugiyama's method.

Each box gets a row, each row an order with few crossings, and each box a place in its row. Then the
lines are drawn. A line that passes a row has a waypoint of its own there, so it crosses no box.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import combinations, pairwise
from statistics import fmean

import networkx as nx
import numpy as np
from scipy.optimize import isotonic_regression

from pressure_scale.formats.graph_shapes import Edge, Layout, Point

BOX_GAP = 14
ROW_GAP = 48
ARROW_LENGTH = 8
# How far apart the lines that meet one side of a box are, where it is wide enough.
LINE_GAP = 12
SWEEPS = 12

Node = str | tuple[Edge, int]
"""A box by its key, or a waypoint by its line and its row."""


def lay_out_in_rows(
    sizes: Mapping[str, Point], edges: Iterable[Edge], top: Iterable[str] = ()
) -> Layout:
    """`sizes` are each box's width and height. The boxes of `top` share the first row."""
    edges = list(edges)
    row_of: dict[Node, int] = dict(_rows_of_boxes(sizes, edges, top).items())
    routes = {edge: _route(edge, row_of[edge.above], row_of[edge.below]) for edge in edges}
    graph: nx.Graph[Node] = nx.Graph()
    graph.add_nodes_from(sizes)
    lines_at: dict[Node, list[tuple[Node, Edge]]] = defaultdict(list)
    for edge, route in routes.items():
        nx.add_path(graph, route)
        for start, end in pairwise(route):
            lines_at[start].append((end, edge))
            lines_at[end].append((start, edge))
        row_of |= {node: node[1] for node in route if isinstance(node, tuple)}
    size_of = {node: sizes[node] if isinstance(node, str) else (0.0, 0.0) for node in graph}
    rows = _ordered_rows(graph, row_of)
    x = _places(graph, rows, size_of)
    heights = [max((size_of[node][1] for node in row), default=0) for row in rows]
    y = [sum(heights[:row]) + row * ROW_GAP + height / 2 for row, height in enumerate(heights)]

    def meeting(node: Node, other: Node, edge: Edge) -> list[Point]:
        """Where the line from `other` meets the node, and where it enters the node's row."""
        row, (width, height) = row_of[node], size_of[node]
        side = 1 if row_of[other] >= row else -1
        beside = sorted(
            (line for line in lines_at[node] if (row_of[line[0]] >= row) == (side > 0)),
            key=lambda line: x[line[0]],
        )
        gap = min(LINE_GAP, width / (len(beside) + 1))
        across = x[node] + gap * (beside.index((other, edge)) - (len(beside) - 1) / 2)
        return [(across, y[row] + side * tall / 2) for tall in (height, heights[row])]

    curves = {}
    for edge, route in routes.items():
        corners = [
            point
            for start, end in pairwise(route)
            for point in meeting(start, end, edge) + meeting(end, start, edge)[::-1]
        ]
        curves[edge] = _curve(corners, ARROW_LENGTH * edge.ranks)
    return Layout(
        max(x[node] + size_of[node][0] / 2 for node in graph),
        max([y[-1] + heights[-1] / 2, *(y for curve in curves.values() for _, y in curve)]),
        {key: (x[key], y[row_of[key]]) for key in sizes},
        curves,
    )


def _rows_of_boxes(keys: Iterable[str], edges: list[Edge], top: Iterable[str]) -> dict[str, int]:
    """Each box is below all that point to it, but for one line of each circle."""
    top = list(top)
    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from([*top, *keys])
    graph.add_edges_from(edge[:2] for edge in edges if edge.ranks and edge.below not in top)
    # Two standards may each have been calibrated against the other, in different years. A search
    # from the top finishes a line's end before its start, unless the line closes a circle.
    finished = {key: number for number, key in enumerate(nx.dfs_postorder_nodes(graph))}
    graph.remove_edges_from([(a, b) for a, b in graph.edges if finished[a] <= finished[b]])
    generations = nx.topological_generations(graph)
    return {key: row for row, generation in enumerate(generations) for key in generation}


def _route(edge: Edge, first_row: int, last_row: int) -> list[Node]:
    """A line's two boxes, and between them a waypoint in each row that it passes."""
    step = 1 if last_row > first_row else -1
    passed = range(first_row + step, last_row, step)
    return [edge.above, *((edge, row) for row in passed), edge.below]


def _ordered_rows(graph: "nx.Graph[Node]", row_of: Mapping[Node, int]) -> list[list[Node]]:
    """Sorts each row by the mean position of its neighbours, downwards and upwards in turn."""
    rows: list[list[Node]] = [[] for _ in range(max(row_of.values()) + 1)]
    for node in nx.dfs_preorder_nodes(graph):
        rows[row_of[node]].append(node)
    tried = [list(rows)]
    for sweep in range(SWEEPS):
        for fixed, free in pairwise(range(len(rows))[:: -1 if sweep % 2 else 1]):
            position = {node: number for number, node in enumerate(rows[fixed])}
            pulls = {
                node: fmean(linked)
                for node in rows[free]
                if (linked := [position[one] for one in graph[node] if one in position])
            }
            # A node with no neighbour in the fixed row keeps its position.
            moved = iter(sorted(pulls, key=pulls.__getitem__))
            rows[free] = [next(moved) if node in pulls else node for node in rows[free]]
        tried.append(list(rows))
    return min(tried, key=lambda rows: sum(_crossings(graph, *pair) for pair in pairwise(rows)))


def _crossings(graph: "nx.Graph[Node]", upper: list[Node], lower: list[Node]) -> int:
    position = {node: number for number, node in enumerate(lower)}
    ends = [sorted(position[one] for one in graph[node] if one in position) for node in upper]
    return sum(left > right for left, right in combinations((e for some in ends for e in some), 2))


def _places(
    graph: "nx.Graph[Node]", rows: list[list[Node]], size_of: Mapping[Node, Point]
) -> dict[Node, float]:
    """Each node's x, as near to the mean of its neighbours' as the order of its row allows."""
    x = dict.fromkeys(graph, 0.0)
    for row in (rows + rows[::-1]) * SWEEPS:
        widths = np.array([size_of[node][0] + BOX_GAP for node in row])
        packed = np.cumsum(widths) - widths / 2
        wanted = np.array([fmean([x[one] for one in graph[node]] or [x[node]]) for node in row])
        # Nodes keep their distance as long as their shifts from a packed row never decrease.
        x.update(zip(row, packed + isotonic_regression(wanted - packed).x, strict=True))
    left = min(x[node] - size_of[node][0] / 2 for node in graph)
    return {node: round(float(x[node] - left), 2) for node in graph}


def _curve(corners: list[Point], arrow: float) -> list[Point]:
    """Bézier curves through the corners, upright at each. They end short by the arrow's length.

    The corners come in fours: a node, the border of its row, that of the next row, the next node.
    """
    points = [corners[0]]
    for index in range(0, len(corners), 4):
        start, (x1, y1), (x2, y2), end = corners[index : index + 4]
        # A line within one row dips into the gap below it, and comes up again.
        leaving = -1 if y2 < y1 else 1
        arriving = 1 if y2 > y1 else -1
        if index + 4 == len(corners):
            end = (x2, end[1] - arriving * arrow)
            y2 -= arriving * arrow
        bend = abs(y2 - y1) / 2 if leaving == arriving else ROW_GAP / 2
        points += _straight(start, (x1, y1))
        points += [(x1, y1 + leaving * bend), (x2, y2 - arriving * bend), (x2, y2)]
        points += _straight((x2, y2), end)
    return [(round(x, 2), round(y, 2)) for x, y in points]


def _straight(start: Point, end: Point) -> list[Point]:
    """An upright line as a Bézier curve, or nothing if it has no length."""
    middle = (end[0], (start[1] + end[1]) / 2)
    return [] if start == end else [middle, middle, end]
