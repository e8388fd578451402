"""An area's change, marked weights, and as found and as left, on certificates."""

import pytest
from lxml import etree
from pytest import approx

from tests.api.certificates.reading import dcc, numbers, printed
from tests.formats.certificates.examples import assert_valid
from tests.support import transducers
from tests.support.entries import calibration, change, characterization, gauge
from tests.support.pages import signed_in
from tests.support.testers import A0, PSI, REQUEST, TABLE, enter_weights, oil_gauge
from tests.support.uploads import upload

BOTH = {"id": "K", "calibration": "LEFT", "as_found": "FOUND"}


@pytest.fixture
def repaired(small):
    """C is found 40 ppm from its area of 2020, with a tolerance of 20 ppm, and is left at −100."""
    for id, ppm in (("FOUND", 40), ("LEFT", -100)):
        entry = calibration("C", "2022-01-01", "S", ratio=0.25 * (1 + ppm * 1e-6), id=id)
        small.write("calibrations", entry | {"tolerance": "20 ppm"})
    return small


@pytest.fixture
def tester(api):
    """P (15 ppm) ── D, in oil, with weights that were weighed apart from the crossfloat"""
    entry = calibration("D", "2020-01-01", "P")
    entry["crossfloats"][0]["points"] = [{"p": p * 1e6, "ratio": 1.0} for p in (1, 10, 20, 30, 40)]
    document = {
        "gauges": [oil_gauge("P", "primary"), oil_gauge("D", "customer", owner="Example Ltd")],
        "characterizations": [characterization("P", a0=A0, c2=15e-6)],
        "calibrations": [entry],
    }
    api.write("imports", document)
    enter_weights(api)
    return api


def statements(xml):
    found = etree.fromstring(xml).iterfind(".//{*}statement[{*}conformity]")
    return {one.get("refType"): one.findtext("{*}conformity") for one in found}


def states(api):
    return {one["id"]: one["state"] for one in api.read("certificates")["items"]}


def withdraw(api, record):
    entry = {"kind": "withdrawal", "date": "2023-01-01", "reason": "Simulated", "record": record}
    api.write("changes", entry)


def test_the_answers_the_page_and_the_files_state_one_change(repaired):
    answer = repaired.write("certificates", {"id": "K", "calibration": "FOUND", "unit": "psi"})
    assert answer["change"] == repaired.read("calibrations/FOUND")["change"]
    assert answer["conformity"] == "fail"
    assert "14.50377 40.0 5.7 20 0.0 fail" in printed(repaired, "K")
    row = signed_in(repaired).open("/certificates/K").rows(1)[0]
    assert row[:5] == ["14.50377", "40.0", "5.7", "20", "0.0"]
    xml = dcc(repaired, "K")
    assert numbers(xml, "pressureScale_areaChange") == [40e-6] * 10
    assert numbers(xml, "pressureScale_areaChange", "valueExpandedMU") == [5.7e-6] * 10
    assert statements(xml) == {"basic_conformity": "fail"}
    assert_valid(xml)


def test_as_found_is_judged_and_as_left_gives_the_area(repaired):
    left = repaired.write("certificates", BOTH)
    (part,) = left["together_with"]
    assert (part["calibration"], part["stage"], part["conformity"]) == ("FOUND", "as-found", "fail")
    assert (left["stage"], left["conformity"]) == ("as-left", None)
    assert left["change"] == repaired.read("calibrations/LEFT")["change"]
    text = printed(repaired, "K")
    assert text.index("Results for C – As found") < text.index("Results for C – As left")
    xml = dcc(repaired, "K")
    assert statements(xml) == {"pressureScale_conformityAsFound": "fail"}
    repaired.write("gauges", gauge("COPY"))
    imported = repaired.post("/v1/dcc/characterizations", params={"gauge": "COPY"}, content=xml)
    assert imported.json()["a0"] == approx(2.5e-4 * (1 - 100e-6), rel=1e-12)
    assert_valid(xml)


def test_a_transducer_fails_as_found_and_passes_as_left(api):
    api.write("imports", transducers.document(tolerance="0.02 %"))
    for id, error in (("FOUND", 5e-4), ("LEFT", 1e-5)):
        steps = transducers.up_and_down([0, 2e5, 6e5, 9e5], 2)
        readings = [transducers.reading(p, error * p, series) for p, series in steps]
        api.write("pressure-calibrations", transducers.calibration(readings, id=id))
    left = api.write("certificates", BOTH)
    assert (left["together_with"][0]["conformity"], left["conformity"]) == ("fail", "pass")
    assert api.read("gauges/T")["conformity"] == "pass"
    assert "Conformity fail pass" in printed(api, "K")
    assert "tester" in api.refused("certificates", {"calibration": "LEFT", "tester": {}})
    xml = dcc(api, "K")
    assert statements(xml) == {
        "basic_conformity": "pass",
        "pressureScale_conformityAsFound": "fail",
    }
    assert_valid(xml)


def test_as_found_is_an_earlier_calibration_of_the_same_gauge(repaired):
    for fields, cause in (
        ({"calibration": "FOUND", "as_found": "LEFT"}, "does not come before"),
        ({"as_found": "LEFT"}, "does not come before"),
        ({"as_found": "S-2015"}, "not on this certificate"),
        ({"as_found": ["FOUND", "C-2020"]}, "one state"),
        ({"as_found": "NONE"}, "There is no"),
    ):
        assert cause in repaired.refused("certificates", BOTH | fields)


