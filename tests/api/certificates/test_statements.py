"""What a certificate states is what the API, the page and the terminal show.   P ── S ── T"""

import gzip
import random
from contextlib import closing

import pytest
from lxml import etree
from pytest import approx

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.api.certificates.reading import dcc, numbers, printed
from tests.cli.test_bench import invoke
from tests.formats.certificates.examples import assert_valid
from tests.promises.freeze import RELEASES
from tests.support import entries
from tests.support.api import api_for
from tests.support.pages import signed_in
from tests.support.transducers import calibration, document, reading, up_and_down

ROUTE = "pressure-calibrations"
PRESSURES = [0, 2e5, 4e5, 6e5, 8e5]
RULES = [None, "simple-acceptance", {"kind": "guarded-acceptance", "guard_band": 0.83}]
UNDECIDED = {"conditionalPass": "undecided", "conditionalFail": "undecided"}


@pytest.fixture
def bench(api):
    api.write("imports", document())
    return api


def claim(api, low, high, k=2, **terms):
    capability = {"range": [low, high], "uncertainty": {**terms, "k": k}}
    api.write("laboratory", {"name": "Simulated", "capabilities": [capability]})


def exact(**fields):
    return calibration([reading(p, 0) for p, _ in up_and_down(PRESSURES, 3)], **fields)


