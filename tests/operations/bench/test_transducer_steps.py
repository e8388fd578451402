"""A transducer's steps, tolerances and history.   P ── S ── T"""

import math

import pytest
from pytest import approx

from pressure_scale.formats.tables import read_readings
from tests.support.bench import Bench
from tests.support.entries import change, gauge
from tests.support.transducers import calibration, document, reading, up_and_down

ROUTE = "pressure-calibrations"
STEPS = [0, 4e5, 8e5]
# Reading less pressure, in the order of the readings. Less each cycle's first zero, they are
# 0 10 20, 22 18 3;   0 13 24, 25 19 2;   0 16 20, 24 21 2.
OFFSETS = [2, 12, 22, 24, 20, 5, 6, 19, 30, 31, 25, 8, 1, 17, 21, 25, 22, 3]


@pytest.fixture
def bench(api):
    api.write("imports", document())
    return api


def cycles(series=6, numbered=False, shift=0.0, **fields):
    applied = zip(up_and_down(STEPS, series), OFFSETS, strict=False)
    readings = [reading(p, e + shift * p, n if numbered else None) for (p, n), e in applied]
    return calibration(readings, **fields)


def column(result, name):
    return [step[name] for step in result["steps"]]


@pytest.mark.parametrize("numbered", [True, False])
def test_six_series_give_the_figures_of_a_hand_calculation(bench, numbered):
    entry = cycles(numbered=numbered, resolution=1)
    if numbered:
        entry["observations"].sort(key=lambda one: one["reading"])
    answer = bench.write(ROUTE, entry)
    issued = answer["issued"]
    assert (answer["warnings"], issued["evaluation"], issued["k"]) == ([], "series", 2)
    assert issued["zero_deviation"] == 3
    assert column(issued, "p") == approx(STEPS, abs=0.01)
    assert column(issued, "error") == approx([7 / 6, 97 / 6, 22.5], abs=0.01)
    assert column(issued, "hysteresis") == approx([7 / 3, 19 / 3, 7 / 3])
    assert column(issued, "repeatability") == approx([1, 3, 4])
    assert column(issued, "reproducibility") == approx([1, 6, 2])
    # The reference has 5 ppm, and each of three mass sets 2 ppm.
    own = (1 + 9 + 9 + 36 + (19 / 3) ** 2) / 12
    assert issued["steps"][1]["u"] == approx(math.sqrt(0.4**2 * 37 + own), rel=0.005)
    assert issued["steps"][1]["U"] == 7.4
    assert bench.read("verification")["ok"]


def test_non_linearity_is_no_scatter(bench):
    pressures = [0, 2e5, 4e5, 6e5, 8e5]
    bent = [reading(p, 1e-8 * p * (8e5 - p)) for p, _ in up_and_down(pressures, 3)]
    by_step = bench.write(ROUTE, calibration(bent))["issued"]
    pooled = bench.write(ROUTE, calibration(bent, id="Y", evaluation="pooled"))["issued"]
    assert by_step["steps"][2]["u"] == approx(0.4 * math.sqrt(37), rel=0.01)
    assert min(column(pooled, "U")) > 1000


def test_readings_in_no_plain_order_have_each_pressures_own_scatter(bench):
    readings = [reading(p, p * e) for p in (2e5, 5e5, 8e5) for e in (-1e-4, 0, 1e-4)]
    issued = bench.write(ROUTE, calibration(readings))["issued"]
    assert issued["evaluation"] == "scatter"
    assert column(issued, "s") == approx([20, 50, 80])
    assert (issued["k"], issued["zero_deviation"]) == (approx(4.3, abs=0.05), None)


def test_series_that_cannot_be_told_apart_are_refused(bench):
    partly, twice = cycles(numbered=True), cycles(numbered=True)
    del partly["observations"][4]["series"]
    twice["observations"][4]["series"] = 1
    once = [reading(p, 0) for p in (2e5, 4e5, 6e5, 8e5)]
    for entry, words in [
        (partly, "observations[4].series: Give every"),
        (twice, "observations[4].series: Series 1 has a reading"),
        (calibration(once, evaluation="series"), "do not go up and down"),
        (calibration(once, evaluation="scatter"), "No pressure was applied twice"),
        (cycles(decision_rule="simple-acceptance"), "needs a tolerance"),
        (cycles(tolerance={"combine": "greater"}), "Give the parts"),
    ]:
        assert words in bench.refused(ROUTE, entry)


def test_what_the_series_do_not_show_earns_a_warning(bench):
    rising = [reading(p, 0, n) for n in (1, 2) for p in (0, 2e5, 4e5, 6e5)]
    first, second = bench.write(ROUTE, calibration(rising))["warnings"]
    assert "Series 2 is listed by rising pressure" in first
    assert "do not show the repeatability" in second


