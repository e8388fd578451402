"""A certificate is entered as it is printed, as a characterization or as a recharacterization."""

from contextlib import closing
from math import hypot, sqrt

import GTC
import pytest
from pytest import approx

from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.operations.gauges import papers
from pressure_scale.records.gauges import CharacterizationResults
from tests.support.api import api_for
from tests.support.entries import calibration, change, characterization

SUM = {"uncertainty": {"formula": "20 Pa + 18 ppm", "k": 2}}
PLUS_MINUS = {
    "a0": {"value": "49.02 mm2", "U": "12 ppm", "k": 2},
    "b1": {"value": 8.0e-13, "U": 1.0e-13, "k": 2},
}
ROWS = [{"p": "1 MPa", "U": "40 ppm"}, {"p": "50 MPa", "U": "22 ppm"}]
TABLE = {"uncertainty_table": {"k": 2, "points": ROWS}}
FORMS = [(SUM, 38, 18.4), (PLUS_MINUS, hypot(12, 0.1), 13), (TABLE, 40, 22)]


def paper(gauge="R1", **fields):
    return {"id": f"{gauge}-paper", "gauge": gauge, "date": "2020-01-10", "a0": 49.02e-6, **fields}


def points(api, gauge, *p):
    return api.read(f"gauges/{gauge}/uncertainty", p=list(p))["points"]


def expanded(api, gauge, *p):
    return [point["U_rel"] * 1e6 for point in points(api, gauge, *p)]


def crossfloated(date="2021-01-01"):
    entry = calibration("S", date, "R1", c2=3e-6)
    entry["crossfloats"][0]["points"] = [{"p": n * 1e6, "ratio": 1.0} for n in (1, 10, 30, 50)]
    return entry


def in_quadrature(u, p):
    sloped = u["c3"] * (p - u["p_ave"])
    return hypot(u["c1"] / p, u["c2"], sloped, u["c4"] * p) * 2e6 / u["k"]


@pytest.mark.parametrize("restated", [False, True])
@pytest.mark.parametrize(("form", "low", "high"), FORMS)
def test_each_form_gives_the_printed_uncertainty(twins, form, low, high, restated):
    if restated:
        twins.write("characterizations", characterization("R1", a0=49.02e-6))
        answer = twins.write("changes", change("R1", "2020-01-10", **{"a0": 49.02e-6, **form}))
    else:
        answer = twins.write("characterizations", paper(**form))
    assert expanded(twins, "R1", 1e6, 50e6) == approx([low, high])
    first, *_, last = answer["paper"]["points"]
    assert [first["U_rel"] * 1e6, last["U_rel"] * 1e6] == approx([low, high])
    # A program that knows only numbers and quadrature is never told too little.
    plain = answer["entry"] if restated else answer
    assert (plain["a0"], plain["uncertainty"]["combine"]) == (49.02e-6, None)
    for point in points(twins, "R1", 1e6, 1.11e6, 3e6, 9e6, 50e6):
        ratio = in_quadrature(plain["uncertainty"], point["p"]) / (point["U_rel"] * 1e6)
        assert 1 - 1e-9 <= ratio < 1.2


@pytest.mark.parametrize("same", ["40 Pa", "0.4 mbar", "0.0019608 mm2", "0.004 %", 4e-5, "4e-5"])
def test_a_tables_u_may_be_a_share_a_pressure_or_an_area(twins, same):
    table = {"k": 2, "points": [ROWS[1], {"p": "1 MPa", "U": same}]}
    twins.write("characterizations", paper(a0="49.02 mm2", uncertainty_table=table))
    assert expanded(twins, "R1", 1e6) == approx([40])


def test_a_table_with_a_stray_row_warns(twins):
    rows = [{"p": p * 1e6, "U": u * 1e-6} for p, u in ((1, 22), (10, 220), (20, 22), (50, 22))]
    answer = twins.write("characterizations", paper(uncertainty_table={"k": 2, "points": rows}))
    assert "No expression follows the table" in answer["warnings"][0]


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({}, "uncertainty: A stated value needs its uncertainty"),
        ({"b1": PLUS_MINUS["b1"]}, "uncertainty: A stated value needs its uncertainty"),
        (SUM | TABLE, "not both"),
        (SUM | PLUS_MINUS, "a0: Its uncertainty is in `uncertainty` too"),
        (TABLE | {"b1": PLUS_MINUS["b1"]}, "b1: Its uncertainty is in `uncertainty_table` too"),
        ({"a0": {"value": "49 mm2", "U": "12 ppm"}}, "a0: U needs its coverage factor"),
        ({"a0": {"value": "49 mm2", "U": 12e-6, "k": 2}}, "a0: Its uncertainty is 12%"),
        ({"uncertainty_table": {"k": 2, "points": ROWS * 2}}, "1 MPa is in the table twice"),
        ({"uncertainty": SUM["uncertainty"] | {"c2": 1e-6}}, "formula or its terms"),
        (SUM | {"range": ["1 kPa", "50 kPa"]}, "range: 1 kPa to 50 kPa is outside R1's range"),
        (SUM | {"valid_until": "2019-01-01"}, "valid_until: It is before 2020-01-10"),
        (SUM | {"correlation": 0.8}, "correlation: It is a share of a `correlation_group`"),
        (SUM | {"correlation": 80, "correlation_group": "x"}, "correlation: 80 is not plausible"),
    ],
)
def test_what_is_missing_or_would_count_twice_is_refused(twins, fields, message):
    assert message in twins.refused("characterizations", paper(**fields))


