from math import sqrt

import pytest
from pytest import approx

from tests.support.entries import calibration, change, characterization, gauge
from tests.support.stability import PPM, check, recalibrated, triplets

NEW_DIMENSIONS = {"a0": 1e-3 * (1 + 30 * PPM), "uncertainty": {"c2": 3 * PPM, "k": 1}}


@pytest.mark.parametrize("way", [{"shift": 30 * PPM}, NEW_DIMENSIONS])
def test_a_steady_gauge_under_a_recharacterized_primary_drifts_only_as_issued(api, way):
    """P ── S (2008, 2012 | 2016, 2020); P gains 30 ppm in 2014. Σ(t − t̄)² = 80 years²."""
    recalibrated(api, [0, 0], first=2008)
    api.write("changes", change("P", "2014-01-01", **way))
    for year in (2016, 2020):
        api.write("calibrations", calibration("S", f"{year}-01-01", "P", c2=PPM))
    found = api.read("gauges/S/stability", p="500 kPa")
    assert [x["issued"] / 1e-3 - 1 for x in found["history"]] == approx([0, 0, 30e-6, 30e-6])
    assert [x["rebased"] / 1e-3 - 1 for x in found["history"]] == approx([30e-6] * 4)
    assert found["issued_drift_rate"]["value"] == approx(30 * PPM * (2 + 6) / 80)
    assert found["issued_drift_rate"]["significant"]
    assert found["drift_rate"]["value"] == approx(0, abs=1e-12)
    assert found["drift_rate"]["u"] == approx(PPM / sqrt(80), rel=1e-4)
    assert (found["finding"], found["alarm"]) == ("steady", False)
    assert found["change"]["recharacterization"] == approx(30 * PPM)


def test_a_recorded_drift_stays_in_the_history_and_ends_the_alarm(api):
    recalibrated(api, [0, 8, 16])
    assert [(x["kind"], x["gauge"]) for x in api.read("alarms")["items"]] == [("drift", "S")]
    drift = {"profile": "linear", "since": "2012-01-01", "shift": 16 * PPM, "u": PPM}
    api.write("changes", change("S", "2020-01-01", "drift", id="D", **drift))
    found = api.read("gauges/S/stability")
    assert found["drift_rate"]["value"] == approx(2 * PPM)
    assert (found["finding"], found["alarm"]) == ("drift", False)
    assert [one["id"] for one in found["changes"]] == ["D"]
    assert "Recorded drifts explain this" in found["summary"]
    assert api.read("alarms")["items"] == []


def test_a_drift_after_the_last_value_is_not_hidden_by_a_steady_history(api):
    recalibrated(api, [0, 0])
    drift = {"profile": "step", "since": "2018-01-01", "shift": 9 * PPM, "u": PPM}
    api.write("changes", change("S", "2019-01-01", "drift", **drift))
    assert "have moved it by +9.00 ppm (u = 1.00)" in api.read("gauges/S/stability")["summary"]
    assert "moved" not in api.read("gauges/S/stability", as_of="2017-01-01")["summary"]


def test_a_references_recorded_drift_is_taken_out_of_the_gauges_below(api):
    recalibrated(api, [0, -8, -16])
    drift = {"profile": "linear", "since": "2012-01-01", "shift": 16 * PPM}
    api.write("changes", change("P", "2020-01-01", "drift", **drift))
    found = api.read("gauges/S/stability")
    assert found["finding"] == "steady"
    assert found["drift_rate"]["value"] == approx(0, abs=1e-10)


def test_a_step_is_dated(api):
    recalibrated(api, [0, 0, 9, 9], first=2008)
    found = api.read("gauges/S/stability")
    assert found["finding"] == "step"
    assert (found["step"]["after"], found["step"]["by"]) == ("2012-01-01", "2016-01-01")
    assert (found["step"]["value"], found["step"]["u"]) == approx((9 * PPM, PPM), rel=1e-4)


@pytest.mark.parametrize("as_of", ["2011-01-01", "2013-01-01"])
def test_too_short_a_history_says_so(api, as_of):
    recalibrated(api, [0, 5])
    found = api.read("gauges/S/stability", as_of=as_of)
    assert (found["finding"], found["drift_rate"]) == ("too-short", None)
    assert "too short" in found["summary"]


