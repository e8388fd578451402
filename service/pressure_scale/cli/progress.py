"""A client that shows, on standard error, how a slow request is getting on."""

import itertools
import sys
import threading
import time

import httpx
from rich.console import Console
from rich.live import Live
from rich.text import Text

from pressure_scale.client import Client, ClientError
from pressure_scale.client.base import REQUEST_KEY

PATIENCE = 1.0
"""Seconds before anything is shown."""
LINES_APART = 10.0
"""Seconds between two lines in a log, where a line cannot be redrawn."""


class WatchedClient(Client):
    def _send(self, request: httpx.Request, repeatable: bool) -> httpx.Response:
        if request.url.path.rpartition("/")[0].endswith("/v1/progress"):
            return super()._send(request, repeatable=False)
        done = threading.Event()
        watcher = threading.Thread(target=self._watch, args=(request, done), daemon=True)
        watcher.start()
        try:
            return super()._send(request, repeatable)
        finally:
            done.set()
            watcher.join(PATIENCE)

    def _watch(self, request: httpx.Request, done: threading.Event) -> None:
        started = time.monotonic()
        if done.wait(PATIENCE):
            return
        lines = (self._line(request, started) for _ in itertools.count())
        if not sys.stderr.isatty():
            while not done.wait(PATIENCE):
                print(next(lines), file=sys.stderr, flush=True)
                done.wait(LINES_APART - PATIENCE)
            return
        console = Console(stderr=True)
        with Live(console=console, transient=True, auto_refresh=False) as live:
            while not done.wait(PATIENCE / 4):
                live.update(Text(next(lines)), refresh=True)

    def _line(self, request: httpx.Request, started: float) -> str:
        state = "Working"
        if key := request.headers.get(REQUEST_KEY):
            try:
                now = self.get_progress(key)
                state = f"{now.work}: {now.done:,} of {now.total:,} ({now.done / now.total:.0%})"
            except ClientError:
                # Not all work is counted, and another process of the service may have this one.
                pass
        return f"{state}, {time.monotonic() - started:.0f} s"
