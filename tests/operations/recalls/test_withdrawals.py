"""Withdrawing and replacing records. The chain is that of `tests.support.recalls`."""

import pytest

from tests.operations.bench.test_pressure_calibrations import transducer
from tests.support import bench
from tests.support.entries import calibration, change, characterization, gauge
from tests.support.recalls import PPM, by_calibration, shift, use, withdrawal
from tests.support.stability import check

CUSTOMERS = [f"{id}-2016" for id in "ABCD"]


def ppm_of(api, id, **params):
    current = api.read(f"gauges/{id}", **params)["current"]
    return current and round((current["a0"] / 1e-3 - 1) / PPM, 3)


def test_what_is_left_without_a_root_is_untraceable_until_the_withdrawal_is_undone(chain):
    answer = chain.write("changes", withdrawal("calibrations/S-2015"))
    statuses = {"S-2015": "withdrawn"} | dict.fromkeys(CUSTOMERS, "untraceable")
    assert by_calibration(answer, "status") == statuses
    assert answer["summary"]["recall"] == 5
    assert ppm_of(chain, "A") is None
    assert ppm_of(chain, "A", revision=answer["revision"] - 1) == 0
    assert chain.read("calibrations/A-2016")["issued"]["a0"] == pytest.approx(1e-3)
    undone = chain.write("changes", withdrawal("changes/W", id="W2"))
    assert (undone["summary"]["none"], ppm_of(chain, "A")) == (5, 0)
    assert chain.read("changes/W")["withdrawn_by"] == "W2"


def test_what_relied_on_a_withdrawn_value_falls_back_on_the_one_before(chain):
    chain.write("calibrations", calibration("S", "2017-01-01", "P", ratio=1 + 20 * PPM))
    chain.write("calibrations", calibration("A", "2018-01-01", "S"))
    answer = chain.write("changes", withdrawal("calibrations/S-2017"))
    moved = {"S-2017": None, "A-2018": pytest.approx(-20 * PPM, rel=1e-4)}
    assert by_calibration(answer, "shift") == moved


def test_a_replacement_takes_the_place_of_its_record_even_within_a_day(chain):
    chain.write("calibrations", calibration("A", "2015-01-01", "S"))
    right = calibration("S", "2015-01-01", "P", ratio=1 + 8 * PPM, c2="0 ppm", id=None)
    entry = withdrawal("calibrations/S-2015", right)
    answer = chain.write("changes", entry)
    assert answer["replacement"] == "calibrations/S-2015-r1"
    moved = dict.fromkeys(["S-2015", "A-2015", *CUSTOMERS], 8 * PPM)
    assert by_calibration(answer, "shift") == pytest.approx(moved)
    assert chain.read("calibrations/S-2015-r1")["impact"]["summary"] == answer["summary"]
    assert chain.read("calibrations/S-2015")["status"] == "withdrawn"
    assert chain.post("/v1/changes", json=entry).status_code == 200
    chain.write("changes", withdrawal("changes/W", id="W2"))
    assert ppm_of(chain, "A") == 0
    assert chain.read("calibrations/S-2015-r1")["status"] == "withdrawn"
    assert chain.read("verification")["ok"]


def test_a_change_is_replaced_and_its_replacement_withdrawn(case):
    answer = case.write("changes", withdrawal("changes/R", shift(1.5, "R-right")))
    assert by_calibration(answer, "shift")["A-2016"] == pytest.approx(-13.5 * PPM, rel=1e-4)
    assert ppm_of(case, "A") == 1.5
    case.write("changes", withdrawal("changes/R-right", id="W2"))
    assert ppm_of(case, "A") == 0
    assert "Withdraw changes/W2 first" in case.refused("changes", withdrawal("changes/W", id="W3"))


def test_checks_comparisons_and_uses_are_withdrawn_without_moving_a_gauge(chain):
    chain.write("checks", check("K", "2017-01-01", "A", "C", ppm=80))
    points = [{"p": 1e5, "value": 1e-3, "u": 1e-8}]
    participants = [{"name": name, "points": points} for name in ("X", "Y")]
    chain.write("comparisons", {"id": "I", "reference": "X", "participants": participants})
    chain.write("uses", use())
    assert chain.read("alarms")["items"]
    agreeing = check("K2", "2017-01-01", "A", "C")
    assert chain.write("changes", withdrawal("checks/K", agreeing))["items"] == []
    assert chain.read("checks/K")["status"] == "withdrawn"
    assert chain.read("alarms")["items"] == []
    chain.write("changes", withdrawal("comparisons/I", id="W2", date="2026-01-01"))
    assert chain.read("comparisons/I")["withdrawn"]
    other = withdrawal("uses/U", use("U2", gauge="A"), id="W3")
    assert "must be about S" in chain.refused("changes", other)
    renamed = chain.write("changes", withdrawal("uses/U", use("U2", job="Order 2"), id="W3"))
    assert renamed["recall_case"] is None
    assert by_calibration(chain.write("changes", shift(15))).keys() & {"U", "U2"} == {"U2"}


