import numpy as np
import pytest

from pressure_scale.metrology.diagnostics import fit_warnings
from pressure_scale.metrology.fit import FitOptions, fit_areas

P = np.tile(np.linspace(1e6, 8e6, 8), 3)
SCATTER = np.random.default_rng(1).normal(0, 1e-6, len(P))


def warnings(errors, model="linear", p=P, u_rel=None, **options):
    fit = fit_areas(p, 8.4e-6 * (1 + errors), FitOptions(model, **options), u_rel)
    return fit_warnings(fit, lambda index: f"Point {index}")


def test_sound_points_raise_no_warning():
    assert warnings(SCATTER + 3e-12 * P, u_rel=np.full(len(P), 1e-6)) == []


@pytest.mark.parametrize("model", ["constant", "linear", "quadratic"])
def test_exact_points_raise_no_warning(model):
    assert warnings(0 * P, model) == []


@pytest.mark.parametrize("planted", [[5], [5, 13]])
def test_outliers_are_named_and_not_taken_for_structure(planted):
    errors = SCATTER.copy()
    errors[planted] += 20e-6
    found = warnings(errors)
    assert sorted(int(warning.split()[1]) for warning in found) == planted
    assert all("at 6 MPa is an outlier" in warning for warning in found)


def test_an_outlier_is_measured_from_the_curve_of_the_others():
    errors = 3e-12 * P
    errors[7] += 12e-6
    (found,) = warnings(errors)
    assert "+12 ppm" in found


@pytest.mark.parametrize(
    ("errors", "options", "advice"),
    [
        (2e-12 * P, {"model": "constant"}, "Try the linear model"),
        (2e-12 * P, {"b1": 4e-12}, "Check the b1"),
        (1e-18 * P**2, {}, "Try the quadratic model"),
        (60 / P, {}, "fit a tare"),
        (5e-6 * (-1) ** np.arange(len(P)), {}, "Check the pieces"),
    ],
)
def test_structure_in_the_residuals_comes_with_its_remedy(errors, options, advice):
    (found,) = warnings(errors + SCATTER, **options)
    assert found.startswith("The residuals show structure")
    assert advice in found


def test_understated_point_uncertainties_fail_chi_squared():
    (found,) = warnings(SCATTER, u_rel=np.full(len(P), 2e-7))
    assert "χ² test fails" in found


@pytest.mark.parametrize(("series", "pressures", "warned"), [(3, 6, 0), (2, 9, 1), (5, 5, 1)])
def test_cg3_asks_for_three_series_of_six_points(series, pressures, warned):
    p = np.tile(np.linspace(1e6, 8e6, pressures), series)
    p *= 1 + np.linspace(0, 1e-3, len(p))
    assert sum("cg-3" in warning for warning in warnings(0 * p, p=p)) == warned


def test_sound_points_seldom_raise_a_false_alarm():
    """Two tests at 1 % each: 8 alarms expected in 400, and 18 is 3.5 deviations above."""
    rng = np.random.default_rng(2)
    assert sum(bool(warnings(rng.normal(0, 1e-6, len(P)))) for _ in range(400)) <= 18


def test_areas_that_move_from_series_to_series_are_structure():
    (found,) = warnings(SCATTER + np.repeat([0, 3e-6, 6e-6], 8))
    assert "from one series to the next" in found
    (found,) = warnings(SCATTER + np.repeat([0, 5e-6, 10e-6], 8) + 1e-18 * P**2)
    assert "quadratic model. Also, they move from one series" in found
