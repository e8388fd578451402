"""A refusal lists all the faults that were found."""

import pytest

from pressure_scale.client.errors import error_of
from pressure_scale.errors import MOST_FAULTS, Faults, ForbiddenError, InvalidError, at
from tests.support.entries import gauge


def gathered(*errors):
    faults = Faults()
    for error in errors:
        with faults:
            raise error
    with pytest.raises(InvalidError) as refused, at("sheet"):
        faults.refuse()
    return refused.value


def test_faults_are_sorted_by_row_and_each_keeps_its_place():
    refused = gathered(*(InvalidError("Bad.", f"Row {row}") for row in (12, 3, 12)))
    assert str(refused) == "sheet, Row 3: Bad. sheet, Row 12: Bad."
    assert [fault.row for fault in refused.faults] == [3, 12]


def test_a_long_list_says_how_many_it_leaves_out():
    refused = gathered(*(InvalidError("Bad.", f"Row {n}") for n in range(MOST_FAULTS + 7)))
    assert len(refused.faults) == MOST_FAULTS + 1
    assert refused.faults[-1].cause == "7 further faults are not listed."


def test_a_missing_right_is_not_gathered():
    with pytest.raises(ForbiddenError), Faults():
        raise ForbiddenError("No.")


def test_the_api_and_the_client_list_each_fault(api):
    answer = api.post("/v1/gauges", json=gauge("P") | {"role": "boss", "t_ref": "warm"})
    assert [one["place"] for one in answer.json()["errors"]] == ["P, role", "P, t_ref"]
    assert " ".join(map(str, error_of(answer).errors)) == answer.json()["detail"]


def test_a_document_may_spell_its_choices_in_any_letter_case(api):
    typed = gauge("P") | {"role": "Primary", "medium": "GAS", "instrument": "Piston gauge"}
    piece = {"id": "1", "mass": "1 kg", "density": 8000, "always_loaded": "Yes"}
    weights = {"id": "W", "date": "2020-01-10", "basis": "True mass", "pieces": [piece]}
    api.write("imports", {"gauges": [typed], "mass_sets": [weights]})
    assert [api.read("gauges/P")[name] for name in ("role", "medium")] == ["primary", "gas"]
    stored = api.read("mass-sets/W")
    assert (stored["basis"], stored["pieces"][0]["always_loaded"]) == ("true-mass", True)
    assert "role" in api.refused("imports", {"gauges": [typed | {"role": "Boss"}]})