@pytest.mark.parametrize(
    ("rule", "verdicts"),
    [
        (None, ["pass", "undecided", "undecided"]),
        ("simple-acceptance", ["pass", "pass", "fail"]),
        ({"kind": "guarded-acceptance", "guard_band": 0.5}, ["pass", "pass", "fail"]),
        ("guarded-acceptance", ["pass", "fail", "fail"]),
        ("none", [None] * 3),
    ],
)
def test_the_rule_is_the_entrys_choice(bench, rule, verdicts):
    """The errors are 1.2, 16.2 and 22.5 Pa, with U = 2.3, 7.4 and 10 Pa."""
    issued = bench.write(ROUTE, cycles(tolerance={"absolute": 20}, decision_rule=rule))["issued"]
    assert column(issued, "conformity") == verdicts


def test_a_tolerance_may_be_the_greater_of_its_parts(bench):
    limit = {"absolute": 5, "of_reading": "50 ppm", "of_span": "30 ppm", "combine": "greater"}
    issued = bench.write(ROUTE, cycles(tolerance=limit))["issued"]
    assert column(issued, "tolerance") == approx([30, 30, 40], rel=1e-4)
    # At the top, the tolerance is 3.5 u from the error.
    assert issued["steps"][2]["probability"] == approx(0.99977, abs=1e-5)


def test_the_gauges_tolerance_is_the_default_and_later_edits_move_no_verdict(api):
    api.write("imports", document(tolerance="70 ppm"))
    answer = api.write(ROUTE, cycles())
    assert column(answer["issued"], "tolerance") == [None, approx(28, 1e-4), approx(56, 1e-4)]
    api.write(ROUTE, cycles(id="Y", tolerance={"of_span": "40 ppm"}))
    edit = {"tolerance": "1 ppm", "range": [0, 9e5]}
    api.write("changes", change("T", "2019-01-01", "gauge-update", set=edit))
    for id in "XY":
        now = api.read(f"{ROUTE}/{id}")
        assert now["current"] == now["issued"]
        assert now["current"]["conformity"] == "pass"


def test_a_range_may_start_below_zero(api):
    api.write("imports", document(range=["-95 kPa", "200 kPa"]))
    api.write("changes", change("S", "2016-01-01", "gauge-update", set={"range": [5e4, 1e6]}))
    hanging = Bench(mode="negative-gauge")

    def below(*pressures):
        readings = [reading(p, 1e-4 * p, bench=hanging) for p, _ in up_and_down(pressures, 3)]
        return calibration(readings, hanging, tolerance={"of_span": "0.01 %"})

    assert "outside T's range, -95 kPa to 200 kPa" in api.refused(ROUTE, below(0, -6e4, -9.8e4))
    issued = api.write(ROUTE, below(0, -6e4, -9e4))["issued"]
    assert column(issued, "error") == approx([-9, -6, 0], abs=0.01)
    assert column(issued, "tolerance") == approx([29.5] * 3)
    assert api.write("certificates", {"calibration": "X"})["conformity"] == "pass"
    api.write("gauges", gauge("V", instrument="transducer", range=["-100 kPa", 0]))
    assert "piston gauge" in api.refused("gauges", gauge("W", range=["-100 kPa", "1 MPa"]))


def test_an_instrument_has_a_history_and_lists_show_its_last_verdict(bench):
    limit = {"absolute": 40}
    bench.write(ROUTE, cycles(id="NEW", date="2019-01-01", shift=50e-6, tolerance=limit))
    bench.write(ROUTE, cycles(tolerance=limit))
    old, new = bench.read("gauges/T/errors")["items"]
    assert (old["conformity"], new["conformity"], new["compared_with"]) == ("pass", "fail", "X")
    assert column(new, "change") == approx([0, 20, 40], abs=0.01)
    assert [one["conformity"] for one in bench.read(ROUTE)["items"]] == ["fail", "pass"]
    assert bench.read("gauges/T")["conformity"] == "fail"
    assert bench.read("gauges/T", as_of="2018-06-01")["conformity"] == "pass"
    withdrawal = {"kind": "withdrawal", "record": f"{ROUTE}/NEW", "reason": "Wrong instrument"}
    bench.write("changes", withdrawal | {"date": "2020-01-01"})
    assert bench.read("gauges/T")["conformity"] == "pass"
    assert len(bench.read("gauges/T/errors")["items"]) == 1


@pytest.mark.parametrize(
    ("labels", "series"),
    [
        ("1 1 1 2 2 2 5.0 5.0 5.0", [1, 1, 1, 2, 2, 2, 5, 5, 5]),
        ("M1 M1 M1 M2 M2 M2 M3 M3 M3", [1, 1, 1, 2, 2, 2, 3, 3, 3]),
        ("1 1 1 1 1 1 2 2 2", [None] * 9),
        ("A A A B B B C C C", [None] * 9),
    ],
)
def test_a_table_gives_the_series_where_it_numbers_them(labels, series):
    loads = {0: ",", 4e5: "a,21", 8e5: "a + b,21"}
    rows = [
        f"{label},{p},{loads[p]}"
        for label, (p, _) in zip(labels.split(), up_and_down(STEPS, 3), strict=True)
    ]
    heading = "series,reading [Pa],reference_pieces,reference_temperature [°C]"
    table = read_readings("\n".join([heading, *rows]).encode())
    assert [one.get("series") for one in table.crossfloats[0]["observations"]] == series
    assert any("is not read" in one for one in table.warnings) == (None in series)
