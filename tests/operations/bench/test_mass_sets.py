"""Mass sets in time: later weighings apply forwards, and corrections backwards.

P ──(MS-R, MS-T)── S ──(MS-T, MS-C)── C
"""

import pytest

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.bench import PIECES, Bench, C, P, S, laboratory, mass_set


@pytest.fixture
def chain(api):
    calibrations = [
        Bench(height=0.1).calibration(P, S),
        Bench().calibration(S, C, "2016-01-01", sets=("MS-T", "MS-C")),
    ]
    for entry in calibrations:
        for observation in entry["crossfloats"][0]["observations"]:
            for side in ("reference", "test"):
                assert "25.6" not in observation[side]["pieces"]
    api.write("imports", laboratory() | {"calibrations": calibrations})
    return api


def correction(mass_set, **fields):
    entry = {"kind": "mass-correction", "date": "2020-01-01", "reason": "Simulated"}
    return entry | {"mass_set": mass_set} | fields


def shifts(answer):
    return {item["calibration"]: item["shift"] for item in answer["items"]}


def weighing(date, factor=1.0, **fields):
    pieces = mass_set("")["pieces"]
    for piece in pieces:
        piece["mass"]["value"] *= factor
    return {"date": date, "basis": "true-mass", "pieces": pieces, **fields}


def test_every_basis_and_a_volume_give_the_true_mass(api):
    by_volume = mass_set("V", "conventional")
    for piece, (mass, density) in zip(by_volume["pieces"], PIECES.values(), strict=True):
        del piece["density"]
        piece["volume"] = f"{mass / density * 1e6} cm3"
    for entry in (by_volume, mass_set("B", "apparent-brass"), mass_set("T")):
        piston = api.write("mass-sets", entry)["current"]["pieces"][0]
        assert piston["true_mass"] == pytest.approx(0.2000131, rel=1e-12)
        assert piston["conventional_mass"] == pytest.approx(0.19998855, abs=1e-8)
        assert piston["density"] == pytest.approx(4400)


def test_heavier_reference_masses_shrink_every_area_below_and_leave_the_issued(chain):
    issued = chain.read("calibrations/S-2015")["issued"]
    answer = chain.write("changes", correction("MS-R", shift="20 ppm"))
    # The trim is not corrected, and is a few per cent of the lightest load.
    assert shifts(answer) == pytest.approx({"S-2015": -20e-6, "C-2016": -20e-6}, rel=0.02)
    assert [item["verdict"] for item in answer["items"]] == ["recall", "recall"]
    assert {item["calibration"]: item["depth"] for item in answer["items"]} == {
        "S-2015": 1,
        "C-2016": 2,
    }
    assert chain.read("calibrations/S-2015")["issued"] == issued
    assert chain.read("verification")["ok"]


def test_the_error_of_a_set_on_both_sides_of_a_gauge_does_not_reach_its_customers(chain):
    moved = shifts(chain.write("changes", correction("MS-T", shift="20 ppm")))
    assert moved["S-2015"] == pytest.approx(20e-6, rel=0.02)
    assert abs(moved["C-2016"]) < 0.05e-6


def test_a_corrected_piece_gives_what_the_right_value_would_have_given(chain):
    right = PIECES["1.6"][0] + 30e-6
    chain.write("changes", correction("MS-R", pieces=[{"id": "1.6", "mass": right}]))
    again = mass_set("RIGHT")
    again["pieces"][5]["mass"]["value"] = right
    chain.write("mass-sets", again)
    entry = Bench(height=0.1).calibration(P, S, "2021-01-01", sets=("RIGHT", "MS-T"))
    expected = chain.write("calibrations", entry, dry_run=True)["issued"]
    current = chain.read("calibrations/S-2015")["current"]
    assert abs(current["a0"] / S.a0 - 1) > 1e-6
    # The gas keeps the densities of the first reduction: 1e-5 of a head of 1e-5.
    assert current["a0"] == pytest.approx(expected["a0"], rel=1e-9, abs=0)
    assert current["uncertainty"]["c2"] == pytest.approx(expected["uncertainty"]["c2"], rel=1e-3)


def test_a_correction_spares_crossfloats_that_did_not_load_the_piece(chain):
    answer = chain.write("changes", correction("MS-R", pieces=[{"id": "25.6", "shift": "1 %"}]))
    assert answer["items"] == []


