"""The graph of the gauges as GraphML."""

import io

import networkx as nx

from pressure_scale.schemas.graphs import Graph


def write_graphml(answer: Graph) -> bytes:
    """GraphML has no null, so a gauge without a value has no `a0`."""
    data = answer.model_dump(mode="json", exclude_none=True)
    graph: nx.DiGraph[str] = nx.DiGraph(**data["graph"])
    graph.add_nodes_from((node.pop("id"), node) for node in data["nodes"])
    graph.add_edges_from((edge.pop("source"), edge.pop("target"), edge) for edge in data["edges"])
    file = io.BytesIO()
    nx.write_graphml(graph, file, named_key_ids=True)
    return file.getvalue()
