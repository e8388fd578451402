"""`pressure-scale validate`, which holds the published budgets, and the scales that it loads."""

import pytest

from pressure_scale.formats.simulation import simulate_laboratory
from pressure_scale.operations.validation import report
from pressure_scale.operations.validation.cases import CASES
from tests.support.api import shipped_document

HEADLINES = {
    ("nist-table-2", "type B"): 4.22,
    ("sim-gas", "type B"): 5.27,
    ("sim-oil", "type B"): 12.0,
    ("sim-transducer", "type B"): 6.08,
    ("kolb-table-1", "U"): 6.22,
    ("kolb-table-1", "U with split masses"): 6.5,
    ("kolb-table-1", "U with correlated masses"): 8.0,
    ("apmp-tables-20-21", "60 kPa, u"): 6.6,
    ("apmp-table-22", "60 kPa, u"): 4.8,
    ("cg3-b3", "A0"): 1.961004,
    ("cg3-b4-b5", "250 MPa, U"): 64.03,
    ("cg3-c", "250 MPa, U"): 68.82,
}


@pytest.mark.parametrize("index", range(len(CASES)), ids=[case.id for case in CASES])
def test_every_published_figure_is_reproduced(index):
    case = report.validate().cases[index]
    assert case.figures
    assert [one for one in case.figures if abs(one.computed - one.published) > one.tolerance] == []


def test_the_service_reports_the_headline_figures_and_stores_nothing(api):
    answer = api.read("validation")
    published = {
        (c["id"], f["name"]): f["published"] for c in answer["cases"] for f in c["figures"]
    }
    assert answer["ok"]
    assert published.items() >= HEADLINES.items()
    assert api.read("gauges")["items"] == []


def test_a_figure_that_is_off_fails_its_case():
    case = CASES[0]._replace(compute=lambda reading: [("type B", 4.24e-6)])
    row = {"case": case.id, "name": "type B", "unit": "ppm", "published": 4.22, "tolerance": 0.01}
    assert not report.run_case(case, None, [row]).ok


def test_the_loads_of_cg_3s_example_give_the_first_series_of_table_b3(api):
    api.write("imports", shipped_document("euramet-cg3-example"))
    points = api.read("calibrations/CG3-B-2011")["fit"]["points"]
    printed = [1069, 1201, 1325, 1431, 1530, 1627, 1722, 1816, 1909, 2008]
    assert [(point["area"] - 1.96e-6) * 1e12 for point in points[:10]] == pytest.approx(
        printed, abs=0.002
    )


def test_the_simulated_observations_give_the_ratios_that_were_drawn(api):
    drawn = {one["id"]: one for one in simulate_laboratory().document["calibrations"]}
    document = shipped_document("simulated-laboratory")
    api.write("imports", document)
    raw = [one["id"] for one in document["calibrations"] if "mass_sets" in one["crossfloats"][0]]
    assert len(raw) >= 6
    for id in raw:
        expected = [p["ratio"] for one in drawn[id]["crossfloats"] for p in one["points"]]
        reduced = [one["ratio"] for one in api.read(f"calibrations/{id}/observations")["items"]]
        assert reduced == pytest.approx(expected, rel=0.02e-6)
