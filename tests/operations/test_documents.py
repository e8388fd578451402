import pytest

from pressure_scale.operations.catalog.laboratory import open_laboratory
from tests.support.api import api_for
from tests.support.entries import calibration, change, characterization, gauge

DAY = "2015-05-05"
GAUGES = [gauge("P", "primary"), gauge("A"), gauge("B")]


def issued_ppm(api, id):
    return round((api.read(f"calibrations/{id}")["issued"]["a0"] / 1e-3 - 1) * 1e6, 3)


def test_within_a_day_references_and_their_changes_come_first(api):
    document = {
        "calibrations": [calibration("B", DAY, "A"), calibration("A", DAY, "P")],
        "changes": [change("A", DAY, shift="1 ppm"), change("P", DAY, shift="5 ppm")],
        "characterizations": [characterization("P", DAY)],
        "gauges": GAUGES,
    }
    api.write("imports", document)
    assert (issued_ppm(api, "A-2015"), issued_ppm(api, "B-2015")) == (5, 6)


def test_two_gauges_that_calibrate_each_other_on_one_day_go_as_listed(api):
    mutual = [
        calibration("B", DAY, "A", ratio=1 + 1e-6),
        calibration("A", DAY, "B", ratio=1 + 2e-6),
    ]
    first = calibration("A", "2011-01-01", "P")
    roots = [characterization("P")]
    api.write(
        "imports", {"gauges": GAUGES, "characterizations": roots, "calibrations": [*mutual, first]}
    )
    assert (issued_ppm(api, "B-2015"), issued_ppm(api, "A-2015")) == (1, 3)


def test_a_refused_import_names_the_entry_and_stores_nothing(api):
    document = {
        "gauges": GAUGES,
        "characterizations": [characterization("P")],
        "calibrations": [calibration("A", DAY, "P"), calibration("B", DAY, "Q")],
    }
    detail = api.refused("imports", document)
    assert detail.startswith("calibrations[1] (B-2015), crossfloats[0], reference:")
    assert api.read("gauges")["items"] == []


@pytest.mark.parametrize(
    ("document", "named"),
    [
        ({"gages": []}, "gages"),
        ({"gauges": {"id": "P"}}, "gauges"),
        ({"gauges": ["P"]}, "gauges[0]"),
        ({"format": "pressure-scale/2"}, "format"),
        ({"gauges": GAUGES, "order": ["calibrations/X"]}, "order[0]"),
    ],
)
def test_a_malformed_document_is_refused(api, document, named):
    assert named in api.refused("imports", document)


def test_importing_again_adds_nothing(api):
    document = {"gauges": GAUGES, "characterizations": [characterization("P")]}
    first, again = (api.post("/v1/imports", json=document) for _ in range(2))
    assert (first.status_code, again.status_code) == (201, 200)
    assert again.json()["revision"] == first.json()["revision"]
    assert again.json()["unchanged"] == {"gauges": 3, "characterizations": 1}


@pytest.mark.parametrize("format", ["json", "yaml"])
def test_an_export_keeps_results_that_were_issued_before_a_back_dated_record(api, tmp_path, format):
    api.write("imports", {"gauges": GAUGES, "characterizations": [characterization("P")]})
    api.write("calibrations", calibration("A", DAY, "P"))
    api.write("characterizations", characterization("P", "2012-01-01", a0=1e-3 * (1 + 8e-6)))
    exported = api.get("/v1/export", params={"format": format}).content
    with api_for(open_laboratory(f"sqlite:///{tmp_path / 'other.db'}")) as other:
        assert other.post("/v1/imports", content=exported).status_code == 201
        assert issued_ppm(other, "A-2015") == 0
        assert other.read("calibrations")["items"] == api.read("calibrations")["items"]
