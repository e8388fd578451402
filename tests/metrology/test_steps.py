"""Finding steps and series in a transducer's readings."""

import numpy as np
import pytest

from pressure_scale.metrology.steps import by_scatter, series_from_order, steps_of, zero_readings


def series_in(order, excluded=0):
    """Each digit is the step of one reading."""
    levels = sorted(set(order))
    steps = [[index for index, one in enumerate(order) if one == level] for level in levels]
    series = series_from_order(steps, excluded)
    return series and "".join(str(series[index]) for index in range(len(order)))


@pytest.mark.parametrize(
    ("order", "series"),
    [
        ("01233210", "11112222"),
        ("0123210", "1111222"),
        ("012332100123", "111122223333"),
        ("01232101230", "11112223334"),
        ("012210" * 3, "111222333444555666"),
        ("0123", None),
        ("01230", None),
        ("012301230123", None),
        ("00112233", None),
        ("32100123", None),
        ("01233210" + "01", None),
        ("0110", None),
        ("012210" * 4, None),
    ],
)
def test_series_are_taken_from_the_order_only_where_it_is_plain(order, series):
    assert series_in(order) == series


def test_a_series_may_lack_a_step_only_for_an_excluded_reading():
    assert series_in("012344310") is None
    assert series_in("012344310", excluded=1) == "111112222"


def test_small_steps_stay_apart_and_trim_makes_no_new_step():
    p = dict(enumerate([0, 1e3, 2e3, 1e5, 1.04e5, 1e6, 1.0001e6]))
    loads = dict(enumerate([None, "a", "b", "c", "c", "d", "e"]))
    assert steps_of(p, loads) == [[0], [1], [2], [3, 4], [5, 6]]


def test_a_cycle_that_is_not_vented_anew_begins_at_the_zero_before_it():
    readings = np.array([2.0, 5.0])
    assert zero_readings(readings, [0, 1], {0: 1, 1: 2}) == {1: 2, 2: 2, 3: 5, 4: 5, 5: 5, 6: 5}
    assert zero_readings(readings, [1], {0: 1, 1: 2}) == {}


def test_a_step_that_was_read_once_takes_the_larger_scatter_beside_it():
    errors = np.array([0.0, 2, 7, 0, 3, 6])
    low, once, high = by_scatter(errors, np.zeros(6), [[0, 1], [2], [3, 4, 5]])
    assert (low.s, low.dof) == (pytest.approx(2**0.5), 1)
    assert (once.s, once.dof) == (high.s, high.dof) == (3, 2)
