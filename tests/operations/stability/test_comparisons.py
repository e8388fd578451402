from math import sqrt

import pytest
from pytest import approx

from tests.support.stability import PPM


def laboratory(name, ppm, u=1, p="100 kPa", **fields):
    point = {"p": p, "value": 1e-3 * (1 + ppm * PPM), "u": u * 1e-9}
    return {"name": name, "points": [point], **fields}


def comparison(*participants, reference="weighted-mean", **fields):
    return {"id": "C", "reference": reference, "participants": list(participants), **fields}


def column(answer, name):
    return [one["points"][0][name] for one in answer["participants"]]


def test_a_participant_is_correlated_with_the_mean_unless_it_is_excluded(api):
    """Weights of 1/9 and 1/16 give a mean of 1.8 with u = 2.4."""
    labs = laboratory("A", 0, 3), laboratory("B", 5, 4), laboratory("C", 9, 1, excluded="Late")
    answer = api.write("comparisons", comparison(*labs))
    assert column(answer, "d_rel") == approx([-1.8e-6, 3.2e-6, 7.2e-6], rel=1e-5)
    assert column(answer, "u_rel") == approx([1.8e-6, 3.2e-6, 2.6e-6], rel=1e-5)
    assert column(answer, "correlation") == approx([0.8, 0.6, 0])
    assert answer["reference_points"][0]["chi2"] == approx(1)
    assert api.read("comparisons/C") == answer
    assert api.read("comparisons")["items"][0]["participants"] == ["A", "B", "C"]


def test_a_relative_uncertainty_that_was_typed_as_a_bare_number_earns_a_warning(api):
    answer = api.write("comparisons", comparison(laboratory("A", 0, u=2000), laboratory("B", 1)))
    assert [text[:26] for text in answer["warnings"]] == ["A states an uncertainty of"]


def test_results_that_fail_chi_squared_name_the_discrepant_one(api):
    labs = [laboratory(name, ppm) for name, ppm in zip("ABCD", (0, 1, -1, 9), strict=True)]
    answer = api.write("comparisons", comparison(*labs))
    assert answer["reference_points"][0]["discrepant"] == ["D"]
    assert "χ²" in answer["warnings"][0]


def test_areas_are_brought_to_a_common_temperature_whose_error_they_may_share(api):
    labs = laboratory("A", 27, t_ref=23), laboratory("B", 27, t_ref=23), laboratory("C", 0)
    common = {"t_ref": 20, "thermal_expansion": {"value": 9e-6, "u": 1e-6}}
    answer = api.write("comparisons", comparison(*labs, reference="A", **common))
    assert column(answer, "d_rel") == approx([0, 0, 0], abs=1e-9)
    assert column(answer, "u_rel") == approx([0, sqrt(2) * PPM, sqrt(11) * PPM], rel=1e-4)


def test_the_transfer_standards_instability_is_added_to_participants_alone(api):
    stated = {
        "reference": "KCRV",
        "reference_value": laboratory("KCRV", 0, 2),
        "u_transfer": "2 ppm",
    }
    answer = api.write("comparisons", comparison(laboratory("A", 6, p="1 bar"), **stated))
    assert column(answer, "en") == approx([1], rel=1e-4)


A, B = laboratory("A", 0), laboratory("B", 1)


@pytest.mark.parametrize(
    ("entry", "named"),
    [
        (comparison(A, B, reference="Z"), "reference: "),
        (comparison(A, A), "participants[1].name"),
        (comparison(A), "participants: Give two"),
        (comparison(A, laboratory("B", 0, p="101 kPa")), "same nominal pressures"),
        (comparison(A, laboratory("B", 0, p=2e5), reference="A"), "A has no result at 200 kPa"),
        (comparison(A, laboratory("B", 0, u=0)), "participants[1].points[0].u"),
        (comparison(A, {**B, "points": B["points"] * 2}), "points[1].p"),
        (comparison(A, {**B, "t_ref": 23}), "needs its own `t_ref`"),
        (comparison(A, {**B, "t_ref": 23}, t_ref=20), "thermal_expansion"),
    ],
)
def test_what_cannot_be_compared_is_refused_by_its_place(api, entry, named):
    assert named in api.refused("comparisons", entry)