def test_a_correction_reaches_back_to_since_and_not_past_a_later_weighing(chain):
    chain.write("mass-sets/MS-C/values", weighing("2017-01-01"))
    chain.write("calibrations", Bench().calibration(S, C, "2018-01-01", sets=("MS-T", "MS-C")))

    def reached(**fields):
        entry = correction("MS-C", shift="3 ppm", **fields)
        return set(shifts(chain.write("changes", entry, dry_run=True)))

    assert reached() == {"C-2018"}
    assert reached(since="2012-01-01") == {"C-2016", "C-2018"}
    assert reached(date="2016-06-01") == {"C-2016"}


def test_a_new_weighing_applies_forwards_and_a_back_dated_one_has_a_report(chain):
    assert chain.write("mass-sets/MS-C/values", weighing("2019-01-01", 1 + 4e-6))["impact"] is None
    late = chain.write("mass-sets/MS-C/values", weighing("2015-06-01", 1 + 9e-6))
    assert shifts(late["impact"]) == pytest.approx({"C-2016": 9e-6}, rel=0.02)
    then = chain.read("mass-sets/MS-C", as_of="2018-01-01")["current"]
    assert then["defined_by"] == "mass-set-values/MS-C-2015-06-01"
    assert len(chain.read("mass-sets/MS-C/values")["items"]) == 2


def test_a_late_weighing_warns_of_a_correction_that_reaches_back_over_it(chain):
    chain.write("mass-sets/MS-C/values", weighing("2017-01-01"))
    chain.write("changes", correction("MS-C", id="M1", shift="0.1 ppm"))

    def warned(date):
        answer = chain.write("mass-sets/MS-C/values", weighing(date), dry_run=True)
        return any("M1 of 2020-01-01 reaches back" in text for text in answer["warnings"])

    assert [warned(f"{year}-06-01") for year in (2016, 2018, 2020)] == [False, True, False]


def test_a_correction_follows_a_weighing_whose_date_is_put_right(chain):
    chain.write("mass-sets/MS-C/values", weighing("2017-01-01", id="V"))
    assert chain.write("changes", correction("MS-C", shift="3 ppm"))["items"] == []
    right = weighing("2015-06-01", mass_set="MS-C")
    withdrawal = {"kind": "withdrawal", "date": "2021-01-01", "reason": "Wrong date"}
    withdrawal |= {"record": "mass-set-values/V", "replacement": right}
    assert shifts(chain.write("changes", withdrawal)) == pytest.approx({"C-2016": 3e-6}, rel=0.02)
    assert chain.read("verification")["ok"]


def test_the_same_weighing_again_is_not_stored_twice(chain):
    codes = [
        chain.post("/v1/mass-sets/MS-C/values", json=weighing("2019-01-01", factor)).status_code
        for factor in (1.0, 1.0, 1.00001)
    ]
    assert codes == [201, 200, 409]


def test_an_export_imports_to_the_same_results(chain, tmp_path):
    chain.write("mass-sets/MS-C/values", weighing("2015-06-01", 1 + 9e-6))
    chain.write("changes", correction("MS-R", shift="20 ppm"))
    other = open_laboratory(f"sqlite:///{tmp_path / 'other.db'}")
    with api_for(other) as copy:
        copy.write("imports", chain.read("export", format="json"))
        assert copy.read("calibrations") == chain.read("calibrations")
    other.close()


def test_what_would_lose_or_mistake_a_piece_is_refused(chain):
    forgetful, short, twice = (weighing("2019-01-01") for _ in range(3))
    del forgetful["pieces"][0]["always_loaded"]
    del short["pieces"][0]
    twice["pieces"][2]["id"] = "0.1"
    for entry, words in ((forgetful, "still is"), (short, "is missing"), (twice, "2 pieces")):
        assert words in chain.refused("mass-sets/MS-C/values", entry)
    assert "MS-9" in chain.refused("mass-sets/MS-9/values", weighing("2019-01-01"), 404)
    assert "basis" in chain.refused("mass-sets", mass_set("X") | {"basis": None})
    for entry, words in (
        (correction("MS-9", shift=1e-6), "mass_set"),
        (correction("MS-R"), "either pieces"),
        (correction("MS-R", pieces=[{"id": "7", "shift": 1e-6}]), "pieces[0], id"),
        (correction("MS-R", pieces=[{"id": "1.6", "mass": 1600}]), "Check the unit"),
    ):
        assert words in chain.refused("changes", entry)
