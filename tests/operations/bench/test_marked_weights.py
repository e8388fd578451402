"""A deadweight tester's weights, against EURAMET cg-3's equation 3.2 written out on GTC."""

import math

import GTC
import pytest
from pytest import approx

from tests.support import bench
from tests.support.pages import signed_in
from tests.support.testers import (
    A0,
    B1,
    CARRIER,
    PSI,
    REQUEST,
    TABLE,
    WEIGHTS,
    enter_tester,
    enter_weights,
)
from tests.support.uploads import upload

ROUTE = "gauges/D/marked-weights"


def by_hand(g=9.80665, t=20.0, air=1.2):
    """The carrier's pressure, what each weight adds to it, and that of the full load."""
    shared, density_error = GTC.ureal(0, 1), GTC.ureal(0, 50)
    area, slope, alpha = GTC.ureal(A0, 15e-6 * A0), GTC.ureal(B1, 2e-13), GTC.ureal(2.2e-5, 1e-6)
    tension, in_air = GTC.ureal(0.031, 0.002), {}
    for id, (mass, density, _) in WEIGHTS.items():
        weighed = mass * (1 + 5e-6 * math.sqrt(0.5) * (shared + GTC.ureal(0, 1)))
        # The weighing fixed the weight in air of 1.2 kg/m³, whatever the density is.
        in_air[id] = weighed * (1 - 1.2 / density + (1.2 - air) / (density + density_error))

    def pressure(*pieces):
        force = g * sum(in_air[id] for id in (*CARRIER, *pieces))
        force += tension * 2 * math.sqrt(math.pi * A0)
        p = 0.0
        for _ in range(5):
            p = force / (area * (1 + slope * GTC.value(p)) * (1 + alpha * (t - 20)))
        return p

    return [pressure(), *(pressure(id) - pressure() for id in "ABC"), pressure(*"ABC")]


@pytest.mark.parametrize(
    "stated", [{}, {"gravity": 9.78033, "temperature": 28.0, "air_density": 0.95}]
)
def test_the_pressures_and_their_uncertainties_are_those_of_the_equation(api, stated):
    enter_tester(api)
    loads = api.write(ROUTE, REQUEST | stated)["loads"]
    expected = by_hand(*stated.values())
    assert [one["kind"] for one in loads] == ["carrier", "weight", "weight", "weight", "full"]
    assert [one["marked"] / PSI for one in loads] == approx([100, 100, 1000, 4000, 5200])
    assert [one["p"] for one in loads] == approx([p.x for p in expected], rel=1e-8)
    assert [one["u"] for one in loads] == approx([p.u for p in expected], rel=2e-4)
    assert [one["U"] for one in loads] == [float(f"{2 * p.u:.2g}") for p in expected]


def test_each_load_is_judged_against_the_class(api):
    """Marked less made is −8, −23, −286, +36 and +8 ppm of the mark, by hand, with U near 33."""
    enter_tester(api)
    answer = api.write(ROUTE, REQUEST)
    marks = [PSI * psi for psi in (100, 100, 1000, 4000, 5200)]
    errors = [mark - p.x for mark, p in zip(marks, by_hand(), strict=True)]
    assert [one["error"] for one in answer["loads"]] == approx(errors, abs=0.1)
    assert [one["conformity"] for one in answer["loads"]] == [
        "pass",
        "pass",
        "fail",
        "pass",
        "pass",
    ]
    assert answer["conformity"] == "fail"
    assert api.write(ROUTE, REQUEST | {"accuracy_class": "0.03 %"})["conformity"] == "undecided"
    simple = REQUEST | {"accuracy_class": "0.03 %", "decision_rule": "simple-acceptance"}
    answer = api.write(ROUTE, simple)
    load = answer["loads"][2]
    z = (3e-4 * marks[2] - abs(errors[2])) / (load["U"] / 2)
    assert answer["conformity"] == "pass"
    assert load["probability"] == approx((1 + math.erf(z / math.sqrt(2))) / 2, abs=1e-3)


