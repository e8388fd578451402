"""What every page goes through: the session, the page's rule, and the reading of its form."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from starlette.concurrency import run_in_threadpool
from starlette.datastructures import ImmutableMultiDict, UploadFile
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Route

from pressure_scale.api import sessions
from pressure_scale.api.routing import Rule
from pressure_scale.errors import ForbiddenError, InvalidError, RefusalError, UnauthenticatedError
from pressure_scale.journal.access import Role
from pressure_scale.web import resuming
from pressure_scale.web.forms import KEPT_BYTES, Upload
from pressure_scale.web.messages import plain
from pressure_scale.web.visit import KEY, Visit, redirect, told
from pressure_scale.web.wording import address

Page = TypeVar("Page", bound=Callable[..., Response])
MOST_FIELDS = 25_000
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)


class PageRoute(Route):
    def __init__(
        self, path: str, page: Callable[..., Response], role: Role | None, methods: Sequence[str]
    ) -> None:
        super().__init__(path, self._serve, methods=list(methods), name=page.__name__)
        self.page = page
        self.rule = None if role is None else Rule(role)
        """Only signing in has none."""

    async def _serve(self, request: Request) -> Response:
        visit, request.scope["route"] = Visit(request), self
        try:
            response = await self._answer(visit)
        except UnauthenticatedError:
            wanted = visit.here if "GET" in (self.methods or ()) else "/"
            response = redirect(address("sign-in", next=None if wanted == "/" else wanted))
        except RefusalError as error:
            if error.status >= 500:
                request.state.fault = str(error)
            response = visit.show(
                "refused.html", error.status, title=error.title, cause=plain(str(error))
            )
        response.headers["Content-Security-Policy"] = POLICY
        return response

    async def _answer(self, visit: Visit) -> Response:
        request = visit.request
        if self.rule is None:
            if visit.posted:
                await _read_form(visit)
            return await run_in_threadpool(self.page, visit, **request.path_params)
        try:
            session = await sessions.signed_in(request)
        except UnauthenticatedError:
            if await _has_work_to_keep(visit):
                return await resuming.sign_in_again(visit)
            raise
        visit.caller, visit.csrf = session.caller, session.csrf
        visit.state = session.snapshot.state
        visit.caller.require(self.rule.role)
        if visit.posted:
            await _read_form(visit)
            sessions.refuse_other_sites(request)
            try:
                sessions.check_csrf(request, session, visit.typed.get("csrf"))
            except ForbiddenError:
                if KEY not in visit.typed:
                    raise
                return await _show_again(visit)
        response = await run_in_threadpool(self.page, visit, **request.path_params)
        if visit.watch.stored is not None and "location" in response.headers:
            response.headers["location"] = told(response.headers["location"], visit.watch.stored)
        return response


def _page_showing(request: Request) -> PageRoute | None:
    """The page that shows the form which was posted to this address."""
    routes = (one for one in request.app.router.routes if isinstance(one, PageRoute))
    for route in routes:
        if "GET" in (route.methods or ()) and route.path == request.scope["route"].path:
            return route
    return None


async def _has_work_to_keep(visit: Visit) -> bool:
    """A stranger's form is read only if it is of a known and modest size."""
    length = visit.request.headers.get("content-length", "")
    modest = length.isdecimal() and int(length[:20]) <= 2 * KEPT_BYTES
    if not (visit.posted and modest and _page_showing(visit.request)):
        return False
    sessions.refuse_other_sites(visit.request)
    await _read_form(visit)
    return KEY in visit.typed


async def _show_again(visit: Visit) -> Response:
    """A form of an earlier session is never acted on. It comes back as it was typed."""
    route = _page_showing(visit.request)
    if route is None or route.rule is None:
        raise ForbiddenError("This form is from another session. Load the page again.")
    visit.caller.require(route.rule.role)
    resuming.refill(visit)
    return await run_in_threadpool(route.page, visit, **visit.request.path_params)


async def _read_form(visit: Visit) -> None:
    try:
        limits = {"max_files": 2, "max_fields": MOST_FIELDS, "max_part_size": 2 * KEPT_BYTES}
        async with visit.request.form(**limits) as form:
            parts = form.multi_items()
            for name, part in parts:
                if isinstance(part, UploadFile) and part.filename:
                    visit.uploads[name] = Upload(part.filename, await part.read())
    except HTTPException as error:
        raise InvalidError(f"The form cannot be read. {error.detail}") from None
    visit.typed = ImmutableMultiDict(
        [(name, part) for name, part in parts if isinstance(part, str)]
    )


class Pages:
    """The pages of one module. None can be declared without its role."""

    def __init__(self) -> None:
        self.routes: list[PageRoute] = []

    def get(self, path: str, role: Role) -> Callable[[Page], Page]:
        return self._declare(path, role, "GET")

    def post(self, path: str, role: Role) -> Callable[[Page], Page]:
        return self._declare(path, role, "POST")

    def form(self, path: str, role: Role | None) -> Callable[[Page], Page]:
        """A page that shows a form, and takes it."""
        return self._declare(path, role, "GET", "POST")

    def _declare(self, path: str, role: Role | None, *methods: str) -> Callable[[Page], Page]:
        def declare(page: Page) -> Page:
            self.routes.append(PageRoute(path, page, role, methods))
            return page

        return declare
