"""Clients that keep a service busy, and what its answers must look like during a fault."""

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import httpx

from benchmarks.faults.ledger import require
from tests.support.server import Server

QUERY = "/v1/gauges/S/uncertainty?p=500kPa"
PATIENCE = 120


def client_of(server: Server) -> httpx.Client:
    headers = {"Authorization": f"Bearer {server.token}"}
    return httpx.Client(
        base_url=server.url, headers=headers, timeout=PATIENCE, verify=False, trust_env=False
    )


@contextmanager
def repeating(server: Server, *jobs: Callable[[httpx.Client], bool]) -> Iterator[None]:
    """Each job runs in its own thread, again and again, and ends early by returning False."""
    stopping = threading.Event()

    def repeat(job: Callable[[httpx.Client], bool]) -> None:
        with client_of(server) as client:
            while not stopping.is_set() and job(client):
                pass

    with ThreadPoolExecutor(len(jobs)) as pool:
        running = [pool.submit(repeat, job) for job in jobs]
        try:
            yield
        finally:
            stopping.set()
            for one in running:
                one.result()


def wait_until(condition: Callable[[], object], what: str, pause: float = 0.005) -> float:
    """The seconds that it took."""
    started = time.monotonic()
    while not condition():
        require(time.monotonic() - started < PATIENCE, f"Waited in vain for {what}.")
        time.sleep(pause)
    return time.monotonic() - started


def require_clear(response: httpx.Response | None, status: int, cause: str) -> None:
    """A success, or else a problem document with this status, which names the cause."""
    require(response is not None, "A request got no answer.")
    require(
        response.is_success
        or (
            response.status_code == status
            and response.headers["content-type"] == "application/problem+json"
            and cause in response.json()["detail"]
        ),
        f"{response.url.path} answered {response.status_code}: {response.text[:300]}",
    )
