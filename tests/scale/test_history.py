"""Which value is in force when. Every expected figure is a hand calculation."""

import pytest

from tests.support.entries import calibration, change, characterization, gauge


@pytest.fixture
def scale(api):
    """P (2010) ── S (2012, 2020) ─┬─ early (2014)
    ├─ middle (2018)
    └─ late (2022)
    """
    names = ("early", "middle", "late")
    api.write(
        "imports",
        {
            "gauges": [gauge("P", "primary"), gauge("S"), *(gauge(n, "customer") for n in names)],
            "characterizations": [characterization("P")],
            "calibrations": [
                calibration("S", "2012-01-01", "P"),
                calibration("S", "2020-01-01", "P", ratio=1 + 20e-6),
                calibration("early", "2014-01-01", "S"),
                calibration("middle", "2018-01-01", "S"),
                calibration("late", "2022-01-01", "S"),
            ],
        },
    )
    return api


def shifts(answer):
    return {item["calibration"]: round(item["shift"] * 1e6, 2) for item in answer["items"]}


def ppm(api, id, **params):
    return round((api.read(f"gauges/{id}", **params)["current"]["a0"] / 1e-3 - 1) * 1e6, 2)


def test_a_shift_reaches_back_to_the_start_of_the_value_in_force(scale):
    answer = scale.write("changes", change("S", "2019-01-01", shift="4 ppm"))
    assert answer["since"] == "2012-01-01"
    assert shifts(answer) == {"S-2012": 4, "early-2014": 4, "middle-2018": 4}
    assert {item["calibration"]: item["depth"] for item in answer["items"]}["S-2012"] == 0


def test_a_shift_spares_uses_before_its_since(scale):
    answer = scale.write("changes", change("S", "2023-01-01", shift="4 ppm", since="2016-01-01"))
    assert set(shifts(answer)) == {"S-2012", "S-2020", "middle-2018", "late-2022"}
    assert [ppm(scale, "S", as_of=day) for day in ("2015-12-31", "2016-01-01")] == [0, 4]


@pytest.mark.parametrize("order", [1, -1])
def test_the_default_since_does_not_depend_on_the_order_of_writing(scale, order):
    first = change("S", "2017-01-01", shift="10 ppm")
    second = change("S", "2019-01-01", shift="4 ppm", since="2016-01-01")
    for entry in (first, second)[::order]:
        scale.write("changes", entry)
    assert [ppm(scale, id) for id in ("early", "middle")] == [10, 14]


def test_a_later_calibration_can_be_used_backwards(scale):
    answer = scale.write("changes", change("S", "2020-02-01", use="S-2020"))
    assert shifts(answer) == {"S-2012": 20, "early-2014": 20, "middle-2018": 20}


def test_a_use_that_closes_a_cycle_is_refused_and_named(scale):
    scale.write("calibrations", calibration("S", "2024-01-01", "late"))
    detail = scale.refused("changes", change("S", "2024-02-01", use="S-2024"))
    assert "cycle" in detail
    assert "S-2024" in detail
    assert "late-2022" in detail


def test_a_later_calibration_absorbs_a_drift(scale):
    """2014 and 2018 are a quarter and three quarters of the way."""
    drift = {"profile": "linear", "since": "2012-01-01", "until": "2020-01-01", "shift": "20 ppm"}
    answer = scale.write("changes", change("S", "2020-02-01", "drift", **drift))
    assert shifts(answer) == {"early-2014": 5, "middle-2018": 15}
    assert ppm(scale, "S") == 20


def test_a_step_comes_just_after_its_since(scale):
    step = {"profile": "step", "shift": "7 ppm", "since": "2014-01-01"}
    assert shifts(scale.write("changes", change("S", "2019-01-01", "drift", **step))) == {
        "middle-2018": 7
    }


def test_a_shift_is_not_counted_twice_round_a_loop_in_time(scale):
    scale.write("calibrations", calibration("S", "2024-01-01", "late"))
    answer = scale.write("changes", change("S", "2025-01-01", shift="4 ppm", since="2020-01-01"))
    assert shifts(answer) == {"S-2020": 4, "late-2022": 4, "S-2024": 4}


def test_a_stated_value_cuts_a_chain_only_with_detach(scale):
    stated = change("S", "2023-01-01", a0=1e-3, uncertainty={"c2": 1e-6, "k": 1})
    assert "detach" in scale.refused("changes", stated)
    scale.write("changes", {**stated, "detach": True, "id": "R"})
    assert [link["id"] for link in scale.read("gauges/late/upstream")["items"]] == [
        "late-2022",
        "R",
    ]


@pytest.mark.parametrize(("had", "none"), [({"b1": 1e-12}, 0), ({"correlation_group": "g"}, None)])
def test_a_stated_value_must_restate_what_the_old_one_had(api, had, none):
    api.write("gauges", gauge("P", "primary"))
    api.write("characterizations", characterization("P", **had))
    (name,) = had
    stated = change("P", "2023-01-01", a0=1e-3, uncertainty={"c2": 1e-6, "k": 1})
    assert api.refused("changes", stated).startswith(name)
    assert api.write("changes", {**stated, name: none})["summary"]["calibrations"] == 0


