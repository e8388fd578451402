"""The graph of the gauges."""

from typing import Any, Literal

from fastapi import Response

from pressure_scale.api.routing import AsCustomer, v1_router
from pressure_scale.formats.graphml import write_graphml
from pressure_scale.operations.gauges import graphs
from pressure_scale.schemas.graphs import Graph

router = v1_router("Whole scale")

GRAPHML = "application/graphml+xml"
ALSO_GRAPHML: dict[int | str, dict[str, Any]] = {200: {"content": {GRAPHML: {}}}}


@router.get("/graph", response_model=Graph, responses=ALSO_GRAPHML)
def get_graph(context: AsCustomer, format: Literal["json", "graphml"] = "json") -> Graph | Response:
    """A node for each gauge, and an edge to it from each reference of its value on `as_of`.

    The JSON is the node-link form of networkx. A customer gets only their own gauges.
    """
    graph = graphs.get_graph(context)
    return graph if format == "json" else Response(write_graphml(graph), media_type=GRAPHML)
