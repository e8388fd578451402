"""The scale as a networkx graph: the gauges' values, linked by crossfloats.

A node is a characterization, a restatement or a calibration, withdrawn or not. An edge runs from
the value that a reference had down to the calibration that used it. Like networkx's own views, the
graph copies nothing: it reads the revision's `GraphStore`, so a write never rebuilds it.
"""

import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import cache, partial
from types import MappingProxyType
from typing import Any, TypeVar

import networkx as nx

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.lazy import lazy
from pressure_scale.scale.events import Calibration, Determination
from pressure_scale.scale.graph_store import GraphStore
from pressure_scale.scale.time import Position

N = TypeVar("N")
NO_ATTRIBUTES: Mapping[str, Any] = MappingProxyType({})
# Without a limit of depth, a search of networkx first counts all the nodes.
ANY_DEPTH = sys.maxsize


class ScaleGraph:
    """The graph of one revision, and the questions that are put to it."""

    def __init__(self, store: GraphStore) -> None:
        self._store = store
        self._nodes = _Values(store)

    @lazy
    def values(self) -> "nx.DiGraph[Determination]":
        """The graph itself. It is frozen, and any algorithm of networkx runs on it."""
        users = cache(partial(_users_by_value, self._store))
        graph = _view(
            self._nodes,
            lambda value: users(value.subject).get(value, ()),
            partial(_references, self._store),
        )
        nx.freeze(graph)
        return graph

    def _upward(
        self, follows: Callable[[Any, Any], bool] = lambda below, above: True
    ) -> "nx.DiGraph[Determination]":
        """The graph with its edges turned round, and only those that `follows` accepts."""
        edges, store = self.values, self._store
        return _view(
            self._nodes,
            lambda below: [above for above in _references(store, below) if follows(below, above)],
            lambda above: [below for below in edges.successors(above) if follows(below, above)],
        )

    def references(self, determination: Determination) -> list[Determination]:
        """The value that each reference of a calibration had, in the order of its references."""
        return _references(self._store, determination)

    def from_the_top(
        self, target: Calibration, awaits: Callable[[Calibration, Calibration], bool]
    ) -> Iterator[Calibration]:
        """The calibrations that `target` waits for, each after those above it, and `target` last.

        `awaits(below, above)` tells whether one still waits for another. The caller deals with
        each before it takes the next, so a calibration that is awaited twice lies on a cycle.
        """

        def follows(below: Calibration, above: Determination) -> bool:
            return isinstance(above, Calibration) and awaits(below, above)

        if not any(follows(target, above) for above in self.values.predecessors(target)):
            yield target
            return
        upward, done = self._upward(follows), set()
        for _, above, step in nx.dfs_labeled_edges(upward, target, ANY_DEPTH):
            if step == "reverse":
                assert isinstance(above, Calibration)
                done.add(above)
                yield above
            elif step == "nontree" and above not in done:
                loop = [edge[0].id for edge in nx.find_cycle(upward, above)]
                raise InvalidError(
                    "this would close a cycle, each calibration resting on the next: "
                    f"{' → '.join([*loop, loop[0]])}."
                )

    def upstream(self, determination: Determination) -> "nx.DiGraph[Determination]":
        """The part of the graph that a value rests on, itself included."""
        chain: nx.DiGraph[Determination] = nx.DiGraph()
        chain.add_node(determination)
        # The order of the nodes decides which draws a seeded Monte Carlo gives to each source.
        for below in nx.dfs_preorder_nodes(
            self._upward(), determination, ANY_DEPTH, sort_neighbors=lambda ones: [*ones][::-1]
        ):
            chain.add_edges_from((above, below) for above in self.values.predecessors(below))
        return chain

    def depths_above(self, determination: Determination) -> dict[Determination, int]:
        """All that a value rests on, each with the least number of crossfloats up to it."""
        upward = self.upstream(determination).reverse(copy=False)
        return dict(nx.single_source_shortest_path_length(upward, determination))

    def depths_below(self, gauge: str, until: Position) -> dict[Determination, int]:
        """The calibrations before `until` that rest on a gauge. Those that used it have depth 1."""

        def counts(one: Determination) -> bool:
            withdrawn = one.origin in self._store.history(one.subject).withdrawals
            return one.position < until and not withdrawn

        made = nx.subgraph_view(self.values, filter_node=counts)
        used = _users_by_value(self._store, gauge).values()
        layers = nx.bfs_layers(
            made, list({one: None for ones in used for one in ones if counts(one)})
        )
        return {one: depth for depth, layer in enumerate(layers, 1) for one in layer}

    def subjects_below(self, subjects: Collection[str]) -> set[str]:
        """These gauges or mass sets, and every standard that was ever calibrated below them.

        All the values of a gauge count as one node here, as a change may give a calibration
        another value of its reference. Other gauges hang on these subjects in bundles.
        """
        below = self._store.standards_below
        standards = _view(
            {*subjects, *self._store.last_use},
            lambda above: below.get(above) or (),
            lambda standard: [above for above, ones in below.items() if standard in ones],
        )
        return {one for layer in nx.bfs_layers(standards, list(subjects)) for one in layer}

    def calibration_at(self, gauge: str, position: Position) -> Calibration | None:
        """The calibration that gives a gauge its value or, if it has none, its last by pressure."""
        history = self._store.history(gauge)
        if (in_force := history.in_force_at(position)) is not None:
            value = in_force.determination
            return value if isinstance(value, Calibration) else None
        earlier = (one for one in reversed(history.in_force) if one.position < position)
        return next((one for one in earlier if isinstance(one, Calibration)), None)

    def gauges_at(self, gauges: Iterable[str], position: Position) -> "nx.DiGraph[str]":
        """The graph at one time, with a node for each of these gauges in place of its value.

        An edge runs from a reference to a gauge, and has the attribute `calibration`.
        """
        graph: nx.DiGraph[str] = nx.DiGraph()
        graph.add_nodes_from(gauges)
        for gauge in graph:
            if (calibration := self.calibration_at(gauge, position)) is not None:
                for use in calibration.references:
                    if use.gauge in graph:
                        graph.add_edge(use.gauge, gauge, calibration=calibration)
        return graph


