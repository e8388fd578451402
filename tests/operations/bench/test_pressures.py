"""Pressure from a load, and the load for a pressure."""

import math
from dataclasses import replace

import pytest

from tests.support.bench import Bench, G, P, Piston, S, laboratory, mass_set
from tests.support.stability import recalibrated

CASES = [
    (Bench(height=0.4), replace(P, volume=3e-6), 6e5),
    (Bench("absolute", height=-0.4), P, 6e5),
    (Bench("negative-gauge", height=0.4), replace(P, range=(2e4, 1e5)), -9.5e4),
    (
        Bench(fluid="oil", height=0.4),
        Piston("P", 2e-6, 1e-12, medium="liquid", range=(2e6, 2e8)),
        2e8,
    ),
]


def request(bench, mass_set="MS-T", **fields):
    head = {"gauge_above_target": bench.height}
    return {**bench.conditions, **bench.in_air, **head, "mass_set": mass_set, **fields}


@pytest.fixture
def calibrated(api):
    api.write("imports", laboratory() | {"calibrations": [Bench().calibration(P, S)]})
    return api


@pytest.mark.parametrize(("bench", "piston", "p"), CASES)
def test_a_load_and_its_pressure_give_each_other(api, bench, piston, p):
    document = {"gauges": [piston.entry()], "characterizations": [piston.characterization()]}
    api.write("imports", document | {"mass_sets": [mass_set("MS-T", "conventional")]})
    load = bench.reference_load(piston, p)
    assert api.write("gauges/P/pressure", request(bench, **load))["p"] == pytest.approx(p, rel=1e-8)

    state = {name: value for name, value in load.items() if name not in ("pieces", "trim")}
    chosen = api.write("gauges/P/load", request(bench, p=p, **state))
    assert set(chosen["pieces"]) == set(load["pieces"])
    assert chosen["trim"] == pytest.approx(load["trim"], abs=1e-8 * chosen["mass"])
    assert chosen["p"] == pytest.approx(p, rel=1e-11)


def test_the_set_that_a_gauge_was_calibrated_with_is_not_counted_twice(calibrated):
    def answer(mass_set):
        fields = request(Bench(), mass_set, pieces=["3.2", "0.8"], temperature=24)
        return calibrated.write("gauges/S/pressure", fields)

    own, other = answer("MS-T"), answer("MS-C")
    assert own["u"] / own["p"] == pytest.approx(1e-6 * math.sqrt(25 + 4), rel=0.01)
    assert other["u"] / other["p"] == pytest.approx(1e-6 * math.sqrt(25 + 3 * 4), rel=0.01)
    (row,) = (row for row in own["budget"] if row["name"] == "masses of MS-T")
    assert row["also_in_area"]
    assert row["contribution"] < 0.1e-6 * own["p"]


def test_gravity_and_air_count_in_full_in_a_pressure(calibrated):
    fields = request(Bench(), pieces=["6.4"], temperature=23, u_air_density=0.01)
    answer = calibrated.write("gauges/S/pressure", fields | {"gravity": {"value": G, "u": "3 ppm"}})
    rows = {row["name"]: row["contribution"] / answer["p"] for row in answer["budget"]}
    assert rows["gravity"] == pytest.approx(3e-6, rel=1e-6)
    assert rows["air density"] == pytest.approx(0.01 * (6.4 / 7920 + 0.2 / 4400) / 6.6, rel=1e-3)


def test_the_trim_is_rounded_to_the_smallest_weight_and_the_pressure_follows(calibrated):
    fields = request(Bench(), p="5 bar", temperature=23, trim_step="10 mg")
    answer = calibrated.write("gauges/S/load", fields)
    assert answer["trim"] * 1e5 == pytest.approx(round(answer["trim"] * 1e5))
    assert 0 < abs(answer["p"] - 5e5) <= 5e-6 * G / S.a0


def test_what_a_gauge_cannot_make_is_refused(calibrated):
    fields = request(Bench(), temperature=23)
    for route, more, words in [
        ("pressure", {"pieces": ["25.6"]}, "outside S's range"),
        ("pressure", {"pieces": ["9"]}, "no piece"),
        ("pressure", {"pieces": ["1.6"], "mode": "absolute"}, "air_density"),
        ("pressure", {"pieces": ["1.6"], "mass_set": "MS-9"}, "mass_set"),
        ("load", {"p": "5 MPa"}, "outside S's range"),
        ("load", {"p": "-100 kPa"}, "negative"),
        ("load", {"p": "70 psia"}, "absolute"),
    ]:
        assert words in calibrated.refused(f"gauges/S/{route}", fields | more)
    assert "no value" in calibrated.refused("gauges/C/load", fields | {"p": 5e5})


def test_a_primarys_evaluation_is_ready_to_be_its_characterization(api):
    carbide = {"youngs_modulus": {"value": "600 GPa", "u": "3 %"}, "poisson_ratio": 0.2}
    dimensions = {
        "piston_diameters": [{"value": "9.9995 mm", "u": "20 nm"}],
        "cylinder_diameters": [{"value": "10.0005 mm", "u": "20 nm"}],
    }
    elasticity = {"cylinder_outer_diameter": "30 mm", "material": carbide}
    value = api.write("primary-evaluation", {"dimensions": dimensions, "elasticity": elasticity})
    b1 = (10 / 8 - 1 + 0.8) / 1.2e12
    assert (value["a0"], value["b1"]) == pytest.approx((math.pi * 25e-6, b1), rel=1e-8, abs=0)

    api.write("gauges", P.entry("primary"))
    stated = {name: value[name] for name in ("a0", "b1", "uncertainty")}
    api.write("characterizations", {"gauge": "P", "date": "2010-01-01", **stated})
    u = api.read("gauges/P/uncertainty", p=1e6)["points"][0]["u_rel"]
    assert u == pytest.approx(math.hypot(4e-6, 0.03 * b1 * 1e6), rel=1e-6)


def test_stability_is_a_row_of_a_pressure_only_when_asked_for(api):
    """S grows by 1 ppm a year, so four years on a load makes 4 ppm less."""
    recalibrated(api, [0, 4, 8], rated_stability={"U": "2 ppm", "k": 2, "years": 1})
    api.write("mass-sets", mass_set("MS-T", "conventional"))
    fields = request(Bench(), temperature=23)

    def ask(route, **more):
        answer = api.write(f"gauges/S/{route}", fields | more, as_of="2024-01-01")
        return answer, {row["name"]: row["contribution"] / answer["p"] for row in answer["budget"]}

    plain, rows = ask("pressure", pieces=["25.6"])
    assert not any("stability" in name for name in rows)
    rated, rows = ask("pressure", pieces=["25.6"], stability="rated")
    assert (rated["p"], rows["stability (rated)"]) == (plain["p"], pytest.approx(4e-6))
    assert rated["u_rel"] == pytest.approx(math.hypot(plain["u_rel"], 4e-6))
    fitted, _ = ask("pressure", pieces=["25.6"], stability="fitted")
    assert fitted["p"] / plain["p"] - 1 == pytest.approx(-4e-6, rel=1e-4)
    load, _ = ask("load", p=plain["p"], stability="fitted")
    assert load["trim"] / load["mass"] == pytest.approx(4e-6, rel=1e-3)
