"""The graph of the gauges on one day."""

import networkx as nx

from pressure_scale.journal.context import Context
from pressure_scale.scale.gauge_status import is_withdrawn
from pressure_scale.scale.time import end_of


def gauge_graph(context: Context) -> "nx.DiGraph[str]":
    """The gauges that the caller may see, each below the references of its value on that day."""
    scale = context.scale
    gauges = (one.id for one in context.records("gauges") if not is_withdrawn(scale, one.id))
    return scale.graph.gauges_at(gauges, end_of(context.as_of))
