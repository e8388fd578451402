import numpy as np
import pytest

from pressure_scale.metrology.curves import Area, basis
from pressure_scale.scale.assessment import (
    Results,
    Thresholds,
    assess,
    over_range,
    variance_over_range,
)


def assessed(low, high, issued, shapes, after, later_shapes):
    to_t = over_range(low, high)
    variances = [variance_over_range(s.T @ s, low, high) for s in (shapes, later_shapes)]
    row = [low, high - low], issued @ to_t, variances[0], issued @ to_t, after @ to_t, variances[1]
    return [float(column[0]) for column in assess(Results(*(np.array([one]) for one in row)))]


@pytest.mark.parametrize("seed", range(120))
def test_the_worst_pressure_is_found_as_on_a_dense_grid(seed):
    """The issued uncertainty has a sharp minimum, as where crossfloats cover little of a range."""
    random = np.random.default_rng(seed)
    high = 10 ** random.uniform(5, 8.5)
    low = high / random.choice([2, 10, 100, 1000])
    slope, centre = 10 ** random.uniform(-6, -3.7) / high, random.uniform(low, high)
    c1 = low * 10 ** random.uniform(-7, -4.5)
    shapes = np.array([[c1, 0, 0, 0], [0, 2e-6, 0, 0], [0, -slope * centre, slope, 0]])
    later = np.vstack([shapes, [0, 1e-6, 0, 0]])
    issued = Area(1e-4, 1e-5 / high).curve
    after = issued * (1 + random.normal() * 5e-6) + Area(1e-4, 1).curve * [0, 0, 1, 0] * (
        random.normal() * 2e-6 / high
    )
    powers = basis(np.union1d(np.geomspace(low, high, 5000), np.linspace(low, high, 5000)))
    shift = powers @ after / (powers @ issued) - 1
    u, u_later = (np.linalg.norm(powers @ one.T, axis=1) for one in (shapes, later))

    found_shift, ratio, _, growth = assessed(low, high, issued, shapes, after, later)

    assert found_shift == pytest.approx(shift[np.abs(shift).argmax()], rel=1e-6)
    assert ratio == pytest.approx((np.abs(shift) / (2 * u)).max(), rel=1e-3)
    assert 1 + growth == pytest.approx((u_later / u).max(), rel=1e-3)


def test_a_result_issued_without_uncertainty_still_has_a_finite_ratio():
    nothing, issued = np.zeros((1, 4)), Area(1e-4).curve
    _, ratio, _, growth = assessed(1e5, 1e6, issued, nothing, issued * (1 + 1e-6), nothing)
    assert 1e3 < ratio < np.inf
    assert growth <= 0


def test_verdicts_start_above_their_thresholds():
    ratio = np.array([0.3, 0.31, 1.0, 1.01, 0.0, np.nan])
    growth = np.array([0.1, 0.0, 0.0, 0.0, 0.11, np.nan])
    assert Thresholds().verdicts(ratio, growth).tolist() == [0, 1, 1, 2, 1, 2]
