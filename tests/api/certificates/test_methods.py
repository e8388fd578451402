"""Certificates of raw crossfloats, of method A and of a transducer.

The reference S has 10 cm² and 5.39 ppm. In vacuum and at g = 10 × 0.98 m/s², each 10 kg makes
98 kPa.
"""

import pytest
from pytest import approx

from tests.api.certificates.reading import dcc, numbers, printed
from tests.formats.certificates.examples import assert_valid
from tests.support.entries import change, gauge

STEPS = (2, 4, 6, 8)
BENCH = {"mode": "absolute", "gravity": 9.8, "fluid": "nitrogen", "reference": "S"}


def state(**more):
    return {"temperature": 23, "residual_pressure": 0, **more}


def load(count):
    return state(pieces=[f"w{n}" for n in range(count)])


@pytest.fixture
def bench(small):
    pieces = [{"id": f"w{n}", "mass": 10, "density": 8000} for n in range(8)]
    for id in ("MS", "MT"):
        small.write(
            "mass-sets", {"id": id, "date": "2010-01-01", "basis": "true-mass", "pieces": pieces}
        )
    return small


def by_pressure(api, gauge, observations, **fields):
    entry = {"id": "X", "gauge": gauge, "date": "2022-01-01", "mass_set": "MS", **BENCH, **fields}
    api.write("pressure-calibrations", entry | {"observations": observations})
    return api.write("certificates", {"id": "K-1", "calibration": "X"})


def test_a_raw_crossfloat_shows_its_loads_and_conditions(bench):
    observations = [{"reference": load(n), "test": load(n)} for n in STEPS * 2]
    observations[0]["excluded"] = "Not yet settled"
    sets = {"reference": "MS", "test": "MT"}
    crossfloats = [BENCH | {"mass_sets": sets, "observations": observations}]
    entry = {"id": "X", "gauge": "C", "date": "2022-01-01", "model": "constant"}
    bench.write("calibrations", entry | {"crossfloats": crossfloats})
    bench.write("certificates", {"id": "K-1", "calibration": "X", "reference_level": "Piston base"})
    text, xml = printed(bench, "K-1"), dcc(bench, "K-1")
    assert numbers(xml, "pressureScale_load") == [40, 60, 80, 20, 40, 60, 80]
    for expected in ("nitrogen, in absolute mode", "Piston base", "reasons: 1 more", "Mass set MT"):
        assert expected in text
    assert_valid(xml)


def test_method_a_states_the_pressure_at_standard_gravity_and_the_weights(bench):
    """196 kPa at 9.8 m/s² is 196.133 kPa at 9.80665 m/s², with U = 2.11 Pa."""
    observations = [
        {"reading": n * 98_070, "reference": load(n), "test": state(pieces=["bell", f"{n} bar"])}
        for n in STEPS * 3
    ]
    by_pressure(bench, "C", observations, method="balance")
    text, xml = printed(bench, "K-1"), dcc(bench, "K-1")
    assert "method A" in text
    assert "196.1400 196.1330 0.0 7.0 2.1" in text
    assert "bell, 2 bar" in text
    assert_valid(xml)


def test_a_transducer_gets_errors_a_polynomial_and_a_decision(bench):
    bench.write("gauges", gauge("T", "customer", instrument="transducer", range=[0, 1e6]))
    observations = [{"reading": n * 98_010, "reference": load(n)} for n in STEPS]
    by_pressure(bench, "T", observations, method="transducer", tolerance={"absolute": 62})
    text, xml = printed(bench, "K-1"), dcc(bench, "K-1")
    assert numbers(xml, "basic_measurementError") == [20, 40, 60, 80]
    assert numbers(xml, "pressureScale_errorCoefficient1") == approx([10 / 98_010], abs=1e-7)
    assert "2 pass, 1 undecided, 1 fail. Decision rule" in text
    assert_valid(xml)

    bench.write("changes", change("P", "2023-01-01", shift=1e-4))
    bench.write("certificates", {"id": "K-2", "amends": "K-1", "reason": "P moved"})
    assert numbers(dcc(bench, "K-2"), "pressureScale_difference") == [19.6, 39.2, 58.8, 78.4]


def test_the_capability_for_pressure_raises_u_and_the_decision_follows(bench):
    capability = {"range": [1e3, 1e7], "uncertainty": {"c1": 30, "k": 2}, "quantity": "pressure"}
    bench.write("laboratory", {"name": "Simulated", "capabilities": [capability]})
    bench.write("gauges", gauge("T", "customer", instrument="transducer", range=[0, 1e6]))
    observations = [{"reading": n * 98_010, "reference": load(n)} for n in STEPS]
    answer = by_pressure(bench, "T", observations, method="transducer", tolerance={"absolute": 62})
    assert [point["U"] for point in answer["points"]] == [30] * 4
    assert "1 pass, 3 undecided, 0 fail" in printed(bench, "K-1")