def test_the_gauges_tolerance_is_the_class_unless_one_is_given(api):
    enter_tester(api, tolerance="0.05 %")
    answer = api.write(ROUTE, REQUEST | {"accuracy_class": None})
    assert (answer["accuracy_class"], answer["conformity"]) == (5e-4, "pass")
    assert api.write(ROUTE, REQUEST | {"decision_rule": "none"})["conformity"] is None


def test_a_capability_is_a_floor_as_a_fraction_of_each_weights_pressure(api):
    enter_tester(api)
    capability = {"range": ["1 MPa", "50 MPa"], "uncertainty": {"c2": "100 ppm", "k": 2}}
    api.write("laboratory", {"name": "Simulated", "capabilities": [capability]})
    carrier, small, *_ = api.write(ROUTE, REQUEST)["loads"]
    assert (carrier["U"], carrier["in_scope"]) == (100, False)
    assert (small["U"], small["in_scope"], small["at_capability"]) == (69, True, True)


def test_the_masses_of_the_crossfloat_cancel_in_the_pressure(api):
    """P ── C, each with masses of 50 ppm. Only P's are left in what C's weights make."""
    document = bench.laboratory(u="50 ppm")
    for piece in document["mass_sets"][1]["pieces"]:
        piece["marked_pressure"] = bench.PIECES[piece["id"]][0] * 9.8 / bench.C.a0
    api.write("imports", document | {"calibrations": [bench.Bench().calibration(bench.P, bench.C)]})
    answer = api.write("gauges/C/marked-weights", {})
    full = answer["loads"][-1]
    assert answer["mass_set"] == "MS-T"
    assert full["u"] / full["p"] == approx(math.hypot(50e-6, 5e-6), rel=0.01)
    assert full["marked"] <= 1.02e6
    assert "exceed the range" in answer["warnings"][0]


def test_marks_stay_when_the_weights_are_weighed_again(api):
    enter_tester(api)
    table = (
        "Weight;True mass [kg];u [mg];Density [kg/m³];u_density [kg/m³];Always loaded\n"
        "piston;0.4;3;7800;50;yes\ncarrier;0.1671;3;2700;50;yes\nA;0.567;3;7300;50;no"
    )
    response = upload(api, table.encode(), {"date": "2020-01-01"}, "mass-sets/DW/values")
    assert response.status_code == 201, response.text
    loads = api.write(ROUTE, REQUEST)["loads"]
    assert [(one["mass"], one["marked"]) for one in loads] == [
        approx((0.5671, 100 * PSI)),
        approx((0.567, 100 * PSI)),
    ]


def test_what_cannot_be_told_is_refused(api):
    enter_tester(api)
    assert "Name it" in api.refused(ROUTE, {})
    assert "fluid" in api.refused(ROUTE, {"mass_set": "DW"})
    assert "accuracy_class" in api.refused(ROUTE, REQUEST | {"accuracy_class": 0.015})
    api.write("mass-sets", bench.mass_set("PLAIN"))
    assert "column marked_pressure" in api.refused(ROUTE, REQUEST | {"mass_set": "PLAIN"})
    enter_weights(api, TABLE.replace("yes", "no"), id="LOOSE")
    assert "no marked carrier" in api.refused(ROUTE, REQUEST | {"mass_set": "LOOSE"})
    enter_weights(api, TABLE.replace("[psi]", "[kPa]"), id="UNIT")
    assert "Check its unit" in api.write(ROUTE, REQUEST | {"mass_set": "UNIT"})["warnings"][-1]


def test_the_page_shows_the_loads_in_the_unit_of_the_marks(api):
    enter_tester(api)
    page = signed_in(api, "viewer").open("/mass-sets/DW").follow("Check the marks")
    typed = {"gauge": "D", "accuracy_class": "0.015 %", "unit": "psi"}
    page = page.press("Calculate", typed)
    assert page.status == 422
    oil = {"fluid.density.value": "914 kg/m3", "fluid.surface_tension.value": "31 mN/m"}
    rows = page.press("Calculate", oil).rows()
    assert rows[2][:3] == ["B", "1000", f"{by_hand()[2].x / PSI:.3f}"]
    assert rows[2][-1].endswith("fail")
