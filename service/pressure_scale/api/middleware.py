"""What surrounds every request: its id, the limit on its body, safe headers, a log line, metrics.

This is on the path of the quickest answers, so it is plain ASGI.
"""

import logging
import random
import re
import time

from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from pressure_scale.api.metrics import Metrics
from pressure_scale.formats.limits import DOCUMENT_BYTES, MIB, TABLE_BYTES

# A table, with room for the form around it.
BODY_BYTES = TABLE_BYTES + MIB
SIGN_IN_BYTES = MIB
PROBES = ("/healthz", "/readyz")
HEADERS = {
    b"x-content-type-options": b"nosniff",
    b"x-frame-options": b"DENY",
    b"referrer-policy": b"same-origin",
    b"cache-control": b"no-store",
}
_REQUEST_ID = re.compile(rb"[A-Za-z0-9._-]{1,64}")
_chance = random.Random()
log = logging.getLogger("pressure_scale.requests")


def body_limit(path: str) -> int:
    if path.endswith("/imports"):
        return DOCUMENT_BYTES
    return SIGN_IN_BYTES if path == "/sign-in" else BODY_BYTES


class Surroundings:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app, self._metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, status = time.perf_counter(), 500
        given = dict(scope["headers"])
        id = given.get(b"x-request-id", b"")
        if not _REQUEST_ID.fullmatch(id):
            id = b"%016x" % _chance.getrandbits(64)
        scope.setdefault("state", {})["request_id"] = id.decode()
        declared = given.get(b"content-length", b"")

        async def send_with_headers(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status, own = message["status"], message.get("headers", ())
                missing = HEADERS.copy()
                for name, _ in own:
                    missing.pop(name, None)
                message["headers"] = [*own, *missing.items(), (b"x-request-id", id)]
            await send(message)

        failure = None
        try:
            await self._app(scope, _limited(receive, scope["path"], declared), send_with_headers)
        except Exception as error:
            failure = error
            raise
        finally:
            self._note(scope, status, time.perf_counter() - started, failure)

    def _note(self, scope: Scope, status: int, seconds: float, failure: Exception | None) -> None:
        """Never the query, a header or the body: any of them may hold a secret."""
        route = getattr(scope.get("route"), "path", "other")
        self._metrics.observe(scope["method"], route, status, seconds)
        level = logging.DEBUG if route in PROBES else logging.INFO
        if status >= 500 or failure:
            level = logging.ERROR
        if log.isEnabledFor(level):
            state, client = scope["state"], scope.get("client")
            fields = {
                "request_id": state["request_id"],
                "method": scope["method"],
                "path": scope["path"][:300],
                "status": status,
                "ms": round(seconds * 1000, 2),
                "client": client[0] if client else None,
                "caller": state["caller"].name if "caller" in state else None,
            }
            message = state.get("fault", "request")
            log.log(level, message, exc_info=failure, extra={"fields": fields})


def _limited(receive: Receive, path: str, declared: bytes) -> Receive:
    """A body is refused by its declared length before any of it is read, or else as it comes."""
    received = 0

    async def limited() -> Message:
        nonlocal received
        limit = body_limit(path)
        if not (declared.isdigit() and int(declared[:20]) > limit):
            message = await receive()
            received += len(message.get("body", b""))
            if received <= limit:
                return message
        raise HTTPException(413, f"The body is larger than {limit // MIB} MiB. Send it in parts.")

    return limited
