"""Schemathesis, on every operation of a real server that holds the small laboratory."""

import json
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.faults.load import client_of
from benchmarks.fuzzing import sound
from tests.support.postgresql import Cluster
from tests.support.server import serving

CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "response_schema_conformance",
)
PRESSURES = ["100 kPa", "5e5", "1 MPa"]


def _settings(ids: dict[str, list[str]]) -> str:
    """Most requests name a record that exists, so that they get further than a 404."""
    words = {"records": sorted({id for some in ids.values() for id in some}), "p": PRESSURES}
    words |= {"gauges": ids["gauges"], "kinds": list(ids)}
    bound = {"path.id": "records", "path.kind": "kinds", "query.p": "p"}
    bound |= {f"query.{name}": "gauges" for name in ("gauge", "of", "to")}
    lines = [f"dictionaries.{name}.values = {json.dumps(some)}" for name, some in words.items()]
    for parameter, name in bound.items():
        lines.append(f'parameters."{parameter}" = {{dictionary = "{name}", probability = 0.8}}')
    return "\n".join(lines)


def study(*options: str, cluster: Cluster | None = None) -> subprocess.CompletedProcess[str]:
    # Schemathesis makes up webhooks' addresses, so none may be delivered.
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(folder, "--no-webhooks", database_url=cluster and cluster.new_url()) as server,
        client_of(server) as client,
    ):
        sound.enter(client)
        (Path(folder) / "schemathesis.toml").write_text(_settings(sound.ids(client)))
        command = [Path(sys.executable).with_name("schemathesis"), "run"]
        command += [f"{server.url}/openapi.json", f"--header=Authorization: Bearer {server.token}"]
        command += [f"--checks={','.join(CHECKS)}", "--suppress-health-check=all", "--warnings=off"]
        command += ["--max-redirects=0", "--request-timeout=120", "--no-shrink", *options]
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True)
        for line in server.log.read_text().splitlines():
            run.stdout += f"{line}\n" if '"level":"error"' in line else ""
        verification = client.get("/v1/verification")
        if not verification.json().get("ok"):
            run.returncode, run.stdout = 1, f"{run.stdout}Verification: {verification.text}\n"
        return run
