"""An alarm belongs to the gauge that moved, and reaches the work that was done with it.

P ─┬─ A
   ├─ B      calibrated in 2015, and so due in 2017
   └─ C
"""

import datetime

import pytest

from tests.support.bench import Bench, P, S, laboratory
from tests.support.entries import calibration, gauge
from tests.support.pages import signed_in
from tests.support.recalls import withdrawal
from tests.support.stability import check
from tests.web.test_pictures import boxes

POINTS = b"p [kPa];ratio\n100;1\n500;1\n900;1\n"


@pytest.fixture
def customer(api, three):
    api.write("gauges", gauge("X", "customer", owner="Example Ltd"))


def states(site, day="2016-09-01"):
    drawn = boxes(site.open("/scale", as_of=day))
    return {id: drawn[id][0][-1][2:] for id in "PABC"}


def a_moves(api, partners="BC"):
    """By 20 ppm, between January and June of 2016. It is the reference in every check."""
    for id in partners:
        api.write("checks", check(f"{id}A-1", "2016-01-01", id, "A"))
        api.write("checks", check(f"{id}A-2", "2016-06-01", id, "A", -20))


def warnings(api, id):
    """Without the advice on the number of series, which all these calibrations get."""
    return [text for text in api.read(f"calibrations/{id}")["warnings"] if "cg-3" not in text]


def test_the_reference_that_moved_is_marked_and_its_partners_are_not(api, three):
    a_moves(api)
    assert states(three) == {"P": "overdue", "A": "moved", "B": "in service", "C": "in service"}
    front = three.open("/", as_of="2016-09-01")
    assert (front.figures["Failed checks"], front.figures["Standards that move"]) == ("2", "1")
    assert "A most likely moved" in three.open("/gauges/A").text
    assert "moved" not in three.open("/gauges/B").text
    alarms = api.read("alarms")["items"]
    assert {(one["gauge"], one["blamed"], *one["suspects"]) for one in alarms} == {("A", "A")}


def test_both_gauges_are_suspects_until_a_third_tells_them_apart(api, three, customer):
    a_moves(api, "B")
    assert [states(three)[id] for id in "ABC"] == ["suspect", "suspect", "in service"]
    assert three.open("/").figures["Standards that move"] == "0"
    made = api.write("calibrations", calibration("X", "2016-07-01", "B"))
    assert "The reference B is a suspect" in made["warnings"][-1]
    api.write("checks", check("BC", "2016-08-01", "B", "C"))
    assert [states(three)[id] for id in "ABC"] == ["moved", "in service", "in service"]
    assert warnings(api, "X-2016") == []


def test_a_check_that_fails_on_the_day_of_both_values_leaves_two_suspects(api, three):
    api.write("checks", check("K", "2015-01-01", "A", "B", 20))
    assert [states(three)[id] for id in "ABC"] == ["suspect", "suspect", "in service"]


def test_recalibrations_that_all_jump_blame_their_reference(api, three):
    for id in "ABC":
        api.write("calibrations", calibration(id, "2016-01-01", "P", ratio=1 - 30e-6))
    assert states(three) == {"P": "moved", **dict.fromkeys("ABC", "in service")}
    assert three.open("/").figures["Standards that move"] == "1"
    assert three.open("/gauges/P").follow("A's history").url.path == "/gauges/A/history"


def test_a_standard_whose_own_history_jumps_warns_those_who_use_it(api, three, customer):
    api.write("calibrations", calibration("A", "2016-01-01", "P", ratio=1 + 30e-6))
    api.write("calibrations", calibration("X", "2016-07-01", "A"))
    (warning,) = warnings(api, "X-2016")
    assert warning.startswith("The reference A has moved since 2015-01-01")


def test_an_upload_against_it_warns_and_so_does_its_certificate(api, three, customer):
    a_moves(api)
    typed = {"gauge": "X", "reference": "A", "date": "2016-07-01", "model": "constant"}
    preview = three.open("/new/calibration").press("Show the fit", typed, table=POINTS)
    said = "The reference A most likely moved by +20.00 ppm"
    assert said in preview.text
    saved = preview.press("Save")
    assert said in saved.text
    certificate = saved.follow("Issue a certificate").press("Show what it states")
    assert said in certificate.text
    issued = certificate.press("Issue it")
    theirs = signed_in(api, "customer", "Example Ltd").open(issued.url.path)
    assert (said in issued.text, theirs.status, "moved" in theirs.text) == (True, 200, False)


