"""The service as a benchmark meets it: real processes on loopback, asked over HTTP."""

import http.client
import os
import secrets
import socket
import subprocess
import sys
import time
from itertools import cycle
from pathlib import Path
from typing import Any

import orjson

from tests.support.postgresql import free_port

START_TIMEOUT = 600


class Connection:
    """A kept-alive connection. A fuller client would add more time than a query takes."""

    def __init__(self, port: int, token: str) -> None:
        self.http = http.client.HTTPConnection("127.0.0.1", port, timeout=3600)
        self.headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
        self.last_used = 0.0

    def ask(self, path: str, body: Any = None) -> Any:
        """GET, or POST where there is a body."""
        # The server drops a connection that has been idle for some seconds.
        if time.monotonic() - self.last_used > 2:
            self.http.close()
        data = body if body is None or isinstance(body, bytes) else orjson.dumps(body)
        self.http.request("GET" if data is None else "POST", path, data, self.headers)
        response = self.http.getresponse()
        answer = response.read()
        self.last_used = time.monotonic()
        if response.status >= 300:
            raise RuntimeError(f"{path} answered {response.status}: {answer[:500]!r}")
        return orjson.loads(answer)


class Service:
    """Processes on one database. Requests go to each in turn, so each meets the others' writes."""

    def __init__(
        self, database_url: str, processes: int, log: Path, python: str = sys.executable
    ) -> None:
        self.token = secrets.token_urlsafe(32)
        self.environment = os.environ | {
            "PRESSURE_SCALE_DATABASE_URL": database_url,
            "PRESSURE_SCALE_ADMIN_TOKEN": self.token,
        }
        self.count, self.log, self.python = processes, log, python
        self.processes: dict[int, subprocess.Popen[bytes]] = {}

    def start(self) -> None:
        with self.log.open("ab") as log:
            for _ in range(self.count):
                port = free_port()
                self.processes[port] = subprocess.Popen(
                    [self.python, "-m", "pressure_scale", "serve", "--port", str(port)],
                    env=self.environment,
                    stdout=log,
                    stderr=log,
                )
        for port, process in self.processes.items():
            self._wait_for(port, process)
        self.connections = self.connect()
        self._turns = cycle(self.connections)

    def _wait_for(self, port: int, process: subprocess.Popen[bytes]) -> None:
        deadline = time.monotonic() + START_TIMEOUT
        while process.poll() is None and time.monotonic() < deadline:
            try:
                socket.create_connection(("127.0.0.1", port)).close()
                return
            except ConnectionRefusedError:
                time.sleep(0.01)
        raise RuntimeError(f"The service did not start:\n{self.log.read_text()[-2000:]}")

    def stop(self) -> None:
        for process in self.processes.values():
            process.terminate()
        for process in self.processes.values():
            process.wait()
        self.processes.clear()

    def connect(self) -> list[Connection]:
        return [Connection(port, self.token) for port in self.processes]

    def ask(self, path: str, body: Any = None) -> Any:
        return next(self._turns).ask(path, body)

    def ask_all(self, path: str) -> None:
        for connection in self.connections:
            connection.ask(path)

    def processor_time(self) -> float:
        """The seconds that its processes have run, in all their threads. Only Linux tells."""
        # This is the number that clock_getcpuclockid(3) gives a process's clock.
        return sum(time.clock_gettime(~one.pid << 3 | 2) for one in self.processes.values())

    def peak_memory(self) -> float:
        """The most bytes that any process has held since it started. Only Linux tells."""
        peaks = [
            1024 * float(line.split()[1])
            for process in self.processes.values()
            if (status := Path(f"/proc/{process.pid}/status")).exists()
            for line in status.read_text().splitlines()
            if line.startswith("VmHWM")
        ]
        return max(peaks, default=float("nan"))
