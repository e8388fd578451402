import numpy as np
import pytest

from pressure_scale.metrology.control import control_chart
from pressure_scale.metrology.forecast import Ageing
from pressure_scale.metrology.gls import Sample
from pressure_scale.metrology.trend import fit_trend

PPM = 1e-6


def series(values, own=1.0, common=5.0):
    """Values in ppm, each with its own error, under one primary."""
    count = len(values)
    effects = np.hstack([np.full((count, 1), common), own * np.eye(count)])
    return Sample(PPM * np.array(values, dtype=float), PPM * effects)


def yearly(values, **errors):
    return fit_trend(np.arange(float(len(values))), series(values, **errors))


@pytest.mark.parametrize("common", [0, 5, 500])
def test_a_common_primary_cancels_in_the_rate(common):
    trend = yearly([0, 2, 4, 6, 8], common=common)
    assert trend.rate.value == pytest.approx(2 * PPM)
    assert trend.rate.u == pytest.approx(PPM / np.sqrt(10))


def test_the_fit_is_the_textbook_formula_for_any_covariance():
    random = np.random.default_rng(1)
    effects, values = PPM * random.normal(size=(6, 9)), PPM * random.normal(size=6)
    design = np.column_stack([np.ones(6), np.arange(6.0)])
    weight = np.linalg.inv(effects @ effects.T)
    covariance = np.linalg.inv(design.T @ weight @ design)
    fit = Sample(values, effects).fit(*design.T)
    np.testing.assert_allclose(fit.values, covariance @ design.T @ weight @ values, rtol=1e-6)
    np.testing.assert_allclose(fit.effects @ fit.effects.T, covariance, rtol=1e-6)


@pytest.mark.parametrize(
    ("values", "finding", "alarm"),
    [
        ([0.3, -0.5, 0.8, -0.2, 0.1], "steady", False),
        ([0, 0.7, 1.4, 2.1, 2.8], "drift", False),
        ([0, 2, 4, 6, 8], "drift", True),
        ([0, 0.2, -0.1, 9, 9.3], "step", True),
        ([0, 9, -8, 7, -9, 2], "scatter", True),
        ([0, 9], "change", True),
    ],
)
def test_the_finding_names_the_pattern(values, finding, alarm):
    trend = yearly(values)
    assert (trend.finding, trend.alarm) == (finding, alarm)


def test_a_step_has_its_place_and_size():
    trend = yearly([0, 0, 0, 9, 9])
    assert trend.first_after_step == 3
    assert trend.step.value == pytest.approx(9 * PPM)
    assert trend.step.u == pytest.approx(PPM * np.sqrt(1 / 3 + 1 / 2))


def test_values_of_one_date_have_no_trend():
    assert fit_trend(np.zeros(2), series([0, 5])) is None


def test_values_with_no_uncertainty_of_their_own_are_judged_by_their_scatter():
    trend = yearly([0, 1, 0, 1], own=0)
    assert trend.from_scatter
    assert trend.finding == "steady"
    assert trend.rate.u == pytest.approx(PPM * np.sqrt(0.4 / 5))


def test_two_values_with_no_uncertainty_of_their_own_prove_nothing():
    assert not yearly([0, 1], own=0).rate.significant


def test_a_steady_series_shows_a_significant_rate_one_time_in_twenty():
    random = np.random.default_rng(2)
    trends = [yearly(random.normal(size=6) + 5 * random.normal()) for _ in range(400)]
    assert 0.02 < np.mean([trend.rate.significant for trend in trends]) < 0.075
    assert np.mean([trend.alarm for trend in trends]) < 0.02


def test_a_forecast_counts_that_the_rate_was_fitted_to_the_last_value():
    """From y0 and y1 a year apart, the next is 2 y1 − y0: its own variance is 5, y1's is 1."""
    ageing = Ageing.fitted(np.arange(2.0), series([0, 3]))
    assert ageing.shift(1) == pytest.approx(3 * PPM)
    assert ageing.u(1) == pytest.approx(2 * PPM)


def test_a_tolerance_is_passed_when_shift_and_expanded_uncertainty_reach_it():
    ageing = Ageing(rate=-2 * PPM, u_rate=PPM)
    assert ageing.years_within(18 * PPM, 3 * PPM) == pytest.approx(4)  # 8 + 2 × 5
    assert ageing.years_within(5 * PPM, 3 * PPM) == 0
    assert Ageing(0, 0).years_within(18 * PPM, 3 * PPM) is None


def test_control_limits_leave_out_what_all_values_share():
    chart = control_chart(series([0, 0, 0, 0, 4], common=50), baseline=4)
    assert chart.u[-1] == pytest.approx(PPM * np.sqrt(1 + 1 / 4))
    assert chart.signals == [[], [], [], [], ["beyond-action"]]


def test_a_step_within_the_baseline_does_not_move_the_centre():
    chart = control_chart(series([0, 0, 0, 20, 20]))
    assert chart.centre == pytest.approx(0, abs=1e-12)
    assert [bool(signals) for signals in chart.signals] == [False, False, False, True, True]


@pytest.mark.parametrize(
    ("later", "signal"), [([2.5, 0, 2.5], "two-beyond-warning"), ([0.5] * 8, "run")]
)
def test_small_departures_signal_when_they_persist(later, signal):
    chart = control_chart(series([1, -1, 1, 0, -1, *later]))
    assert chart.signals[-1] == [signal]
    assert not any(chart.signals[:-1])
