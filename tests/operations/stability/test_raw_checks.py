"""P ── S on the bench, and then a check of S against P."""

from dataclasses import replace
from math import sqrt

import pytest
from pytest import approx

from tests.support.bench import Bench, P, S, laboratory


@pytest.fixture
def api(api):
    api.write("imports", laboratory() | {"calibrations": [Bench().calibration(P, S)]})
    return api


def checked(api, gauge, sets):
    crossfloat = Bench(height=0.2).crossfloat(P, gauge, sets)
    entry = {"id": "K", "gauge": "S", "date": "2016-01-01", "crossfloats": [crossfloat]}
    return api.write("checks", entry)["points"]


def test_loads_give_back_the_shift_that_they_were_made_with(api):
    points = checked(api, replace(S, a0=S.a0 * (1 + 7e-6)), ("MS-R", "MS-T"))
    assert [point["deviation"] for point in points] == approx([7e-6] * 6, abs=0.05e-6)


@pytest.mark.parametrize(("on_test", "u"), [("MS-T", 0), ("MS-C", sqrt(8) * 1e-6)])
def test_the_mass_set_that_a_gauge_was_calibrated_with_cancels(api, on_test, u):
    assert checked(api, S, ("MS-R", on_test))[-1]["u"] == approx(u, abs=0.1e-6)


def test_a_check_follows_a_mass_correction(api):
    checked(api, S, ("MS-R", "MS-C"))
    correction = {"kind": "mass-correction", "mass_set": "MS-C", "shift": "10 ppm"}
    api.write("changes", {**correction, "date": "2017-01-01", "reason": "Simulated"})
    assert api.read("checks/K")["points"][-1]["deviation"] == approx(10e-6, abs=0.2e-6)
    history = api.read("mass-sets/MS-C/stability")["history"]
    assert history[0]["rebased"] / history[0]["issued"] - 1 == approx(10e-6)
