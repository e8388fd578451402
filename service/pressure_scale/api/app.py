"""The API: every module of `routes` that has a `router`."""

import importlib
import pkgutil
from collections.abc import AsyncIterator, Iterator
from contextlib import asynccontextmanager
from importlib.metadata import version
from typing import Any

from anyio.to_thread import current_default_thread_limiter
from fastapi import APIRouter, FastAPI
from fastapi_offline import FastAPIOffline

from pressure_scale.api import routes
from pressure_scale.api.metrics import Metrics
from pressure_scale.api.middleware import Surroundings
from pressure_scale.api.problems import answer_errors
from pressure_scale.journal.access import Caller
from pressure_scale.journal.laboratory import MOST_WAITING_WRITERS, Laboratory

DESCRIPTION = """Keeps a piston-gauge pressure scale: traceability, correlated uncertainty, recall.

A bare number is SI (temperatures in °C, relative values as fractions). A string with a unit,
such as `"350 kPa"` or `"4.2 ppm"`, works in the same place. Answers are SI numbers.
"""


def routers() -> Iterator[APIRouter]:
    """Routes are tried in this order, and the most asked for come first."""
    modules = pkgutil.iter_modules(routes.__path__)
    for module in sorted(modules, key=lambda module: module.name not in ("health", "values")):
        yield importlib.import_module(f"{routes.__name__}.{module.name}").router


@asynccontextmanager
async def _threads_to_spare(app: FastAPI) -> AsyncIterator[None]:
    """Each writer waits for its turn in a thread, and readers must still find one."""
    current_default_thread_limiter().total_tokens += MOST_WAITING_WRITERS
    yield


def create_api(lab: Laboratory, trusted: Caller | None = None) -> FastAPI:
    """With `trusted`, every request is that caller's: for use inside a terminal command."""
    app: FastAPI = FastAPIOffline(
        title="pressure-scale",
        version=version("pressure-scale"),
        description=DESCRIPTION,
        redoc_url=None,
        lifespan=_threads_to_spare,
    )
    app.state.lab, app.state.trusted = lab, trusted
    app.state.metrics = Metrics(lab)
    app.add_middleware(Surroundings, metrics=app.state.metrics)
    answer_errors(app)
    for router in routers():
        # They are complete already, and `include_router` would build each one again.
        app.router.routes.extend(router.routes)
    _describe_tokens(app)
    return app


def _describe_tokens(app: FastAPI) -> None:
    describe = app.openapi

    def with_security() -> dict[str, Any]:
        description = describe()
        schemes = {"token": {"type": "http", "scheme": "bearer"}}
        description["components"]["securitySchemes"] = schemes
        for path, operations in description["paths"].items():
            for operation in operations.values() if path.startswith("/v1/") else ():
                operation["security"] = [{"token": []}]
        return description

    app.openapi = with_security  # type: ignore[method-assign]
