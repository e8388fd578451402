"""What twins share must never be forgotten: collapsed to one number each, the gauge below them
would get 3.81 ppm, and their ratio 7.62 ppm.
"""

import httpx
from pytest import approx

from tests.oracle.twins import P, twins
from tests.support.server import serving


def test_twins_stay_correlated_through_a_restart_between_their_calibrations(tmp_path):
    document = twins()
    first, *others = document.pop("calibrations")

    def client_of(server):
        headers = {"Authorization": f"Bearer {server.token}"}
        return httpx.Client(base_url=f"{server.url}/v1", headers=headers, timeout=60)

    with serving(tmp_path) as server, client_of(server) as client:
        client.post("imports", json=document).raise_for_status()
        client.post("calibrations", json=first).raise_for_status()
    with serving(tmp_path) as server, client_of(server) as client:
        for calibration in others:
            client.post("calibrations", json=calibration).raise_for_status()
        (below,) = client.get("gauges/C/uncertainty", params={"p": P}).json()["points"]
        (ratio,) = client.get("ratio", params={"of": "A", "to": "B", "p": P}).json()["points"]
    assert below["u_rel"] == approx(5.20e-6, abs=0.005e-6)
    assert ratio["u_rel"] == approx(2.83e-6, abs=0.005e-6)
    assert ratio["correlation"] == approx(25 / 29)
