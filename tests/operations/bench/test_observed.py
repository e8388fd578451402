"""Raw observations, through the API."""

import math
from dataclasses import replace

import pytest

from tests.support.bench import Bench, C, G, P, Piston, S, laboratory, mass_set

LOW = (2.5e4, 9e4)
PAIRS = {
    "gas": (replace(P, volume=4e-6), replace(S, alpha=1.5e-5, volume=-3e-7)),
    "low": (replace(P, a0=1e-3, range=LOW, volume=2e-5), replace(S, a0=3.4e-4, range=LOW)),
    "oil": tuple(
        Piston(id, a0, b1, t_ref, volume=1e-7, medium="liquid", range=(1e6, 5e7))
        for id, a0, b1, t_ref in (("P", 9.8e-6, 1e-12, 20.0), ("S", 4.9e-6, -2e-12, 23.0))
    ),
}


@pytest.fixture
def bench(api):
    api.write("imports", laboratory())
    return api


def u_of(api, gauge, p=5e5, **params):
    return api.read(f"gauges/{gauge}/uncertainty", p=p, **params)["points"][0]["u_rel"]


@pytest.mark.parametrize(
    ("pair", "mode", "fluid"),
    [
        ("gas", "gauge", "nitrogen"),
        ("gas", "gauge", "helium"),
        ("gas", "absolute", "nitrogen"),
        ("low", "absolute", "argon"),
        ("low", "negative-gauge", "nitrogen"),
        ("oil", "gauge", "oil"),
        ("oil", "absolute", "oil"),
    ],
)
def test_loads_from_a_known_area_give_it_back_on_every_mass_basis(api, pair, mode, fluid):
    reference, test = PAIRS[pair]
    bases = ("true-mass", "conventional", "apparent-brass")
    bench = Bench(mode, fluid, height=0.31)
    calibrations = [
        bench.calibration(reference, test, f"201{year}-06-01", sets=sets, dp=-0.7)
        for year, sets in enumerate(zip(bases, bases[1:] + bases[:1], strict=True))
    ]
    api.write(
        "imports",
        {
            "gauges": [reference.entry(), test.entry()],
            "characterizations": [reference.characterization()],
            "mass_sets": [mass_set(basis, basis) for basis in bases],
            "calibrations": calibrations,
        },
    )
    for entry in calibrations:
        answer = api.read(f"calibrations/{entry['id']}")
        issued = answer["issued"]
        for point in answer["fit"]["points"]:
            true = test.area(point["p"])
            assert abs(point["area"] / true - 1) < 0.01e-6
            assert abs(issued["a0"] * (1 + issued["b1"] * point["p"]) / true - 1) < 0.01e-6
        assert not answer["assumed"]


def test_the_rooms_air_gives_its_density(bench):
    entry = Bench().calibration(P, S)
    for observation in entry["crossfloats"][0]["observations"]:
        del observation["air_density"]
        observation["air"] = {"temperature": "20 °C", "pressure": "1013.25 hPa", "humidity": "50 %"}
    bench.write("calibrations", entry)
    (first, *_) = bench.read("calibrations/S-2015/observations")["items"]
    assert first["air_density"] == pytest.approx(1.19931, abs=1e-5)


def test_a_mass_set_that_calibrated_a_gauge_cancels_when_that_gauge_calibrates(bench):
    """P ──(MS-R, MS-T)── S ──(MS-T or MS-C, …)── C"""
    bench.write("calibrations", Bench().calibration(P, S))
    bench.write("mass-sets", mass_set("MS-X"))
    bench.write("calibrations", Bench().calibration(S, C, "2016-01-01", sets=("MS-T", "MS-C")))
    bench.write("calibrations", Bench().calibration(S, C, "2017-01-01", sets=("MS-X", "MS-C")))
    # The trim carries no uncertainty, and is up to a tenth of the lightest load.
    assert u_of(bench, "S") == pytest.approx(1e-6 * math.sqrt(25 + 2 * 4), rel=0.01)
    same, other = (u_of(bench, "C", as_of=f"{year}-06-01") for year in (2016, 2017))
    assert same == pytest.approx(1e-6 * math.sqrt(25 + 2 * 4), rel=0.015)
    assert other == pytest.approx(1e-6 * math.sqrt(25 + 4 * 4), rel=0.015)