def test_a_gauge_is_withdrawn_only_once_nothing_rests_on_it(chain):
    assert "calibrations/D-2016" in chain.refused("changes", withdrawal("gauges/D"))
    chain.write("changes", withdrawal("calibrations/D-2016", id="W0"))
    chain.write("changes", withdrawal("gauges/D"))
    assert chain.read("gauges/D")["status"] == "withdrawn"
    assert "D" not in [one["id"] for one in chain.read("gauges")["items"]]
    assert "withdrawn" in chain.refused("calibrations", calibration("D", "2022-01-01", "S"))
    assert "Undo that first" in chain.refused("changes", withdrawal("changes/W0", id="W1"))


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        (withdrawal("S-2015"), "KIND/ID"),
        (withdrawal("calibrations/S-2014"), 'no "S-2014"'),
        (withdrawal("calibrations/S-2015", date="2014-01-01"), "date"),
        (withdrawal("calibrations/S-2015", {"gauge": "S"}), "replacement, date"),
        (withdrawal("calibrations/S-2015", calibration("A", "2015-01-01", "P")), "about S"),
        (withdrawal("calibrations/S-2015", calibration("S", "2022-01-01", "P")), "not be later"),
        (withdrawal("gauges/D", gauge("D")), "gauge-update"),
    ],
)
def test_a_withdrawal_that_cannot_be_is_refused_whole(chain, entry, said):
    revision = chain.read("verification")["revision"]
    assert said in chain.refused("changes", entry)
    assert chain.read("verification")["revision"] == revision


def test_a_record_is_withdrawn_once(chain):
    chain.write("changes", withdrawal("calibrations/A-2016"))
    assert "by changes/W" in chain.refused(
        "changes", withdrawal("calibrations/A-2016", id="2"), 409
    )


@pytest.fixture
def observed(api):
    document = bench.laboratory() | {"calibrations": [bench.Bench().calibration(bench.P, bench.S)]}
    document["gauges"].append(gauge("T", "customer", instrument="transducer", range=[0, 1e6]))
    api.write("imports", document | {"pressure_calibrations": [transducer()]})
    return api


def test_a_mass_set_is_replaced_withdrawn_and_its_correction_taken_back(observed):
    heavier = bench.mass_set(None)
    for piece in heavier["pieces"]:
        piece["mass"]["value"] *= 1 + 20 * PPM
    answer = observed.write("changes", withdrawal("mass-sets/MS-R", heavier))
    # The trim stays as it was, and is a few per cent of the lightest load.
    assert by_calibration(answer, "shift")["S-2015"] == pytest.approx(-20 * PPM, rel=0.02)
    assert by_calibration(observed.read("recalls/W/items")).keys() == {"S-2015", "X"}
    correction = {"id": "M", "kind": "mass-correction", "mass_set": "MS-R", "shift": "-20 ppm"}
    answer = observed.write("changes", correction | {"date": "2022-01-01", "reason": "Simulated"})
    assert (answer["summary"]["none"], answer["recall_case"]) == (2, None)
    answer = observed.write("changes", withdrawal("changes/M", id="W2", date="2023-01-01"))
    assert by_calibration(answer, "shift")["S-2015"] == pytest.approx(-20 * PPM, rel=0.02)
    assert len(observed.write("recalls/W2/amendments", {"items": "all"})["certificates"]) == 2
    answer = observed.write("changes", withdrawal("mass-sets/MS-T", id="W3"))
    assert answer["summary"]["untraceable"] == 2
    assert observed.read("calibrations/S-2015")["status"] == "untraceable"
    assert observed.read("verification")["ok"]


def test_a_replaced_calibration_by_pressure_is_recalled_as_its_readings_may_differ(observed):
    right = transducer(id="Y")
    right["observations"][3]["reading"] += 500
    answer = observed.write("changes", withdrawal("pressure-calibrations/X", right))
    assert by_calibration(answer, "verdict") == {"X": "recall"}
    assert "replaced by Y" in observed.read("recalls/W/notice", owner="")["text"]
    ((id,),) = observed.write("recalls/W/amendments", {"items": "all"})["certificates"].values()
    assert observed.read(f"certificates/{id}")["calibration"] == "Y"


def test_a_replaced_root_moves_all_below_it(chain):
    right = characterization("P", a0=1.000005e-3, c2=3 * PPM, id="P-right")
    answer = chain.write("changes", withdrawal("characterizations/P-2010", right))
    moved = dict.fromkeys(["S-2015", *CUSTOMERS], 5 * PPM)
    assert by_calibration(answer, "shift") == pytest.approx(moved)
    assert chain.read("characterizations/P-2010")["withdrawn"]
    chain.write("changes", change("P", "2022-01-01", shift=PPM))
    assert ppm_of(chain, "A") == 6


def test_what_is_untraceable_already_is_not_recalled_by_every_later_change(chain):
    chain.write("calibrations", calibration("A", "2017-01-01", "S", "P"))
    chain.write("changes", withdrawal("calibrations/S-2015"))
    assert chain.write("changes", shift(15, date="2022-01-01"))["items"] == []
