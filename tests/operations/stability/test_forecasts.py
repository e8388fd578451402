from math import hypot, sqrt

from pytest import approx

from tests.support.entries import calibration, change, characterization, gauge
from tests.support.stability import PPM, recalibrated

RATED = {"U": "2 ppm", "k": 2, "years": 1}


def test_a_fitted_drift_is_carried_forward_from_the_last_value(api):
    """y(2024) = y₃ + (y₃ − y₁)/2, whose own variance is 1.5² + 0.5², beside the primary's 25."""
    recalibrated(api, [0, 4, 8])
    found = api.read("gauges/S/forecast", as_of="2021-01-01", date="2024-01-01")
    assert found["stability"] == "fitted"
    assert found["area"] / 1e-3 - 1 == approx(12 * PPM, rel=1e-4)
    assert found["u_rel"] == approx(sqrt(27.5) * PPM, rel=1e-4)


def test_stability_enters_only_when_asked_for_and_as_a_named_row(api):
    recalibrated(api, [0, 4, 8], rated_stability=RATED)

    def point(**asked):
        answer = api.read("gauges/S/uncertainty", p=5e5, as_of="2024-01-01", **asked)
        return (answer["points"][0]["area"] / 1e-3 - 1) / PPM, answer["points"][0]["u_rel"] / PPM

    assert point() == approx((8, sqrt(26)))
    assert point(stability="rated") == approx((8, sqrt(26 + 16)))
    assert point(stability="fitted") == approx((12, sqrt(27.5)), rel=1e-4)
    budget = api.read("gauges/S/budget", p=5e5, as_of="2024-01-01", stability="rated")
    rows = {row["name"]: row["u_rel"] for group in budget["groups"] for row in group["sources"]}
    assert rows["stability (rated)"] == approx(4 * PPM)


def test_a_rated_stability_gives_kolbs_row(api):
    """Kolb, The State of Pressure Uncertainty, Table 1: 4.48e-10 m² of 3.357e-4 m² in two years."""
    rated = {"U": 4.48e-10 / 3.357e-4, "k": 2, "years": 2}
    recalibrated(api, [0], rated_stability=rated)
    found = api.read("gauges/S/forecast", as_of="2012-06-01", date="2014-01-01")
    assert found["u_stability"] == approx(6.67e-7, abs=2e-9)


def test_the_interval_ends_before_the_tolerance_is_passed(api):
    recalibrated(api, [0], rated_stability=RATED)
    tolerance = 2 * hypot(sqrt(26), 2.55) * PPM
    found = api.read("gauges/S/forecast", tolerance=tolerance)
    assert found["tolerance_passed_on"] == "2014-07-20"  # 2.55 years are 931 days
    assert found["recommended_interval"] == 30
    assert api.read("gauges/S/forecast", tolerance="5 ppm")["recommended_interval"] == 0
    assert api.read("gauges/S/forecast", tolerance="900 ppm")["recommended_interval"] == 60


def test_a_recorded_step_is_not_expected_to_come_again(api):
    recalibrated(api, [0, 0, 20, 20], first=2008)
    assert "step" in api.read("gauges/S/forecast")["warnings"][-1]
    step = {"profile": "step", "since": "2014-01-01", "shift": 20 * PPM}
    api.write("changes", change("S", "2016-01-01", "drift", **step))
    assert api.read("gauges/S/forecast")["rate"] == approx(0, abs=1e-11)


def test_a_drift_recorded_since_the_last_value_is_not_counted_twice(api):
    recalibrated(api, [0, 4, 8], first=2008)
    drift = {"profile": "linear", "since": "2016-01-01", "shift": 4 * PPM}
    api.write("changes", change("S", "2020-01-01", "drift", **drift))
    found = api.read("gauges/S/forecast", as_of="2021-01-01", date="2024-01-01")
    assert found["area"] / 1e-3 - 1 == approx(16 * PPM, rel=1e-4)


def test_nothing_is_foretold_from_too_short_a_history_and_no_rating(api):
    recalibrated(api, [0, 4])
    answer = api.get("/v1/gauges/S/forecast")
    assert answer.status_code == 422
    assert "too short" in answer.json()["detail"]
    assert "rated_stability" in answer.json()["detail"]


def test_the_due_list_puts_the_longest_overdue_first(api):
    tight = {"rated_stability": RATED, "tolerance": 2 * hypot(sqrt(29), 1.1) * PPM}
    fields = {
        "A": {"calibration_interval": 1},
        "B": {},
        "C": tight,
        "D": {"calibration_interval": 60},
    }
    api.write(
        "imports",
        {
            "gauges": [
                gauge("P", "primary", calibration_interval=240),
                *(gauge(id, **own) for id, own in fields.items()),
            ],
            "characterizations": [characterization("P")],
            "calibrations": [calibration(id, "2020-01-31", "P") for id in fields],
        },
    )
    items = api.read("due", as_of="2022-01-01")["items"]
    assert [(x["gauge"], x["due"], x["reason"], x["overdue"]) for x in items] == [
        ("A", "2020-02-29", "interval", True),
        ("C", "2021-03-07", "tolerance", True),
        ("B", "2022-01-31", "default-interval", False),
    ]


def test_a_history_that_scatters_says_why_its_forecast_is_wide(api):
    """The residuals are −4, 8 and −4, so χ² = 1 needs a variance of 96, of which 1 is stated."""
    recalibrated(api, [0, 12, 0])
    found = api.read("gauges/S/forecast", as_of="2020-01-01")
    assert f"scatters about its line by {sqrt(95):.2f} ppm" in found["warnings"][0]
