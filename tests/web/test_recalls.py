"""Cases tell the truth after later changes and withdrawals. The chain is `tests.support.recalls`.

P rises by 15 ppm: the ratios are 2.5 for S, 1.5 for A and C, 0.5 for B, 0.07 for D.
"""

import pytest
from pytest import approx

from pressure_scale.web import visit
from tests.support.entries import calibration
from tests.support.recalls import BRANDT, PPM, by_calibration, chain, shift, withdrawal

SENT = "I have sent it: mark their items as notified"


@pytest.fixture
def lab(api):
    api.write("imports", chain())
    return api


@pytest.fixture
def case(lab):
    lab.write("certificates", {"id": "K", "calibration": "A-2016"})
    lab.write("changes", shift(15))
    return lab


def step(page, what, *ids, **typed):
    chosen = {"item": [f"calibrations/{id}" for id in ids]} if ids else {"items": "listed"}
    return page.press("Take the step", {"step": what, "reason": "Simulated", **chosen, **typed})


def shown(page):
    """The cells of each item's row, by its id."""
    return {row[0].split()[0]: row for row in page.rows() if len(row) > 1}


@pytest.fixture
def closed(case, site):
    """C is recalibrated, and the others are accepted."""
    case.write("calibrations", calibration("C", "2020-06-01", "S"))
    page = step(step(site.open("/recalls/R"), "recalibrated", "C-2016"), "accepted")
    page.press("Close the case", {"closing": "All done"})
    return case


def later(ppm, id):
    return shift(ppm, id, date="2020-07-01") | {"since": "2010-01-01"}


def test_a_settled_item_comes_back_only_when_it_has_moved_again(closed, site):
    slight = closed.write("changes", later(0.01, "slight"))
    assert slight["recall_case"] is None
    assert by_calibration(slight, "ratio")["A-2016"] == approx(0.001, rel=1e-3)
    closed.write("changes", later(-12, "R2"))
    row = shown(site.open("/recalls/R2"))["A-2016"]
    assert (row[0], row[2], row[4]) == ("A-2016 settled before, in R", "+3.01 −11.99 since", "1.20")
    assert "in our case R." in site.open("/recalls/R2/notice", owner="Acme").text


def test_an_item_that_is_opened_again_is_judged_against_its_issued_result(closed, site):
    step(site.open("/recalls/R"), "open", "A-2016")
    ratios = by_calibration(closed.write("changes", later(0.01, "slight")), "ratio")
    assert (ratios["A-2016"], ratios["C-2016"]) == approx((1.501, 0.001), rel=1e-3)


def test_accepting_in_one_case_does_not_accept_the_shift_of_a_later_one(case, site):
    case.write("changes", later(15, "R2"))
    step(site.open("/recalls/R"), "accepted")
    assert case.write("changes", later(0.01, "slight"), dry_run=True)["recall_case"] == "slight"
    step(site.open("/recalls/R2"), "accepted")
    assert case.write("changes", later(0.01, "slight"))["recall_case"] is None


def test_a_corrected_record_stays_settled(closed):
    again = calibration("A", "2016-01-02", "S", c2=4 * PPM, id="A-new")
    assert closed.write("changes", withdrawal("calibrations/A-2016", again))["recall_case"] is None
    assert closed.write("changes", later(0.01, "slight"))["recall_case"] is None


def test_items_of_a_withdrawn_cause_return_and_keep_their_certificates(case, site):
    case.write("changes", withdrawal("changes/R"))
    page = site.open("/recalls/R")
    assert shown(page)["A-2016"][2:] == [
        *("0.00", "10.00", "0.00", "0.0 %", "✓ none returned", "open needs no work")
    ]
    assert set(by_calibration(case.read("recalls/R/items"), "verdict").values()) == {"none"}
    assert "needs no amendment" in step(page, "amend").text
    assert [one["state"] for one in case.read("certificates")["items"]] == ["valid"]
    assert "withdrawn" in shown(site.open("/changes"))["R"][0]
    for address in ("/", "/recalls"):
        row = shown(site.open(address))["R"]
        assert ("cause withdrawn" in row[3], row[5]) == (True, "0")
    assert "Closed by" in page.press("Close the case", {"closing": "A false alarm"}).text


@pytest.mark.parametrize("was_closed", [False, True])
def test_an_owner_who_was_told_gets_a_retraction(case, site, was_closed):
    site.open("/recalls/R/notice", owner="Acme").press(SENT)
    if was_closed:
        step(site.open("/recalls/R"), "accepted").press("Close the case", {"closing": "Done"})
    assert case.write("changes", withdrawal("changes/R"))["recall_case"] is None
    assert shown(site.open("/"))["R"][5] == "2"
    case.refused("recalls/R/closure", {"reason": "Done"}, 409)
    untold = site.open("/recalls/R/notice", owner=BRANDT)
    assert "no action is needed" in untold.text
    assert SENT not in untold.text
    notice = site.open("/recalls/R/notice", owner="Acme")
    assert "Retraction of notice R" in notice.text
    assert "stop using" not in notice.text
    assert "retracted" in notice.press(SENT).follow("Steps taken").rows()[0][2]
    recall = case.read("recalls/R")
    assert (recall["unsettled"], recall["status"]) == (0, "closed" if was_closed else "open")


