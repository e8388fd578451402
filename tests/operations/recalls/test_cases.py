"""Opening a case, and what its items say. The chain is that of `tests.support.recalls`."""

import csv
import io

import openpyxl
import pytest

from tests.support.entries import calibration, change
from tests.support.recalls import BRANDT, PPM, by_calibration, shift, use, withdrawal


def test_a_change_opens_a_case_only_if_a_verdict_is_not_none(chain):
    assert chain.write("changes", shift(1, "small"))["recall_case"] is None
    assert chain.write("changes", shift(14), dry_run=True)["recall_case"] == "R"
    assert chain.read("recalls")["items"] == []
    assert chain.write("changes", shift(14))["recall_case"] == "R"
    (case,) = chain.read("recalls", status="open")["items"]
    assert (case["cause"], case["gauge"], case["items"]) == ("changes/R", "P", 4)
    assert case["states"]["open"] == 4
    assert case["opened"]["by"]


def test_opening_a_case_stores_one_record_whatever_its_size(chain):
    before = chain.read("verification")["records"]
    chain.write("changes", shift(15))
    assert chain.read("verification")["records"] == before + 2


def test_an_item_has_both_results_its_path_and_the_probability_of_its_tolerance(case):
    items = by_calibration(case.read("recalls/R/items"))
    assert next(iter(items)) == "S-2015"
    assert items.keys() == {"S-2015", "A-2016", "B-2016", "C-2016"}
    a = items["A-2016"]
    assert (a["issued"]["a0"], a["corrected"]["a0"]) == pytest.approx((1e-3, 1.000015e-3), 1e-12)
    assert (a["error"], a["U_issued"], a["ratio"]) == pytest.approx((15 * PPM, 10 * PPM, 1.5))
    assert a["path"] == ["changes/R", "calibrations/S-2015", "calibrations/A-2016"]
    # Φ((15 − 20)/5) + Φ((−20 − 15)/5), from a table.
    assert a["exceedance"]["probability"] == pytest.approx(0.158655, abs=1e-6)
    assert (items["B-2016"]["verdict"], items["B-2016"]["exceedance"]) == ("notify", None)


def test_the_worst_pressure_of_a_new_slope_is_the_top_of_the_range(chain):
    chain.write("calibrations", calibration("A", "2017-01-01", "P", model="linear", c2=4 * PPM))
    stated = {"a0": 1e-3, "b1": 2e-11, "uncertainty": {"c2": 3 * PPM, "k": 1}}
    chain.write("changes", change("P", "2020-01-01", id="R", **stated))
    item = by_calibration(chain.read("recalls/R/items"))["A-2017"]
    assert (item["p"], item["error"]) == pytest.approx((1e6, 20 * PPM))
    assert (item["exceedance"]["p"], item["exceedance"]["probability"]) == pytest.approx((1e6, 0.5))


def test_items_are_filtered_paged_and_counted_by_owner(case):
    def listed(**filters):
        return list(by_calibration(case.read("recalls/R/items", **filters)))

    assert listed(owner="Acme") == ["A-2016", "B-2016"]
    assert listed(verdict="notify") == listed(limit=3, cursor=3) == ["B-2016"]
    assert listed(state="amended") == []
    owners = {one["owner"]: one for one in case.read("recalls/R/owners")["items"]}
    assert owners.keys() == {"Laboratory", "Acme", BRANDT}
    assert (owners["Acme"]["recall"], owners["Acme"]["notify"]) == (1, 1)


def test_thresholds_judge_later_writes_and_leave_earlier_reports(case):
    assert case.read("thresholds")["notify"] == 0.3
    case.write("thresholds", {"recall": 2, "notify": 0.05, "u_growth": "10 %"})
    verdicts = by_calibration(case.write("changes", shift(0.1, "R2")), "verdict")
    assert verdicts == {"S-2015": "recall"} | {f"{id}-2016": "notify" for id in "ABCD"}
    assert case.read("recalls/R")["summary"]["recall"] == 3
    assert "notify" in case.refused("thresholds", {"recall": 1, "notify": 2, "u_growth": 0.1})


def test_a_calibration_entered_late_below_a_change_opens_a_case(case):
    late = case.write("calibrations", calibration("A", "2017-01-01", "S", c2=4 * PPM))
    assert late["impact"]["recall_case"] == "A-2017"
    assert by_calibration(case.read("recalls/A-2017/items"), "path") == {
        "A-2017": ["calibrations/S-2015", "calibrations/A-2017"]
    }


def test_a_case_says_when_its_cause_is_withdrawn_and_its_items_have_moved_again(case):
    assert case.write("changes", withdrawal("changes/R"))["recall_case"] is None
    assert case.read("recalls/R")["cause_withdrawn"]
    a = by_calibration(case.read("recalls/R/items"))["A-2016"]
    assert (a["moved_since"], a["error"]) == (True, pytest.approx(0, abs=1e-12))
    assert "stop using" not in case.read("recalls/R/notice", owner="Acme")["text"]


