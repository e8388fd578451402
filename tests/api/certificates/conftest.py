import pytest

from tests.support.entries import calibration, characterization, gauge


@pytest.fixture
def small(api):
    """P (5 ppm) ── S (link 2 ppm) ── C (link 2 ppm, a quarter of the area)"""
    document = {
        "gauges": [
            gauge("P", "primary", owner="Simulated Laboratory"),
            gauge("S", owner="Simulated Laboratory"),
            gauge("C", "customer", owner="Example Ltd", serial="0471"),
        ],
        "characterizations": [characterization("P", source="Dimensions")],
        "calibrations": [
            calibration("S", "2015-01-01", "P"),
            calibration("C", "2020-01-01", "S", ratio=0.25),
        ],
    }
    api.write("imports", document)
    return api