def test_a_settlement_ends_with_its_cause(closed):
    closed.write("changes", withdrawal("changes/R"))
    ratios = by_calibration(closed.write("changes", later(15, "R2")), "ratio")
    assert ratios["A-2016"] == approx(1.5, rel=1e-3)


def test_withdrawing_one_change_of_a_set_shows_what_is_left(lab, site):
    lab.write("change-sets", {"id": "R", "changes": [shift(11, "big"), shift(4, "small")]})
    lab.write("changes", withdrawal("changes/big"))
    page = site.open("/recalls/R")
    assert "Part of its cause has since been withdrawn: big" in page.text
    now = {id: (row[4], row[6].split()[1]) for id, row in shown(page).items()}
    assert (now["A-2016"], now["B-2016"]) == (("0.40", "notify"), ("0.13", "none"))
    assert list(shown(page.press("Show", {"verdict": "none"}))) == ["B-2016"]
    assert "withdrawn in part" in shown(site.open("/recalls"))["R"][3]
    assert "Its change big was withdrawn by W" in site.open("/records/change-sets/R").text


def test_items_return_when_changes_are_withdrawn_one_after_another(case):
    case.write("changes", later(15, "R2"))
    case.write("changes", withdrawal("changes/R"))
    case.write("changes", withdrawal("changes/R2", id="W2"))
    assert [one["unsettled"] for one in case.read("recalls")["items"]] == [0, 0, 0]


def test_an_item_whose_recalibration_is_withdrawn_is_open_again(closed, site):
    closed.write("changes", withdrawal("calibrations/C-2020"))
    page = site.open("/").follow("R")
    assert "open its recalibration was withdrawn" in shown(page)["C-2016"][7]
    assert "calibrations/C-2020 is withdrawn" in page.follow("Steps taken").text
    assert closed.read("recalls/R")["status"] == "open"
    ratios = by_calibration(closed.write("changes", later(0.01, "slight")), "ratio")
    assert ratios["C-2016"] == approx(1.501, rel=1e-3)


def test_a_notice_names_the_amendment_and_a_void_one_settles_nothing(case, site):
    step(site.open("/recalls/R"), "amend", "A-2016")
    assert "Amendment: K-A1" in site.open("/recalls/R/notice", owner="Acme").text
    case.write("certificates/K-A1/voiding", {"reason": "Simulated"})
    assert "open its amendment is void" in shown(site.open("/recalls/R"))["A-2016"][7]


def test_no_amendment_replaces_a_certificate_that_is_correct(case, site):
    case.write("changes", later(1e6 / (1 + 15 * PPM) - 1e6, "back"))
    assert "holds today's result already" in step(site.open("/recalls/R"), "amend", "A-2016").text


def test_a_step_for_all_counts_them_follows_the_filter_and_keeps_the_page(case, site, monkeypatch):
    monkeypatch.setattr(visit, "PAGE_LENGTH", 2)
    assert "All 4 that are listed, on every page" in site.open("/recalls/R").text
    second = site.open("/recalls/R", state="open").follow("Next ›")
    page = step(second, "notified", "B-2016")
    assert page.url.params["cursor"] == "2"
    assert "now has 3 items" in step(second, "accepted").text
    done = step(page, "accepted")
    assert "took 3 items" in done.text
    assert "cursor" not in done.url.params
    assert "there already" in step(page, "accepted").text
    assert case.read("recalls/R")["states"]["notified"] == 1
    assert "B-2016" not in done.follow("3 items").follow("Next ›").text


def test_steps_taken_name_their_items_and_the_closure(closed, site):
    assert [row[3:] for row in site.open("/recalls/R/steps").rows()] == [
        ["The whole case", "All done"],
        ["S-2015, A-2016, B-2016", "Simulated"],
        ["C-2016", "Simulated"],
    ]


def test_each_owners_download_has_its_own_name(case, site):
    names = []
    for owner in ("Acme", BRANDT):
        link = next(one for one in site.open("/recalls/R/notice", owner=owner).links if "&" in one)
        names.append(site.get(link).headers["content-disposition"])
    assert names[0] == 'attachment; filename="recall-R-Acme.xlsx"'
    assert names[1].startswith('attachment; filename="recall-R-Brandt-Sohne-')
