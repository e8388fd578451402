"""A bad entry gets a 4xx that names the entry and its field, and nothing is stored."""

import copy
import json

import pytest

from tests.oracle.twins import twins
from tests.support.entries import calibration, change, characterization, gauge

POINT = ("crossfloats", 0, "points", 2)
REFERENCE = ("crossfloats", 0, "reference")
TWO_POINTS = [{"p": 2e5, "ratio": 1.0}, {"p": 4e5, "ratio": 1.0}]
GOOD = {
    "gauges": gauge("new"),
    "characterizations": characterization("P", "2015-01-01", id="new"),
    "calibrations": calibration("C", "2015-01-01", "A", id="new", model="linear"),
    "changes": change("P", "2015-01-01", id="new", shift=1e-6),
}
# The list, the path of a field, a bad value for it, and words that the answer must hold.
FAULTS = [
    ("calibrations", REFERENCE, "nobody", "crossfloats[0] reference nobody"),
    ("calibrations", REFERENCE, "C", "crossfloats[0] reference itself"),
    ("calibrations", ("date",), "2010-06-01", "crossfloats[0] reference A-2011 later"),
    ("calibrations", ("gauge",), "nobody", "gauge nobody"),
    ("calibrations", (*POINT, "ratio"), "NaN", "points[2] ratio"),
    ("calibrations", (*POINT, "ratio"), True, "points[2] ratio"),
    ("calibrations", (*POINT, "ratio"), -1, "points[2] ratio"),
    ("calibrations", (*POINT, "ratio"), 1e300, "points[2] ratio"),
    ("calibrations", (*POINT, "ratio"), 10, "points[2]"),
    ("calibrations", (*POINT, "p"), "3 kg", "points[2].p kg"),
    ("calibrations", (*POINT, "p"), "1,500 kPa", "points[2].p"),
    ("calibrations", (*POINT, "p"), "1.03 MPa", "points[2].p range"),
    ("calibrations", (*POINT, "p"), 400, "points[2].p range"),
    ("calibrations", POINT[:-1], TWO_POINTS, "crossfloats few"),
    ("calibrations", POINT[:-1], TWO_POINTS[:1] * 5, "crossfloats different pressures"),
    ("calibrations", POINT[:-1], [], "crossfloats[0]"),
    ("calibrations", ("weighted",), True, "points[0].u_rel"),
    ("calibrations", ("components", 0, "c2"), 2, "components[0].c2"),
    ("calibrations", ("components", 0, "k"), None, "components[0].k"),
    ("calibrations", ("modle",), "linear", "modle"),
    ("characterizations", ("a0",), "inf", "a0"),
    ("characterizations", ("a0",), 1007.9, "a0"),
    ("characterizations", ("a0",), "10 kPa", "a0 kPa"),
    ("characterizations", ("b1",), 8.97, "b1"),
    ("characterizations", ("uncertainty", "c2"), -1e-6, "uncertainty.c2"),
    ("characterizations", ("date",), "2015-02-30", "date"),
    ("gauges", ("range",), ["1 MPa", "1 kPa"], "range"),
    ("gauges", ("t_ref",), 296.15, "t_ref"),
    ("changes", ("shift",), 5, "shift"),
    ("changes", ("shift",), "5 Pa", "shift"),
    ("changes", ("since",), "2016-01-01", "since"),
    ("changes", ("gauge",), "nobody", "gauge nobody"),
]


def spoilt(entry, path, value):
    entry = inner = copy.deepcopy(entry)
    for step in path[:-1]:
        inner = inner[step]
    inner[path[-1]] = value
    return entry


@pytest.fixture
def scale(api):
    api.write("imports", twins())
    return api


def test_each_fault_is_named_alone_and_in_a_document(scale):
    stored = scale.read("export")
    for part, entry in GOOD.items():
        scale.write(part, entry, dry_run=True)
    for part, path, value, words in FAULTS:
        entry = spoilt(GOOD[part], path, value)
        alone = scale.refused(part, entry)
        imported = scale.refused("imports", {"gauges": [gauge("bystander")], part: [entry]})
        assert all(word in alone and word in imported for word in words.split()), (alone, imported)
        assert imported.startswith(f"{part}[0] (new)")
    assert scale.read("export") == stored


def test_a_bare_nan_in_json_is_named_like_any_other(scale):
    body = json.dumps(spoilt(GOOD["calibrations"], (*POINT, "ratio"), float("nan")))
    response = scale.post("/v1/calibrations", content=body)
    assert response.status_code == 422
    assert "points[2].ratio" in response.json()["detail"]


def test_a_point_within_the_grace_of_the_range_is_taken(scale):
    scale.write("calibrations", spoilt(GOOD["calibrations"], (*POINT, "p"), "1.02 MPa"))
    assert scale.get("/v1/gauges/C/uncertainty?p=1.02MPa").status_code == 200
    assert scale.get("/v1/gauges/C/uncertainty?p=1.03MPa").status_code == 422


def test_a_stated_value_cuts_no_chain_and_drops_no_term_unasked(scale):
    stated = {"a0": 1e-3, "uncertainty": {"c2": 1e-6, "k": 1}}
    assert "detach" in scale.refused("changes", change("A", "2015-01-01", **stated))
    sloped = characterization("P", "2013-01-01", b1=1e-12, correlation_group="dimensions")
    scale.write("characterizations", sloped)
    entry = change("P", "2015-01-01", **stated)
    assert scale.refused("changes", entry | {"correlation_group": None}).startswith("b1")
    assert scale.refused("changes", entry | {"b1": 0}).startswith("correlation_group")
    scale.write("changes", entry | {"b1": 0, "correlation_group": None})


def test_a_calibration_applied_backwards_may_not_close_a_cycle(scale):
    """A (2011) ── C (2012) ── A (2013), which would then be C's reference too."""
    scale.write("calibrations", calibration("A", "2013-01-01", "C"))
    detail = scale.refused("changes", change("A", "2015-01-01", use="A-2013"))
    assert all(word in detail for word in ("cycle", "A-2013", "C-2012"))
