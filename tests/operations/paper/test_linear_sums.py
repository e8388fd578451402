"""`combine: linear` means the same wherever an expression is entered."""

from math import hypot

import pytest
from pytest import approx

from tests.support.entries import calibration, characterization, gauge

SUM = {"c1": "2 Pa", "c2": "18 ppm", "combine": "linear", "k": 2}


def expanded(api, id, p):
    """In ppm, for k = 2."""
    return api.read(f"gauges/{id}/uncertainty", p=p)["points"][0]["u_rel"] * 2e6


@pytest.fixture
def primary(api):
    api.write("gauges", gauge("P", "primary"))
    api.write("gauges", gauge("S"))
    return api


@pytest.mark.parametrize(("combine", "at_least_load"), [("linear", 38), ("quadrature", 26.907248)])
def test_a_characterizations_terms_add_as_it_says(primary, combine, at_least_load):
    primary.write(
        "characterizations", characterization("P", uncertainty=SUM | {"combine": combine})
    )
    assert expanded(primary, "P", 1e5) == approx(at_least_load)


def test_a_linear_sum_is_one_source_and_is_handed_down_whole(primary):
    primary.write("characterizations", characterization("P", uncertainty=SUM | {"c4": 5e-12}))
    primary.write("calibrations", calibration("S", "2015-01-01", "P"))
    (group,) = primary.read("gauges/P/budget", p=2e5)["groups"]
    assert [source["name"] for source in group["sources"]] == ["linear sum"]
    assert expanded(primary, "S", 2e5) == approx(hypot(10 + 18 + 1, 4))


def test_a_components_terms_add_linearly(primary):
    primary.write("characterizations", characterization("P"))
    components = [{"name": "link", **SUM}]
    primary.write("calibrations", calibration("S", "2015-01-01", "P", components=components))
    assert expanded(primary, "S", 1e5) == approx(hypot(38, 10))


def test_a_certificate_is_nowhere_below_a_capability_that_is_a_linear_sum(primary):
    primary.write("characterizations", characterization("P", c2=1e-6))
    primary.write("calibrations", calibration("S", "2015-01-01", "P"))
    capability = {"range": [1e4, 1e7], "uncertainty": SUM}
    primary.write("laboratory", {"name": "Simulated", "capabilities": [capability]})
    for point in primary.write("certificates", {"calibration": "S-2015"})["points"]:
        least = (2 / point["p"] + 18e-6) * 1e-3
        assert least * (1 - 1e-9) <= point["U"] <= 1.15 * least


def test_spelling_the_default_out_makes_the_same_entry(primary):
    entry = characterization("P")
    primary.write("characterizations", entry)
    entry["uncertainty"]["combine"] = "quadrature"
    assert primary.post("/v1/characterizations", json=entry).status_code == 200


def test_a_linear_sum_has_no_c3(primary):
    entry = characterization("P", uncertainty=SUM | {"c3": 1e-12})
    assert "uncertainty: c3: A linear sum" in primary.refused("characterizations", entry)


def test_a_list_of_gauges_says_how_each_ones_terms_add(api):
    table = (
        "id,role,medium,low [kPa],high [kPa],t_ref [°C],a0 [mm2],date,c1 [Pa],c2 [ppm],k,combine\n"
        "L,primary,gas,100,1000,23,980,2020-01-10,2,18,2,Linear\n"
        "Q,primary,gas,100,1000,23,980,2020-01-10,2,18,2,\n"
    )
    response = api.post("/v1/uploads/gauges", files={"file": ("gauges.csv", table.encode())})
    assert response.is_success, response.text
    assert [expanded(api, id, 1e5) for id in "LQ"] == approx([38, hypot(20, 18)])