def test_a_shift_takes_none_of_a_papers_fields(twins):
    twins.write("characterizations", paper(**SUM))
    entry = change("R1", "2022-01-01", shift=1e-6, valid_until="2030-01-01")
    assert "valid_until: It goes with `a0`" in twins.refused("changes", entry)


def test_a_value_is_extrapolated_outside_its_calibrated_range_and_so_is_what_rests_on_it(twins):
    answer = twins.write("characterizations", paper(range=["1 MPa", "20 MPa"], **SUM))
    assert "calibrated over 1 MPa to 20 MPa" in answer["warnings"][0]
    warnings = twins.write("calibrations", crossfloated())["warnings"]
    assert any("A reference is extrapolated from 20.02 MPa to 50 MPa" in text for text in warnings)
    twins.write("changes", change("R1", "2022-01-01", a0=49.0201e-6, **SUM))
    for gauge in ("R1", "S"):
        assert [one["extrapolated"] for one in points(twins, gauge, 20e6, 21e6)] == [False, True]


def test_a_k_above_2_implies_degrees_of_freedom_that_pass_down_the_chain(twins):
    """Student's t for 95 % is 2.447 at 6 degrees of freedom (JCGM 100, table G.2)."""
    twins.write("characterizations", paper(uncertainty={"c1": 20, "c2": 18e-6, "k": 2.447}))
    own = twins.read("gauges/R1/budget", p=1e6)
    assert (own["dof"], own["k95"]) == approx((6, 2.447), rel=1e-3)
    twins.write("calibrations", crossfloated())
    expected = GTC.ureal(0, hypot(20, 18) / 2.447, 6) + GTC.ureal(0, 3)
    below = twins.read("gauges/S/budget", p=1e6)
    assert (below["u_rel"] * 1e6, below["dof"]) == approx((expected.u, expected.df), rel=1e-3)


@pytest.mark.parametrize(
    ("k", "stated", "dof"), [(2, None, None), (3, None, None), (3, 3.3, 3.3), (2.5, "inf", None)]
)
def test_k_of_3_is_normal_unless_the_degrees_of_freedom_are_stated(twins, k, stated, dof):
    answer = twins.write("characterizations", paper(uncertainty={"c2": 1e-5, "k": k}, dof=stated))
    assert twins.read("gauges/R1/budget", p=1e6)["dof"] == approx(dof)
    assert bool(answer["warnings"]) == (k == 3 and stated is None)


@pytest.mark.parametrize("share", [None, 1, 0.8, 0])
def test_a_group_holds_its_share_of_the_variance(twins, share):
    for gauge in ("R1", "R2"):
        entry = paper(gauge, correlation_group="ptb", correlation=share, **SUM)
        warnings = twins.write("characterizations", entry)["warnings"]
    held = 1 if share is None else share
    common = GTC.ureal(0, 19 * sqrt(held))
    one, other = (common + GTC.ureal(0, 19 * sqrt(1 - held)) for _ in range(2))
    (ratio,) = twins.read("ratio", of="R1", to="R2", p=1e6)["points"]
    assert ratio["u_rel"] * 1e6 == approx((one - other).u, abs=1e-6)
    assert expanded(twins, "R2", 1e6) == approx([38])
    assert ["ratio of R2 to R1 with next to no" in text for text in warnings] == [True] * (
        held == 1
    )


def test_a_restated_value_does_not_fall_back_to_full_correlation(twins):
    twins.write("characterizations", paper(correlation_group="ptb", correlation=0.8, **SUM))
    entry = change("R1", "2022-01-01", a0=49.02e-6, correlation_group="ptb", **SUM)
    assert "correlation: The old value (R1-paper) has one" in twins.refused("changes", entry)


@pytest.mark.parametrize("form", [form for form, _, _ in FORMS])
def test_an_export_imports_to_the_same_sources(twins, tmp_path, form):
    more = {"range": [1e6, 2e7], "correlation_group": "ptb", "correlation": 0.8, "dof": 9, **form}
    twins.write("characterizations", paper(valid_until="2029-01-10", **more))
    twins.write("characterizations", characterization("R2", a0=49.02e-6))
    twins.write("changes", change("R2", "2020-01-10", **{"a0": 49.02e-6, **more}))
    twins.write("calibrations", crossfloated())
    wrong = change("R1", "2022-01-01", "withdrawal", record="characterizations/R1-paper")
    del wrong["gauge"]
    twins.write("changes", wrong | {"replacement": paper(**more) | {"id": "right"}})
    assert_same_after_import(twins, tmp_path)


def test_an_older_records_k_implies_nothing_even_after_an_export(twins, tmp_path, monkeypatch):
    with monkeypatch.context() as patched:
        results = "pressure_scale.operations.gauges.characterizations.CharacterizationResults"
        patched.setattr(results, lambda paper: CharacterizationResults())
        for gauge in ("R1", "R2"):
            twins.write("characterizations", paper(gauge, uncertainty={"c2": 1e-5, "k": 2.5}))
    assert papers.dof_of(2.5)
    assert twins.read("gauges/R1/budget", p=1e6)["dof"] is None
    twins.write("calibrations", crossfloated())
    assert_same_after_import(twins, tmp_path)


def assert_same_after_import(api, folder):
    document = api.read("export")
    assert not api.write("imports", document)["created"]
    with closing(open_laboratory(f"sqlite:///{folder / 'copy.db'}")) as lab, api_for(lab) as copy:
        copy.write("imports", document)
        for route in ("gauges/R1/budget", "gauges/R2/budget", "gauges/S/budget"):
            here, there = (one.read(route, p=3e7) | {"revision": 0} for one in (api, copy))
            assert here == there
        here, there = (one.read("ratio", of="R1", to="R2")["points"] for one in (api, copy))
        assert here == there