def test_small_changes_add_up_in_the_ratio(scale):
    """U of S-2012 is 2 √(5² + 2²) ppm."""
    for year, total in ((2023, 3), (2024, 6)):
        answer = scale.write("changes", change("P", f"{year}-01-01", shift="3 ppm"))
        item = next(item for item in answer["items"] if item["calibration"] == "S-2012")
        assert item["shift"] == pytest.approx(3e-6, rel=1e-6)
        assert item["ratio"] == pytest.approx(total / (2 * 29**0.5), rel=1e-5)


def test_a_calibration_entered_late_is_issued_as_of_its_date_and_reported(scale):
    scale.write("changes", change("P", "2023-01-01", shift="30 ppm"))
    answer = scale.write("calibrations", calibration("early", "2016-01-01", "S"))
    assert answer["issued"]["a0"] == pytest.approx(1e-3, rel=1e-12, abs=0)
    assert shifts(answer["impact"]) == {"early-2016": 30}
    assert scale.read("impacts/calibrations/early-2016") == answer["impact"]


def test_a_back_dated_calibration_of_a_standard_is_reported(scale):
    answer = scale.write("calibrations", calibration("S", "2016-01-01", "P", ratio=1 + 9e-6))
    assert shifts(answer["impact"]) == {"middle-2018": 9}


def test_an_earlier_revision_does_not_know_a_change(scale):
    revision = scale.write("changes", change("P", "2023-01-01", shift="30 ppm"))["revision"]
    assert [ppm(scale, "early", revision=number) for number in (revision - 1, revision)] == [0, 30]


def test_a_value_at_another_t_ref_is_brought_to_the_gauges(api):
    api.write("gauges", gauge("P", "primary", thermal_expansion={"value": 9e-6, "u": 1e-6}))
    api.write("characterizations", characterization("P", c2=4e-6, t_ref=20))
    own, stated = (api.read("gauges/P/uncertainty", p=5e5, t_ref=t)["points"][0] for t in (23, 20))
    assert own["area"] == pytest.approx(1e-3 * (1 + 27e-6), rel=1e-9, abs=0)
    assert (own["u_rel"], stated["u_rel"]) == pytest.approx((5e-6, 4e-6), rel=1e-4)


def test_a_late_value_warns_of_each_change_that_reaches_back_over_it(scale):
    scale.write("changes", change("S", "2023-01-01", id="R1", shift="4 ppm"))

    def named(date):
        warnings = scale.write("characterizations", characterization("S", date), dry_run=True)
        return [text.split()[2] for text in warnings["warnings"]]

    assert [named(day) for day in ("2019-01-01", "2021-01-01", "2023-01-01")] == [[], ["R1"], []]
    scale.write("changes", change("S", "2024-01-01", id="R2", use="S-2020"))
    assert [named(day) for day in ("2019-01-01", "2021-01-01")] == [["R2"], ["R1"]]


def test_a_stated_value_warns_of_another_size_and_of_another_t_ref(api):
    api.write("gauges", gauge("P", "primary"))
    api.write("characterizations", characterization("P", t_ref=20))

    def warnings(**fields):
        stated = change("P", "2023-01-01", uncertainty={"c2": 1e-6, "k": 1}, **fields)
        return " ".join(api.write("changes", stated, dry_run=True)["warnings"])

    assert "stated at 20 °C" in warnings(a0=1e-3)
    assert "Check the gauge and the unit" in warnings(a0="10 mm2", t_ref=20)
    assert warnings(a0=1e-3, t_ref=20) == warnings(a0=1e-3, t_ref=23) == ""


@pytest.mark.parametrize(("stated", "warned"), [({}, True), ({"b1": 0}, False)])
def test_a_reference_used_without_the_references_b1_warns(api, stated, warned):
    api.write("imports", {"gauges": [gauge("P", "primary"), gauge("S")]})
    api.write("characterizations", characterization("P", b1=4e-12))
    crossfloat = {
        "reference": "P",
        "points": [{"p": p, "area": 1e-3} for p in (1e5, 5e5, 1e6)],
        "reference_used": {"a0": 1e-3, **stated},
    }
    entry = calibration("S", "2012-01-01", model="linear", crossfloats=[crossfloat])
    answer = api.write("calibrations", entry)
    assert answer["issued"]["b1"] == pytest.approx(4e-12, rel=1e-6, abs=0)
    assert any("reference_used has no b1" in text for text in answer["warnings"]) == warned


@pytest.mark.parametrize(("date", "middle"), [("2017-01-01", 24), ("2021-01-01", 0)])
def test_a_default_since_follows_a_value_whose_date_is_put_right(scale, date, middle):
    """The shift is about the value of 20 ppm: all uses of that one get it, and no others."""
    scale.write("changes", change("S", "2023-01-01", shift="4 ppm"))
    withdrawal = {"kind": "withdrawal", "date": "2024-01-01", "reason": "Wrong date"}
    right = calibration("S", date, "P", ratio=1 + 20e-6)
    withdrawal |= {"record": "calibrations/S-2020", "replacement": right}
    moved = shifts(scale.write("changes", withdrawal))
    assert moved.get("middle-2018", 0) == middle
    assert "S-2012" not in moved
    assert [ppm(scale, id) for id in ("early", "middle", "late")] == [0, middle, 24]
    assert ppm(scale, "S", as_of="2020-06-01") == middle
    assert scale.read("verification")["ok"]
