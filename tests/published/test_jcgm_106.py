"""JCGM 106:2012, the conformance probabilities of its clauses 7.3.3 and 7.4."""

import math

import pytest

from pressure_scale.metrology.conformity import nonconformance


@pytest.mark.parametrize(
    ("value", "u", "lower", "upper", "published"),
    [
        pytest.param(-5.47, 0.05, -math.inf, -5.40, 0.92, id="a Zener diode's voltage"),
        pytest.param(509.7, 8.6, 490, math.inf, 0.99, id="a container's bursting strength"),
        pytest.param(13.6, 1.8, 12.5, 16.3, 0.66, id="an oil's viscosity"),
    ],
)
def test_the_conformance_probability_is_the_published_one(value, u, lower, upper, published):
    assert 1 - nonconformance(value, u, lower, upper) == pytest.approx(published, abs=0.005)


def test_without_uncertainty_a_value_is_in_or_out():
    assert nonconformance([0.5, 1.5], 0.0, -1, 1).tolist() == [0, 1]
