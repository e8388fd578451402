from math import sqrt

import pytest
from pytest import approx

from tests.support.entries import calibration, change, gauge
from tests.support.stability import PPM, check, triplets


@pytest.fixture
def api(api):
    triplets(api)
    return api


def test_en_leaves_out_the_primary_that_both_gauges_share(api):
    """u² = 2² + 2² + 1². With the primary's 5 ppm counted twice, this check would pass."""
    answer = api.write("checks", check("K", "2016-01-01", "A", "B", 7.5))
    (point,) = answer["points"]
    assert (point["deviation"], point["u"], point["en"]) == approx((7.5e-6, 3e-6, 1.25))
    assert answer["consistent"] is False
    assert api.read("checks/K") == answer


def test_a_check_changes_no_value(api):
    before = api.read("gauges/A")
    assert api.write("checks", check("K", "2016-01-01", "A", "B", 50))["impact"] is None
    assert api.read("gauges/A") == before


def test_repeated_points_give_the_type_a_that_none_states(api):
    entry = check("K", "2016-01-01", "A", "B")
    entry["crossfloats"][0]["points"] = [{"p": 4e5, "ratio": 1 + x * PPM} for x in (-1, 0, 1)]
    answer = api.write("checks", entry)
    assert [point["u"] for point in answer["points"]] == approx([3e-6] * 3)
    assert answer["warnings"] == []


def test_a_check_with_no_uncertainty_of_its_own_is_warned_of(api):
    answer = api.write("checks", check("K", "2016-01-01", "A", "B", u_rel=None))
    assert answer["points"][0]["u"] == approx(sqrt(8) * PPM)
    assert "no uncertainty of its own" in answer["warnings"][0]


def test_areas_keep_the_ratio_that_they_had_when_written(api):
    entry = check("K", "2016-01-01", "A", "B")
    entry["crossfloats"][0]["points"] = [{"p": 4e5, "area": 1.000002e-3}]
    api.write("checks", entry)
    api.write("changes", change("P", "2017-01-01", shift=30 * PPM))
    assert api.read("checks/K")["points"][0]["deviation"] == approx(2 * PPM)


def test_an_excluded_point_fails_no_check(api):
    entry = check("K", "2016-01-01", "A", "B")
    entry["crossfloats"][0]["points"].append({"p": 5e5, "ratio": 1.5, "excluded": "Leak"})
    assert api.write("checks", entry)["consistent"]


@pytest.mark.parametrize(
    ("entry", "named"),
    [
        (check("K", "2016-01-01", "A", "A"), "against itself"),
        (check("K", "2016-01-01", "X", "A"), "gauge: There is no gauge"),
        (check("K", "2014-01-01", "A", "P"), "gauge: A has no value yet"),
        (check("K", "2016-01-01", "A", "B", pressures=[5e6]), "points[0].p"),
        (check("K", "2016-01-01", "A", "B", 3e6), "points[0]: It gives a ratio of 4"),
        ({**check("K", "2016-01-01", "A", "B"), "model": "linear"}, "model"),
    ],
)
def test_a_wrong_check_is_refused_by_its_place(api, entry, named):
    assert named in api.refused("checks", entry)
    assert api.read("checks")["items"] == []


def around(api, day, **moved):
    for of, to in ("AB", "BC", "CA"):
        ppm = moved.get(of, 0) - moved.get(to, 0)
        api.write("checks", check(f"{of}{to}-{day}", day, of, to, ppm))


def test_the_gauge_that_moved_is_blamed_and_its_proposed_drift_mends_the_checks(api):
    """B steps by 12 ppm between 2017 and 2018; X is calibrated against it before and after."""
    api.write("gauges", gauge("X", "customer"))
    around(api, "2016-01-01")
    api.write("calibrations", calibration("X", "2016-06-01", "B"))
    around(api, "2017-01-01")
    api.write("calibrations", calibration("X", "2017-06-01", "B"))
    around(api, "2018-01-01", B=12)
    assert len(api.read("alarms")["items"]) == 2
    first = api.read("checks/AB-2018-01-01")["blame"]["suspects"][0]
    assert (first["gauge"], first["explains"]) == ("B", True)
    assert first["probability"] > 0.99
    drift = first["proposed_change"]
    assert (drift["profile"], drift["since"]) == ("step", "2017-01-01")
    assert drift["shift"] == approx(12 * PPM, rel=0.1)
    reached = api.write("changes", drift, dry_run=True)["items"]
    assert [item["calibration"] for item in reached] == ["X-2017"]
    api.write("changes", drift)
    mended = api.read("checks/AB-2018-01-01")
    assert (mended["consistent"], mended["consistent_as_recorded"]) == (True, False)
    assert "failed-check" not in [alarm["kind"] for alarm in api.read("alarms")["items"]]


