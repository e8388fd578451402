"""A scale document is refused with all its faults."""

from tests.support.entries import calibration, characterization, gauge


def places(api, document):
    response = api.post("/v1/imports", json=document)
    assert response.status_code == 422, response.text
    assert api.read("gauges")["items"] == []
    return [fault["place"] for fault in response.json()["errors"]]


def test_faults_of_reading_and_of_recording_come_together(api):
    document = {
        "gauges": [gauge("P", "primary"), gauge("A"), gauge("B", t_ref="warm"), gauge("C")],
        "characterizations": [characterization("P")],
        "calibrations": [
            calibration("A", "2009-01-01", "P"),
            calibration("C", "2020-01-01", "Q"),
            calibration("C", "2021-13-01", "P"),
        ],
    }
    assert places(api, document) == [
        "gauges[2] (B), t_ref",
        "calibrations[2] (C-2021), date",
        "calibrations[0] (A-2009), crossfloats[0], reference",
        "calibrations[1] (C-2020), crossfloats[0], reference",
    ]


def test_a_fault_that_only_follows_from_another_is_not_listed(api):
    """P ── S ── C, where P's value and the gauge B are at fault."""
    document = {
        "gauges": [gauge("P", "primary"), gauge("S"), gauge("C"), gauge("B", t_ref="warm")],
        "characterizations": [characterization("P", a0="large")],
        "calibrations": [
            calibration("S", "2020-01-01", "P"),
            calibration("C", "2021-01-01", "S"),
            calibration("B", "2021-01-01", "S"),
        ],
    }
    assert places(api, document) == ["gauges[3] (B), t_ref", "characterizations[0] (P-2010), a0"]
