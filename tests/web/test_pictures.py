"""The scale and its impact reports as pictures."""

import sys

import networkx as nx
import pytest

from tests.support.entries import calibration, change, gauge
from tests.support.stability import check


@pytest.fixture(autouse=True, params=["with Graphviz", "without Graphviz"])
def layout(request, monkeypatch):
    if request.param == "without Graphviz":
        monkeypatch.setitem(sys.modules, "pygraphviz", None)


def boxes(page):
    """Each box's texts and its distance from the top, by its first text."""
    found = {}
    for group in page.html.xpath("//svg//g"):
        name, *texts = (" ".join(text.text.split()) for text in group.findall("text"))
        found[name] = texts, float(group.get("transform").split()[1].rstrip(")"))
    return found


def customers(api):
    """Two below A, in 2016 and 2018."""
    years = {"X": 2016, "Y": 2018}
    calibrations = [calibration(id, f"{year}-01-01", "A") for id, year in years.items()]
    gauges = [gauge(id, "customer") for id in years]
    api.write("imports", {"gauges": gauges, "calibrations": calibrations})


def test_the_scale_has_its_primary_on_top_and_its_customers_counted(api, three):
    customers(api)
    page = three.open("/scale")
    drawn = boxes(page)
    assert set(drawn) == {"P", "A", "B", "C", "2 gauges"}
    assert drawn["P"][1] < drawn["A"][1] == drawn["B"][1] < drawn["2 gauges"][1]
    (folded,) = page.html.xpath("//svg//a[@class='fold']/@href")
    assert [row[0] for row in three.open(folded).rows()] == ["X", "Y"]


def test_the_picture_shows_the_day_that_is_picked(api, three):
    """Gauges are due after two years, unless they state their interval."""
    customers(api)
    api.write("checks", check("K1", "2016-01-01", "A", "B"))
    api.write("checks", check("K2", "2018-01-01", "A", "B", ppm=30))
    days = ("2014-01-01", "2016-06-01", "2016-12-01", "2017-06-01", "2018-06-01")
    pages = [three.open("/scale", as_of=day) for day in days]
    states = ["○ not calibrated", "✓ in service", "▲ due", "✕ overdue", "▲ suspect"]
    assert [boxes(page)["A"][0] for page in pages] == [["100 kPa to 1 MPa", one] for one in states]
    assert "1 gauge" in boxes(pages[1])
    lines = [page.html.xpath("//svg/path/@class[. != '']") for page in pages]
    assert lines == [[], ["check"], ["check"], ["check"], ["failed"]]


def test_a_report_is_drawn_with_the_verdicts_in_words(api, three):
    """U is 11.5 ppm below A, so its step of 20 ppm in 2017 recalls Y and spares X."""
    customers(api)
    step = {"profile": "step", "since": "2017-01-01", "shift": "20 ppm"}
    api.write("changes", change("A", "2019-01-01", "drift", id="D", **step))
    drawn = {name: texts[-1] for name, (texts, _) in boxes(three.open("/changes/D")).items()}
    unmoved = dict.fromkeys("PBC", "not moved")
    assert drawn == {"A": "● changed", "1 calibration": "✕ recall 1", **unmoved}


def test_the_scale_offers_its_graph_for_the_day_that_is_picked(api, three):
    customers(api)
    (link,) = three.open("/scale", as_of="2017-01-01").html.xpath("//a[@download]/@href")
    graph = nx.parse_graphml(three.get(link).text)
    assert list(graph.successors("A")) == ["X"]
