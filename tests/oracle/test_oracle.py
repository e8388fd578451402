"""The independent evaluation is itself held to figures worked out by hand."""

from math import hypot, sqrt

import GTC
import pytest

from tests.oracle.history import Oracle
from tests.oracle.twins import AREA, P, twins


def test_a_gauge_below_twins_inherits_the_primary_whole_and_half_of_each_link():
    assert Oracle(twins()).value("C").u_rel(P) == pytest.approx(sqrt(25 + 4 / 2) * 1e-6)


def test_the_ratio_of_twins_is_free_of_their_primary():
    oracle = Oracle(twins())
    difference = oracle.value("A").error_at(P) - oracle.value("B").error_at(P)
    assert GTC.uncertainty(difference) == pytest.approx(hypot(2e-6, 2e-6))


def test_a_drift_of_one_twin_reaches_the_gauge_below_by_its_share_and_its_progress():
    """A was found in 2011, and C is calibrated a quarter of the way through its drift."""
    drift = {"id": "D", "kind": "drift", "gauge": "A", "date": "2020-01-01", "profile": "linear"}
    drift |= {"since": "2011-12-22", "until": "2012-01-31", "shift": 16e-6, "u": 8e-6}
    value = Oracle(twins() | {"changes": [drift]}).value("C")
    assert value.area(P) / AREA - 1 == pytest.approx(2e-6)
    # The twins now disagree: fourteen points lie 2 ppm from their mean.
    type_a_squared = 14 * 2**2 / 13 / 14
    assert value.u_rel(P) == pytest.approx(sqrt(27 + 1 + type_a_squared) * 1e-6)
