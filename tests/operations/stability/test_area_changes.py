"""The change of an area since its last calibration.   P (5 ppm) ── S (links of 2 ppm)"""

from statistics import NormalDist

import pytest
from pytest import approx

from tests.support.entries import calibration, change, characterization, gauge
from tests.support.pages import signed_in

U = 5.7e-6
"""2 √(2² + 2²) ppm: the primary cancels."""


@pytest.fixture(autouse=True)
def first(api):
    document = {
        "gauges": [gauge("P", "primary"), gauge("S", tolerance="20 ppm")],
        "characterizations": [characterization("P")],
        "calibrations": [calibration("S", "2012-01-01", "P")],
    }
    api.write("imports", document)


def again(api, ppm, **fields):
    entry = calibration("S", "2016-01-01", "P", ratio=1 + ppm * 1e-6, **fields)
    return api.write("calibrations", entry)["change"]


def test_a_first_calibration_has_no_change(api):
    assert api.read("calibrations/S-2012")["change"] is None
    assert api.read("gauges/S")["conformity"] is None


@pytest.mark.parametrize(
    ("ppm", "fields", "verdict"),
    [
        (14, {}, "pass"),
        (17, {}, "undecided"),
        (-26, {}, "fail"),
        (17, {"decision_rule": "simple-acceptance"}, "pass"),
        (17, {"decision_rule": "guarded-acceptance"}, "fail"),
        (17, {"decision_rule": {"guard_band": 0.5}}, "pass"),
        (17, {"decision_rule": "none"}, None),
        (17, {"tolerance": "10 ppm"}, "fail"),
    ],
)
def test_the_change_is_judged_by_the_rule_of_choice(api, ppm, fields, verdict):
    found = again(api, ppm, **fields)
    assert (found["previous"], found["conformity"]) == ("calibrations/S-2012", verdict)
    assert [(one["change"], one["U"]) for one in found["points"]] == [approx((ppm * 1e-6, U))] * 10
    assert api.read("gauges/S")["conformity"] == verdict


def test_the_probability_is_that_of_the_stated_uncertainty(api):
    point = again(api, 17)["points"][0]
    assert point["probability"] == approx(NormalDist(17, 5.7 / 2).cdf(20))


def test_a_corrected_primary_is_no_change_of_the_gauge(api):
    api.write("changes", change("P", "2014-01-01", shift="30 ppm"))
    assert again(api, 3)["points"][0]["change"] == approx(3e-6)


def test_a_recorded_drift_explains_a_change_and_does_not_undo_it(api):
    again(api, 40)
    api.write("changes", api.read("calibrations/S-2016")["recalibration"]["proposed_change"])
    answer = api.read("calibrations/S-2016")
    assert answer["recalibration"]["consistent"]
    assert answer["current_change"]["points"][0]["change"] == approx(40e-6)
    assert answer["current_change"]["conformity"] == "fail"


def test_only_the_range_of_both_calibrations_is_judged(api):
    narrow = calibration("S", "2014-01-01", "P")
    del narrow["crossfloats"][0]["points"][3:]
    api.write("calibrations", narrow)
    assert [one["p"] for one in again(api, 0)["points"]] == [1e5, 2e5, 3e5, 4e5]


def test_the_issued_change_stays_when_the_earlier_calibration_is_withdrawn(api):
    api.write("calibrations", calibration("S", "2014-01-01", "P", ratio=1.00003))
    again(api, 0)
    withdrawal = {"kind": "withdrawal", "date": "2017-01-01", "reason": "Simulated"}
    api.write("changes", withdrawal | {"record": "calibrations/S-2014"})
    answer = api.read("calibrations/S-2016")
    assert (answer["change"]["conformity"], answer["current_change"]["conformity"]) == (
        "fail",
        "pass",
    )
    text = signed_in(api).open("/calibrations/S-2016").text
    assert "Change since the last calibration, as issued" in text
    assert "Change since the last calibration, today" in text
