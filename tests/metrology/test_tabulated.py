import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from pressure_scale.metrology.tabulated import covering_table

P = np.array([1, 2, 5, 10, 20, 50]) * 1e6


@pytest.mark.parametrize(
    "law",
    [
        lambda p: 18e-6 + 0 * p,
        lambda p: 20 / p + 18e-6,
        lambda p: np.hypot(20 / p, 18e-6),
        lambda p: 20 / p + 18e-6 + 1e-14 * p,
        lambda p: np.hypot(9e-6, 3e-13 * p),
        lambda p: np.hypot(9e-6, 3e-13 * (p - 2e7)),
    ],
)
def test_a_table_gives_back_the_law_that_it_was_made_from(law):
    between = np.geomspace(P[0], P[-1], 50)
    assert covering_table(P, law(P)).at(between) == approx(law(between), rel=0.005)


def test_two_rows_are_met_and_nothing_between_them_is_below_both():
    found = covering_table(np.array([1e6, 50e6]), np.array([40e-6, 22e-6]))
    assert found.at([1e6, 50e6]) == approx([40e-6, 22e-6])
    assert found.at(np.geomspace(1e6, 50e6, 200)).min() == approx(22e-6)


@settings(max_examples=25)
@given(st.dictionaries(st.integers(1, 10**5), st.integers(1, 5000), min_size=1, max_size=12))
def test_it_touches_any_table_and_is_nowhere_below_it(rows):
    p, u = (np.array(sorted(rows.items())) * [1e4, 1e-7]).T
    found = covering_table(p, u)
    assert (found.at(p) >= u * (1 - 1e-12)).all()
    assert (found.at(p) / u).max() <= u.max() / u.min() * 1.01
