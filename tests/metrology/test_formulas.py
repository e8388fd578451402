import pytest
from pytest import approx

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.formulas import read_formula

BOTH = {"c1": 20, "c2": 18e-6}


@pytest.mark.parametrize(
    ("text", "coefficients", "linear"),
    [
        ("20 Pa + 18 ppm", BOTH, True),
        ("18ppm+20Pa", BOTH, True),
        ("U = ±(0,2 mbar + 0.0018 % of reading)", BOTH, True),
        ("U(p) = 20 Pa + 1,8·10⁻⁵·p", BOTH, True),
        ("2e+1 Pa + 1.8e-5 p", BOTH, True),
        ("20 Pa/p + 18 × 10^-6", BOTH, True),
        ("20 Pa + 18 ppm × p + 0.1 ppm/MPa × p²", BOTH | {"c4": 1e-13}, True),
        ("18 ppm + 1e-7 /MPa * p", {"c2": 18e-6, "c4": 1e-13}, True),
        ("18 ppm", {"c2": 18e-6}, False),
        ("sqrt((20 Pa)^2 + (18 ppm)^2)", BOTH, False),
        ("√[(20 Pa)² + (1.8e-5 p)²]", BOTH, False),
    ],
)
def test_a_formula_is_read_as_printed(text, coefficients, linear):
    assert read_formula(text) == (approx(coefficients, rel=1e-12, abs=0), linear)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("20 + 18 ppm", "needs a unit"),
        ("0.02", "needs a unit"),
        ("12 ppm + 0.1 ppm × p", "same kind of unit"),
        ("18e-6 + 1e-13 p", "same kind of unit"),
        ("20 Pa × p", "Cannot read"),
        ("20 Pa − 18 ppm", "Cannot read"),
        ("20 Pa or 18 ppm", "Cannot read"),
        ("20 Pa + 18 ppm (k = 2)", "Cannot read"),
        ("sqrt(20 Pa + 18 ppm)", "Cannot read"),
        ("(20 Pa)² + (18 ppm)²", "Cannot read"),
        ("0.0002 mm2", "Cannot read"),
        ("1,500 Pa", "ambiguous"),
        ("20 Pa +", "not a number"),
    ],
)
def test_what_could_mean_something_else_is_refused(text, cause):
    with pytest.raises(InvalidError, match=cause):
        read_formula(text)
