"""The client's method for the graph of the gauges."""

from typing import TYPE_CHECKING, Any, Literal, Unpack, overload

from pressure_scale.client.base import BaseClient, ReadOptions
from pressure_scale.schemas.graphs import Graph

# networkx is slow to import, and most programs never ask for the graph.
if TYPE_CHECKING:
    import networkx

    DiGraph = networkx.DiGraph[str]
else:
    DiGraph = Any


class GraphMethods(BaseClient):
    @overload
    def get_graph(
        self, format: Literal["json"] = "json", **options: Unpack[ReadOptions]
    ) -> DiGraph: ...

    @overload
    def get_graph(self, format: Literal["graphml"], **options: Unpack[ReadOptions]) -> bytes: ...

    def get_graph(
        self, format: Literal["json", "graphml"] = "json", **options: Unpack[ReadOptions]
    ) -> DiGraph | bytes:
        """The gauges as a `networkx.DiGraph`, or as the bytes of a GraphML file."""
        if format != "json":
            return self._request("GET", "/v1/graph", {"format": format, **options}).content
        import networkx

        data = self._get(Graph, "/v1/graph", **options).model_dump()
        graph: DiGraph = networkx.DiGraph(**data["graph"])
        graph.add_nodes_from((node.pop("id"), node) for node in data["nodes"])
        graph.add_edges_from((one.pop("source"), one.pop("target"), one) for one in data["edges"])
        return graph
