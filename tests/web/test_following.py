"""An assessor follows a result up its chain, back in time, and down to its loads."""

import datetime

import pytest
from pytest import approx

from tests.operations.bench.test_observed import without_a_reference_gauge
from tests.operations.bench.test_pressure_calibrations import balance, transducer
from tests.support.bench import Bench, C, G, P, S, laboratory
from tests.support.entries import calibration, change, gauge
from tests.support.pages import signed_in
from tests.web.test_pictures import boxes

TODAY = datetime.date.today()


@pytest.fixture
def chain(api, three):
    """P ─┬─ A ── W (2016) ── X (2017)
    ├─ B ── W (2019)
    └─ C ── Y"""
    gauges = [gauge("W"), gauge("X", "customer", owner="Ørsted Ltd"), gauge("Y", "customer")]
    api.write("imports", {"gauges": gauges})
    technician = api.as_role("technician")
    for id, year, reference in (("W", 2016, "A"), ("X", 2017, "W"), ("W", 2019, "B")):
        technician.write("calibrations", calibration(id, f"{year}-01-01", reference))
    api.write("calibrations", calibration("Y", "2016-01-01", "C"))
    return three


@pytest.fixture
def bench(api, site):
    document = laboratory() | {"calibrations": [Bench().calibration(P, S)]}
    document["gauges"].append(gauge("T", "customer", instrument="transducer", range=[0, 1e6]))
    api.write("imports", document)
    return site


def shift(api, id, of, ppm, date="2020-01-01"):
    entry = change(of, date, id=id, shift=f"{ppm} ppm", since="2015-01-01", reason=f"Why {id}")
    api.write("changes", entry)


def withdrawal(date, **fields):
    return {"kind": "withdrawal", "date": date, "reason": "Simulated", **fields}


def rows(page, section):
    found = page.html.xpath(f"//section[{section}]//tbody/tr")
    return [[" ".join(cell.text_content().split()) for cell in row] for row in found]


def moves(page):
    return rows(page, "@id='provenance'")


def facts(page):
    names = page.html.xpath("//section[contains(@class, 'measured')]//dt")
    return {one.text: one.getnext().text_content() for one in names}


def written(page):
    return [row[4] for row in page.rows()]


def test_the_scale_marks_the_chain_that_a_value_really_rests_on(chain):
    page = chain.open("/gauges/X").follow("Show its chain")
    drawn = boxes(page)
    assert drawn["W"][0][1] == "earlier value, 2016-01-01"
    assert drawn["X"][0][1] == "2017-01-01"
    assert "Y" not in drawn
    in_chain = page.html.xpath("//svg/a[contains(@class, 'chain')]/g/text[1]/text()")
    assert sorted(in_chain) == ["A", "P", "W", "X"]
    lines = {one[0].text: one.get("class") for one in page.html.xpath("//svg/path")}
    assert {title: kind for title, kind in lines.items() if kind} == {
        "In the marked chain: A was calibrated against P": "chain",
        "In the marked chain: an earlier value of W came from A": "chain earlier",
        "In the marked chain: X was calibrated against W": "chain",
    }
    assert lines["Calibrated against B"] == ""


def test_a_search_by_owner_draws_the_gauge_and_one_without_a_value_is_drawn_alone(api, chain):
    api.write("gauges", gauge("NEW", "customer"))
    assert "X" in boxes(chain.open("/scale").press("Show", {"search": "ørsted"}))
    assert boxes(chain.open("/scale", search="NEW"))["NEW"][0][-1] == "○ not calibrated"