def _references(store: GraphStore, determination: Determination) -> list[Determination]:
    if not isinstance(determination, Calibration):
        return []
    return [
        in_force.determination
        for use in determination.references
        if (in_force := store.history(use.gauge).in_force_at(determination.position)) is not None
    ]


def _users_by_value(store: GraphStore, gauge: str) -> dict[Determination, list[Calibration]]:
    """The calibrations that used a gauge, sorted by the value that it then had."""
    history = store.history(gauge)
    users: dict[Determination, list[Calibration]] = {}
    for user in store.users(gauge):
        if (in_force := history.in_force_at(user.position)) is not None:
            users.setdefault(in_force.determination, []).append(user)
    return users


class _Values(Collection[Determination]):
    """The nodes of the graph."""

    def __init__(self, store: GraphStore) -> None:
        self._store = store

    def __contains__(self, node: object) -> bool:
        return isinstance(node, Determination) and node in self._store.history(node.subject).events

    def __iter__(self) -> Iterator[Determination]:
        histories = map(self._store.history, self._store.histories)
        return (one for each in histories for one in each.events if isinstance(one, Determination))

    def __len__(self) -> int:
        return sum(1 for _ in self)


class _ByNode(Mapping[N, Mapping[Any, Any]]):
    """One of the tables of a networkx graph. A node's entry is worked out when it is read."""

    def __init__(self, nodes: Collection[N], neighbours: Callable[[N], Iterable[N]]) -> None:
        self._nodes, self._neighbours = nodes, neighbours

    def __getitem__(self, node: N) -> Mapping[Any, Any]:
        return dict.fromkeys(self._neighbours(node), NO_ATTRIBUTES)

    def __contains__(self, node: object) -> bool:
        return node in self._nodes

    def __iter__(self) -> Iterator[N]:
        return iter(self._nodes)

    def __len__(self) -> int:
        return len(self._nodes)


def _view(
    nodes: Collection[N],
    successors: Callable[[N], Iterable[N]],
    predecessors: Callable[[N], Iterable[N]],
) -> "nx.DiGraph[N]":
    """A graph that stores nothing, made as `networkx.graphviews` makes its own."""
    graph: Any = nx.DiGraph()
    graph._node = _ByNode(nodes, lambda _: ())
    graph._succ, graph._pred = _ByNode(nodes, successors), _ByNode(nodes, predecessors)
    view: nx.DiGraph[N] = graph
    return view
