"""Who sent a request: by a bearer token, or by a browser's cookie."""

import hmac
from typing import NamedTuple

from fastapi import Request, Response
from starlette.concurrency import run_in_threadpool

from pressure_scale.errors import ForbiddenError, UnauthenticatedError
from pressure_scale.journal.access import Caller
from pressure_scale.journal.credentials import caller_of
from pressure_scale.journal.laboratory import Laboratory, Snapshot
from pressure_scale.operations.administration import sessions

COOKIE = "pressure_scale_session"


class Visit(NamedTuple):
    snapshot: Snapshot
    caller: Caller
    csrf: str
    """For a hidden field of every form that is posted."""


async def fresh_snapshot(lab: Laboratory) -> Snapshot:
    return await lab.snapshot_if_fresh() or await run_in_threadpool(lab.snapshot)


async def identify(request: Request) -> Caller:
    """The caller of the API. A browser's cookie is good for reading it, and no more."""
    service = request.app.state
    lab: Laboratory = service.lab
    snapshot = await fresh_snapshot(lab)
    scheme, _, secret = request.headers.get("authorization", "").partition(" ")
    caller: Caller
    if service.trusted:
        caller = service.trusted
    elif scheme.lower() == "bearer" and secret:
        try:
            caller = caller_of(snapshot.credentials.token(secret.strip()))
        except UnauthenticatedError:
            await run_in_threadpool(lab.throttle.failed, _address(request), secret)
            raise
    elif request.method == "GET" and _cookie(request):
        caller = _visit(request, snapshot).caller
    else:
        raise UnauthenticatedError("Send a token in the header `Authorization: Bearer TOKEN`.")
    request.state.snapshot, request.state.caller = snapshot, caller
    return caller


async def signed_in(request: Request) -> Visit:
    """The visitor of a page."""
    visit = _visit(request, await fresh_snapshot(request.app.state.lab))
    request.state.snapshot, request.state.caller = visit.snapshot, visit.caller
    return visit


def _visit(request: Request, snapshot: Snapshot) -> Visit:
    cookie = _cookie(request)
    token = snapshot.credentials.session(cookie, "browser")
    if token is None:
        raise UnauthenticatedError("Your session has ended. Sign in." if cookie else "Sign in.")
    return Visit(snapshot, caller_of(token), sessions.csrf_of(cookie))


def check_csrf(request: Request, visit: Visit, submitted: object) -> None:
    refuse_other_sites(request)
    given = submitted.encode(errors="replace") if isinstance(submitted, str) else b""
    if not hmac.compare_digest(given, visit.csrf.encode()):
        raise ForbiddenError("This form is from another session. Load the page again.")


def refuse_other_sites(request: Request) -> None:
    """Browsers tell where a form came from, and a page cannot make them lie."""
    site, origin = request.headers.get("sec-fetch-site"), request.headers.get("origin")
    if site is not None:
        own = site in ("same-origin", "none")
    else:
        own = origin is None or origin.partition("://")[2] == request.headers.get("host")
    if not own:
        raise ForbiddenError("This form was sent from another site.")


async def sign_in(request: Request, response: Response, secret: str) -> None:
    """`secret` is a token, or the code of a link. Only a code may come in a URL."""
    if request.method != "GET":
        refuse_other_sites(request)
    elif not secret.startswith(sessions.LINK_PREFIX):
        raise UnauthenticatedError("This link is not whole. Sign in with a token.")
    lab: Laboratory = request.app.state.lab
    cookie = await run_in_threadpool(sessions.open_session, lab, secret, _address(request))
    _set_cookie(request, response, cookie, sessions.SESSION_SECONDS)


async def sign_out(request: Request, response: Response) -> None:
    refuse_other_sites(request)
    await run_in_threadpool(sessions.close_session, request.app.state.lab, _cookie(request))
    _set_cookie(request, response, "", 0)


def _set_cookie(request: Request, response: Response, value: str, seconds: int) -> None:
    secure = "https" in (request.scope["scheme"], request.headers.get("x-forwarded-proto"))
    response.set_cookie(COOKIE, value, seconds, secure=secure, httponly=True, samesite="lax")


def _cookie(request: Request) -> str:
    return request.cookies.get(COOKIE, "")


def _address(request: Request) -> str:
    return request.client.host if request.client else "unknown"