def test_a_calibration_tells_who_entered_it_and_what_moved_it(api, chain):
    assert "Nothing has moved its result" in chain.open("/calibrations/X-2017").text
    shift(api, "on-A", "A", 7)
    shift(api, "on-B", "B", 9)
    api.write("changes", withdrawal("2021-01-01", id="undo", record="changes/on-A"))
    page = chain.open("/calibrations/X-2017")
    assert "Entered by A technician" in page.text
    assert [(row[0], row[3], row[4], row[5]) for row in moves(page)] == [
        ("on-A change, on A ○ withdrawn", "admin", "Why on-A", "+7.00"),
        ("undo change, on A", "admin", "Simulated", "−7.00"),
    ]
    listed = api.read("audit/calibrations/X-2017/moves")["items"]
    assert [one["effect"]["shift"] for one in listed] == approx([7e-6, -7e-6], rel=1e-4)
    assert api.read("audit/calibrations/X-2017/moves", revision=listed[0]["revision"] - 1) == {
        "items": [],
        "next": None,
    }
    theirs = signed_in(api, "customer", "Ørsted Ltd").open("/calibrations/X-2017")
    assert theirs.status == 200
    assert not any(name in theirs.text for name in ("technician", "on-A"))


@pytest.mark.parametrize("replaces", [False, True])
def test_a_calibration_that_is_entered_late_names_the_changes_before_it(api, chain, replaces):
    shift(api, "on-A", "A", 7)
    shift(api, "on-B", "B", 9, "2020-06-01")
    late = calibration("X", "2017-01-01" if replaces else "2018-01-01", "W", id="late")
    if replaces:
        correction = {"record": "calibrations/X-2017", "replacement": late}
        api.write("changes", withdrawal("2021-01-01", **correction))
    else:
        api.write("calibrations", late)
    (row,) = moves(chain.open("/calibrations/late"))
    assert (row[0], row[4], row[5]) == ("On record before it: on-A, on A", "Why on-A", "+7.00")


def test_a_gauges_trail_holds_what_moved_it_and_nothing_else_from_above(api, chain):
    shift(api, "on-A", "A", 7)
    shift(api, "on-B", "B", 9)
    page = chain.open("/gauges/X/records").follow("Its audit trail")
    assert written(page) == ["on-A", "X-2017", "X"]
    (download,) = page.html.xpath("//a[.='Download CSV']/@href")
    assert [line.split(",")[4] for line in chain.get(download).text.splitlines()[1:]] == [
        "X",
        "X-2017",
        "on-A",
    ]
    assert [one["id"] for one in api.read("audit", subject="X")["items"]] == ["X-2017", "X"]


def test_the_trail_is_filtered_by_parts_of_names_and_by_days(api, chain):
    page = chain.open("/audit")
    assert written(page.press("Show", {"author": "TECHN"})) == ["W-2019", "X-2017", "W-2016"]
    assert written(page.press("Show", {"subject": "øRST"})) == ["X-2017", "X"]
    assert "No write matches" in page.press("Show", {"subject": "%"}).text
    assert "No write matches" in page.press("Show", {"author": "TECHN", "whole": "yes"}).text
    earlier, later = (str(TODAY + datetime.timedelta(days)) for days in (-2, 2))
    assert written(page.press("Show", {"since": earlier, "until": later})) == written(page)
    assert "No write matches" in page.press("Show", {"until": earlier}).text
    assert list(page.press("Show", {"since": later, "until": earlier}).faults) == ["until"]
    assert list(page.press("Show", {"since": "soon"}).faults) == ["since"]
    first = api.read("audit", author="techn", partial=True, limit=2)
    rest = api.read("audit", author="techn", partial=True, cursor=first["next"])
    assert [one["id"] for one in first["items"] + rest["items"]] == ["W-2019", "X-2017", "W-2016"]


def test_a_past_date_shows_what_was_known_then_beside_what_is_known_today(api, chain):
    shift(api, "on-A", "A", 7)
    page = chain.open("/gauges/X").press("Look up", {"p": "500 kPa", "as_of": "2018-01-01"})
    assert page.figures["Effective area"] == "1000.00700"
    assert page.figures["Area as known then"] == "1000.00000"
    assert rows(page, "@id='value'")[0] == ["A0 / mm²", "1000.00700", "1000.00000"]
    assert "known then" not in chain.open("/gauges/X").text
    assert "No value" not in chain.open("/gauges/X", as_of="2011-01-01").text
    assert api.read("gauges/X/known-then", as_of="2018-01-01")["shift"] == approx(7e-6)
    assert api.read("gauges/X/known-then", as_of="2020-01-01")["shift"] == 0


