"""What can be run of deploy/ without a Docker engine: the wheel, and the proxy."""

import os
import re
import shutil
import ssl
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import httpx
import pytest
from lxml import html

from benchmarks.faults.load import client_of, wait_until
from tests.support.postgresql import free_port
from tests.support.server import serving

ROOT = Path(__file__).parents[2]


def test_a_wheel_of_what_the_dockerfile_copies_serves_the_demo(tmp_path, monkeypatch):
    source, installed = tmp_path / "source", tmp_path / "installed"
    source.mkdir()
    for line in re.findall(r"^COPY (\w.*) \S+$", (ROOT / "deploy/Dockerfile").read_text(), re.M):
        for name in line.split():
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, source / name)
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-twheel"], cwd=source, check=True)
    with zipfile.ZipFile(next(source.glob("dist/*.whl"))) as wheel:
        wheel.extractall(installed)
    (installed / "pressure_scale/web/static/marker.txt").write_text("From the wheel")
    monkeypatch.setenv("PYTHONPATH", str(installed))
    with serving(tmp_path, "--demo") as server, client_of(server) as client:
        assert client.get("/static/marker.txt").text == "From the wheel"
        calibration = client.get("/v1/calibrations?gauge=PG13").json()["items"][0]["id"]
        issued = client.post("/v1/certificates", json={"calibration": calibration}).json()
        assert client.get(issued["pdf"]["url"]).content.startswith(b"%PDF")
        client.post("/sign-in", data={"token": server.token})
        assert "PG13" in client.get("/scale").raise_for_status().text


def test_where_graphviz_does_not_load_the_demo_is_still_drawn(tmp_path, monkeypatch):
    """The real pygraphviz, with a compiled part that the system's loader refuses."""
    installed = Path(find_spec("pygraphviz").origin).parent
    broken = shutil.copytree(installed, tmp_path / "packages/pygraphviz")
    for compiled in [*broken.glob("*.so"), *broken.glob("*.pyd")]:
        compiled.write_bytes(b"")
    monkeypatch.setenv("PYTHONPATH", str(broken.parent), prepend=os.pathsep)
    tried = subprocess.run([sys.executable, "-c", "import pygraphviz"], capture_output=True)
    assert b"ImportError" in tried.stderr
    with serving(tmp_path, "--demo") as server, client_of(server) as client:
        client.post("/sign-in", data={"token": server.token})
        page = html.fromstring(client.get("/scale").raise_for_status().text)
    assert {"PG38", "PG13", "SIM-P1"} <= set(page.xpath("//svg//text/text()"))
    assert "Calibrated against PG38" in page.xpath("//svg/path/title/text()")


@contextmanager
def proxy(folder, upstream):
    """The shipped Caddyfile, kept to loopback. Gives a client that trusts only its authority."""
    port, file, log = free_port(), folder / "Caddyfile", folder / "proxy.log"
    on_loopback = f"admin off\ndefault_bind 127.0.0.1\nhttp_port {free_port()}"
    file.write_text((ROOT / "deploy/Caddyfile").read_text().replace("admin off", on_loopback))
    settings = {"SITE": f"localhost:{port}", "UPSTREAM": upstream, "PATIENCE": "1ms"}
    settings |= dict.fromkeys(("HOME", "XDG_DATA_HOME", "XDG_CONFIG_HOME"), str(folder))
    with log.open("w") as output:
        process = subprocess.Popen(
            ["caddy", "run", "--config", file], env=os.environ | settings, stderr=output
        )
    try:
        wait_until(lambda: "certificate obtained" in log.read_text(), "the proxy's certificate")
        trusted = ssl.create_default_context(cafile=folder / "caddy/pki/authorities/local/root.crt")
        transport = httpx.HTTPTransport(verify=trusted, retries=5)
        with httpx.Client(base_url=f"https://localhost:{port}", transport=transport) as client:
            yield client
    finally:
        process.terminate()
        process.wait()


@pytest.mark.skipif(not shutil.which("caddy"), reason="Caddy is not installed.")
def test_behind_the_proxy_cookies_are_secure_and_no_secret_is_logged(tmp_path):
    with serving(tmp_path) as server, proxy(tmp_path, server.url) as client:
        claimed = {"Origin": str(client.base_url), "X-Forwarded-For": "127.0.0.9"}
        answer = client.post("/sign-in", data={"token": server.token}, headers=claimed)
        assert "Secure" in answer.headers["set-cookie"]
        assert client.get("/v1/caller").json()["role"] == "admin"
        server.process.terminate()
        server.process.wait()
        bearer = {"Authorization": f"Bearer {server.token}"}
        assert client.get("/sign-in?code=link_secret", headers=bearer).status_code == 502
    assert set(re.findall(r'"client":"(.*?)"', server.log.read_text())) <= {"127.0.0.1", "::1"}
    logged = (tmp_path / "proxy.log").read_text()
    assert '"uri":"/sign-in"' in logged
    assert "link_secret" not in logged
    assert server.token not in logged
