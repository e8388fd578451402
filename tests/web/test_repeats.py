"""Stale and repeated forms: nothing is undone or recorded twice without the user's knowing."""

import pytest
from pytest import approx

from tests.support.entries import calibration, gauge
from tests.support.pages import signed_in

GAUGE = {"id": "G", "role": "customer", "medium": "gas", "t_ref": "20 °C"}
GAUGE |= {"range.0": "1 bar", "range.1": "1 MPa"}
DRIFT = {"0.way": "drift", "0.gauge": "P", "0.shift": "30 ppm", "0.since": "2012-01-01"}
DRIFT |= {"0.profile": "step"}
POINTS = "p [kPa];ratio\n100;1\n300;1\n500;1\n700;1\n900;1\n"
CROSSFLOAT = {"gauge": "B", "reference": "A", "date": "2020-01-01", "cells": POINTS}
VALUE = {"gauge": "P", "a0": "10 cm2", "uncertainty.c2": "5 ppm", "uncertainty.k": "1"}
PIECES = {"date": "2020-01-01", "basis": "true-mass", "id": "M"}
PIECES["cells"] = "piece;mass [g];u_mass [mg];density [kg/m3];u_density [kg/m3]\n1;999,9;1;7920;25"
REASON = {"0.reason": "Dropped"}
SAVED, ALREADY = "✓ Saved.", "This was there already. Nothing new was stored."


def revision(api):
    return api.read("audit", limit=1)["items"][0]["revision"]


def tried(site, typed=DRIFT):
    return site.open("/what-if").press("Try it", typed)


@pytest.mark.parametrize(
    ("address", "typed", "show", "save"),
    [
        ("/new/gauge", GAUGE, None, "Save"),
        ("/gauges/A/update", {"owner": "X", "reason": "Typo"}, None, "Save"),
        ("/gauges/A/status", {"status": "retired", "reason": "Worn"}, None, "Save"),
        ("/settings", {"phone": "1"}, None, "Save"),
        ("/settings/thresholds", {"notify": "0.5"}, None, "Save"),
        ("/new/calibration", CROSSFLOAT, "Show the fit", "Save"),
        ("/new/check", CROSSFLOAT, "Show the result", "Save"),
        ("/new/characterization", VALUE, "Show the value", "Save"),
        ("/new/mass-set", PIECES, "Show the pieces", "Save"),
        ("/new/certificate", {"calibration": "A-2015"}, "Show what it states", "Issue it"),
        ("/what-if", DRIFT | REASON, "Try it", "Commit the change"),
    ],
)
def test_a_form_that_is_sent_twice_is_stored_once_and_says_so(
    api, three, address, typed, show, save
):
    api.write("laboratory", {"name": "Simulated", "country": "DE", "authorized_by": "The head"})
    page, before = three.open(address, **typed), revision(api)
    page = page.press(show) if show else page
    assert page.status == 200, page.text
    first, second = page.press(save), page.press(save)
    assert (SAVED in first.text, SAVED in second.text) == (True, False)
    assert ALREADY in second.text
    assert revision(api) == before + 1


def test_a_record_that_is_entered_again_in_a_fresh_form_is_not_called_saved(api, three):
    def entered():
        return three.open("/new/calibration").press("Show the fit", CROSSFLOAT)

    entered().press("Save")
    assert "This is there already" in entered().text
    assert ALREADY in entered().press("Save").text
    again = entered().press("Show the fit again", {"id": "other"}).press("Save")
    assert "The same is on record already, as B-2020-01-01" in again.text
    assert len(api.read("calibrations")["items"]) == 4


def test_a_document_that_is_imported_again_is_not_called_imported(site):
    content = b"gauges: [{id: G, role: primary, medium: gas, range: [1 bar, 9 bar], t_ref: 20}]"
    first, second = (site.open("/imports").press("Import it", document=content) for _ in "12")
    assert ("Imported" in first.text, "Imported" in second.text) == (True, False)
    assert "there already" in second.text


@pytest.mark.parametrize("differently", [{}, {"0.date": "2021-01-01", "0.u": "1 ppm"}])
def test_the_same_drift_is_recorded_again_only_when_that_is_confirmed(api, three, differently):
    tried(three).press("Commit the change", REASON)
    again = tried(three, DRIFT | differently)
    assert "The same change is on record already" in again.text
    refused = again.press("Commit the change", {"0.reason": "In other words"})
    (first,) = api.read("changes")["items"]
    assert (refused.status, refused.value("0.reason")) == (422, "In other words")
    refused.press("Commit the change", {"write:again": f"changes/{first['id']}"})
    assert api.read("gauges/P")["current"]["a0"] == approx(1e-3 * 1.00003**2, rel=1e-8, abs=0)


def test_a_drift_that_was_withdrawn_is_entered_again_without_a_warning(three):
    drift = tried(three).press("Commit the change", REASON)
    drift.follow("Withdraw…").press("Try it").press("Commit the change", REASON)
    assert SAVED in tried(three).press("Commit the change", REASON).text


def test_a_change_that_is_edited_after_its_trial_is_tried_again_and_not_committed(api, three):
    page = tried(three).press("Commit the change", REASON | {"0.shift": "3 ppm"})
    assert "Not committed" in page.text
    assert (api.read("changes")["items"], page.rows()[0][5]) == ([], "+3.00")
    page.press("Commit the change")
    assert api.read("changes")["items"][0]["entry"]["shift"] == approx(3e-6)


def test_a_second_tab_does_not_undo_the_first(api, three):
    first, second = (three.open("/gauges/A/update") for _ in "12")
    first.press("Save", {"owner": "Example Ltd", "reason": "Filled in"})
    page = second.press("Save", {"serial": "7", "reason": "Read off"})
    assert (page.status, api.read("gauges/A")["serial"]) == (409, None)
    assert "Owner is now “Example Ltd”" in page.text
    page.press("Save")
    assert [api.read("gauges/A")[name] for name in ("owner", "serial")] == ["Example Ltd", "7"]


