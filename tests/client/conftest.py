import pytest

from pressure_scale.client import Client
from tests.support.entries import calibration, characterization, gauge
from tests.support.server import serving


@pytest.fixture(scope="package")
def server(tmp_path_factory):
    """A real service, with P ── S."""
    with serving(tmp_path_factory.mktemp("client")) as server:
        with Client(server.url, server.token) as client:
            client.import_document(
                {
                    "gauges": [gauge("P", "primary"), gauge("S")],
                    "characterizations": [characterization("P")],
                    "calibrations": [calibration("S", "2015-01-01", "P")],
                }
            )
        yield server


@pytest.fixture
def client(server):
    with Client(server.url, server.token) as client:
        yield client
