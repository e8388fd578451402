"""A carrier of 0.5 kg that nobody has weighed, under loads of 5 to 25 kg (cg-3, 5.3.1).

P ── C, in vacuum and at 9.8 m/s², so that a kilogram on C's 0.98 cm² makes 100 kPa.
"""

import pytest
from pytest import approx

from tests.support.entries import calibration, characterization, gauge

LOADS = (5, 10, 15, 20, 25)
RANGE = [5e5, 2.6e6]


@pytest.fixture
def bench(api):
    pieces = [{"id": f"w{n}", "mass": 5, "density": 8000} for n in range(5)]
    document = {
        "gauges": [gauge("P", "primary", range=RANGE), gauge("C", "customer", range=RANGE)],
        "characterizations": [characterization("P", a0=0.98e-4)],
        "mass_sets": [{"id": "MS", "date": "2010-01-01", "basis": "true-mass", "pieces": pieces}],
    }
    api.write("imports", document)
    return api


def crossfloat(blunder=None, **fields):
    points = [
        {"p": (m + 0.5) * 1e5, "ratio": m / (m + 0.5) * (0.9 if m == blunder else 1)} for m in LOADS
    ]
    crossfloats = [{"reference": "P", "points": points}]
    return calibration("C", "2020-01-01", crossfloats=crossfloats, model="constant", **fields)


def test_a_fitted_tare_finds_the_carrier_and_the_pressure_includes_it(bench):
    issued = bench.write("calibrations", crossfloat(tare="fit"))["issued"]
    assert (issued["a0"], issued["tare"]) == (approx(0.98e-4, rel=1e-10), approx(4.9, rel=1e-9))
    conditions = {"mode": "absolute", "gravity": 9.8, "residual_pressure": 0, "temperature": 23}
    made = bench.write("gauges/C/pressure", {"mass_set": "MS", "pieces": ["w0"], **conditions})
    assert made["p"] == approx(5.5e5, rel=1e-9)


def test_without_a_fitted_tare_the_refusal_names_the_carrier(bench):
    assert "tare: fit" in bench.refused("calibrations", crossfloat())


@pytest.mark.parametrize("index", range(5))
def test_a_fitted_tare_hides_no_blunder(bench, index):
    refusal = bench.refused("calibrations", crossfloat(LOADS[index], tare="fit"))
    assert f"points[{index}]" in refusal
