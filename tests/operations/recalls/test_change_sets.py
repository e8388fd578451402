"""Several changes at once. The chain is that of `tests.support.recalls`."""

import pytest

from tests.support.recalls import PPM, by_calibration, shift, withdrawal


def test_a_what_if_adds_up_its_changes_and_stores_nothing(chain):
    before = chain.read("export")
    answer = chain.write("change-sets", {"changes": [shift(7), shift(8, "R2", "S")]}, dry_run=True)
    assert by_calibration(answer, "shift")["A-2016"] == pytest.approx(15 * PPM, rel=1e-5)
    assert by_calibration(answer, "verdict")["A-2016"] == "recall"
    assert chain.read("export") == before


def test_changes_that_cancel_open_no_case(chain):
    answer = chain.write("change-sets", {"changes": [shift(30), shift(-30, "R2", "S")]})
    assert (answer["summary"]["none"], chain.read("recalls")["items"]) == (5, [])


def test_a_set_has_one_revision_one_report_and_one_case(chain):
    entry = {"id": "both", "changes": [shift(7, None), shift(8, None, "S")]}
    tried = chain.write("change-sets", entry, dry_run=True)
    answer = chain.write("change-sets", entry, expected_revision=tried["revision"])
    assert (answer["items"], answer["revision"]) == (tried["items"], tried["revision"] + 1)
    assert [one["id"] for one in answer["changes"]] == ["both.1", "both.2"]
    assert chain.read("change-sets/both") == answer
    assert chain.post("/v1/change-sets", json=entry).status_code == 200
    member = chain.read("changes/both.2")
    assert (member["items"], member["recall_case"]) == (answer["items"], "both")
    for number in "12":
        assert not chain.read("recalls/both")["cause_withdrawn"]
        chain.write("changes", withdrawal(f"changes/both.{number}", id=f"W{number}"))
    assert chain.read("recalls/both")["cause_withdrawn"]


def test_one_wrong_change_is_named_and_refuses_them_all(chain):
    detail = chain.refused("change-sets", {"changes": [shift(7), shift(8, "R2", "X")]})
    assert detail.startswith("changes[1], gauge")
    assert "changes[1], id" in chain.refused("change-sets", {"changes": [shift(7)] * 2}, 409)
    assert chain.read("changes")["items"] == []