@pytest.mark.parametrize(("id", "field"), [("FOUND", "as_found.1"), ("LEFT", "calibration")])
def test_a_withdrawal_of_either_puts_the_whole_in_doubt(repaired, id, field):
    repaired.write("certificates", BOTH)
    withdraw(repaired, f"calibrations/{id}")
    assert states(repaired) == {"K": "in-doubt", "K-part2": "in-doubt"}
    date = "2021-12-31" if id == "FOUND" else "2022-01-02"
    entry = calibration("C", date, "S", ratio=0.25, id="ANEW", tolerance="20 ppm")
    repaired.write("calibrations", entry)
    page = signed_in(repaired).open("/certificates/K-part2/amendment")
    page = page.press("Show what it states", {field: "ANEW", "reason": "Simulated"})
    page.press("Issue it")
    new = repaired.read("certificates/K-A1")
    stated = (new["together_with"][0]["calibration"], new["calibration"])
    assert stated == (("ANEW", "LEFT") if id == "FOUND" else ("FOUND", "ANEW"))
    assert [*states(repaired).values()] == ["replaced", "replaced", "valid", "valid"]


def test_a_recall_amends_both_in_one_certificate(repaired):
    repaired.write("certificates", BOTH)
    repaired.write("changes", change("P", "2023-01-01", shift="50 ppm", id="R"))
    assert set(states(repaired).values()) == {"in-doubt"}
    (case,) = repaired.read("recalls")["items"]
    items = ["calibrations/FOUND", "calibrations/LEFT"]
    repaired.write(f"recalls/{case['id']}/amendments", {"items": items})
    assert states(repaired) == {
        **dict.fromkeys(("K", "K-part2"), "replaced"),
        **dict.fromkeys(("K-A1", "K-A1-part2"), "valid"),
    }
    left, found = (repaired.read(f"certificates/{id}") for id in ("K-A1", "K-A1-part2"))
    assert left["result"]["a0"] == approx(2.5e-4 * (1 - 100e-6) * (1 + 50e-6), rel=1e-12)
    assert (found["stage"], found["change"]["points"][0]["change"]) == ("as-found", approx(40e-6))
    repaired.write("certificates/K-A1-part2/voiding", {"reason": "Simulated"})
    assert states(repaired)["K-A1"] == "void"


def test_marked_weights_are_certified_as_the_route_gives_them(tester):
    entry = {"id": "K", "calibration": "D-2020", "tester": REQUEST, "unit": "psi"}
    answer = tester.write("certificates", entry)
    loads = tester.write("gauges/D/marked-weights", REQUEST)["loads"]
    assert answer["marked_weights"]["loads"] == loads
    assert answer["conformity"] == tester.read("gauges/D")["conformity"] == "fail"
    assert f"B 1000 {loads[2]['p'] / PSI:.3f}" in printed(tester, "K")
    assert "Mass set DW DW 2010-01-01 Weighing" in printed(tester, "K")
    xml = dcc(tester, "K")
    stated = numbers(xml, "pressureScale_generatedPressure")
    assert all(abs(p - one["p"]) <= one["U"] / 20 for p, one in zip(stated, loads, strict=True))
    assert statements(xml) == {"basic_conformity": "fail"}
    tester.write("gauges", oil_gauge("COPY", "secondary"))
    imported = tester.post("/v1/dcc/characterizations", params={"gauge": "COPY"}, content=xml)
    assert imported.json()["a0"] == approx(A0, rel=1e-12)
    assert_valid(xml)


def test_a_corrected_weight_puts_its_certificate_in_doubt_until_it_is_amended(tester):
    site = signed_in(tester)
    typed = {"id": "K", "marked": "yes", "tester.mass_set": "DW"} | {
        "tester.accuracy_class": "0.03 %",
        "tester.fluid.density.value": "914 kg/m3",
        "tester.fluid.surface_tension.value": "31 mN/m",
    }
    page = site.open("/new/certificate", calibration="D-2020")
    page.press("Show what it states", typed).press("Issue it")
    correction = {"kind": "mass-correction", "mass_set": "DW", "date": "2021-01-01"}
    pieces = [{"id": "B", "shift": "-290 ppm"}]
    tester.write("changes", correction | {"reason": "Simulated", "pieces": pieces})
    assert states(tester) == {"K": "in-doubt"}
    page = site.open("/certificates/K/amendment")
    page.press("Show what it states", {"reason": "Simulated"}).press("Issue it")
    assert states(tester) == {"K": "replaced", "K-A1": "valid"}
    text = printed(tester, "K-A1")
    assert "to “pass”. The effective area and its uncertainty are unchanged." in text
    assert "particulars are changed" not in text


def test_a_weight_that_is_adjusted_on_the_day_fails_as_found(tester):
    adjusted = TABLE.replace("5.6726", "5.671").encode()
    assert upload(tester, adjusted, {"date": "2020-01-01"}, "mass-sets/DW/values").is_success
    entry = calibration("D", "2020-01-01", "P", id="LEFT")
    entry["crossfloats"][0]["points"] = [{"p": p * 1e6, "ratio": 1.0} for p in (1, 20, 40)]
    tester.write("calibrations", entry)
    left = tester.write("certificates", BOTH | {"as_found": "D-2020", "tester": REQUEST})
    assert (left["together_with"][0]["conformity"], left["conformity"]) == ("fail", "pass")
    assert left["state"] == "valid"
