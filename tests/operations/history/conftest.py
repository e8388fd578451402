import pytest

from tests.support.entries import characterization, gauge


@pytest.fixture
def inventory(api):
    """Simulated gauges, of which only the primary P has a value: 5 ppm, from 2010."""
    gauges = [
        gauge("P", "primary"),
        gauge("S", range=[2e5, 2e6]),
        gauge("C", "customer", owner="Simulated Ltd", asset_number="DL 04/117"),
        gauge("D", "customer", owner="Other Ltd", range=[5e6, 5e7]),
    ]
    api.write("imports", {"gauges": gauges, "characterizations": [characterization("P")]})
    return api
