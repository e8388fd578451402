"""Every error as an RFC 9457 problem document, or as a page for a browser."""

import errno
from collections.abc import Callable, Mapping, Sequence
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from pydantic_core import to_json
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from pressure_scale.errors import RefusalError, StorageFullError
from pressure_scale.journal.throttle import FAILURE_WINDOW
from pressure_scale.schemas.base import Fault, Problem
from pressure_scale.schemas.refusals import refusal

HEADERS = {
    401: {"WWW-Authenticate": "Bearer"},
    429: {"Retry-After": str(FAILURE_WINDOW)},
    503: {"Retry-After": "1"},
}


def problem(
    status: int,
    title: str,
    detail: str,
    headers: Mapping[str, str] | None = None,
    refused: RefusalError | None = None,
) -> Response:
    errors = [
        Fault(place=_encodable(", ".join(one.place)), row=one.row, detail=_encodable(one.cause))
        for one in (refused.faults if refused else ())
    ]
    body = Problem(title=title, status=status, detail=_encodable(detail), errors=errors)
    members = body.model_dump() | (refused.extensions if refused else {})
    return Response(to_json(members), status, headers, "application/problem+json")


def _encodable(text: str) -> str:
    """JSON can bring half of a surrogate pair, which UTF-8 cannot send back."""
    return text.encode(errors="replace").decode()


def _answer(
    request: Request,
    status: int,
    title: str,
    detail: str,
    headers: Mapping[str, str] | None = None,
    refused: RefusalError | None = None,
) -> Response:
    """A person at a browser gets a page, where the service has pages."""
    show: Callable[..., Response] | None = getattr(request.app.state, "problem_page", None)
    browsing = "text/html" in request.headers.get("accept", "")
    if show is None or not browsing or "authorization" in request.headers:
        return problem(status, title, detail, headers, refused)
    page = show(request, status, title, detail)
    page.headers.update(headers or {})
    return page


async def _refused(request: Request, error: Exception) -> Response:
    assert isinstance(error, RefusalError)
    if error.status >= 500:
        request.scope["state"].setdefault("fault", str(error))
    return _answer(request, error.status, error.title, str(error), HEADERS.get(error.status), error)


def _within(error: Mapping[str, Any]) -> Sequence[str | int]:
    """Its place without FastAPI's `body` or `query`, unless the body is what is missing."""
    place: Sequence[str | int] = error["loc"]
    return place if len(place) == 1 and error["type"] != "value_error" else place[1:]


async def _invalid(request: Request, error: Exception) -> Response:
    assert isinstance(error, RequestValidationError)
    errors = [{**one, "loc": _within(one)} for one in error.errors()]
    refused = refusal(errors)
    id = error.body.get("id") if isinstance(error.body, dict) else None
    if isinstance(id, str) and id.isprintable():
        for fault in refused.faults:
            fault.place = (id[:100], *fault.place)
    return await _refused(request, refused)


async def _http(request: Request, error: Exception) -> Response:
    assert isinstance(error, HTTPException)
    if isinstance(error.__cause__, OSError):
        # FastAPI blames the caller for whatever goes wrong while it reads a form.
        return await _no_room(request, error.__cause__)
    status = HTTPStatus(error.status_code)
    detail = error.detail
    if detail == status.phrase:
        detail = f"{status.phrase}: {request.method} {request.url.path}. /docs lists the routes."
    return _answer(request, status, status.phrase, detail, error.headers)


async def _no_room(request: Request, error: Exception) -> Response:
    """Large uploads and backups pass through temporary files."""
    assert isinstance(error, OSError)
    if error.errno not in (errno.ENOSPC, errno.EDQUOT):
        raise error
    cause = "The disk of the service's temporary files is full. Free some space and try again."
    return await _refused(request, StorageFullError(cause))


async def _failed(request: Request, error: Exception) -> Response:
    id = request.state.request_id
    detail = f"The request failed. The service's log tells why, under the request id {id}."
    return _answer(request, 500, "Internal error", detail, {"X-Request-ID": id})


async def _cut_off(request: Request, error: Exception) -> Response:
    return problem(400, "Bad Request", "The connection was closed before the body was whole.")


def answer_errors(app: FastAPI) -> None:
    app.add_exception_handler(RefusalError, _refused)
    app.add_exception_handler(RequestValidationError, _invalid)
    app.add_exception_handler(HTTPException, _http)
    app.add_exception_handler(ClientDisconnect, _cut_off)
    app.add_exception_handler(OSError, _no_room)
    app.add_exception_handler(Exception, _failed)
