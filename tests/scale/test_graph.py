"""The scale is one networkx graph for each revision. The expected edges are drawn by hand."""

import networkx as nx
import pytest

from tests.support.entries import calibration, change, characterization, gauge

EDGES = {
    ("P-2010", "S-2012"),
    ("P-2010", "S-2020"),
    ("S-2012", "C-2014"),
    ("S-2020", "D-2022"),
    ("P-2010", "D-2022"),
}


@pytest.fixture
def scale(api):
    """P (2010) ─┬─ S (2012) ── C (2014)
    ├─ S (2020) ─┐
    └────────────┴─ D (2022)
    """
    customers = [gauge("C", "customer", owner="Ours"), gauge("D", "customer", owner="Theirs")]
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), gauge("S"), *customers],
            "characterizations": [characterization("P")],
            "calibrations": [
                calibration("S", "2012-01-01", "P", ratio=0.5),
                calibration("S", "2020-01-01", "P", ratio=0.50001),
                calibration("C", "2014-01-01", "S", ratio=0.5),
                calibration("D", "2022-01-01", "S", "P")
                | {
                    "crossfloats": [
                        *calibration("D", "2022", "S")["crossfloats"],
                        *calibration("D", "2022", "P", ratio=0.50001)["crossfloats"],
                    ]
                },
            ],
        },
    )
    return api


def graph_of(lab):
    return lab.snapshot().state.scale.graph.values


def edges(graph):
    return {(above.id, below.id) for above, below in graph.edges}


def test_the_graph_links_values_by_crossfloats_in_both_directions(scale, lab):
    graph = graph_of(lab)
    assert isinstance(graph, nx.DiGraph)
    assert edges(graph) == EDGES
    assert {(above.id, below.id) for above, below in graph.in_edges} == EDGES
    assert nx.dag_longest_path_length(graph) == 2
    assert len(graph) == 5


def test_a_change_moves_edges_and_the_earlier_revision_keeps_its_own(scale, lab):
    before = graph_of(lab)
    scale.write("changes", change("S", "2020-02-01", use="S-2020"))
    assert edges(graph_of(lab)) == EDGES - {("S-2012", "C-2014")} | {("S-2020", "C-2014")}
    assert edges(before) == EDGES


def test_reach_takes_in_a_gauge_once_it_has_served_as_a_reference(scale, lab):
    assert lab.snapshot().state.scale.graph.subjects_below(["P"]) == {"P", "S"}
    scale.write("gauges", gauge("E", "customer"))
    scale.write("calibrations", calibration("E", "2015-01-01", "C"))
    graph = lab.snapshot().state.scale.graph
    assert graph.subjects_below(["P"]) == {"P", "S", "C"}
    assert graph.subjects_below(["C"]) == {"C"}


def test_a_chain_deeper_than_pythons_stack_is_evaluated(api, lab):
    names = [f"S{number}" for number in range(400)]
    links = zip(names, ["P", *names], strict=False)
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), *map(gauge, names)],
            "characterizations": [characterization("P")],
            "calibrations": [calibration(one, "2012-01-01", above) for one, above in links],
        },
    )
    scale = lab.snapshot().state.scale.afresh()
    last = scale.current(scale.history(names[-1]).determinations[0])
    assert last.u(5e5) == pytest.approx((5**2 + 400 * 2**2) ** 0.5 * 1e-6)


def test_entries_of_one_day_that_need_each_other_are_untied_at_the_first_listed(api):
    """B, C and D calibrate each other in a ring, and A waits for C. B goes first."""
    names = "ABCD"
    needs = {"A": "C", "B": "C", "C": "D", "D": "B"}
    api.write(
        "imports",
        {
            "gauges": [gauge(name) for name in names],
            "characterizations": [characterization(name) for name in names],
            "calibrations": [calibration(one, "2012-01-01", needs[one]) for one in names],
        },
    )
    chain = [link["id"] for link in api.read("gauges/A/upstream")["items"]]
    assert chain == ["A-2012", "C-2012", "D-2012", "B-2012", "C-2010"]
