"""An old calibration with the whole U that its certificate printed.

P (5 ppm) ── C, printed with U = 26 ppm at k = 2: 13² = 5² + 12²
"""

import csv
import io
from contextlib import closing

import pytest

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.entries import change, characterization, gauge


def old(expanded="26 ppm", **reported):
    printed = {"uncertainty": {"c2": expanded, "k": 2}, "certificate": "2015/017"}
    return {
        "id": "C-2015",
        "gauge": "C",
        "date": "2015-03-01",
        "model": "constant",
        "crossfloats": [{"reference": "P", "range": [1e5, 1e6]}],
        "reported": {"a0": 1e-4, "certificate_date": "2015-03-05", **printed, **reported},
    }


@pytest.fixture
def scale(api):
    gauges = [gauge("P", "primary"), gauge("C", "customer", owner="Simulated Ltd")]
    api.write("imports", {"gauges": gauges, "characterizations": [characterization("P")]})
    return api


def u_of(api):
    return api.read("gauges/C/uncertainty", p=5e5)["points"][0]["u_rel"]


def test_the_references_share_counts_once(scale):
    answer = scale.write("calibrations", old())
    assert answer["issued"]["uncertainty"]["c2"] == pytest.approx(13e-6, rel=1e-9)
    assert not any("Nothing is left" in text for text in answer["warnings"])
    assert u_of(scale) == pytest.approx(13e-6, rel=1e-9)
    groups = {one["origin"]: one["u_rel"] for one in scale.read("gauges/C/budget", p=5e5)["groups"]}
    assert groups == pytest.approx({"characterizations/P-2010": 5e-6, "calibrations/C-2015": 12e-6})


def test_stated_components_are_part_of_the_printed_u(scale):
    scale.write("calibrations", old() | {"components": [{"name": "masses", "c2": 4e-6, "k": 1}]})
    assert u_of(scale) == pytest.approx(13e-6, rel=1e-9)


def test_the_own_part_stays_when_the_reference_changes(scale, tmp_path):
    scale.write("calibrations", old())
    scale.write("changes", change("P", "2024-01-01", a0=1e-3, uncertainty={"c2": 9e-6, "k": 1}))
    assert u_of(scale) == pytest.approx(15e-6, rel=1e-9)
    assert scale.read("verification")["ok"]
    with closing(open_laboratory(f"sqlite:///{tmp_path}/b.db")) as lab, api_for(lab) as twin:
        twin.write("imports", scale.read("export"))
        assert u_of(twin) == pytest.approx(15e-6, rel=1e-9)
        issued = twin.read("calibrations/C-2015")["issued"]
        assert issued["uncertainty"]["c2"] == pytest.approx(13e-6, rel=1e-9)


def test_a_u_below_the_references_is_issued_as_printed_and_warned_of(scale):
    answer = scale.write("calibrations", old("8 ppm"))
    assert answer["issued"]["uncertainty"]["c2"] == pytest.approx(4e-6, rel=1e-9)
    assert u_of(scale) == pytest.approx(5e-6, rel=1e-9)
    [warning] = [text for text in answer["warnings"] if "Nothing is left" in text]
    assert "it is 8 ppm at k = 2, and the references alone give 10 ppm" in warning
    assert scale.read("verification")["ok"]


def test_a_change_recalls_the_old_certificate_by_name(scale):
    scale.write("calibrations", old())
    scale.write("changes", change("P", "2024-01-01", shift="39 ppm"))
    [case] = scale.read("recalls")["items"]
    route = f"recalls/{case['id']}"
    [item] = scale.read(f"{route}/items")["items"]
    assert item["certificates"] == ["2015/017"]
    assert (item["ratio"], item["U_issued"]) == pytest.approx((1.5, 26e-6), rel=1e-6)
    assert "Certificate: 2015/017" in scale.read(f"{route}/notice", owner="Simulated Ltd")["text"]
    [row] = csv.DictReader(io.StringIO(scale.get(f"/v1/{route}/export").text))
    assert row["Certificates"] == "2015/017"

    amended = scale.write(f"{route}/amendments", {"items": ["calibrations/C-2015"]})
    [amendment] = amended["certificates"]["calibrations/C-2015"]
    dcc = scale.get(f"/v1/certificates/{amendment}.xml").text
    assert "Amendment to certificate 2015/017 of 2015-03-05" in dcc
    scale.write("changes", change("P", "2024-06-01", shift="39 ppm"))
    [second] = [one for one in scale.read("recalls")["items"] if one["id"] != case["id"]]
    assert scale.read(f"recalls/{second['id']}/items")["items"][0]["certificates"] == [amendment]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        (old(0), "reported.uncertainty: It is 0"),
        (old(certificate_date="2015-02-01"), "is before the calibration"),
        (old(certificate=None), "Give the certificate's number too"),
    ],
)
def test_what_no_certificate_printed_is_refused(scale, entry, cause):
    assert cause in scale.refused("calibrations", entry)