def test_a_value_that_a_later_one_replaced_is_not_counted_twice(api):
    recalibrated(api, [0, 9, 9])
    api.write("changes", change("S", "2016-02-01", use="S-2016"))
    found = api.read("gauges/S/stability")
    assert [x["replaced_by"] for x in found["history"]] == ["calibrations/S-2016", None, None]
    assert found["drift_rate"]["u"] == approx(sqrt(2) * PPM / 4, rel=1e-4)


def test_a_pressure_out_of_range_is_refused(api):
    recalibrated(api, [0, 0])
    answer = api.get("/v1/gauges/S/stability", params={"p": "5 MPa"})
    assert answer.status_code == 422
    assert "outside S's range" in answer.json()["detail"]


def test_in_a_pair_even_a_new_value_of_their_primary_cancels(api):
    """P (2010, and 20 ppm more in 2017) ─┬─ A (2012, 2016, 2020) gains 1 ppm a year
    └─ B (the same dates)"""
    years = (2012, 2016, 2020)
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), gauge("A"), gauge("B")],
            "characterizations": [
                characterization("P"),
                characterization("P", "2017-01-01", 1.00002e-3),
            ],
            "calibrations": [
                calibration(id, f"{year}-01-01", "P", ratio=1 + rate * (year - 2012))
                for year in years
                for id, rate in (("A", PPM), ("B", 0))
            ],
        },
    )
    found = api.read("ratio/stability", of="A", to="B")
    assert len(found["history"]) == 3
    assert found["drift_rate"]["value"] == approx(PPM)
    assert found["drift_rate"]["u"] == approx(sqrt(8 / 32) * PPM)


def test_a_control_chart_sees_what_is_too_small_to_fail_a_check(api):
    """The scale's ratio has 2.83 ppm, and the checks repeat within 0.5 ppm."""
    triplets(api)
    for year in range(2016, 2020):
        api.write("checks", check(f"K{year}", f"{year}-01-01", "A", "B", u_rel=0.5 * PPM))
    assert api.write("checks", check("K", "2020-01-01", "B", "A", -3, 0.5 * PPM))["consistent"]
    last = api.read("control-chart", of="A", to="B", baseline=4)["history"][-1]
    assert last["deviation"] == approx(3 * PPM, rel=1e-4)
    assert last["action_limit"] == approx(3 * 0.5 * PPM * sqrt(1 + 1 / 4))
    assert last["signals"] == ["beyond-action"]


def weighing(date, loss, density=8000):
    pieces = [("piston", 0.2), ("1", 1 - loss * PPM)]
    return {
        "date": date,
        "basis": "conventional",
        "pieces": [
            {"id": id, "mass": {"value": mass, "u": "0.5 ppm"}, "density": density}
            for id, mass in pieces
        ],
    }


def test_a_worn_piece_shows_in_its_set_and_a_newly_assumed_density_does_not(api):
    api.write("mass-sets", {"id": "M", **weighing("2012-01-01", 0)})
    api.write("mass-sets/M/values", weighing("2016-01-01", 4))
    api.write("mass-sets/M/values", weighing("2020-01-01", 8, density=7800))
    found = api.read("mass-sets/M/stability")
    piston, piece = found["pieces"]
    assert piston["drift_rate"]["value"] == approx(0, abs=1e-12)
    assert (piston["finding"], piece["finding"]) == ("steady", "drift")
    assert piece["drift_rate"]["value"] == approx(-PPM)
    assert piece["drift_rate"]["u"] == approx(0.5 * PPM / sqrt(32), rel=1e-3)
    assert found["drift_rate"]["value"] == approx(-PPM / 1.2)


def test_a_weighing_that_disagrees_with_the_last_by_three_u_warns(api):
    """u = √2 × 0.5 ppm. Another assumed density is no movement."""
    api.write("mass-sets", {"id": "M", **weighing("2012-01-01", 0)})
    assert api.write("mass-sets/M/values", weighing("2016-01-01", 2, 7000))["warnings"] == []
    (warning,) = api.write("mass-sets/M/values", weighing("2020-01-01", 4.2))["warnings"]
    assert warning.startswith("Pieces have moved: 1 by -2.20 ppm (u = 0.71).")
