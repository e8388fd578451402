import numpy as np
import pytest
from scipy.optimize import linprog

from pressure_scale.metrology.expression import Expression, Moments
from pressure_scale.metrology.sources import Source, Sources

LOW, HIGH = 2e4, 7e6


def view(*shapes, low=LOW, high=HIGH):
    pairs = ((Source(str(i), "", ""), np.array(shape, float)) for i, shape in enumerate(shapes))
    sources = Sources.of(pairs)
    return sources, Moments.of(sources, high).expression(low, high)


def test_an_expression_comes_back_from_its_own_sources():
    stated = Expression(c1=0.133, c2=4.2e-6, c3=2.33e-12, p_ave=520335, c4=1.12e-12)
    _, found = view(*stated.shapes().values())
    assert found.exact
    for name in ("c1", "c2", "c3", "p_ave", "c4"):
        assert getattr(found, name) == pytest.approx(getattr(stated, name), rel=1e-9, abs=0)


def test_p_ave_is_the_mean_of_the_zero_crossings_by_squared_slope():
    """Slopes 1 and 2 (1e-12/Pa) cross at 1 and 6 MPa: p_ave = (1 + 4 × 6)/5 = 5 MPa."""
    _, found = view([0, -1e-6, 1e-12, 0], [0, -12e-6, 2e-12, 0])
    assert found.p_ave == pytest.approx(5e6)
    assert found.c3 * 1e12 == pytest.approx(5**0.5)
    assert found.c2 * 1e6 == pytest.approx((4**2 + 4 * 1**2) ** 0.5)
    assert found.c4 == 0


def test_a_slope_that_is_only_rounding_leaves_the_constant_in_c2():
    _, found = view([0, 3e-6, 1e-28, 0], [0, 1e-21, 1e-12, 0])
    assert (found.c3, found.p_ave) == (0, 0)
    assert (found.c2 * 1e6, found.c4 * 1e12) == pytest.approx((3, 1))


def least_possible_excess(sources, low):
    """By a linear programme: the least t for which true² ≤ form² ≤ t² true²."""
    p = np.union1d(np.geomspace(low, HIGH, 60), np.linspace(low, HIGH, 60))[:, None]
    form = np.hstack([p**-2, p**0, (p - np.linspace(-2 * HIGH, 2 * HIGH, 81)) ** 2])
    form /= sources.u(p) ** 2
    form /= form.max(axis=0)
    limits = np.block([[-form, 0 * p], [form, -(p**0)]])
    bounds = np.repeat([-1.0, 0.0], len(p))
    return linprog(np.eye(form.shape[1] + 1)[-1], limits, bounds).fun ** 0.5


@pytest.mark.parametrize("seed", range(40))
def test_an_inexact_expression_is_tight_and_nowhere_below_the_true_curve(seed):
    random = np.random.default_rng(seed)
    low = HIGH / random.choice([3, 10, 100, 1000])
    sizes = 3e-6 * np.array([low, 1, 1 / HIGH, 1 / HIGH**2])
    sources, found = view([0, 2e-6, 0, 0], *(random.normal(size=(4, 4)) * sizes), low=low)
    p = np.geomspace(low, HIGH, 50_001)
    ratio = found.at(p) / sources.u(p)
    assert not found.exact
    assert 1 <= ratio.min() < 1.001
    assert ratio.max() < 1.03 * least_possible_excess(sources, low)


def test_a_source_with_a_constant_and_an_inverse_part_is_bounded_within_a_few_percent():
    sources, found = view([0.1, 1e-6, 0, 0], [0, 4e-6, 0, 0], high=1e6)
    p = np.geomspace(LOW, 1e6, 1000)
    assert (found.at(p) / sources.u(p)).max() < 1.06
