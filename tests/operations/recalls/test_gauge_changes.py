"""A gauge's status and updates. The chain is that of `tests.support.recalls`."""

import pytest

from tests.support import bench
from tests.support.entries import calibration, change
from tests.support.recalls import by_calibration, shift, use, withdrawal
from tests.support.stability import check


def status(word, date="2019-01-01", **fields):
    return change("S", date, "status", status=word, **fields)


def update(gauge, **fields):
    return change(gauge, "2019-01-01", "gauge-update", set=fields)


@pytest.mark.parametrize("word", ["out-of-service", "retired"])
def test_a_gauge_that_is_not_in_service_is_no_reference_and_is_never_due(chain, word):
    assert chain.write("changes", status(word))["items"] == []
    assert [one["id"] for one in chain.read("gauges", status=word)["items"]] == ["S"]
    assert chain.read("gauges/S", as_of="2018-12-31")["status"] == "in-service"
    assert "S" not in [one["gauge"] for one in chain.read("due")["items"]]
    assert "since 2019-01-01" in chain.read("gauges/S/uncertainty")["warnings"][0]
    refused = chain.refused("calibrations", calibration("A", "2019-06-01", "S"))
    assert refused.startswith("crossfloats[0].reference")
    assert word.replace("-", " ") in chain.refused("uses", use(date="2019-06-01"))
    chain.write("calibrations", calibration("A", "2018-06-01", "S"))
    chain.write("checks", check("K", "2019-06-01", "A", "S"))
    chain.write("calibrations", calibration("S", "2019-07-01", "P"))
    chain.write("changes", status("in-service", "2019-08-01"))
    chain.write("calibrations", calibration("A", "2019-09-01", "S"))


def test_a_retired_gauge_still_carries_a_change_to_what_it_calibrated(chain):
    (warning,) = chain.write("changes", status("retired", "2015-06-01", id="out"))["warnings"]
    assert "calibrations/A-2016" in warning
    assert by_calibration(chain.write("changes", shift(15)), "verdict")["A-2016"] == "recall"
    chain.write("changes", withdrawal("changes/out"))
    assert chain.read("gauges/S")["status"] == "in-service"


def test_a_sold_gauge_belongs_to_its_new_owner_at_every_revision(chain):
    revision = chain.write("changes", update("A", owner="Zenith", tolerance=None))["revision"]
    assert (chain.read("gauges/A")["owner"], chain.read("gauges/A")["tolerance"]) == (
        "Zenith",
        None,
    )
    assert chain.read("gauges/A", revision=revision - 1)["owner"] == "Acme"
    assert [one["id"] for one in chain.read("gauges", search="zen")["items"]] == ["A"]
    former = chain.as_role("customer", "Acme")
    assert former.get("/v1/gauges/A", params={"revision": revision - 1}).status_code == 404
    assert by_calibration(chain.write("changes", shift(15)), "owner")["A-2016"] == "Zenith"


def test_a_wider_range_holds_from_its_revision_on(chain):
    revision = chain.write("changes", update("P", range=["1 bar", "2 MPa"]))["revision"]
    assert chain.read("gauges/P/uncertainty", p="2 MPa")["points"]
    then = chain.get("/v1/gauges/P/uncertainty", params={"p": "2 MPa", "revision": revision - 1})
    assert then.status_code == 422


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"t_ref": 20}, "take their meaning"),
        ({"range": [2e5, 1e6]}, "calibrations/S-2015"),
        ({"role": "secondary"}, "as it is"),
        ({"role": None}, "role"),
        ({"id": "T"}, "set.id"),
        ({"tolerance": "3 kg"}, "set.tolerance"),
    ],
)
def test_an_update_that_would_move_a_result_or_is_wrong_is_refused(chain, fields, said):
    assert said in chain.refused("changes", update("S", **fields))


def test_a_record_is_not_restored_onto_another_reference_temperature(chain):
    chain.write("changes", withdrawal("calibrations/D-2016"))
    chain.write("changes", update("D", t_ref=20))
    assert "Record it anew" in chain.refused("changes", withdrawal("changes/W", id="W2"))


def test_observations_keep_the_expansion_that_they_were_reduced_with_until_replaced(api):
    entry = bench.Bench("absolute").calibration(bench.P, bench.S)
    api.write("imports", bench.laboratory() | {"calibrations": [entry]})
    assert "shift" in api.refused("changes", update("P", absolute_mode_u="2 ppm"))
    before = api.read("gauges/S")["current"]
    (warning,) = api.write("changes", update("S", thermal_expansion=19.1e-6))["warnings"]
    assert "calibrations/S-2015" in warning
    assert api.read("gauges/S")["current"] == before
    assert api.read("verification")["ok"]
    answer = api.write("changes", withdrawal("calibrations/S-2015", entry | {"id": None}))
    # S was 1 K above its t_ref, and expands by 10 ppm more than was thought.
    assert by_calibration(answer, "shift") == pytest.approx({"S-2015": -10e-6}, rel=1e-3)
