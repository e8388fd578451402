"""The real command, and the real service on a loopback port."""

import os
import re
import subprocess
import sys
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx

TOKEN = "the-tests-own-admin-token-0123456789"
COMMAND = [sys.executable, "-m", "pressure_scale"]


def environment(**settings):
    own = {name: value for name, value in os.environ.items() if "PRESSURE_SCALE" not in name}
    return {**own, **{f"PRESSURE_SCALE_{name.upper()}": v for name, v in settings.items() if v}}


def run(*arguments, cwd=None, **settings):
    """`run("verify", database_url=...)` sets PRESSURE_SCALE_DATABASE_URL."""
    command = [*COMMAND, *map(str, arguments)]
    return subprocess.run(
        command, cwd=cwd, env=environment(**settings), capture_output=True, text=True, check=False
    )


@dataclass
class Server:
    process: subprocess.Popen
    url: str
    log: Path
    token: str = TOKEN


@contextmanager
def serving(folder, *arguments, admin_token=TOKEN, **settings):
    log = Path(folder) / f"serve-{time.monotonic_ns()}.log"
    with log.open("w") as output:
        process = subprocess.Popen(
            [*COMMAND, "serve", "--port", "0", *arguments],
            cwd=folder,
            env=environment(admin_token=admin_token, **settings),
            stdout=output,
            stderr=subprocess.STDOUT,
        )
    try:
        while not (found := re.search(r"Serving on (http://[\d.]+:\d+)", log.read_text())):
            assert process.poll() is None, log.read_text()
            time.sleep(0.02)
        httpx.get(f"{found[1]}/healthz", timeout=60).raise_for_status()
        yield Server(process, found[1], log, admin_token)
    finally:
        process.terminate()
        process.wait()
