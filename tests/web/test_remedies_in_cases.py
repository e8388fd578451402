"""Where corrections, sales, cases and certificates meet. The chain is `tests.support.recalls`."""

import pytest

from tests.support.entries import calibration
from tests.support.recalls import PPM, by_calibration, chain, shift, withdrawal
from tests.web.test_correcting import correct, preview
from tests.web.test_recalls import SENT, shown


@pytest.fixture(autouse=True)
def certified(api):
    api.write("imports", chain())
    api.write("certificates", {"id": "K", "calibration": "A-2016"})


@pytest.mark.parametrize("day", ["2015-01-01", "2015-02-01"])
def test_items_return_when_a_withdrawn_standard_is_entered_again(api, site, day):
    api.write("changes", withdrawal("calibrations/S-2015"))
    site.open("/recalls/W/notice", owner="Acme").press(SENT)
    assert api.read("certificates/K")["state"] == "in-doubt"
    api.write("calibrations", calibration("S", day, "P", c2=0, id="S-new"))
    rows = shown(site.open("/recalls/W"))
    assert {rows[f"{id}-2016"][6] for id in "ABCD"} == {"✓ none returned"}
    assert api.read("recalls/W")["to_retract"] == 2
    assert api.read("certificates/K")["state"] == "valid"


def test_only_what_is_near_its_issued_result_returns_with_another_value(api):
    """15 ppm is 1.5 of A's U, and 0.075 of D's."""
    api.write("changes", withdrawal("calibrations/S-2015"))
    api.write("calibrations", calibration("S", "2015-01-01", "P", ratio=1 + 15 * PPM, c2=0, id="N"))
    verdicts = by_calibration(api.read("recalls/W/items"), "verdict")
    assert (verdicts["A-2016"], verdicts["D-2016"]) == ("recall", "none")


def test_correcting_an_items_note_does_not_move_it_again(api, site):
    api.write("changes", shift(15))
    correct(site.open("/calibrations/A-2016"), {"note": "Cleaned"})
    assert shown(site.open("/recalls/R"))["A-2016"][6] == "✕ recall"
    assert "Please stop using" in site.open("/recalls/R/notice", owner="Acme").text


def test_a_cause_that_was_corrected_is_not_called_withdrawn(api, site):
    api.write("changes", shift(15))
    correct(site.open("/changes/R"), {"reason": "New dimensions"})
    assert [(one["id"], one["unsettled"]) for one in api.read("recalls")["items"]] == [("R", 4)]
    assert "has since been corrected: R. See R-r1." in site.open("/recalls/R").text
    assert "cause corrected" in shown(site.open("/recalls"))["R"][3]
    notice = api.read("recalls/R/notice", owner="Acme")["text"]
    assert "The cause: New dimensions\n\nThat change has since been corrected." in notice
    assert "taken out" not in notice
    correct(site.open("/changes/R-r1"), {"shift": "16 ppm"})
    assert "Please stop using" in api.read("recalls/R/notice", owner="Acme")["text"]


def test_a_correction_says_that_it_puts_a_certificate_in_doubt_and_leads_to_its_amendment(
    api, site
):
    page = preview(site.open("/calibrations/A-2016"), {"note": "Cleaned"})
    assert "The customer holds K. Once this is saved" in page.text
    form = page.press("Save the correction").follow("Amend K")
    assert "withdrawn, and replaced by A-2016-r1" in form.text
    form.press("Show what it states", {"reason": "A note was added"}).press("Issue it")
    assert api.read("certificates/K-A1")["state"] == "valid"
    assert "The customer holds" not in site.open("/calibrations/A-2016-r1").text


def test_a_void_certificate_is_no_duplicate_of_the_next(site):
    for _ in range(2):
        form = site.open("/calibrations/B-2016").follow("Issue a certificate")
        page = form.press("Show what it states").press("Issue it")
        assert "✓ Saved." in page.text
        page.follow("Void…").press("Declare it void", {"reason": "Sent in error"})


def test_after_a_sale_a_case_and_its_amendment_name_the_seller(api, site):
    sale = {"owner": "Buyer", "owner_change": "sale", "reason": "Sold"}
    site.open("/gauges/A/update").press("Save", sale)
    api.write("changes", shift(15))
    owners = {id: row[1] for id, row in shown(site.open("/recalls/R")).items()}
    assert "Issued to Acme, who sold it" in owners["A-2016"]
    assert owners["B-2016"] == "Acme"
    assert "Acme" not in api.read("recalls/R/notice", owner="Buyer")["text"]
    api.write("recalls/R/amendments", {"items": ["A-2016"]})
    dcc = api.get("/v1/certificates/K-A1.xml").text
    assert ("Acme" in dcc, "Buyer" in dcc) == (True, False)