def test_known_then_leaves_out_what_was_written_later_with_an_earlier_date(api, three, monkeypatch):
    """All of the scale is written today. A change that is dated 2020 is written in a week."""
    week = datetime.datetime.now(datetime.UTC) + datetime.timedelta(7)
    revision = api.read("gauges/A")["revision"]
    monkeypatch.setattr("pressure_scale.store.journal.now", week.isoformat)
    shift(api, "on-A", "A", 7)
    then = api.read("gauges/A/known-then", as_of=str(TODAY + datetime.timedelta(2)))
    assert (then["known_at_revision"], then["shift"]) == (revision, approx(7e-6))


def test_a_raw_calibration_shows_its_equipment_loads_and_exclusions(api, bench):
    entry = Bench("absolute").calibration(S, C, "2016-01-01", sets=("MS-T", "MS-C"))
    observed = entry["crossfloats"][0]["observations"]
    observed[2]["excluded"] = "<b>Draught</b>"
    api.write("calibrations", entry)
    page = bench.open("/calibrations/C-2016")
    equipment = {"Reference": "S", "Mass set on the reference": "MS-T"}
    equipment |= {"Mass set on the test": "MS-C", "Mode": "absolute"}
    assert facts(page).items() >= equipment.items()
    assert facts(page)["Measured"] == "6 observations, of which 1 excluded"
    row = rows(page, "contains(@class, 'measured')")[2]
    assert row[1].startswith(" + ".join(observed[2]["reference"]["pieces"]) + ", trim ")
    assert row[2].endswith("24 °C, residual 3.5 Pa")
    assert row[-1] == "<b>Draught</b>"
    theirs = signed_in(api, "customer", "Simulated Ltd").open("/calibrations/C-2016")
    assert (facts(theirs)["Mode"], "MS-T" in theirs.text) == ("absolute", False)


def test_a_calibration_against_a_manometer_shows_its_columns(api, bench):
    def column(p):
        return {"manometer": {"column": p / (13545.85 * G), "temperature": 20}}

    manometer = {"id": "M", "design": "u-tube", "density": {"value": 13545.85, "u": "1 ppm"}}
    manometer |= {"t_ref": 20, "thermal_expansion": 1.81e-4, "compressibility": 0}
    entry = without_a_reference_gauge(Bench(), C, (1e5, 2e5, 3e5), column, manometer=manometer)
    page = bench.open(f"/calibrations/{api.write('calibrations', entry)['id']}")
    assert facts(page)["Reference"] == "Manometer M"
    assert rows(page, "contains(@class, 'measured')")[0][1].startswith("753.2")


def test_a_mode_that_nobody_stated_is_shown_as_assumed(three):
    assert facts(three.open("/calibrations/A-2015"))["Mode"] == "gauge, assumed"


@pytest.mark.parametrize("entry", [transducer(), balance()], ids=["transducer", "balance"])
def test_a_calibration_by_pressure_shows_the_same_and_has_a_chain(api, bench, entry):
    first, second, *rest = entry["observations"]
    observations = [first, second | {"excluded": "Leak"}, *rest]
    api.write("pressure-calibrations", entry | {"observations": observations})
    page = bench.open("/pressure-calibrations/X")
    equipment = {"Reference": "S", "Mode": "gauge", "Mass set on the reference": "MS-C"}
    assert facts(page).items() >= equipment.items()
    row = rows(page, "contains(@class, 'measured')")[1]
    assert (row[2].startswith("piston + "), row[-1]) == (True, "Leak")
    upstream = bench.open(f"/gauges/{entry['gauge']}/upstream")
    assert [row[3] for row in upstream.rows()] == ["X", "S-2015", "P-2010"]
    assert set(boxes(upstream.follow("Show it on the scale"))) >= {entry["gauge"], "S", "P"}