def random_calibration(rng, seed):
    applied = [p for p, _ in up_and_down(PRESSURES, rng.randint(2, 6))]
    if seed % 3 == 1:
        applied = sorted(applied)
    elif seed % 3 == 2:
        applied = PRESSURES
    slope, scatter = rng.uniform(-1e-4, 1e-4), rng.uniform(0.5, 6)
    return calibration(
        [reading(p, round(slope * p + rng.gauss(0, scatter), 1)) for p in applied],
        resolution=0.1,
        tolerance={"absolute": rng.uniform(15, 50), "of_reading": rng.uniform(0, 4e-5)},
        decision_rule=RULES[seed // 3 % 3],
    )


@pytest.mark.parametrize("seed", range(12))
def test_api_page_terminal_pdf_and_dcc_give_one_u_and_one_verdict(bench, database_url, seed):
    rng = random.Random(seed)
    bench.write(ROUTE, random_calibration(rng, seed))
    claim(bench, rng.choice([0, 3e5]), rng.choice([5e5, 1e6]), c1=rng.uniform(1, 25), c2=1e-5)
    before = bench.read(f"{ROUTE}/X")["issued"]
    certificate = bench.write("certificates", {"id": "K", "calibration": "X"})
    claim(bench, 0, 1e6, c1=500)
    issued = bench.read(f"{ROUTE}/X")["issued"]
    assert issued == before
    stated = [(step["U"], step["conformity"]) for step in issued["steps"]]
    assert {(one["U_stated"], one["conformity"]) for one in issued["points"]} == set(stated)
    assert [(one["U"], one["conformity"]) for one in certificate["points"]] == stated
    verdict = issued["conformity"]
    assert certificate["conformity"] == bench.read("gauges/T")["conformity"] == verdict

    site = signed_in(bench)
    for rows, place in (
        (site.open(f"/{ROUTE}/X").rows(1), 3),
        (site.open("/certificates/K").rows(), 2),
    ):
        assert [(float(row[place]), row[-1].split()[-1]) for row in rows] == stated

    lines = invoke(ROUTE, "X", "--database", database_url).replace(",", "").splitlines()
    rows = [line.split() for line in lines if line.strip()[:1] in set("-0123456789")]
    words = ("pass", "undecided", "fail")
    assert [(float(row[3]), next(one for one in row if one in words)) for row in rows] == stated

    text, xml = printed(bench, "K"), dcc(bench, "K")
    cells = text[text.index("Its expanded uncertainty") : text.index("Decision rule")].split()
    ends = [index for index, cell in enumerate(cells) if cell in words][: len(stated)]
    assert [(float(cells[end - 3]), cells[end]) for end in ends] == stated
    assert f"Conformity {verdict}" in text

    assert_valid(xml)
    root = etree.fromstring(xml)
    statuses = root.findtext(".//{*}metaData[@refType='basic_conformity']/{*}conformityXMLList")
    expanded = numbers(xml, "basic_measurementError", "valueExpandedMU")
    verdicts = [UNDECIDED.get(one, one) for one in statuses.split()]
    assert list(zip(expanded, verdicts, strict=True)) == stated
    overall = root.findtext(".//{*}statement[@refType='basic_conformity']/{*}conformity")
    assert UNDECIDED.get(overall, overall) == verdict
    assert numbers(xml, "basic_validityRangeMax") == approx([8e5], abs=1)


def test_a_capability_from_zero_holds_at_the_zero_point(bench):
    claim(bench, 0, 1e6, c1=50)
    steps = bench.write(ROUTE, exact())["issued"]["steps"]
    assert [(step["U"], step["in_scope"]) for step in steps] == [(50, True)] * 5


def test_outside_the_scope_u_keeps_its_pressure_below_and_its_fraction_above(bench):
    claim(bench, 3e5, 6e5, c2="100 ppm")
    bench.write(ROUTE, exact())
    certificate = bench.write("certificates", {"id": "K", "calibration": "X"})
    assert [one["U"] for one in certificate["points"]] == approx([30, 30, 40, 60, 80], abs=1)
    assert [one["in_scope"] for one in certificate["points"]] == [False, False, True, True, False]
    assert "do not cover 3 of the 5 points" in certificate["warnings"][0]
    assert "any accreditation does not cover them" in printed(bench, "K")
    assert_valid(dcc(bench, "K"))


def test_students_k_does_not_multiply_the_capability(bench):
    claim(bench, 0, 1e6, c1=200)
    readings = [reading(p, e) for p in PRESSURES for e in (-10, 0, 10)]
    issued = bench.write(ROUTE, calibration(readings))["issued"]
    assert (issued["k"], {step["U"] for step in issued["steps"]}) == (4.3, {200})


def test_an_area_beyond_the_scope_is_marked_and_keeps_the_edges_uncertainty(small):
    claim(small, 0, 5e5, c2="40 ppm")
    points = small.write("certificates", {"id": "K", "calibration": "C-2020"})["points"]
    assert all(one["U"] / one["value"] >= 40e-6 * (1 - 1e-9) for one in points)
    assert all(one["in_scope"] == (one["p"] <= 5e5) for one in points)
    assert "outside" in printed(small, "K")
    assert_valid(dcc(small, "K"))


def test_the_laboratorys_type_a_is_written_into_later_calibrations(small):
    earlier = entries.calibration("C", "2020-01-01", "S", ratio=0.25)
    small.write("certificates", {"id": "K", "calibration": "C-2020"})
    assert "departs from EURAMET cg-3" in printed(small, "K")

    small.write("laboratory", {"name": "Simulated", "type_a": "single"})
    assert small.write("calibrations", earlier)["type_a"] == "mean"
    later = small.write("calibrations", entries.calibration("C", "2021-01-01", "S", ratio=0.25))
    chosen = entries.calibration("C", "2022-01-01", "S", ratio=0.25, type_a="mean")
    assert (later["type_a"], small.write("calibrations", chosen)["type_a"]) == ("single", "mean")
    small.write("certificates", {"id": "L", "calibration": "C-2021"})
    assert "departs from" not in printed(small, "L")
    small.write("laboratory", {"name": "Simulated"})
    exported = {one["id"]: one["type_a"] for one in small.read("export")["calibrations"]}
    assert [exported[f"C-{year}"] for year in (2020, 2021, 2022)] == ["mean", "single", "mean"]


def test_an_amendment_shows_a_corrected_reading_and_the_verdict_that_follows(bench):
    right, mistyped = (exact(tolerance={"absolute": 50}, resolution=1) for _ in range(2))
    mistyped["observations"][2]["reading"] += 400
    bench.write(ROUTE, mistyped)
    assert bench.write("certificates", {"id": "K", "calibration": "X"})["conformity"] == "undecided"
    withdrawal = {"kind": "withdrawal", "record": f"{ROUTE}/X", "reason": "Mistyped"}
    bench.write("changes", withdrawal | {"date": "2019-01-01", "replacement": right | {"id": "Y"}})
    bench.write("certificates", {"id": "L", "amends": "K", "reason": "Mistyped"})
    # It was one of two rising readings, which weigh half.
    assert numbers(dcc(bench, "L"), "pressureScale_difference") == [0, 0, -100, 0, 0]
    assert "The verdict changes from “undecided” to “pass”." in printed(bench, "L")


def test_a_calibration_of_the_first_release_keeps_its_method_and_its_certificates_figures(tmp_path):
    file = tmp_path / "old.db"
    file.write_bytes(gzip.decompress((RELEASES / "0.1.0" / "laboratory.db.gz").read_bytes()))
    with closing(open_laboratory(f"sqlite:///{file}")) as lab, api_for(lab) as api:
        issued, certificate = api.read(f"{ROUTE}/T-2019")["issued"], api.read("certificates/T-1")
        assert [step["U"] for step in issued["steps"]] == [
            one["U"] for one in certificate["points"]
        ]
        assert (issued["k"], issued["conformity"]) == (certificate["k"], certificate["conformity"])
        exported = api.read("export")["pressure_calibrations"]
        assert {one["evaluation"] for one in exported} == {issued["evaluation"]} == {"pooled"}
        assert api.write("imports", {"pressure_calibrations": exported})["created"] == {}
