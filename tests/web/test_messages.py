"""What the pages say when something is wrong: in their own words, and never as JSON."""

import datetime
import re
import time

import pytest

from pressure_scale.operations.calibrating import calibrations
from pressure_scale.web.messages import plain
from tests.support.pages import Page, Site

INTERNAL = re.compile(r"`|\w\[\d+\]|[a-z]_[a-z]")
HEADING = {"gauge": "B", "reference": "A", "date": "2020-01-01", "model": "constant"}


@pytest.mark.parametrize(
    ("given", "said"),
    [
        ("crossfloats[0].points[8] (9 bar) lies far off.", "Point 9 (9 bar) lies far off."),
        ("crossfloats[1].points[0].p: Too high.", "Crossfloat 2, point 1, p: Too high."),
        ("crossfloats[0]: All its points are excluded.", "All its points are excluded."),
        ("Row 4, always_loaded: Say yes or no.", "Row 4, always loaded: Say yes or no."),
        ("components[0]: Check the units.", "Further uncertainty 1: Check the units."),
        ("t_ref: It is missing.", "Reference temperature: It is missing."),
        ("It has no `rated_stability`.", "It has no “Rated stability”."),
        ("Give reference_level.", "Give “Reference level”."),
        ('There is no column "t_ref".', 'There is no column "t_ref".'),
        ("pg_1 is retired.", "pg_1 is retired."),
        ("crossfloats[0]: pg1 is extrapolated.", "pg1 is extrapolated."),
    ],
)
def test_internal_names_become_words_and_ids_stay_as_they_are(given, said):
    assert plain(given) == said


def test_a_stored_warning_names_the_point_as_its_page_numbers_it(three):
    rows = [f"{100 + 40 * n},{1.001 if n == 8 else 1 + (-1) ** n * 1e-6:.7f}" for n in range(20)]
    typed = HEADING | {"cells": "\n".join(["p [kPa],ratio", *rows])}
    shown = three.open("/new/calibration").press("Show the fit", typed)
    stored = shown.press("Save")
    assert "Row 10" in shown.text
    assert "Point 9" in stored.text
    tables = range(len(stored.html.xpath("//table")))
    assert ["9", "420 kPa"] in [row[:2] for table in tables for row in stored.rows(table)]
    assert not INTERNAL.search(stored.text.replace("p_ave", ""))


def test_a_refused_change_names_the_forms_fields(three):
    typed = {"0.way": "drift", "0.gauge": "P", "0.shift": "3 ppm", "0.date": "2020-01-01"}
    page = three.open("/what-if").press("Try it", typed | {"0.since": "2021-01-01"})
    assert page.faults == {"0.since": "It must not be later than “Learnt on”."}


@pytest.fixture
def seven_hours_ahead():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("TZ", "ICT-7")
        time.tzset()
        yield
    time.tzset()


def test_a_certificates_time_is_shown_in_utc(api, three, seven_hours_ahead):
    before = datetime.datetime.now(datetime.UTC).replace(second=0, microsecond=0)
    api.write("certificates", {"id": "1", "calibration": "A-2015", "authorized_by": "The head"})
    page = three.open("/certificates/1")
    shown = datetime.datetime.fromisoformat(re.search(r"Issued(.{16}) UTC", page.text)[1] + "Z")
    assert before <= shown <= datetime.datetime.now(datetime.UTC)
    assert not INTERNAL.search(page.text)
    assert "/v1" not in page.text


def test_a_failure_is_a_page_for_a_browser_and_json_for_a_program(api, three, monkeypatch):
    monkeypatch.setattr(calibrations, "get_calibration", lambda *given: 1 / 0)
    site = Site(api.app, raise_server_exceptions=False, cookies=three.cookies)
    response = site.get("/calibrations/A-2015", headers={"Accept": "text/html"})
    assert response.status_code == 500
    assert response.headers["x-request-id"] in Page(site, response).text
    assert site.get("/calibrations/A-2015").json()["status"] == 500


def test_a_download_that_is_refused_is_a_page(three):
    page = three.open("/v1/certificates/none.pdf")
    assert (page.status, "among the certificates" in page.text) == (404, True)


@pytest.mark.parametrize("term", ["", "3 ppm"])
def test_a_value_without_an_uncertainty_is_warned_of(three, term):
    value = {"gauge": "P", "a0": "10 cm2", "uncertainty.k": "2", "uncertainty.c2": term}
    shown = three.open("/new/characterization").press("Show the value", value)
    stated = {f"0.{name}": text for name, text in (value | {"way": "stated"}).items()}
    tried = three.open("/what-if").press("Try it", stated)
    shown.press("Save")
    stored = three.open(f"/records/characterizations/P-{datetime.date.today()}")
    for page in (shown, tried, stored):
        assert (page.status, "P counts as exact" in page.text) == (200, not term)
