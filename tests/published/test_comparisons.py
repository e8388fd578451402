"""A published weighted mean. The comparisons of NIST and APMP are cases of `validate`.

Stock et al., CCM.M-K8.2024 Key comparison of kilogram realizations, final report, Table 6: each
realization less the BIPM's working standards, and its standard uncertainty, in µg.
"""

import json

import pytest
from pytest import approx

from tests.support.outside import outside


@pytest.fixture
def k8():
    return json.loads(outside("statistics/ccm-m-k8-2024.json").read_bytes())


def weighted_mean(api, k8, everyone=False):
    participants = [
        {
            "name": one["institute"],
            "points": [{"p": 101325, "value": 1 + one["dm_ug"] * 1e-9, "u": one["u_ug"] * 1e-9}],
            "excluded": None if everyone or one["in_kcrv"] else "An Associate of the CGPM",
        }
        for one in k8["participants"]
    ]
    entry = {"reference": "weighted-mean", "participants": participants}
    return api.write("comparisons", entry)["reference_points"][0]


def test_the_reference_value_of_ccm_m_k8_leaves_out_one_participant(api, k8):
    mean = weighted_mean(api, k8)
    assert (mean["value"] - 1) * 1e9 == approx(k8["published_kcrv_ug"], abs=0.05)
    assert mean["u"] * 1e9 == approx(k8["published_kcrv_u_ug"], abs=0.1)
    assert (mean["chi2"], mean["dof"]) == (approx(5.30, abs=0.005), 8)


def test_the_chi_squared_of_ccm_m_k8_is_over_all_ten(api, k8):
    mean = weighted_mean(api, k8, everyone=True)
    assert mean["chi2"] == approx(k8["published_chi_squared"], abs=0.05)
    assert (mean["dof"], mean["consistent"]) == (k8["published_chi_squared_dof"], True)
