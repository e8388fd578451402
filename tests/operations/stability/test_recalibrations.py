from math import sqrt

from pytest import approx

from tests.support.entries import PRESSURES, calibration, change, characterization, gauge
from tests.support.stability import PPM, check, recalibrated, triplets


def disagreements(answer):
    return [warning for warning in answer["warnings"] if "disagrees" in warning]


def test_a_recalibration_that_disagrees_warns_and_proposes_the_drift(api):
    """4 ppm is within the gauge's U of 10 ppm, but the primary is common to both values."""
    recalibrated(api, [0])
    answer = api.write("calibrations", calibration("S", "2016-01-01", "P", ratio=1.000004, c2=PPM))
    assert "S-2012 by +4.00 ppm" in disagreements(answer)[0]
    drift = answer["recalibration"]["proposed_change"]
    assert (drift["since"], drift["until"]) == ("2012-01-01", "2016-01-01")
    assert (drift["shift"], drift["u"]) == approx((4 * PPM, sqrt(2) * PPM))
    api.write("changes", drift)
    assert not disagreements(api.read("calibrations/S-2016"))


def test_a_recharacterized_primary_is_no_disagreement(api):
    recalibrated(api, [0])
    api.write("changes", change("P", "2014-01-01", shift=30 * PPM))
    answer = api.write("calibrations", calibration("S", "2016-01-01", "P"))
    assert answer["recalibration"]["consistent"]
    assert not disagreements(answer)


def test_a_change_of_slope_alone_proposes_no_drift(api):
    recalibrated(api, [0])
    entry = calibration("S", "2016-01-01", "P", model="linear")
    entry["crossfloats"][0]["points"] = [
        {"p": p, "ratio": 1 + 4e-11 * (p - 5.5e5)} for p in PRESSURES
    ]
    answer = api.write("calibrations", entry)
    assert "slope" in disagreements(answer)[0]
    assert answer["recalibration"]["proposed_change"] is None


def test_checks_can_put_a_recalibrations_disagreement_on_its_reference(api):
    triplets(api)
    api.write("checks", check("K", "2018-06-01", "A", "B"))
    api.write("calibrations", calibration("A", "2019-01-01", "P", ratio=1 - 20 * PPM))
    api.write("checks", check("L", "2019-01-02", "P", "C", 20))
    assert api.read("calibrations/A-2019/blame")["suspects"][0]["gauge"] == "P"


def test_a_twin_that_held_steady_clears_the_reference(api):
    triplets(api)
    api.write("calibrations", calibration("A", "2019-01-01", "P", ratio=1 + 20 * PPM))
    assert api.read("calibrations/A-2019/blame")["summary"].startswith("It may be")
    api.write("calibrations", calibration("B", "2019-01-02", "P"))
    assert api.read("calibrations/A-2019/blame")["summary"].startswith("A most likely moved")


def test_twins_that_move_together_put_it_on_their_reference(api):
    triplets(api)
    for twin in "AB":
        api.write("calibrations", calibration(twin, "2019-01-01", "P", ratio=1 + 20 * PPM))
    assert api.read("calibrations/A-2019/blame")["summary"].startswith("P most likely moved")


def against_two(api, ppm):
    entry = calibration("C", "2016-01-01", "A", "B", c2=PPM)
    entry["crossfloats"][0]["points"] = [{"p": p, "ratio": 1 + ppm * PPM} for p in PRESSURES]
    found = api.write("calibrations", entry, dry_run=True)["warnings"]
    return [warning for warning in found if "references" in warning or "structure" in warning]


def test_references_are_judged_by_their_links_and_not_by_their_primary(api):
    """u = √(2² + 2² + 1²) = 3 ppm, and the warning comes at 3u."""
    triplets(api)
    assert against_two(api, 8.9) == []
    (warning,) = against_two(api, 9.1)
    assert "A gives an area +9.10 ppm (u = 3.00) from that of B" in warning


def test_a_stated_value_that_cannot_be_this_gauges_warns(api):
    triplets(api)
    assert api.write("characterizations", characterization("A", "2016-01-01"))["warnings"] == []
    wrong = api.write("characterizations", characterization("B", "2016-01-01", a0=1e-4))
    assert "A0 is 100 mm², and B's value before it 1000 mm²" in wrong["warnings"][0]


def test_a_gauge_is_suspected_by_the_time_in_which_its_move_would_show(api):
    """P could only have moved in the 7 days between its two uses; A in 372, and B in 365."""
    recalibrated(api, [])
    for id, day in (("A", "2015-01-01"), ("B", "2015-01-08")):
        api.write("gauges", gauge(id))
        api.write("calibrations", calibration(id, day, "P"))
    suspects = api.write("checks", check("K", "2016-01-08", "B", "A", 20))["blame"]["suspects"]
    assert [one["gauge"] for one in suspects] == ["A", "B", "P"]
    assert [one["probability"] for one in suspects] == approx([372 / 744, 365 / 744, 7 / 744])


def test_of_two_equal_suspects_the_one_under_test_comes_first(api):
    recalibrated(api, [0, 20])
    suspects = api.read("calibrations/S-2016/blame")["suspects"]
    assert [(one["gauge"], one["probability"]) for one in suspects] == [
        ("S", approx(0.5)),
        ("P", approx(0.5)),
    ]
