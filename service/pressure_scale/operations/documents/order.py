"""The order of writing a document's entries: by date, references first, else as listed."""

import datetime
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import networkx as nx

from pressure_scale.journal.draft import Kind, Links
from pressure_scale.schemas.base import RecordEntry


class Listed(NamedTuple):
    kind: Kind[Any]
    number: int
    """Its place in its list."""
    entry: RecordEntry
    links: Links
    row: int | None = None
    """Where it comes from a table, and not from a document's list."""
    id_is_made_up: bool = False
    """If so, messages leave the id out: the user would not know it."""

    @property
    def origin(self) -> str:
        return f"{self.kind.name}/{self.entry.id}"

    @property
    def place(self) -> str:
        return place_of(
            self.kind, self.number, None if self.id_is_made_up else self.entry.id, self.row
        )


def place_of(kind: Kind[Any], number: int, id: object, row: int | None = None) -> str:
    named = f" ({id[:100]})" if isinstance(id, str) and id.isprintable() else ""
    return f"{kind.list_name}[{number}]{named}" if row is None else f"Row {row}{named}"


def in_date_order(entries: Sequence[Listed]) -> Iterator[Listed]:
    def day(one: Listed) -> datetime.date:
        return one.links.date or datetime.date.min

    ordered = sorted(entries, key=lambda one: (day(one), one.kind.rank, one.kind.name, one.number))
    for _, same_day in groupby(ordered, day):
        yield from _references_first(list(same_day))


def _references_first(entries: list[Listed]) -> list[Listed]:
    """Where two entries need each other, the one that is listed first goes first."""
    determinations: dict[str | None, list[int]] = {}
    changes: dict[str | None, list[int]] = {}
    for index, one in enumerate(entries):
        determinations.setdefault(one.links.finds, []).append(index)
        determinations.setdefault(one.entry.id and one.origin, []).append(index)
        changes.setdefault(one.links.changes, []).append(index)
    determinations.pop(None, None)
    changes.pop(None, None)
    waits: list[set[int]] = [set() for _ in entries]
    for same_subject in (*determinations.values(), *changes.values()):
        for earlier, later in pairwise(same_subject):
            waits[later].add(earlier)
    for index, one in enumerate(entries):
        waits[index].update(determinations.get(one.links.changes, ())[-1:])
        for needed in one.links.needs:
            waits[index].update(determinations.get(needed, ())[-1:], changes.get(needed, ())[-1:])
        waits[index].discard(index)
    if all(max(awaited, default=-1) < index for index, awaited in enumerate(waits)):
        return entries
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_nodes_from(range(len(entries)))
    graph.add_edges_from((one, index) for index in graph for one in sorted(waits[index]))
    order = _take_ready(graph)
    knots = [graph.subgraph(knot) for knot in nx.weakly_connected_components(graph)]
    steps = [step for knot in knots for step in _untie(knot)]
    for _, freed in sorted(steps, key=lambda step: step[0]):
        order += freed
    return [entries[index] for index in order]


def _take_ready(graph: "nx.DiGraph[int]") -> list[int]:
    """Remove and return the entries that wait for no cycle, in the order of writing them."""
    ready: list[int] = []
    with suppress(nx.NetworkXUnfeasible):
        for index in nx.lexicographical_topological_sort(graph):
            ready.append(index)
    graph.remove_nodes_from(ready)
    return ready


def _untie(knot: "nx.DiGraph[int]") -> Iterator[tuple[int, list[int]]]:
    """Break each cycle at its first entry. A step gives the entry that waited, and those freed."""
    left: nx.DiGraph[int] = nx.DiGraph()
    left.add_edges_from(sorted(knot.edges))
    while left:
        waiting = min(left)
        first = min(edge[0] for edge in nx.find_cycle(left.reverse(copy=False), waiting))
        left.remove_node(first)
        yield waiting, [first, *_take_ready(left)]
