"""Transducers and method A.   P ── S ── T or C"""

import math

import pytest

from tests.support.bench import Bench, C, G, P, S, laboratory
from tests.support.entries import calibration, change, gauge

PRESSURES = [1e5, 2.5e5, 4e5, 5.5e5, 7e5, 8.5e5, 1e6]
BENCH = Bench(height=0.2)


@pytest.fixture
def bench(api):
    document = laboratory() | {"calibrations": [Bench().calibration(P, S)]}
    document["gauges"].append(gauge("T", "customer", instrument="transducer", range=[0, 1e6]))
    for one in document["gauges"]:
        one["calibration_interval"] = 120
    api.write("imports", document)
    return api


def entry(gauge, method, observations, **fields):
    return {
        **BENCH.conditions,
        "id": "X",
        "gauge": gauge,
        "date": "2018-01-01",
        "method": method,
        "reference": "S",
        "mass_set": "MS-C",
        "reference_above_test": BENCH.height,
        "observations": observations,
        **fields,
    }


def transducer(pressures=PRESSURES, **fields):
    """It reads 3 Pa + 20 ppm too high."""
    observations = [{"reading": 3.0}] + [
        {"reading": p * (1 + 20e-6) + 3, **BENCH.in_air, "reference": BENCH.reference_load(S, p)}
        for p in pressures
    ]
    return entry("T", "transducer", observations, **fields)


def balance(scatter=(-1e-6, 0.0, 1e-6), pressures=(2e5, 9e5), **fields):
    """At standard gravity and 23 °C, its weights make 50 ppm less than they bear."""
    here = G / 9.80665 * (1 - 1.17 / 8000) / (1 - 1.2 / 8000) / (1 + C.alpha * 2)
    observations = [
        {
            "reading": p,
            **BENCH.in_air,
            "reference": BENCH.reference_load(S, p * (1 - 50e-6 + error) * here),
            "test": {"temperature": 25},
        }
        for error in scatter
        for p in pressures
    ]
    return entry("C", "balance", observations, **fields)


def test_a_transducers_errors_and_their_line_come_back(bench):
    issued = bench.write("pressure-calibrations", transducer(resolution="1 Pa"))["issued"]
    errors = [point["error"] for point in issued["points"]]
    assert errors == pytest.approx([3 + 20e-6 * p for p in (0, *PRESSURES)], abs=2e-3)
    assert issued["polynomial"]["coefficients"] == pytest.approx([3, 20e-6], rel=1e-3)
    vented, *_, top = issued["points"]
    assert vented["u"] == pytest.approx(1 / math.sqrt(12), rel=1e-4)
    assert top["U"] == pytest.approx(2 * math.sqrt(25 + 3 * 4 + 1 / 12), rel=0.01)


@pytest.mark.parametrize(("limit", "verdict"), [(36, "pass"), (30, "undecided"), (10, "fail")])
def test_conformity_allows_for_the_uncertainty(bench, limit, verdict):
    """At the top, the error is 23 Pa and U is 12 Pa."""
    fields = transducer(resolution="1 Pa", tolerance={"of_span": f"{limit} ppm"})
    assert bench.write("pressure-calibrations", fields)["issued"]["conformity"] == verdict


def test_method_a_states_the_error_at_standard_conditions_and_gravity_cancels(bench):
    answer = bench.write("pressure-calibrations", balance(gravity={"value": G, "u": "30 ppm"}))
    assert answer["warnings"] == []
    for point in answer["issued"]["points"]:
        assert point["error"] / point["reading"] == pytest.approx(50e-6, abs=0.01e-6)
        assert point["s"] / point["p"] == pytest.approx(1e-6, rel=1e-3)
        assert point["u"] / point["p"] == pytest.approx(1e-6 * math.sqrt(38), rel=0.03)
    assert bench.read("gauges/C")["current"] is None


@pytest.mark.parametrize(
    "fields",
    [transducer, balance, lambda: transducer([5e5], degree=0), lambda: balance(pressures=[5e5])],
)
def test_it_is_a_leaf_in_impact_reports_and_its_errors_follow_the_scale(bench, fields):
    issued = bench.write("pressure-calibrations", fields())["issued"]
    answer = bench.write("changes", change("P", "2020-01-01", shift="30 ppm"))
    (item,) = (item for item in answer["items"] if item["calibration"] == "X")
    now = bench.read("pressure-calibrations/X")
    assert now["issued"] == issued
    pairs = list(zip(issued["points"], now["current"]["points"], strict=True))
    for old, new in pairs:
        assert new["error"] - old["error"] == pytest.approx(30e-6 * old["p"], rel=1e-3)
    worst = max(abs(new["error"] - old["error"]) / old["U"] for old, new in pairs if old["p"])
    assert (item["kind"], item["depth"]) == ("pressure-calibrations", 2)
    assert item["verdict"] == ("recall" if worst > 1 else "notify")
    assert item["shift"] == pytest.approx(30e-6, rel=1e-4)
    assert item["ratio"] == pytest.approx(worst, rel=0.02)
    assert bench.read("verification")["ok"]


def test_a_mass_correction_reaches_it(bench):
    bench.write("pressure-calibrations", transducer())
    fields = {"kind": "mass-correction", "mass_set": "MS-C", "date": "2020-01-01", "reason": "New"}
    (item,) = bench.write("changes", fields | {"shift": "5 ppm"})["items"]
    assert (item["calibration"], item["verdict"]) == ("X", "notify")
    assert item["shift"] == pytest.approx(-5e-6, rel=0.02)


def test_too_few_series_earn_a_warning(bench):
    (warning,) = bench.write("pressure-calibrations", balance(scatter=[0.0]))["warnings"]
    assert "3 series" in warning


def test_what_does_not_fit_the_method_is_refused(bench):
    in_kilopascals, untold = transducer(), balance()
    in_kilopascals["observations"][3]["reading"] /= 1000
    del untold["observations"][1]["test"]
    for fields, words in [
        (in_kilopascals, "observations[3].reading"),
        (untold, "observations[1], test"),
        (balance(degree=1), "degree"),
        (transducer([5e5, 5e5, 5e5], degree=2), "different pressures"),
        (transducer([5e5]), "at least 3 observations"),
        (transducer([2e6]), "outside S's range"),
        (balance() | {"gauge": "T"}, "T is a transducer"),
        (balance() | {"gauge": "S"}, "against itself"),
    ]:
        assert words in bench.refused("pressure-calibrations", fields)
    assert "transducer" in bench.refused("calibrations", calibration("T", "2019-01-01", "S"))
    assert "range" in bench.refused("gauges", gauge("Z", range=[0, 1e6]))


def test_a_balances_weights_have_the_density_that_is_given(bench):
    """From air of 1.17 kg/m³ to 1.2, aluminium loses 0.03 (1/2700 − 1/8000) = 7.36 ppm more."""
    entries = (balance(), balance(weights_density="2700 kg/m3"))
    steel, aluminium = (
        bench.write("pressure-calibrations", one, dry_run=True)["issued"]["points"][-1]["p"]
        for one in entries
    )
    assert aluminium / steel - 1 == pytest.approx(-7.36e-6, abs=1e-8)
