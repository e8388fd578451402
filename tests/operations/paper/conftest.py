import pytest

from tests.support.entries import gauge


@pytest.fixture
def twins(api):
    """R1 and R2, and a secondary S, all from 1 MPa to 50 MPa and without a value."""
    gauges = [gauge(id, range=[1e6, 50e6]) for id in ("R1", "R2", "S")]
    api.write("imports", {"gauges": gauges})
    return api
