"""The studies' check finds what it is there to find."""

import httpx
import pytest

from benchmarks.faults.ledger import BrokenPromiseError, Ledger


@pytest.fixture
def ledger(api):
    ledger = Ledger()
    ledger.begin(api)
    ledger.draw("imports").send(api)
    ledger.check(api)
    return ledger


def test_a_write_that_was_acknowledged_and_not_stored_is_found(api, ledger):
    ledger.draw("calibrations").response = httpx.Response(201)
    with pytest.raises(BrokenPromiseError, match="was acknowledged, and is lost"):
        ledger.check(api)


def test_a_part_of_a_write_is_found(api, ledger):
    api.write("imports", {"gauges": ledger.draw("imports").body["gauges"]})
    with pytest.raises(BrokenPromiseError, match="half applied"):
        ledger.check(api)


def test_a_change_that_has_no_effect_is_found(api, ledger):
    change = ledger.draw("changes").body
    api.write("changes", change | {"shift": 0, "since": "2015-06-01"})
    with pytest.raises(BrokenPromiseError, match="is off by"):
        ledger.check(api)