def test_sets_weighed_against_one_standard_cancel_in_their_shared_part(api):
    api.write("imports", laboratory(correlation=0.99, correlation_group="E1"))
    api.write("calibrations", Bench().calibration(P, S))
    assert 5e-6 < u_of(api, "S") < 5.01e-6


def test_type_b_sources_travel_down_the_chain_and_gravity_does_not(bench):
    uncertain = {
        "u_temperature": 0.1,
        "u_equilibrium": "0.2 Pa",
        "gravity": {"value": G, "u": 1e-3},
    }
    bench.write("calibrations", Bench().calibration(P, S, **uncertain))
    bench.write("calibrations", Bench().calibration(S, C, "2016-01-01", sets=("MS-T", "MS-C")))
    groups = bench.read("gauges/C/budget", p=4e5)["groups"]
    (link,) = (group for group in groups if group["origin"] == "calibrations/S-2015")
    rows = {row["name"]: row["u_rel"] for row in link["sources"]}
    assert rows["temperature of P"] == pytest.approx(9.1e-7, rel=1e-3)
    assert rows["temperature of S"] == pytest.approx(9.1e-7, rel=1e-3)
    assert rows["equilibrium"] == pytest.approx(0.2 / 4e5, rel=1e-3)
    assert rows["gravity"] < 1e-15


def test_an_observations_budget_has_its_rows_and_degrees_of_freedom(bench):
    entry = Bench().calibration(P, S, u_temperature={"limits": 0.3})
    entry["crossfloats"][0]["observations"][2]["dp"] = 30.0
    bench.write("calibrations", entry)
    one = bench.read("calibrations/S-2015/observations")["items"][0]
    rows = {row["name"]: row for row in one["budget"]}
    row = rows["temperature of S"]
    assert (row["value"], row["unit"], row["distribution"]) == (24.0, "degC", "rectangular")
    assert row["u"] == pytest.approx(0.3 / math.sqrt(3))
    assert row["sensitivity"] == pytest.approx(-9.1e-6, rel=1e-4)
    assert rows["area of P"]["contribution"] == pytest.approx(5e-6)
    assert one["dof"] == pytest.approx(4 * (one["u_rel"] / rows["type A"]["contribution"]) ** 4)
    assert 2.3 < one["k95"] < 2.78


def without_a_reference_gauge(bench, test, pressures, reference_side, **fields):
    observations = [
        {**bench.in_air, **reference_side(p), "test": bench.load(test, p, 24.0)} for p in pressures
    ]
    crossfloat = {**bench.conditions, "mass_sets": {"test": "MS-T"}, "observations": observations}
    entry = {"id": "X", "gauge": test.id, "date": "2015-01-01", "model": "linear"}
    return entry | {"crossfloats": [crossfloat | fields]}


def test_a_stated_pressure_can_be_the_reference_and_then_gravity_counts(bench):
    def stated(p):
        return {"reference_pressure": {"value": p, "u": 0.5 + 3e-6 * p}}

    gravity = {"value": G, "u": "4 ppm"}
    entry = without_a_reference_gauge(Bench(), S, (1e5, 4e5, 7e5, 1e6), stated, gravity=gravity)
    answer = bench.write("calibrations", entry)
    assert answer["issued"]["a0"] == pytest.approx(S.a0, rel=1e-9, abs=0)
    assert answer["references"] == []
    assert u_of(bench, "S") == pytest.approx(1e-6 * math.hypot(1 + 3, 4, 2), rel=0.005)
    assert bench.read("verification")["ok"]