def test_a_checks_page_numbers_its_points_with_the_excluded_ones_counted(api, three):
    entry = check("K", "2016-01-01", "B", "A", pressures=(2e5, 4e5, 6e5))
    entry["crossfloats"][0]["points"][1]["excluded"] = "A leak"
    api.write("checks", entry)
    rows = three.open("/checks/K").rows()
    assert [row[1:3] for row in rows] == [["1", "200 kPa"], ["3", "600 kPa"]]


def test_a_gauges_trail_holds_the_checks_in_which_it_was_the_reference(api, three):
    a_moves(api, "B")
    api.write("checks", check("CB", "2016-01-01", "C", "B"))
    api.write("changes", withdrawal("checks/BA-2"))
    listed = api.read("audit", subject="A", upstream=True)["items"]
    assert [one["id"] for one in listed] == ["W", "BA-2", "BA-1", "A-2015", "A"]
    assert "BA-1" in three.open("/gauges/A/records").follow("Its audit trail").text


def test_the_warning_reaches_back_to_the_last_good_check_and_ends_with_the_drift(api, customer):
    api.write("calibrations", calibration("X", "2015-06-01", "A"))
    api.write("calibrations", calibration("X", "2016-03-01", "A"))
    assert warnings(api, "X-2016") == []
    a_moves(api)
    assert warnings(api, "X-2015") == []
    assert "after 2016-01-01" in warnings(api, "X-2016")[0]
    theirs = signed_in(api, "customer", "Example Ltd").open("/calibrations/X-2016")
    assert (theirs.status, "moved" in theirs.text) == (200, False)
    api.write("changes", api.read("checks/BA-2/blame")["suspects"][0]["proposed_change"])
    assert not any("The reference" in text for text in warnings(api, "X-2016"))


def test_the_warning_passes_down_a_chain(api, customer):
    api.write("gauges", gauge("W"))
    a_moves(api)
    api.write("calibrations", calibration("W", "2016-07-01", "A"))
    api.write("calibrations", calibration("X", "2016-08-01", "W"))
    (warning,) = warnings(api, "X-2016")
    assert warning.startswith("Further up its chain, A most likely moved")


def test_a_reference_is_overdue_from_the_day_after_it_is_due(api, three, customer):
    api.write("calibrations", calibration("X", "2017-01-01", "A", id="on-time"))
    assert warnings(api, "on-time") == []
    api.write("calibrations", calibration("X", "2017-01-02", "A"))
    said = "The reference A was overdue on 2017-01-02: it was due on 2017-01-01."
    assert said in three.open("/calibrations/X-2017").text
    assert said in " ".join(api.write("certificates", {"calibration": "X-2017"})["warnings"])


def test_a_calibration_by_pressure_warns_too(api, site):
    document = laboratory() | {"calibrations": [Bench().calibration(P, S)]}
    document["gauges"].append(gauge("T", "customer", instrument="transducer", range=[0, 1e6]))
    api.write("imports", document)
    bench = Bench()
    readings = [
        {"reading": p, **bench.in_air, "reference": bench.reference_load(S, p)}
        for p in (2e5, 5e5, 9e5)
    ]
    entry = {"id": "T-1", "gauge": "T", "date": "2024-01-01", "method": "transducer"}
    entry |= {"reference": "S", "mass_set": "MS-C", "observations": readings, **bench.conditions}
    api.write("pressure-calibrations", entry)
    said = "The reference S was overdue on 2024-01-01"
    assert said in site.open("/pressure-calibrations/T-1").text
    assert said in " ".join(api.write("certificates", {"calibration": "T-1"})["warnings"])


def test_an_import_warns_of_recent_work_and_not_of_an_archive(api, customer):
    today = str(datetime.date.today())
    both = [calibration("X", "2019-01-01", "A"), calibration("X", today, "A")]
    given = api.write("imports", {"calibrations": both})["warnings"]
    (warning,) = [text for text in given if "overdue" in text]
    assert f"A was overdue on {today}" in warning