@pytest.mark.parametrize(
    ("address", "route", "name"),
    [("/settings", "laboratory", "name"), ("/settings/thresholds", "thresholds", "recall")],
)
def test_two_edits_of_one_setting_are_shown_side_by_side(api, site, address, route, name):
    first, second = (site.open(address) for _ in "12")
    first.press("Save", {name: "2"})
    page = second.press("Save", {name: "3"})
    assert page.faults == {name: "It is now “2”. Saving again puts yours in its place."}
    assert float(api.read(route)[name]) == 2
    page.press("Save")
    assert float(api.read(route)[name]) == 3


def test_a_capability_that_another_tab_added_is_kept(api, site):
    terms = {"range.0": "1 bar", "range.1": "7 MPa"}
    terms |= {"uncertainty.c2": "4 ppm", "uncertainty.k": "1"}
    api.write("laboratory", {"name": "Simulated"})
    first, second = (site.open("/settings") for _ in "12")
    first.press("Save", {f"capabilities.0.{name}": text for name, text in terms.items()})
    second.press("Save", {"phone": "1"}).press("Save")
    held = api.read("laboratory")
    assert (held["phone"], held["capabilities"][0]["range"]) == ("1", [1e5, 7e6])


def test_a_token_is_made_once_however_often_its_form_is_sent(api):
    page = signed_in(api).open("/settings/tokens", name="Bench", role="viewer")
    page.press("Make the token")
    assert "was there already" in page.press("Make the token").text
    assert [one["name"] for one in api.read("tokens")["items"]] == ["admin", "Bench"]


def test_the_only_admin_cannot_revoke_their_own_token(api):
    site = signed_in(api)
    assert "the only admin's token" in site.open("/settings/tokens").press("Revoke").text
    api.write("tokens", {"name": "Deputy", "role": "admin"})
    listed = site.open("/settings/tokens")
    assert SAVED in listed.press("Revoke").text
    assert ALREADY in listed.press("Revoke").text


@pytest.mark.parametrize("since", ["signed out", "signed in again"])
def test_a_form_outlives_its_sign_in_and_is_not_acted_on_unseen(api, three, since):
    secret = api.write("tokens", {"name": "T", "role": "technician"})["secret"]
    form, before = three.open("/new/calibration"), revision(api)
    typed = CROSSFLOAT | {"cells": "", "note": "Two\r\nlines"}
    door = three.open("/").press("Sign out")
    if since == "signed in again":
        door.press("Sign in", {"token": secret})
    page = form.press("Show the fit", typed, table=POINTS.encode())
    if since == "signed out":
        page = page.press("Sign in", {"sign-in:token": "wrong"})
        assert (page.status, "wrong" in page.source) == (401, False)
        page = page.press("Sign in", {"sign-in:token": secret})
    assert "Nothing was stored yet" in page.text
    assert (secret in page.source, revision(api)) == (False, before)
    page.press("Show the fit").press("Save")
    assert api.read("calibrations/B-2020-01-01")["note"] == "Two\nlines"


def test_a_step_from_an_ended_sign_in_is_not_taken_and_keeps_its_ticks(api, three):
    case = tried(three).press("Commit the change", REASON).follow("Open its recall case")
    secret = api.write("tokens", {"name": "M", "role": "manager"})["secret"]
    three.open("/").press("Sign out")
    page = case.press("Take the step", {"step": "notified", "item": "calibrations/A-2015"})
    page = page.press("Sign in", {"sign-in:token": secret})
    assert page.figures["Notified"] == "0"
    assert page.press("Take the step").figures["Notified"] == "1"


def test_ticks_on_a_later_page_of_a_case_outlive_an_error(api, three):
    ids = [f"K{number}" for number in range(55)]
    calibrations = [calibration(id, "2016-01-01", "A") for id in ids]
    api.write("imports", {"gauges": list(map(gauge, ids)), "calibrations": calibrations})
    case = tried(three).press("Commit the change", REASON).follow("Open its recall case")
    second = case.follow("Next ›")
    item = second.html.xpath("//input[@name='item']/@value")[-1]
    page = second.press("Take the step", {"step": "recalibrated", "item": item})
    assert page.faults["reason"].endswith("Record it first, or give a reason.")
    assert page.html.xpath("//input[@name='item'][@checked]/@value") == [item]


def test_an_entry_that_moves_results_needs_a_reason(api, three):
    """P's value of 2012 comes before the calibrations of 2015, which so move by 100 ppm."""
    typed = VALUE | {"date": "2012-01-01", "a0": "10.001 cm2"}
    page = three.open("/new/characterization").press("Show the value", typed).press("Save")
    assert "needs a reason" in page.text
    assert len(api.read("characterizations")["items"]) == 1
    assert SAVED in page.press("Save", {"write:reason": "Found in the archive"}).text
    assert "Found in the archive" in three.open("/records/characterizations/P-2012-01-01").text
    assert "The cause: Found in the archive" in three.open("/recalls/P-2012-01-01/notice").text


def test_an_import_that_moves_results_needs_a_reason(api, three):
    content = b"characterizations: [{gauge: P, date: 2012-01-01, a0: 10.001 cm2, "
    content += b"uncertainty: {c2: 5 ppm, k: 1}}]"
    page = three.open("/imports").press("Import it", document=content)
    assert (page.status, len(api.read("characterizations")["items"])) == (422, 1)
    assert "Imported" in page.press("Import it", {"write:reason": "From the archive"}).text
    assert api.read("audit", limit=1)["items"][0]["reason"].startswith("From the archive")