def test_a_notice_names_the_owners_results_and_nobody_elses(case):
    text = case.read("recalls/R/notice", owner="Acme")["text"]
    for said in ("A-2016", "serial 0042", "B-2016", "1000.01500 mm²", "+15.00 ppm", "15.9 %"):
        assert said in text
    assert "C-2016" not in text
    assert "Brandt" not in text
    assert case.get("/v1/recalls/R/notice?owner=Nobody").status_code == 404
    assert case.as_role("customer", "Acme").get("/v1/recalls/R/items").status_code == 403


def test_a_notice_names_the_certificate_that_the_owner_held_when_the_case_opened(case):
    case.write("laboratory", {"name": "Example Laboratory", "country": "DE"})
    case.write("certificates", {"id": "2016-007", "calibration": "A-2016"})
    case.write("changes", change("P", "2021-01-01", id="again", shift=20e-6))
    case.write("recalls/again/amendments", {"items": ["A-2016"]})
    text = case.read("recalls/again/notice", owner="Acme")["text"]
    assert text.startswith("From: Example Laboratory\nTo: Acme\n")
    assert "Certificate: 2016-007\n" in text


def test_an_export_is_grouped_by_owner_and_keeps_text_as_text(case):
    case.write("recalls/R/steps", {"state": "accepted", "items": ["C-2016"], "reason": "=1+1"})
    text = case.get("/v1/recalls/R/export").content.decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(text)))
    assert [row["Owner"] for row in rows] == ["Acme", "Acme", BRANDT, "Laboratory"]
    assert float(rows[0]["Error / ppm"]) == 15
    data = case.get("/v1/recalls/R/export", params={"format": "xlsx", "owner": BRANDT}).content
    header, row = openpyxl.load_workbook(io.BytesIO(data)).active.iter_rows()
    reason = row[[cell.value for cell in header].index("Reason")]
    assert (reason.value, reason.data_type) == ("=1+1", "s")


def test_a_use_is_assessed_at_its_own_date_pressures_and_tolerance(chain):
    chain.write("uses", use("before", date="2016-06-01"))
    chain.write("uses", use(owner="Zenith", tolerance="4 ppm", tolerance_offset="4 Pa"))
    drift = {"profile": "step", "since": "2017-01-01", "shift": 12 * PPM}
    chain.write("changes", change("S", "2020-01-01", "drift", id="R", **drift))
    (item,) = chain.read("recalls/R/items")["items"]
    assert (item["item"], item["gauge"], item["owner"]) == ("uses/U", "S", "Zenith")
    assert item["ratio"] == pytest.approx(12 / 6)
    # At 800 kPa the tolerance is 4 + 5 ppm, and Φ((12 − 9)/3) = 0.841345.
    assert item["exceedance"] == pytest.approx(
        {"p": 8e5, "tolerance": 9 * PPM, "error": 12 * PPM, "u_rel": 3 * PPM}
        | {"probability": 0.841345},
        rel=1e-5,
    )
    assert "Job Order 1" in chain.read("recalls/R/notice", owner="Zenith")["text"]
    assert chain.read("uses/U")["current"]["a0"] == pytest.approx(1.000012e-3, rel=1e-11)
    assert (item["corrected"]["b2"], item["corrected"]["tare"]) == pytest.approx((0, 0), abs=1e-16)
    assert [one["id"] for one in chain.read("uses", gauge="S")["items"]] == ["before", "U"]
    assert chain.read("verification")["ok"]


def test_a_use_leaves_the_rest_of_its_gauge_as_it_was(chain):
    routes = ["gauges/S", "gauges/S/upstream", "calibrations", "due"]
    before = [chain.read(route) for route in routes]
    chain.write("uses", use(pressures=["500 kPa"]))
    assert [chain.read(route) for route in routes] == before
    links = chain.read("gauges/P/downstream")["items"]
    assert [(one["gauge"], one["owner"]) for one in links if one["id"] == "U"] == [
        ("S", "Laboratory")
    ]
    assert by_calibration(chain.write("changes", shift(15)), "ratio")["U"] == pytest.approx(2.5)


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"pressures": ["5 MPa"]}, "pressures[0]"),
        ({"pressures": ["50 psig"], "mode": "absolute"}, "pressures[0]"),
        ({"date": "2012-01-01"}, "no value yet"),
        ({"gauge": "X"}, "no gauge"),
        ({"tolerance": 50}, "tolerance"),
    ],
)
def test_a_use_that_cannot_have_been_is_refused(chain, fields, said):
    assert said in chain.refused("uses", use(**fields))
