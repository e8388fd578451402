import hashlib

import pytest
from pytest import approx

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.api.certificates.reading import dcc, numbers, printed
from tests.formats.certificates.examples import NAMES, assert_valid
from tests.support.api import api_for
from tests.support.entries import calibration, change, gauge

FIRST = {"id": "K-1", "calibration": "C-2020"}
RAISED = change("P", "2021-01-01", shift=2e-5, id="R1")


def test_an_id_and_a_calibration_are_enough(small):
    """U = 2 √(5² + 2² + 2²) ppm × 250 mm² = 0.00287 mm²."""
    response = small.post("/v1/certificates", json=FIRST)
    assert response.status_code == 201
    text = printed(small, "K-1")
    for expected in ("(250.0000 ± 0.0029) mm²", "Example Ltd", "Simulated Laboratory", "0471"):
        assert expected in text
    assert "S S-2015 2015-01-01 Crossfloat against P P P-2010 2010-01-01 Dimensions" in text
    assert [one["id"] for one in small.read("certificates", gauge="C")["items"]] == ["K-1"]
    assert small.read("certificates", calibration="S-2015")["items"] == []
    assert_valid(dcc(small, "K-1"))


def test_an_issued_file_never_changes(small, database_url):
    answer = small.write("certificates", FIRST)
    small.write("changes", RAISED)
    small.write("laboratory", {"name": "Renamed Laboratory"})
    assert small.post("/v1/certificates", json=FIRST).status_code == 200
    small.refused("certificates", FIRST | {"remarks": "Another"}, 409)
    small.write("certificates", {"amends": "K-1", "reason": "P moved"})
    restarted = open_laboratory(database_url)
    with api_for(restarted) as api:
        for file in (answer["pdf"], answer["xml"]):
            assert hashlib.sha256(api.get(file["url"]).content).hexdigest() == file["sha256"]
        assert api.read("verification")["ok"]
    restarted.close()


def test_a_dry_run_stores_no_certificate(small):
    small.write("certificates", FIRST, dry_run=True)
    assert small.get("/v1/certificates/K-1.pdf").status_code == 404


def test_a_first_certificate_states_the_issued_result_and_warns_if_that_has_moved(small):
    small.write("changes", RAISED)
    answer = small.write("certificates", FIRST)
    assert answer["result"]["a0"] == approx(2.5e-4, rel=1e-12, abs=0)
    assert "moved by +20.00 ppm" in answer["warnings"][0]


def test_an_amendment_names_the_old_certificate_and_the_difference(small):
    old = small.write("certificates", FIRST | {"order": "4711"})
    small.write("changes", RAISED)
    new = small.write("certificates", {"id": "K-2", "amends": "K-1", "reason": "P was remeasured"})
    assert (new["order"], small.read("certificates/K-1")["amended_by"]) == ("4711", "K-2")
    text, xml = printed(small, "K-2"), dcc(small, "K-2")
    assert "Amendment to certificate K-1" in text
    assert "250.0000 0.0029 250.0050 0.0029 20" in text
    assert "Dimensions (corrected by R1)" in text
    assert set(numbers(xml, "pressureScale_difference")) == {20e-6}
    assert old["xml"]["sha256"].encode() in xml
    assert_valid(xml)
    assert "K-2 has replaced K-1" in small.refused(
        "certificates", {"amends": "K-1", "reason": "Again"}, 409
    )
    assert "has been amended" in small.refused("certificates", {"calibration": "C-2020"}, 409)


def test_later_changes_are_judged_against_the_amended_result(small):
    """1 ppm over U = 11.49 ppm, and not 21 ppm."""
    small.write("changes", RAISED)
    amendment = small.write("certificates", {"calibration": "C-2020", "reason": "P moved"})
    assert "the result that was issued for calibration C-2020" in printed(small, amendment["id"])
    items = small.write("changes", change("P", "2022-01-01", shift=1e-6))["items"]
    ratios = {item["calibration"]: item["ratio"] for item in items}
    assert ratios["C-2020"] == approx(1 / 11.489, rel=1e-3)


def test_an_amendment_of_particulars_says_that_the_results_stand(small):
    small.write("certificates", FIRST)
    entry = {"id": "K-2", "amends": "K-1", "reason": "Wrong name", "customer": {"name": "New Ltd"}}
    small.write("certificates", entry)
    assert "changed: customer. The results and their uncertainties are unchanged" in printed(
        small, "K-2"
    )


@pytest.mark.parametrize(
    ("applies", "expanded"),
    [({"medium": "gas"}, 0.0050e-6), ({"medium": "liquid"}, 0.0029e-6)],
)
def test_u_is_never_below_the_capability_that_applies(small, applies, expanded):
    capability = {"range": ["10 kPa", "2 MPa"], "uncertainty": {"c2": "20 ppm", "k": 2}, **applies}
    small.write("laboratory", {"name": "Simulated", "country": "th", "capabilities": [capability]})
    answer = small.write("certificates", FIRST)
    assert {point["U"] for point in answer["points"]} == {expanded}
    assert numbers(dcc(small, "K-1"), "pressureScale_a0", "valueExpandedMU") == [expanded]


def test_the_laboratorys_details_travel_with_the_scale(small):
    assert small.get("/v1/laboratory").status_code == 404
    small.write("laboratory", {"name": "Old name"})
    small.write("laboratory", {"name": "New name", "authorized_by": "Head of section"})
    assert small.write("certificates", FIRST)["authorized_by"] == "Head of section"
    assert small.read("laboratory")["name"] == "New name"
    assert [one["name"] for one in small.read("export")["laboratory"]] == ["Old name", "New name"]


def test_a_customers_name_reaches_both_files_as_typed(small):
    name = f"{NAMES[0]} {NAMES[1]} {NAMES[3]} <b>#x</b>"
    small.write("gauges", gauge("D", "customer", owner=name))
    small.write("calibrations", calibration("D", "2020-01-01", "S"))
    small.write("certificates", {"id": "K-1", "calibration": "D-2020"})
    assert name.replace(" ", "") in printed(small, "K-1").replace(" ", "")
    assert name.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;") in dcc(
        small, "K-1"
    ).decode("utf-8")


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ({"calibration": "X"}, 'calibration: There is no calibration "X"'),
        ({}, "calibration: This field is required"),
        ({"amends": "K-9", "reason": "x"}, 'amends: There is no certificate "K-9"'),
        ({"amends": "K-1"}, "reason: An amendment states its reason"),
        (FIRST | {"id": "K.pdf"}, "Leave that ending out"),
        (FIRST | {"received": "2020-01-02"}, "received: It is after the calibration"),
        (FIRST | {"remarks": "ሀ"}, "No installed font has U+1200"),
    ],
)
def test_a_faulty_request_names_its_field_and_stores_nothing(small, entry, message):
    assert message in small.refused("certificates", entry)
    assert small.read("certificates")["items"] == []


def test_a_party_that_had_to_be_assumed_is_named_in_a_warning(small):
    small.write("gauges", gauge("D", "customer"))
    small.write("calibrations", calibration("D", "2020-01-01", "S"))
    warnings = " ".join(small.write("certificates", {"calibration": "D-2020"})["warnings"])
    assert '"Simulated Laboratory" is named as the issuer' in warnings
    assert "D has no owner" in warnings
