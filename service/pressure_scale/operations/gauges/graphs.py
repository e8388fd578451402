"""The graph of the gauges on one day."""

import networkx as nx

from pressure_scale.journal.context import Context
from pressure_scale.scale.gauge_status import is_withdrawn, status
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.graphs import Graph, GraphAttributes, GraphEdge, GraphNode


def gauge_graph(context: Context) -> "nx.DiGraph[str]":
    """The gauges that the caller may see, each below the references of its value on that day."""
    scale = context.scale
    gauges = (one.id for one in context.records("gauges") if not is_withdrawn(scale, one.id))
    return scale.graph.gauges_at(gauges, end_of(context.as_of))


def get_graph(context: Context) -> Graph:
    scale, position, graph = context.scale, end_of(context.as_of), gauge_graph(context)

    def node(gauge: str) -> GraphNode:
        value = scale.value(gauge, position)
        return GraphNode(
            id=gauge,
            role=scale.gauge(gauge).role,
            status=status(scale, gauge, position),
            a0=value.area.a0 if value else None,
        )

    def edge(reference: str, gauge: str) -> GraphEdge:
        made = graph.edges[reference, gauge]["calibration"]
        return GraphEdge(source=reference, target=gauge, calibration=made.id, date=made.date)

    return Graph(
        directed=True,
        multigraph=False,
        graph=GraphAttributes(as_of=context.as_of, revision=context.state.revision),
        nodes=[node(gauge) for gauge in graph],
        edges=[edge(*pair) for pair in graph.edges],
    )
