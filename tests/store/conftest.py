import pytest

from tests.support.entries import calibration, change, characterization, gauge


@pytest.fixture
def small(api):
    """P ── S. Revision 1 is the gauges, 2 P's value, 3 S's calibration, 4 a change, 5 a gauge."""
    api.write("imports", {"gauges": [gauge("P", "primary", owner="Müller ทดสอบ"), gauge("S")]})
    api.write("characterizations", characterization("P"))
    api.write("calibrations", calibration("S", "2015-01-01", "P"), reason="Yearly")
    api.write("changes", change("P", "2020-01-01", id="R", shift="1 ppm"))
    api.write("gauges", gauge("T"))
    return api
