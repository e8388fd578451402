"""The service's log: one JSON object a line, on standard error, with secrets struck out."""

import datetime
import logging
import os
import re
import sys
import threading
import traceback
from collections import deque
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress

import orjson

MOST_WAITING_LINES = 20_000
# A shorter secret could be any word, and striking that out would give it away.
SHORTEST_SECRET = 8
_MADE_SECRETS = rb"(?:ps|link)_[\w-]{30,}|whsec_[\w+/=]{30,}"


class _Lines(logging.Handler):
    """Lines are written by a thread, so that a log which nobody reads never stops the service."""

    def __init__(self, secrets: Iterable[str]) -> None:
        super().__init__()
        given = (orjson.dumps(one)[1:-1] for one in secrets if len(one) >= SHORTEST_SECRET)
        self._secrets = re.compile(b"|".join([_MADE_SECRETS, *map(re.escape, given)]))
        self._waiting: deque[bytes] = deque(maxlen=MOST_WAITING_LINES)

    def emit(self, record: logging.LogRecord) -> None:
        if record.name.startswith("uvicorn") and record.exc_info and "ASGI" in str(record.msg):
            # The request's own line holds this traceback, with its id.
            return
        line = {
            "time": datetime.datetime.fromtimestamp(record.created, datetime.UTC),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": _text(record.getMessage()),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["traceback"] = _text("".join(traceback.format_exception(*record.exc_info)))
        self._waiting.append(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE))

    def write_until(self, stopping: threading.Event) -> None:
        stopped = False
        while not stopped:
            stopped = stopping.wait(0.05)
            lines = b"".join(self._waiting.popleft() for _ in range(len(self._waiting)))
            rest = memoryview(self._secrets.sub(b"[secret]", lines))
            with suppress(OSError):
                while rest:
                    rest = rest[os.write(sys.stderr.fileno(), rest) :]


def _text(text: str) -> str:
    return text.encode(errors="replace").decode()


@contextmanager
def structured_logs(level: str, secrets: Iterable[str]) -> Iterator[None]:
    """Libraries log warnings only: below that, httpx would name each webhook's whole URL."""
    lines, stopping = _Lines(secrets), threading.Event()
    logging.getLogger().addHandler(lines)
    logging.getLogger("pressure_scale").setLevel(level.upper())
    logging.captureWarnings(True)
    writer = threading.Thread(target=lines.write_until, args=[stopping], name="log", daemon=True)
    writer.start()
    try:
        yield
    finally:
        logging.getLogger().removeHandler(lines)
        stopping.set()
        writer.join(2)
