"""The order of writing a document's entries: by date, references first, else as listed."""

import datetime
import heapq
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import Any, NamedTuple

from pressure_scale.journal.kinds import Kind, Links
from pressure_scale.schemas.base import RecordEntry


class Listed(NamedTuple):
    kind: Kind[Any]
    number: int
    """Its place in its list."""
    entry: RecordEntry
    links: Links

    @property
    def origin(self) -> str:
        return f"{self.kind.name}/{self.entry.id}"

    @property
    def place(self) -> str:
        return place_of(self.kind, self.number, self.entry.id)


def place_of(kind: Kind[Any], number: int, id: object) -> str:
    named = f" ({id[:100]})" if isinstance(id, str) and id.isprintable() else ""
    return f"{kind.list_name}[{number}]{named}"


def in_date_order(entries: Sequence[Listed]) -> Iterator[Listed]:
    def day(one: Listed) -> datetime.date:
        return one.links.date or datetime.date.min

    ordered = sorted(entries, key=lambda one: (day(one), one.kind.rank, one.kind.name, one.number))
    for _, same_day in groupby(ordered, day):
        yield from _references_first(list(same_day))


def _references_first(entries: list[Listed]) -> Iterator[Listed]:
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
    yield from (entries[index] for index in _topological(waits))


def _topological(waits: list[set[int]]) -> Iterator[int]:
    followers: list[list[int]] = [[] for _ in waits]
    for index, awaited in enumerate(waits):
        for earlier in awaited:
            followers[earlier].append(index)
    ready = [index for index, awaited in enumerate(waits) if not awaited]
    left = set(range(len(waits)))
    while left:
        index = heapq.heappop(ready) if ready else _first_of_a_cycle(waits, min(left))
        left.remove(index)
        yield index
        for follower in followers[index]:
            waits[follower].discard(index)
            if not waits[follower] and follower in left:
                heapq.heappush(ready, follower)


def _first_of_a_cycle(waits: list[set[int]], start: int) -> int:
    path: dict[int, int] = {}
    while start not in path:
        path[start] = len(path)
        start = min(waits[start])
    return min(list(path)[path[start] :])
