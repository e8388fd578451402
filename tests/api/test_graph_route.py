"""The graph of the gauges, as networkx reads it. The areas are hand calculations."""

import networkx as nx
import pytest

from tests.support.entries import calibration, change, characterization, gauge


@pytest.fixture
def scale(api):
    """P ── S (2012) ── C (2014) ── D (2016), and C again from P in 2020. NEW has no value."""
    owners = {"C": "Ours", "NEW": "Ours", "D": "Theirs"}
    customers = [gauge(id, "customer", owner=owner) for id, owner in owners.items()]
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), gauge("S"), *customers],
            "characterizations": [characterization("P", a0=1e-3)],
            "calibrations": [
                calibration("S", "2012-01-01", "P", ratio=0.5),
                calibration("C", "2014-01-01", "S", ratio=0.5),
                calibration("D", "2016-01-01", "C", ratio=0.1),
                calibration("C", "2020-01-01", "P", ratio=0.25),
            ],
        },
    )
    return api


def graph_of(api, **query):
    return nx.node_link_graph(api.read("graph", **query), edges="edges")


def test_edges_run_from_the_references_of_each_value_on_the_day(scale):
    graph = graph_of(scale)
    assert type(graph) is nx.DiGraph
    assert set(graph.edges) == {("P", "S"), ("P", "C"), ("C", "D")}
    assert graph.edges["P", "C"] == {"calibration": "C-2020", "date": "2020-01-01"}
    areas = {"P": 1e-3, "S": 5e-4, "C": 2.5e-4, "D": 2.5e-5}
    assert graph.nodes["NEW"]["a0"] is None
    assert {id: graph.nodes[id]["a0"] for id in areas} == pytest.approx(areas, rel=1e-12, abs=0)
    assert graph.nodes["P"]["role"] == "primary"
    assert set(graph_of(scale, as_of="2015-01-01").edges) == {("P", "S"), ("S", "C")}


def test_a_withdrawal_moves_an_edge_and_an_earlier_revision_keeps_it(scale):
    revision = graph_of(scale).graph["revision"]
    withdrawal = change("C", "2021-01-01", "withdrawal", record="calibrations/C-2020")
    del withdrawal["gauge"]
    scale.write("changes", withdrawal)
    assert list(graph_of(scale).predecessors("C")) == ["S"]
    assert list(graph_of(scale, revision=revision).predecessors("C")) == ["P"]


def test_graphml_holds_the_same_graph(scale):
    read = nx.parse_graphml(scale.get("/v1/graph?format=graphml").text)
    graph = graph_of(scale)
    del graph.nodes["NEW"]["a0"]
    assert dict(read.nodes) == dict(graph.nodes)
    assert dict(read.edges) == dict(graph.edges)


def test_a_customer_gets_only_their_own_gauges(scale):
    graph = graph_of(scale.as_role("customer", "Ours"))
    assert set(graph) == {"C", "NEW"}
    assert not graph.edges
