"""A certificate's state, and amending or voiding it. The chain is `tests.support.recalls`'s."""

import pytest
from pytest import approx

from tests.support.entries import calibration
from tests.support.pages import signed_in
from tests.support.recalls import PPM, chain, shift, withdrawal

BETTER = calibration("A", "2016-01-01", "S", ratio=1 + 30 * PPM, id="A-new")


@pytest.fixture
def state(api):
    """Issues K for A. It gives a certificate's state, once all who can see it agree."""
    api.write("imports", chain())
    customer = {"name": "Acme", "country": "DE"}
    particulars = {
        "remarks": "A wrong remark",
        "order": "4711",
        "customer": customer,
        "unit": "bar",
    }
    api.write("certificates", {"id": "K", "calibration": "A-2016", **particulars})
    sites = [signed_in(api), signed_in(api, "customer", "Acme")]

    def agreed(id="K"):
        found = api.read(f"certificates/{id}")["state"]
        assert id in [one["id"] for one in api.read("certificates", state=found)["items"]]
        for site in sites:
            assert site.get(f"/v1/certificates/{id}").json()["state"] == found
            heading = site.open(f"/certificates/{id}").html.findtext(".//h1/span")
            listed = next(row[4] for row in site.open("/certificates").rows() if row[0] == id)
            assert found.replace("-", " ") in heading
            assert found.replace("-", " ") in listed
        return found

    return agreed


def issue(page, typed):
    return page.press("Show what it states", typed).press("Issue it")


def test_a_certificate_is_in_doubt_while_its_calibration_is_withdrawn(api, state):
    assert state() == "valid"
    api.write("changes", withdrawal("calibrations/A-2016"))
    assert state() == "in-doubt"
    api.write("changes", withdrawal("changes/W", id="undone"))
    assert state() == "valid"


@pytest.mark.parametrize("in_one_step", [True, False])
def test_the_corrected_calibrations_certificate_replaces_it(api, site, state, in_one_step):
    api.write("changes", withdrawal("calibrations/A-2016", BETTER if in_one_step else None))
    if not in_one_step:
        api.write("calibrations", BETTER)
    assert state() == "in-doubt"
    page = site.open("/calibrations/A-new").follow("Issue a certificate")
    issue(page.follow("Replace K instead"), {"reason": "A reading was mistyped"})
    assert (state(), state("K-A1")) == ("replaced", "valid")
    new = api.read("certificates/K-A1")
    assert (new["calibration"], new["result"]["a0"]) == ("A-new", approx(1.00003e-3, rel=1e-12))


def test_another_gauges_calibration_replaces_no_certificate(api, state):
    api.write("changes", withdrawal("calibrations/A-2016"))
    entry = {"amends": "K", "calibration": "B-2016", "reason": "Simulated"}
    assert "void it" in api.refused("certificates", entry)


def test_an_open_case_puts_only_what_it_recalls_in_doubt(api, state):
    api.write("certificates", {"id": "KB", "calibration": "B-2016"})
    api.write("changes", shift(15))
    assert (state(), state("KB")) == ("in-doubt", "valid")
    api.write("recalls/R/steps", {"state": "accepted", "items": ["A-2016"], "reason": "Fit"})
    assert state() == "valid"
    api.write("recalls/R/steps", {"state": "open", "items": ["A-2016"], "reason": "Not so"})
    assert api.read("certificates/K")["recall_case"] == "R"
    api.write("certificates", {"id": "K2", "amends": "K", "reason": "P moved"})
    assert (state(), state("K2")) == ("replaced", "valid")


def test_correcting_a_recalled_calibrations_date_does_not_end_the_doubt(api, state):
    api.write("changes", shift(15))
    redated = calibration("A", "2016-01-02", "S", c2=4 * PPM, id="A-new")
    api.write("changes", withdrawal("calibrations/A-2016", redated))
    api.write("certificates", {"id": "K2", "calibration": "A-new"})
    assert state("K2") == "in-doubt"
    api.write("recalls/R/amendments", {"items": ["A-2016"]})
    assert (state(), state("K-A1")) == ("replaced", "valid")
    assert (state("K2"), state("K2-A1")) == ("replaced", "valid")


def test_a_void_certificate_stays_void_and_makes_room_for_a_new_one(api, site, state):
    form, stale = (site.open("/certificates/K").follow("Void…") for _ in "12")
    assert list(form.press("Declare it void").faults) == ["reason"]
    assert "Wrong item" in form.press("Declare it void", {"reason": "Wrong item"}).text
    assert state() == "void"
    assert "void already" in stale.press("Declare it void", {"reason": "Again"}).text
    assert "is void" in api.refused("certificates", {"amends": "K", "reason": "Simulated"}, 409)
    issue(site.open("/calibrations/A-2016").follow("Issue a certificate"), {"id": "K2"})
    assert (state(), state("K2")) == ("void", "valid")


def test_an_amendment_needs_its_reason_and_shows_what_it_carries_over(api, site, state):
    form = site.open("/calibrations/A-2016").follow("Amend its certificate")
    assert list(form.press("Show what it states").faults) == ["reason"]
    assert (form.value("remarks"), form.value("customer.country")) == ("A wrong remark", "DE")
    shown = form.press("Show what it states", {"reason": "The remark was wrong", "remarks": ""})
    assert "Saved" in shown.press("Issue it").text
    assert "there already" in shown.press("Issue it").text
    new = api.read("certificates/K-A1")
    assert (new["remarks"], new["order"], state()) == (None, "4711", "replaced")
    assert new["unit"] == "bar"
    assert b"These particulars are changed: remarks." in api.get(new["xml"]["url"]).content


def test_a_second_original_is_issued_only_when_it_is_asked_for(api, site, state):
    form = site.open("/new/certificate", calibration="A-2016")
    assert "Amend that one" in form.press("Show what it states").faults["calibration"]
    issue(form, {"id": "K2", "further": "yes"})
    assert (state(), state("K2")) == ("valid", "valid")
