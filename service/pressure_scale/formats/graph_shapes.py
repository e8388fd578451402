"""What a layout of a graph takes and gives. Lengths are in points, and y grows downwards."""

from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]


class Edge(NamedTuple):
    above: str
    below: str
    ranks: bool = True
    """Whether it puts one box above the other, and ends in an arrow."""


@dataclass(frozen=True)
class Layout:
    width: float
    height: float
    centres: dict[str, Point]
    curves: dict[Edge, list[Point]]
    """A start, and then three points for each cubic Bézier curve."""
