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
from pressure_scale.errors import InvalidError, RefusalError, UnauthenticatedError
from pressure_scale.journal.access import Role
from pressure_scale.web.forms import KEPT_BYTES, Upload
from pressure_scale.web.visit import Visit, redirect
from pressure_scale.web.wording import address

Page = TypeVar("Page", bound=Callable[..., Response])
MOST_FIELDS = 25_000
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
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
        visit = Visit(request)
        try:
            if self.rule is not None:
                session = await sessions.signed_in(request)
                visit.caller, visit.csrf = session.caller, session.csrf
                visit.state = session.snapshot.state
                visit.caller.require(self.rule.role)
            if visit.posted:
                await _read_form(visit)
                if self.rule is not None:
                    sessions.check_csrf(request, session, visit.typed.get("csrf"))
            response = await run_in_threadpool(self.page, visit, **request.path_params)
        except UnauthenticatedError:
            wanted = None if visit.posted or visit.here == "/" else visit.here
            response = redirect(address("sign-in", next=wanted))
        except RefusalError as error:
            if error.status >= 500:
                request.state.fault = str(error)
            response = visit.show("refused.html", error.status, title=error.title, cause=str(error))
        response.headers["Content-Security-Policy"] = POLICY
        return response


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
