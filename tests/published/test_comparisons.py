"""A published weighted mean. The comparisons of NIST and APMP are cases of `validate`."""

from pytest import approx

# Stock et al., CCM.M-K8.2024 Key comparison of kilogram realizations, final report, Table 6:
# each realization less the BIPM's working standards, and its standard uncertainty, in µg.
K8 = {
    "BIPM": (-17.8, 36.1),
    "CMS/ITRI": (4.0, 37.1),
    "LNE": (-0.8, 36.8),
    "METAS": (-51.1, 54.1),
    "NIM": (-32.2, 29.3),
    "NIST": (-15.0, 13.5),
    "NMIJ": (-21.5, 21.0),
    "NRC": (9.5, 11.8),
    "PTB": (-18.5, 13.7),
    "UME": (-35.9, 36.7),
}


def weighted_mean(api, excluded):
    participants = [
        {
            "name": name,
            "points": [{"p": 101325, "value": 1 + dm * 1e-9, "u": u * 1e-9}],
            "excluded": "An Associate of the CGPM" if name in excluded else None,
        }
        for name, (dm, u) in K8.items()
    ]
    entry = {"reference": "weighted-mean", "participants": participants}
    return api.write("comparisons", entry)["reference_points"][0]


def test_the_reference_value_of_ccm_m_k8_leaves_out_one_participant(api):
    mean = weighted_mean(api, ["CMS/ITRI"])
    assert (mean["value"] - 1) * 1e9 == approx(-10.7, abs=0.05)
    assert mean["u"] * 1e9 == approx(6.4, abs=0.1)


def test_the_chi_squared_of_ccm_m_k8_is_over_all_ten(api):
    mean = weighted_mean(api, [])
    assert (mean["chi2"], mean["dof"], mean["consistent"]) == (approx(5.5, abs=0.05), 9, True)
