from decimal import Decimal

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pressure_scale.formats.certificates.capability import (
    Capability,
    coverage,
    floor,
    within_capability,
)
from pressure_scale.formats.certificates.rounding import rounded_uncertainty, to_last_digit
from pressure_scale.metrology.expression import Expression
from tests.formats.certificates.examples import EXPRESSION, findings


@pytest.mark.parametrize(
    ("value", "expanded", "stated"),
    [
        (10.05762, 0.027, ("10.058", "0.027")),  # JCGM 100, 7.2.6
        (156.9396, 0.0154, ("156.940", "0.015")),
        (4.9, 0.0004, ("4.90000", "0.00040")),
        (1.23456, 0.0996, ("1.23", "0.10")),
        (123456.0, 1249.0, ("123500", "1200")),
        (-0.0004, 0.05, ("0.000", "0.050")),
    ],
)
def test_u_has_two_digits_and_the_value_ends_where_u_does(value, expanded, stated):
    rounded = rounded_uncertainty(expanded)
    assert (f"{to_last_digit(value, rounded):f}", f"{rounded:f}") == stated


def test_rounding_never_takes_u_below_the_capability():
    assert rounded_uncertainty(12.4) == 12
    assert rounded_uncertainty(12.4, capability=12.1) == 13
    assert rounded_uncertainty(3.0, capability=0.1 + 0.2 + 11.7) == 12


def test_k_is_two_unless_the_degrees_of_freedom_are_few():
    """JCGM 100, table G.2."""
    assert [coverage(dof) for dof in (np.inf, 30, 10, 2)] == [
        2,
        2,
        Decimal("2.23"),
        Decimal("4.30"),
    ]


def test_a_capability_below_the_result_changes_nothing():
    capability = Capability(1e6, 2e8, Expression(c2=5e-6))
    assert findings(capabilities=[capability]) == findings()


def test_a_capability_above_the_result_is_what_the_certificate_states():
    stated = findings(capabilities=[Capability(1e6, 2e8, Expression(c2=2.5e-5))])
    a0 = stated.results[0].quantities[0]
    assert a0.uncertainties == (Decimal("2.5e-10"),)  # 50e-6 × 4.902 mm²
    assert set(stated.results[2].table[2].values) == {Decimal("50e-6")}
    assert "capability" in stated.results[1].notes[0]


sizes = st.floats(0, 3)


@settings(max_examples=40, derandomize=True, deadline=None)
@given(sizes, sizes, sizes, st.floats(1e7, 9e7))
def test_the_stated_expression_is_below_neither_result_nor_capability(c1, c2, c4, edge):
    form = Expression(c1=200 * c1, c2=1e-5 * c2, c4=1e-13 * c4)
    capabilities = [Capability(1e6, edge, form), Capability(edge, 2e8, Expression(c2=1.2e-5))]
    stated = within_capability(EXPRESSION, capabilities, 1e7, 1e8)
    p = np.linspace(1e7, 1e8, 1001)
    assert np.all(stated.at(p) >= np.maximum(EXPRESSION.at(p), floor(capabilities, p)) * (1 - 1e-5))
