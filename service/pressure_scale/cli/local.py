"""A client whose service runs inside the command, on a database."""

import asyncio
import getpass

import httpx

from pressure_scale.api.app import create_api
from pressure_scale.cli.progress import WatchedClient
from pressure_scale.client import Client
from pressure_scale.journal.access import Caller
from pressure_scale.journal.context import Writing
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.operations.catalog.laboratory import open_laboratory
from pressure_scale.operations.documents.exchange import load_demo


def local_caller() -> Caller:
    """Whoever can open the database can do anything to it."""
    try:
        user = getpass.getuser()
    except (KeyError, OSError):
        user = "unknown"
    return Caller(f"{user} (terminal)", "admin")


class LocalTransport(httpx.BaseTransport):
    def __init__(self, lab: Laboratory) -> None:
        self._lab = lab
        self._inner = httpx.ASGITransport(create_api(lab, trusted=local_caller()))

    def handle_request(self, request: httpx.Request) -> httpx.Response:
        async def send() -> httpx.Response:
            whole = httpx.Request(
                request.method, request.url, headers=request.headers, content=request.read()
            )
            response = await self._inner.handle_async_request(whole)
            content = await response.aread()
            return httpx.Response(response.status_code, headers=response.headers, content=content)

        return asyncio.run(send())

    def close(self) -> None:
        self._lab.close()


def local_client(database: str, demo: bool = False) -> Client:
    lab = open_laboratory(database)
    if demo:
        load_demo(Writing(lab, local_caller()))
    return WatchedClient("http://local", retries=0, transport=LocalTransport(lab))
