import math

import pytest
from uncertainties import correlated_values_norm, ufloat

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.primaries import (
    Material,
    area_from_diameters,
    distortion_from_elasticity,
    from_models,
    mean_diameter,
)
from pressure_scale.metrology.terms import Input

CARBIDE = Material(Input(6.2e11, 2e10), Input(0.218, 0.005))


@pytest.mark.parametrize("r", [0.0, 0.5, 1.0])
def test_the_area_is_the_mean_of_piston_and_bore(r):
    d, bore = correlated_values_norm([(35.8235e-3, 12.5e-9), (35.8247e-3, 25e-9)], [[1, r], [r, 1]])
    expected = (math.pi * d**2 / 4 + math.pi * bore**2 / 4) / 2
    area = area_from_diameters(Input(d.n, 12.5e-9), Input(bore.n, 25e-9), r)
    assert (area.value, area.u) == pytest.approx((expected.n, expected.s), rel=1e-9, abs=0)


def test_a_piston_wider_than_its_cylinder_is_refused():
    with pytest.raises(InvalidError, match="does not run"):
        area_from_diameters(Input(0.0101), Input(0.01), 0)


def test_more_readings_do_not_shrink_the_instruments_error():
    mean = mean_diameter([Input(10.0, 0.3), Input(10.8, 0.3)])
    assert (mean.value, mean.u) == pytest.approx((10.4, 0.5))


def test_distortion_is_equation_1_of_the_apmp_report():
    e, mu = ufloat(6.2e11, 2e10), ufloat(0.218, 0.005)
    r1, r2, bore = 0.0177, ufloat(0.025, 5e-5), ufloat(0.009, 5e-5)
    wall = (r2**2 + r1**2) / (r2**2 - r1**2)
    expected = (wall - (r1**2 - 3 * bore**2) / (r1**2 - bore**2) + 4 * mu) / (2 * e)
    b1 = distortion_from_elasticity(0.0354, Input(0.05, 1e-4), CARBIDE, None, Input(0.018, 1e-4))
    assert (b1.value, b1.u) == pytest.approx((expected.n, expected.s), rel=1e-9, abs=0)


def test_a_steel_piston_in_carbide_follows_the_formula_for_two_materials():
    steel = Material(Input(2.1e11), Input(0.3))
    expected = (3 * 0.3 - 1) / (2 * 2.1e11) + (10 / 8 + 0.218) / (2 * 6.2e11)
    b1 = distortion_from_elasticity(0.01, Input(0.03), CARBIDE, steel)
    assert b1.value == pytest.approx(expected, rel=1e-12, abs=0)


def test_models_give_the_middle_and_half_the_span():
    estimate = from_models([8.0, 7.0, 11.0], "1")
    assert (estimate.value, estimate.u) == (9.0, 2.0)
