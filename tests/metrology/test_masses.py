import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.loading import choose_load
from pressure_scale.metrology.masses import (
    Loads,
    Piece,
    Weighing,
    density_from_volume,
    true_mass,
)
from pressure_scale.metrology.terms import Input, merged

AIR = np.array([1.2])


def weighing(masses, shared=1.0, name="MS", group=None):
    pieces = [
        Piece(str(i), Input(m, 2.5e-6 * m), Input(7900.0), shared * 2.5e-6 * m, i == 0)
        for i, m in enumerate(masses)
    ]
    return Weighing(name, "1", tuple(pieces), correlation_group=group)


def u_rel(terms, mass):
    return math.hypot(*(float(np.squeeze(term.effect)) for term in merged(terms))) / mass


def test_a_conventional_mass_balances_its_true_mass_in_conventional_air():
    mass = true_mass(1.0, 2700.0, 8000.0)
    assert mass == pytest.approx(1.000294575, rel=1e-9)
    assert true_mass(1.0, 2700.0, None) == 1.0


@pytest.mark.parametrize("reference", [None, 8000.0, 8390.9])
def test_a_volume_gives_the_density_of_the_true_mass(reference):
    volume = true_mass(1.0, 2700.0, reference) / 2700.0
    density = density_from_volume(1.0, Input(volume, volume / 100), reference)
    assert (density.value, density.u) == pytest.approx((2700.0, 27.0), rel=1e-12)


def test_shared_errors_add_and_independent_ones_go_in_quadrature():
    ids = [[str(i) for i in range(16)]]
    whole = Loads.of(weighing([1.0] * 16), ids, [0.0]).terms(AIR)
    split = Loads.of(weighing([1.0] * 16, shared=0.6), ids, [0.0]).terms(AIR)
    assert u_rel(whole, 16) == pytest.approx(2.5e-6, rel=2e-4)
    assert u_rel(split, 16) == pytest.approx(2.5e-6 * math.hypot(0.6, 0.8 / 4), rel=2e-4)


def test_two_sets_from_one_standard_cancel_in_a_ratio():
    def ratio(group):
        one = Loads.of(weighing([4.0], name="A", group=group), [[]], [0.0]).terms(AIR)
        other = Loads.of(weighing([1.0], name="B", group=group), [[]], [0.0]).terms(AIR)
        return u_rel([*(t.times(1 / 4) for t in one), *(t.times(-1.0) for t in other)], 1)

    assert ratio(None) == pytest.approx(2.5e-6 * math.sqrt(2), rel=2e-4)
    assert ratio("E1") < 1e-18


def test_a_piece_that_is_always_loaded_counts_once():
    pieces = weighing([0.2, 1.0])
    assert Loads.of(pieces, [["1"], ["0", "1"]], [0, 0]).mass.tolist() == [1.2, 1.2]


@pytest.mark.parametrize(("ids", "cause"), [(["7"], 'no piece "7"'), (["1", "1"], "twice")])
def test_an_unknown_or_repeated_piece_is_refused(ids, cause):
    with pytest.raises(InvalidError, match=cause):
        weighing([0.2, 1.0]).loaded(ids)


def pressure_of(loads):
    return float(loads.mass_in(AIR)[0] * 1e5 * (1 - 1e-5 * loads.mass_in(AIR)[0]) + 300)


@settings(derandomize=True, max_examples=50, deadline=None)
@given(st.floats(21e3, 1.03e6))
def test_the_chosen_load_makes_the_pressure_with_less_trim_than_the_lightest_piece(p):
    pieces = weighing([0.2, 5, 2, 2, 1, 0.5, 0.2, 0.2, 0.1])
    load = choose_load(pieces, p, p / 1e5, 1.2, pressure_of)
    assert pressure_of(load) == pytest.approx(p, rel=1e-10)
    assert 0 <= load.trim[0] < 0.1


def test_the_heaviest_piece_is_left_out_where_others_fit_better():
    load = choose_load(weighing([0.2, 5, 3, 3]), 621e3, 6.0, 1.2, pressure_of)
    assert load.loaded[0].tolist() == [1, 0, 1, 1]


@pytest.mark.parametrize(("p", "cause"), [(1e4, "too much"), (2e6, "too light")])
def test_a_pressure_that_the_set_cannot_make_is_refused(p, cause):
    with pytest.raises(InvalidError, match=cause):
        choose_load(weighing([0.2, 5, 3, 3]), p, p / 1e5, 1.2, pressure_of)
