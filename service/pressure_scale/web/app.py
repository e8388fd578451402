"""The pages of the application: every module of `pages` that has any."""

import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path

from starlette.applications import Starlette
from starlette.datastructures import Headers
from starlette.requests import Request
from starlette.responses import Response
from starlette.routing import Match
from starlette.staticfiles import StaticFiles
from starlette.types import Scope

from pressure_scale.errors import NotFoundError
from pressure_scale.web import pages
from pressure_scale.web.routing import POLICY, PageRoute
from pressure_scale.web.visit import Visit


class _AnyOtherPage(PageRoute):
    """A browser is told in a page that there is none. The API answers for itself."""

    def matches(self, scope: Scope) -> tuple[Match, Scope]:
        browsing = "text/html" in Headers(scope=scope).get("accept", "")
        if browsing and scope.get("method") == "GET" and not scope["path"].startswith("/v1/"):
            return super().matches(scope)
        return Match.NONE, {}


def _missing(visit: Visit, path: str) -> Response:
    raise NotFoundError("There is no page at this address.")


def _problem_page(request: Request, status: int, title: str, cause: str) -> Response:
    """It needs neither a session nor the database, since either may be what failed."""
    page = Visit(request).show("refused.html", status, title=title, cause=cause)
    page.headers.update({"Content-Security-Policy": POLICY, "Cache-Control": "no-store"})
    return page


def page_routes() -> Iterator[PageRoute]:
    for module in pkgutil.iter_modules(pages.__path__):
        yield from importlib.import_module(f"{pages.__name__}.{module.name}").pages.routes


def add_pages(app: Starlette) -> None:
    """After the API's routes, so that finding those costs no more."""
    app.router.routes.extend(page_routes())
    app.state.problem_page = _problem_page
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    app.router.routes.append(_AnyOtherPage("/{path:path}", _missing, "customer", ["GET"]))
