"""The graph of the gauges, in the node-link form of networkx."""

import datetime

from pydantic import Field

from pressure_scale.schemas.base import Answer


class GraphNode(Answer):
    id: str
    role: str
    status: str
    a0: float | None = Field(description="In m². null while it has no value, or is untraceable.")


class GraphEdge(Answer):
    source: str = Field(description="The reference.")
    target: str = Field(description="The gauge that it calibrated.")
    calibration: str
    date: datetime.date


class GraphAttributes(Answer):
    as_of: datetime.date
    revision: int


class Graph(Answer):
    directed: bool
    multigraph: bool
    graph: GraphAttributes
    nodes: list[GraphNode]
    edges: list[GraphEdge]
