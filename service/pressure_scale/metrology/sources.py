"""Uncertainty that keeps its sources.

A relative error is a sum over independent sources of unit variance, each times its own curve
over pressure (its shape). Two results are correlated through the sources that they share.
"""

import math
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import count, filterfalse
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from pressure_scale.metrology.curves import Array, basis
from pressure_scale.metrology.lazy import lazy


class Source(NamedTuple):
    """One independent error. Sources with the same `key` are the same error."""

    key: str
    origin: str
    """The record that brought it in, as `calibrations/S1-2021`."""
    name: str
    """Its row in a budget. Sources of one origin with the same name share a row."""
    dof: float = math.inf
    shared: bool = False
    """Whether records other than its origin may bring in the same error."""
    rectangular: bool = False
    """Whether it was stated by its limits. Only a Monte Carlo tells the difference."""


@dataclass(frozen=True, eq=False)
class Sources:
    """Sources with their shapes: row i of `shapes` belongs to `labels[i]`."""

    labels: tuple[Source, ...]
    shapes: Array

    @classmethod
    def of(cls, pairs: Iterable[tuple[Source, Array]]) -> "Sources":
        """Collect (source, shape) pairs. Shapes of the same source add."""
        labels: dict[str, Source] = {}
        shapes: dict[str, Array] = {}
        for source, shape in pairs:
            labels.setdefault(source.key, source)
            shapes[source.key] = shapes[source.key] + shape if source.key in shapes else shape
        return cls(tuple(labels.values()), np.array(list(shapes.values())).reshape(-1, 4))

    @lazy
    def rows(self) -> dict[str, int]:
        """The row of each source, by key."""
        return {source.key: row for row, source in enumerate(self.labels)}

    def __add__(self, other: "Sources") -> "Sources":
        """The error of a product: shared sources add linearly."""
        if not other.labels:
            return self
        if not self.labels:
            return other
        # A deep chain has hundreds of sources, so no loop here runs over them in Python.
        mine, theirs = self.rows, other.rows
        added = list(filterfalse(mine.__contains__, theirs))
        rows = mine | dict(zip(added, count(len(mine))))
        if len(added) == len(theirs):
            labels, shapes = other.labels, np.concatenate([self.shapes, other.shapes])
        else:
            labels = tuple(other.labels[theirs[key]] for key in added)
            shapes = np.zeros((len(rows), 4))
            shapes[: len(mine)] = self.shapes
            shapes[_places(rows, theirs)] += other.shapes
        result = Sources(self.labels + labels, shapes)
        result.__dict__["rows"] = rows
        return result

    def __sub__(self, other: "Sources") -> "Sources":
        """The error of a ratio: what both share cancels."""
        return self + other.reshaped(-other.shapes)

    def reshaped(self, shapes: Array) -> "Sources":
        """The same sources with other shapes."""
        result = Sources(self.labels, shapes)
        result.__dict__["rows"] = self.rows
        return result

    def at(self, p: ArrayLike) -> Array:
        """Each source's signed relative effect: sources along the last axis."""
        return basis(p) @ self.shapes.T

    def u(self, p: ArrayLike) -> Array:
        """The relative standard uncertainty at each pressure."""
        effects = self.at(p)
        u: Array = np.sqrt((effects * effects).sum(axis=-1))
        return u

    @lazy
    def covariance(self) -> Array:
        """The 4 × 4 covariance of the relative error's coefficients."""
        return self.shapes.T @ self.shapes

    def covariance_with(self, other: "Sources") -> Array:
        """The 4 × 4 covariance between two results, through the sources that they share."""
        if other is self:
            return self.covariance
        mine, theirs = self.rows, other.rows
        shared = list(filter(theirs.__contains__, mine))
        here, there = _places(mine, shared), _places(theirs, shared)
        return self.shapes.take(here, axis=0).T @ other.shapes.take(there, axis=0)


def _places(rows: dict[str, int], keys: Collection[str]) -> NDArray[np.intp]:
    return np.fromiter(map(rows.__getitem__, keys), np.intp, len(keys))


NO_SOURCES = Sources((), np.zeros((0, 4)))


def aligned(results: Sequence[Sources]) -> tuple[tuple[Source, ...], Array]:
    """All the sources of several results, and shapes indexed by [result, source, coefficient]."""
    labels: dict[str, Source] = {}
    for result in results:
        for source in result.labels:
            labels.setdefault(source.key, source)
    rows = {key: row for row, key in enumerate(labels)}
    shapes = np.zeros((len(results), len(rows), 4))
    for index, result in enumerate(results):
        shapes[index, [rows[key] for key in result.rows]] = result.shapes
    return tuple(labels.values()), shapes


def covariance_at(results: Sequence[Sources], p: ArrayLike) -> Array:
    """The relative covariance of several results, at one pressure or at one pressure each."""
    _, shapes = aligned(results)
    effects = (shapes @ basis(np.broadcast_to(p, len(results)))[:, :, None])[:, :, 0]
    return effects @ effects.T


@dataclass(frozen=True, eq=False)
class Effect:
    """What one standard uncertainty of a type B input does to the area at each point.

    The relative effect on point i is `relative[i] + inverse[i] / p[i]`. The two parts are kept
    apart because the first passes through a fit, and the second (in Pa) carries over.
    """

    source: Source
    relative: Array
    inverse: Array
