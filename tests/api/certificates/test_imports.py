import pytest
from pytest import approx

from pressure_scale.formats.certificates import dcc_areas
from pressure_scale.operations.gauges import characterizations
from pressure_scale.records.gauges import CharacterizationResults
from tests.api.certificates.reading import dcc, printed
from tests.formats.certificates.foreign import A0, T_REF, document, quantity
from tests.support.entries import calibration, gauge


def post(api, route, content, **params):
    return api.post(f"/v1/dcc/{route}", content=content, params=params)


def weights(mass, date="2021-05-04", id="K-17"):
    piece = [quantity("Conventional mass", mass, r"\kilogram", 2e-6)]
    return document(piston=piece, w1=piece).replace("2021-05-04", date).replace("K-17", id)


@pytest.mark.parametrize("name", ["PG13", "PG34", "PG23"])
def test_an_exported_dcc_imports_to_the_same_value_and_uncertainty(nist, name):
    original = nist.read(f"gauges/{name}")
    nist.write("certificates", {"id": "K-1", "calibration": original["defined_by"].split("/")[1]})
    nist.write("gauges", gauge("twin", range=original["range"], t_ref=original["t_ref"]))
    assert post(nist, "characterizations", dcc(nist, "K-1"), gauge="twin").status_code == 201
    here, there = (
        nist.read(f"gauges/{id}/uncertainty", p=[*original["range"], 1e6])["points"]
        for id in (name, "twin")
    )
    for one, other in zip(here, there, strict=True):
        assert other["area"] == approx(one["area"], rel=1e-14, abs=0)
        assert other["u_rel"] == approx(one["u_rel"], rel=1e-9, abs=0)


def test_a_chain_crosses_laboratories_and_reference_temperatures(api):
    """From 20 °C to 23 °C the area grows by 3 × 9.1 ppm."""
    api.write("imports", {"gauges": [gauge("R"), gauge("C")]})
    content = document(piston=[A0, T_REF])
    statuses = [post(api, "characterizations", content, gauge="R").status_code for _ in range(2)]
    assert statuses == [201, 200]
    assert api.read("gauges/R")["current"]["a0"] == approx(
        49.0198e-6 * (1 + 27.3e-6), rel=1e-9, abs=0
    )
    api.write("calibrations", calibration("C", "2022-01-01", "R"))
    api.write("certificates", {"id": "K-1", "calibration": "C-2022"})
    assert "Certificate K-17 of Prüflabor Süd" in printed(api, "K-1")


def test_a_dcc_for_another_serial_number_earns_a_warning(small):
    small.write("certificates", {"id": "K-1", "calibration": "C-2020"})
    small.write("gauges", gauge("R", serial="0815"))
    (warning,) = post(small, "characterizations", dcc(small, "K-1"), gauge="R").json()["warnings"]
    assert warning == 'R\'s serial is "0815", but the DCC is for "C", "0471".'


def test_a_second_dcc_gives_a_mass_set_new_values(api):
    options = {"id": "MS", "density": "7.9 g/cm3", "u_density": 70}
    for status in (201, 200):
        first = post(api, "mass-sets", weights(1.000001), **options, always_loaded="piston")
        assert first.status_code == status
    again = post(api, "mass-sets", weights(1.000003, "2023-01-02", "K-18"), **options).json()
    piston, _ = again["current"]["pieces"]
    assert again["current"]["defined_by"] == "mass-set-values/MS-2023-01-02"
    assert piston["conventional_mass"] == approx(1.000003, rel=1e-12)
    assert (piston["always_loaded"], piston["density"], piston["u_density"]) == (True, 7900, 70)


@pytest.mark.parametrize(
    ("content", "params", "message"),
    [
        (weights(1), {"gauge": "C"}, r'holds "Conventional mass" in \kilogram'),
        (document(p=[A0, T_REF]), {"gauge": "X"}, 'There is no gauge "X"'),
        (document(p=[A0]), {"gauge": "C", "t_ref": "hot"}, "t_ref"),
        (document(p=[quantity("A0", 49, r"\metre\tothe{2}", 1), T_REF]), {"gauge": "C"}, "a0: 49"),
        ("", {"gauge": "C"}, "not well-formed XML"),
    ],
    ids=range(5),
)
def test_a_dcc_that_cannot_be_used_is_refused_with_its_cause(small, content, params, message):
    response = post(small, "characterizations", content, **params)
    assert response.status_code == 422
    assert message in response.json()["detail"]


