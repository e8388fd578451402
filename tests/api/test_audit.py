import csv
import datetime
import io

import openpyxl
import pytest

from tests.support.entries import calibration, change, characterization, gauge

REASON = '=HYPERLINK("x") Prüfung'


@pytest.fixture
def story(api):
    """Revisions 1 to 3: an admin imports P and S, a technician calibrates S, P is changed."""
    gauges = [gauge("P", "primary"), gauge("S")]
    api.write("imports", {"gauges": gauges, "characterizations": [characterization("P")]})
    technician = api.as_role("technician")
    technician.write("calibrations", calibration("S", "2015-01-01", "P"), reason=REASON)
    api.write("changes", change("P", "2020-01-01", id="R", shift="1 ppm"))
    return api


def names(answer):
    return [item["id"] for item in answer["items"]]


def test_the_trail_tells_who_wrote_what_when_and_why(story):
    newest, second, *_ = story.read("audit")["items"]
    assert (newest["id"], newest["author"], newest["reason"]) == ("R", "admin", "Simulated")
    assert (second["author"], second["reason"], second["revision"]) == ("A technician", REASON, 2)
    age = datetime.datetime.now(datetime.UTC) - datetime.datetime.fromisoformat(second["time"])
    assert datetime.timedelta(0) <= age < datetime.timedelta(hours=1)
    assert newest["hash"] == story.read("verification")["hash"]
    assert story.read("audit/changes/R")["entry"]["shift"] == pytest.approx(1e-6)


def test_an_imported_change_keeps_its_own_reason(story):
    changes = [change("P", "2021-01-01", shift="0.1 ppm")]
    story.write("imports", {"changes": changes}, reason="Archive")
    assert story.read("audit", kind="changes")["items"][0]["reason"] == "Archive — Simulated"


def test_the_trail_is_selected_by_kind_subject_author_and_day(story):
    day = datetime.date.fromisoformat(story.read("audit")["items"][0]["time"][:10])
    assert names(story.read("audit", kind=["gauges", "changes"])) == ["R", "S", "P"]
    assert names(story.read("audit", subject="S")) == ["S-2015", "S"]
    assert names(story.read("audit", author="A technician")) == ["S-2015"]
    assert "R" in names(story.read("audit", since=day, until=day))
    assert names(story.read("audit", since=day + datetime.timedelta(1))) == []
    assert "no kind" in story.get("/v1/audit?kind=change").json()["detail"]


def test_checks_and_uses_are_found_under_their_gauge(whole):
    found = whole.read("audit", subject="S", kind=["checks", "uses"])["items"]
    assert [(one["id"], one["subject"]) for one in found] == [("job-1", "S"), ("K1", "S")]


def test_new_writes_do_not_shift_the_pages_of_the_trail(story):
    first = story.read("audit", limit=2)
    story.write("gauges", gauge("T"))
    rest = story.read("audit", cursor=first["next"])
    assert names(first) + names(rest) == ["R", "S-2015", "P-2010", "S", "P"]


def test_an_exported_reason_is_never_a_formula(story):
    text = story.get("/v1/audit/export").content.decode("utf-8-sig")
    rows = list(csv.DictReader(io.StringIO(text)))
    assert [row["id"] for row in rows] == ["P", "S", "P-2010", "S-2015", "R"]
    assert rows[3]["reason"] == f"'{REASON}"
    book = openpyxl.load_workbook(io.BytesIO(story.get("/v1/audit/export?format=xlsx").content))
    assert (book.active["H5"].value, book.active["H5"].data_type) == (REASON, "s")


def test_polling_by_revision_misses_and_repeats_nothing(story):
    first = story.read("events", after=1, limit=1)
    last = story.read("events", after=1, cursor=first["next"])
    assert (names(first), names(last), last["next"]) == (["S-2015"], ["R"], None)
    assert last["items"][0]["impact"]["calibrations"] == 1
    assert names(story.read("events", after=last["revision"])) == []
    story.write("gauges", gauge("T"))
    assert names(story.read("events", after=last["revision"])) == ["T"]


def test_a_poller_ahead_of_a_restored_database_is_told(story):
    assert "restored" in story.get("/v1/events?after=9").json()["detail"]


def test_what_moved_a_result_is_what_the_impact_reports_list(whole):
    reported = {}
    for write in whole.read("impacts")["items"]:
        for item in whole.read(f"impacts/{write['kind']}/{write['id']}")["items"]:
            reported.setdefault(f"{item['kind']}/{item['calibration']}", []).append(write["id"])
    assert {origin.partition("/")[0] for origin in reported} >= {"calibrations", "uses"}
    for origin, writes in reported.items():
        assert [one["id"] for one in whole.read(f"audit/{origin}/moves")["items"]] == writes
    trail = whole.read("audit", subject="C", upstream=True)["items"]
    assert {one["id"] for one in trail} >= set(reported["calibrations/C-2016"])
    assert whole.read("gauges/C/known-then", as_of="2017-01-01")["known_at_revision"] is None
