"""Working a case to its close. The chain is that of `tests.support.recalls`."""

import pytest

from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.operations.recalls import amendments
from tests.support.api import api_for
from tests.support.entries import calibration
from tests.support.recalls import BRANDT, PPM, by_calibration, shift, use, withdrawal

STEPS, AMEND, CLOSE = (f"recalls/R/{route}" for route in ("steps", "amendments", "closure"))


def states(api):
    return by_calibration(api.read("recalls/R/items"), "state")


def test_a_case_closes_when_every_item_is_settled_and_tells_who_and_when(case, database_url):
    manager = case.as_role("manager")
    assert manager.write(STEPS, {"state": "notified", "owner": "Acme"})["items"] == 2
    assert "open (2) or notified (2)" in case.refused(CLOSE, {"reason": "Done"}, 409)
    case.write("calibrations", calibration("A", "2021-01-01", "S"))
    case.write(STEPS, {"state": "recalibrated", "items": ["A-2016"]})
    case.write(STEPS, {"state": "accepted", "items": "all", "reason": "Fit for its use"})
    case.write(CLOSE, {"reason": "Done"})
    restarted = open_laboratory(database_url)
    with api_for(restarted) as api:
        assert api.read("recalls/R")["closed"]["reason"] == "Done"
        first, second = by_calibration(api.read("recalls/R/items"), "steps")["A-2016"]
        assert (first["state"], first["by"]) == ("notified", "A manager")
        assert second["reference"] == "calibrations/A-2021"
        assert first["at"] <= second["at"]
        assert len(api.read(STEPS)["items"]) == 3
    restarted.close()
    case.write(STEPS, {"state": "open", "items": ["B-2016"], "reason": "The owner objects"})
    assert case.read("recalls/R")["status"] == "open"


@pytest.mark.parametrize(
    ("step", "status", "said"),
    [
        ({"state": "accepted", "items": "all"}, 422, "Say why"),
        ({"state": "notified"}, 422, "Name the items"),
        ({"state": "notified", "items": ["A-2016", "D-2016"]}, 422, "items[1]"),
        ({"state": "notified", "owner": "Acne"}, 409, "Acne"),
        ({"state": "amended", "items": ["A-2016"]}, 422, "No amendment"),
        ({"state": "recalibrated", "items": ["A-2016"]}, 422, "No later calibration"),
        ({"state": "open", "items": ["A-2016"], "reason": "Why"}, 409, "open already"),
    ],
)
def test_a_step_without_its_grounds_is_refused_whole(case, step, status, said):
    assert said in case.refused(STEPS, step, status)
    assert set(states(case).values()) == {"open"}


def test_items_that_are_unlikely_to_be_out_of_tolerance_can_be_accepted_together(case):
    step = {"state": "accepted", "reason": "Within tolerance"}
    case.refused(STEPS, step | {"probability_below": "15 %"}, 409)
    case.write(STEPS, step | {"probability_below": "16 %"})
    assert [id for id, state in states(case).items() if state == "accepted"] == ["A-2016"]


def test_a_repeated_request_takes_no_second_step(case):
    for route, body in [
        (AMEND, {"items": ["A-2016"]}),
        (STEPS, {"state": "accepted", "items": "all", "reason": "Fit"}),
        (CLOSE, {"reason": "Done"}),
    ]:
        first, again = (
            case.post(f"/v1/{route}", json=body, headers={"Idempotency-Key": route}) for _ in "12"
        )
        assert (first.status_code, again.status_code) == (201, 200)
        assert first.json() == again.json()


def test_a_case_issues_all_its_amendments_in_one_revision(chain):
    chain.write("certificates", {"id": "2016-1", "calibration": "A-2016"})
    chain.write("uses", use())
    revision = chain.write("changes", shift(15))["revision"]
    chain.write("certificates", {"id": "by-hand", "calibration": "C-2016", "reason": "Simulated"})
    answer = chain.write(AMEND, {"verdict": "recall"})
    assert answer["certificates"] == {
        "calibrations/S-2015": ["S-2015-A1"],
        "calibrations/A-2016": ["2016-1-A1"],
        "calibrations/C-2016": ["by-hand"],
    }
    assert (answer["revision"], answer["skipped"], answer["remaining"]) == (revision + 2, 1, 0)
    amended = chain.read("certificates/2016-1-A1")
    assert (amended["amends"], amended["reason"]) == ("2016-1", "Simulated")
    assert amended["result"]["a0"] == pytest.approx(1.000015e-3, rel=1e-12)
    items = by_calibration(chain.read("recalls/R/items"))
    assert (items["A-2016"]["state"], items["U"]["state"]) == ("amended", "open")
    assert items["A-2016"]["error"] == pytest.approx(15 * PPM)
    assert "is a use" in chain.refused(AMEND, {"items": ["U"]})

    # The owner now holds the amended result, so taking the change back recalls it.
    chain.write("changes", withdrawal("changes/R"))
    again = chain.write("recalls/W/amendments", {"owner": "Acme"})
    assert again["certificates"] == {"calibrations/A-2016": ["2016-1-A2"]}


def test_amendments_beyond_the_most_for_one_request_remain(case, monkeypatch):
    monkeypatch.setattr(amendments, "MOST_ITEMS", 1)
    assert case.write(AMEND, {"owner": "Acme"})["remaining"] == 1
    assert list(case.write(AMEND, {"owner": "Acme"})["certificates"]) == ["calibrations/B-2016"]


def test_a_replaced_calibration_is_amended_and_an_untraceable_one_cannot_be(chain):
    better = calibration("C", "2016-01-01", "S", ratio=1 + 30 * PPM, id="C-new")
    chain.write("changes", withdrawal("calibrations/C-2016", better, id="R"))
    ((id,),) = chain.write(AMEND, {"owner": BRANDT})["certificates"].values()
    assert chain.read(f"certificates/{id}")["result"]["a0"] == pytest.approx(1.00003e-3, rel=1e-12)
    chain.write("changes", withdrawal("characterizations/P-2010"))
    assert "no result left" in chain.refused("recalls/W/amendments", {"items": "all"}, 409)
    assert "no longer traceable" in chain.read("recalls/W/notice", owner="Acme")["text"]


def test_a_replacement_below_a_change_is_listed_too_and_shares_one_amendment(chain):
    chain.write("changes", shift(15, "earlier"))
    better = calibration("C", "2016-01-01", "S", ratio=1 + 30 * PPM, c2=4 * PPM, id="C-new")
    answer = chain.write("changes", withdrawal("calibrations/C-2016", better, id="R"))
    assert by_calibration(answer, "ratio") == pytest.approx({"C-2016": 4.5, "C-new": 1.5}, 1e-4)
    assert (
        list(chain.write(AMEND, {"items": "all"})["certificates"].values()) == [["C-2016-A1"]] * 2
    )