def test_our_dccs_range_medium_and_k_come_along(small):
    """The link has few points and much scatter, so the certificate's k is Student's."""
    entry = calibration("C", "2021-01-01", "S", components=[])
    ratios = zip((1e5, 4e5, 7e5, 1e6), (1.00004, 0.99996, 1.00003, 0.99997), strict=True)
    entry["crossfloats"][0]["points"] = [{"p": p, "ratio": ratio} for p, ratio in ratios]
    small.write("calibrations", entry)
    k = small.write("certificates", {"id": "K-1", "calibration": "C-2021"})["k"]
    small.write("gauges", gauge("R", medium="liquid", range=[1e5, 7e6]))
    answer = post(small, "characterizations", dcc(small, "K-1"), gauge="R").json()
    assert "R works in a liquid, but the DCC is for a gas" in answer["warnings"][-1]
    points = small.read("gauges/R/uncertainty", p=[1e6, 6e6])["points"]
    assert [point["extrapolated"] for point in points] == [False, True]
    assert k > 2.5
    assert small.read("gauges/R/budget", p=1e6)["k95"] == approx(k)


@pytest.mark.parametrize(
    ("k", "probability", "dof"),
    [(2, 0.9545, None), (2.447, 0.95, 6), (2.52, 0.9545, 6), (2.58, 0.99, None), (3.18, 0.95, 3)],
)
def test_another_laboratorys_k_gives_the_degrees_of_freedom(api, k, probability, dof):
    """Student's t is from JCGM 100, table G.2."""
    api.write("gauges", gauge("R"))
    stated = (
        f">{k}</si:coverageFactor><si:coverageProbability>{probability}</si:coverageProbability>"
    )
    content = document(piston=[A0.replace(">2</si:coverageFactor>", stated), T_REF])
    assert post(api, "characterizations", content, gauge="R").status_code == 201
    assert api.read("gauges/R/budget", p=1e6)["dof"] == (dof and approx(dof, rel=0.01))


def test_another_laboratorys_range_medium_and_expiry_are_read(api):
    api.write("gauges", gauge("R"))
    span = quantity("Kalibrierbereich", "0 0.5", r"\mega\pascal")
    statement = (
        '<dcc:statements><dcc:statement refType="basic_recalibration"><dcc:date>2026-05-04'
        "</dcc:date></dcc:statement></dcc:statements></dcc:administrativeData>"
    )
    air = quantity("Ambient pressure", "90 900", r"\kilo\pascal", ref_type="basic_validityRange")
    content = document(piston=[A0, T_REF, span, air]).replace(
        "</dcc:administrativeData>", statement
    )
    content = content.replace("Item piston", "Kolbenmanometer, Druckmedium O\u0308l")
    answer = post(api, "characterizations", content, gauge="R").json()
    assert (answer["range"], answer["valid_until"]) == ([1e-3, 5e5], "2026-05-04")
    assert "the DCC is for a liquid" in answer["warnings"][-1]


def test_imported_twins_keep_their_ratio_with_the_share_that_they_have_in_common(small):
    """Each has 5 ppm of P and 2 of its own link: a share of 25/29, and 2.83 ppm in the ratio."""
    small.write("certificates", {"id": "K-1", "calibration": "S-2015"})
    for name in ("R1", "R2"):
        small.write("gauges", gauge(name))
        shared = {"gauge": name, "correlation_group": "supplier"}
        post(small, "characterizations", dcc(small, "K-1"), **shared, correlation=25 / 29)
    (point,) = small.read("ratio", of="R1", to="R2", p=5e5)["points"]
    assert point["u_rel"] == approx(2.828e-6, rel=1e-3)


def test_a_dcc_that_release_0_1_0_imported_is_found_again(api, monkeypatch):
    """That release stored no range, and nothing in the record's results."""
    api.write("gauges", gauge("R"))
    content = document(piston=[A0, T_REF, quantity("Calibrated range", "1 9", r"\bar")])
    with monkeypatch.context() as patched:
        patched.setattr(dcc_areas, "calibrated_range", lambda readings: None)
        patched.setattr(
            characterizations, "CharacterizationResults", lambda paper: CharacterizationResults()
        )
        assert post(api, "characterizations", content, gauge="R").json()["range"] is None
    assert post(api, "characterizations", content, gauge="R").status_code == 200