def test_one_check_alone_names_both_gauges(api):
    blame = api.write("checks", check("K", "2016-01-01", "A", "B", 15))["blame"]
    assert {x["gauge"]: x["probability"] for x in blame["suspects"]} == approx({"A": 0.5, "B": 0.5})
    assert "A or B" in blame["summary"]


def test_a_check_that_barely_fails_is_listed_but_not_confirmed(api):
    around(api, "2016-01-01", A=5)
    api.write("checks", check("K", "2017-01-01", "A", "B", 6.2))
    (alarm,) = api.read("alarms")["items"]
    assert (alarm["record"], alarm["confirmed"]) == ("checks/K", False)


def test_a_later_recalibration_settles_which_gauge_moved(api):
    api.write("checks", check("K", "2016-01-01", "A", "B", 15))
    api.write("calibrations", calibration("A", "2017-01-01", "P"))
    assert api.read("checks/K/blame")["suspects"][0]["gauge"] == "B"


def test_a_reference_that_moved_is_blamed_for_the_gauges_below_it(api):
    """A gains 20 ppm, and then calibrates X and Y. Both fail against B, and agree together."""
    for id in "XY":
        api.write("gauges", gauge(id))
        api.write("calibrations", calibration(id, "2017-01-01", "A", ratio=1 - 20 * PPM))
        api.write("checks", check(id, "2018-01-01", id, "B"))
    api.write("checks", check("BC", "2018-01-01", "B", "C"))
    first = api.read("checks/X/blame")["suspects"][0]
    assert first["gauge"] == "A"
    api.write("changes", first["proposed_change"])
    assert all(one["consistent"] for one in api.read("checks")["items"])


def test_a_gradual_drift_is_proposed_as_one(api):
    for years in range(1, 5):
        around(api, f"{2015 + years}-01-01", C=6 * years)
    drift = api.read("checks/CA-2019-01-01/blame")["suspects"][0]["proposed_change"]
    assert (drift["gauge"], drift["profile"], drift["until"]) == ("C", "linear", "2019-01-01")
    assert drift["shift"] == approx(24 * PPM, rel=1e-3)


def test_a_loop_closes_whatever_the_gauges_values_are(api):
    around(api, "2016-01-01", B=40)
    loop = api.read("closure", gauge=["A", "B", "C"])
    assert (loop["closure"], loop["u"]) == approx((0, sqrt(3) * PPM), abs=2e-9)
    api.write("checks", check("K", "2016-02-01", "A", "C", 6))
    (loop,) = api.read("loops")["items"]
    assert (abs(loop["closure"]), loop["consistent"]) == (approx(6 * PPM, abs=2e-9), False)


def test_calibrations_close_a_loop_too(api):
    api.write("checks", check("K", "2016-01-01", "A", "B", 3))
    loop = api.read("closure", gauge=["A", "B", "P"], p="400 kPa")
    assert (loop["closure"], loop["u"]) == approx((3 * PPM, 3 * PPM))
    answer = api.get("/v1/closure", params={"gauge": ["A", "B", "C"]})
    assert "No check or calibration joins B and C" in answer.json()["detail"]


def test_checks_are_exported_and_imported_to_the_same_result(api):
    before = api.write("checks", check("K", "2015-01-01", "A", "B", 2))
    document = api.get("/v1/export", params={"format": "json"}).json()
    assert [one["id"] for one in document["checks"]] == ["K"]
    document["checks"][0]["id"] = "again"
    api.write("imports", document)
    assert api.read("checks/again")["points"] == before["points"]
