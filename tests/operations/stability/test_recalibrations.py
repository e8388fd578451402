from math import sqrt

from pytest import approx

from tests.support.entries import PRESSURES, calibration, change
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