@pytest.mark.parametrize("mode", ["gauge", "absolute"])
def test_a_mercury_u_tube_can_be_the_reference(bench, mode):
    simulated, density = Bench(mode), 13545.85 / (1 + 1.81e-4 * 1.5)
    residual = {"residual_pressure": 0.17} if mode == "absolute" else {}

    def column(p):
        rise = (density - simulated.air) * G - simulated.gradient(p) / 2
        height = (p - residual.get("residual_pressure", 0)) / rise
        return {"manometer": {"column": height, "temperature": 21.5, **residual}}

    manometer = {
        "id": "M",
        "design": "u-tube",
        "density": {"value": 13545.85, "u": "1 ppm"},
        "t_ref": 20,
        "thermal_expansion": 1.81e-4,
        "compressibility": 0,
    }
    entry = without_a_reference_gauge(simulated, S, (1e5, 2e5, 3e5), column, manometer=manometer)
    for point in bench.write("calibrations", entry)["fit"]["points"]:
        assert abs(point["area"] / S.area(point["p"]) - 1) < 0.05e-6


def test_an_excluded_observation_stays_out_of_the_fit(bench):
    entry = Bench().calibration(P, S)
    entry["crossfloats"][0]["observations"][2] |= {"dp": 50, "excluded": "A draught"}
    answer = bench.write("calibrations", entry)
    assert answer["issued"]["a0"] == pytest.approx(S.a0, rel=1e-9, abs=0)
    assert answer["fit"]["n"] == 5


def test_a_shift_of_the_reference_moves_a_raw_calibration_by_as_much(bench):
    bench.write("calibrations", Bench().calibration(P, S))
    change = {"kind": "recharacterization", "gauge": "P", "date": "2020-01-01", "reason": "New"}
    (item,) = bench.write("changes", change | {"shift": "7 ppm"})["items"]
    assert item["shift"] == pytest.approx(7e-6, rel=1e-6)


def edited(fields, *path_and_value):
    *path, last, value = path_and_value
    for step in path:
        fields = fields[step]
    if value is None:
        del fields[last]
    else:
        fields[last] = value


def test_what_cannot_be_reduced_is_refused_with_its_place(bench):
    air = {"temperature": 20, "pressure": 1e5, "humidity": 50}
    first = ("observations", 0)
    for edit, words in [
        (("mode", None), "mode"),
        (("gravity", None), "gravity"),
        (("gravity", 980.1), "gravity"),
        (("fluid", None), "fluid"),
        (("fluid", "unobtainium"), "fluid"),
        (("mode", "absolute"), "residual_pressure"),
        (("mode", "negative-gauge"), "ambient pressure"),
        (("u_temperature", "1 %"), "u_temperature"),
        (("mass_sets", "test", "MS-9"), "mass_sets.test"),
        (("mass_sets", "reference", None), "mass_sets.reference"),
        (("reference_used", {"a0": 2e-4}), "reference_used"),
        ((*first, "air_density", None), "observations[0]"),
        ((*first, "air", air), "humidity"),
        ((*first, "dp", "-1 MPa"), "No pressure is left"),
        ((*first, "reference", None), "observations[0].reference"),
        ((*first, "reference", "pieces", ["25.6"]), "observations[0]: 1.2"),
        ((*first, "test", "pieces", ["13"]), "observations[0].test, pieces: Mass set MS-T has no"),
        ((*first, "test", "pieces", ["0.1", "0.1"]), "twice"),
        ((*first, "test", "pieces", ["6.4"]), "observations[0]: It gives an area"),
        ((*first, "test", "trim", "120"), "trim"),
        ((*first, "test", "temperature", 297.15), "temperature"),
        ((*first, "test", "residual_pressure", 2), "residual_pressure"),
    ]:
        entry = Bench(height=0.1).calibration(P, S)
        edited(entry["crossfloats"][0], *edit)
        detail = bench.refused("calibrations", entry)
        assert "crossfloats[0]" in detail and words in detail, detail
    assert bench.read("calibrations")["items"] == []


def test_masses_must_be_weighed_before_they_are_used(bench):
    bench.write("mass-sets", mass_set("LATE", date="2019-01-01"))
    entry = Bench().calibration(P, S, sets=("MS-R", "LATE"))
    assert "its first, of 2019-01-01, come later" in bench.refused("calibrations", entry)
