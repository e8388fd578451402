"""What every route under /v1 goes through: the token, its rule, and the reading of its body."""

import datetime
from collections.abc import Callable, Coroutine, Iterator
from dataclasses import dataclass
from typing import Annotated, Any, TypeVar

from fastapi import APIRouter, Depends, Header, Query, Request, Response
from fastapi.dependencies.models import Dependant
from fastapi.params import Form
from fastapi.routing import APIRoute
from starlette.concurrency import run_in_threadpool

from pressure_scale.api.sessions import identify
from pressure_scale.errors import InvalidError
from pressure_scale.formats.documents import read_document
from pressure_scale.journal.access import Role
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.metrology.numerals import quoted
from pressure_scale.schemas.base import Day, Problem, Text

A = TypeVar("A")
Revision = Annotated[int | None, Query(ge=0, lt=2**31, description="What was known then.")]
SMALL_BODY = 100_000
PROBLEM = {"application/problem+json": {"schema": Problem.model_json_schema()}}
REFUSED = {"description": "Refused. `detail` says why, and where.", "content": PROBLEM}


@dataclass(frozen=True)
class Rule:
    """The least role that may call a route. Every route has exactly one."""

    role: Role


class Reads(Rule):
    async def __call__(
        self,
        request: Request,
        as_of: Annotated[
            Day | None, Query(description="The artefacts' state; today's if absent.")
        ] = None,
        revision: Revision = None,
    ) -> Context:
        state = request.state.snapshot.state
        return Context(
            request.app.state.lab,
            request.state.caller,
            state if revision is None else state.at(revision),
            as_of or datetime.date.today(),
        )


class Writes(Rule):
    async def __call__(
        self,
        request: Request,
        dry_run: Annotated[bool, Query(description="Answer, and store nothing.")] = False,
        expected_revision: Annotated[
            int | None, Query(ge=0, description="Refuse if the scale has moved from this one.")
        ] = None,
        reason: Annotated[Text | None, Query(description="Why, for the audit trail.")] = None,
        idempotency_key: Annotated[
            str | None,
            Header(max_length=200, description="Makes a write without an id safe to repeat."),
        ] = None,
    ) -> Writing:
        lab, caller = request.app.state.lab, request.state.caller
        return Writing(lab, caller, dry_run, expected_revision, reason, idempotency_key or None)


class Operates(Rule):
    """For what concerns the database itself, and must work when its records cannot be read."""

    async def __call__(self, request: Request) -> Laboratory:
        lab: Laboratory = request.app.state.lab
        return lab


async def _paging(
    limit: Annotated[int, Query(ge=1, le=1000)] = 100,
    cursor: Annotated[str | None, Query(description="The `next` of the page before.")] = None,
) -> Paging:
    return Paging(limit, cursor)


AsCustomer = Annotated[Context, Depends(Reads("customer"))]
AsViewer = Annotated[Context, Depends(Reads("viewer"))]
ReadAsAdmin = Annotated[Context, Depends(Reads("admin"))]
AsTechnician = Annotated[Writing, Depends(Writes("technician"))]
AsManager = Annotated[Writing, Depends(Writes("manager"))]
AsAdmin = Annotated[Writing, Depends(Writes("admin"))]
LabAsViewer = Annotated[Laboratory, Depends(Operates("viewer"))]
LabAsAdmin = Annotated[Laboratory, Depends(Operates("admin"))]
Paged = Annotated[Paging, Depends(_paging)]


def answered(response: Response, outcome: Outcome[A]) -> A:
    response.status_code = 201 if outcome.created else 200
    return outcome.answer


def creates(answer: type) -> dict[str, Any]:
    """The arguments of a route that writes."""
    again = {"model": answer, "description": "A dry run, or the same request again."}
    return {"status_code": 201, "responses": {200: again}}


def _dependants(dependant: Dependant) -> Iterator[Dependant]:
    yield dependant
    for below in dependant.dependencies:
        yield from _dependants(below)


class _DocumentRequest(Request):
    """A request whose body, JSON or YAML, has been read by the one reader of documents."""

    def __init__(self, request: Request, body: bytes, document: dict[str, Any]) -> None:
        headers = [pair for pair in request.scope["headers"] if pair[0] != b"content-type"]
        request.scope["headers"] = [*headers, (b"content-type", b"application/json")]
        super().__init__(request.scope, request.receive)
        self._content, self._document = body, document

    async def body(self) -> bytes:
        return self._content

    async def json(self) -> Any:
        return self._document


class GuardedRoute(APIRoute):
    @property
    def rule(self) -> Rule:
        calls: list[object] = [one.call for one in _dependants(self.dependant)]
        rules = [call for call in calls if isinstance(call, Rule)]
        if len(rules) != 1:
            raise TypeError(f"{self.path} needs exactly one rule, such as AsViewer.")
        return rules[0]

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        handle, role = super().get_route_handler(), self.rule.role
        known = {field.alias for one in _dependants(self.dependant) for field in one.query_params}
        takes_document = self.body_field and not isinstance(self.body_field.field_info, Form)

        async def guarded(request: Request) -> Response:
            (await identify(request)).require(role)
            # A mistyped dry_run must never write.
            for name in request.query_params.keys() - known:
                listed = ", ".join(sorted(known))
                raise InvalidError(f"There is no parameter {quoted(name)}. These are: {listed}.")
            if takes_document and (body := await request.body()):
                if len(body) < SMALL_BODY:
                    document = read_document(body)
                else:
                    document = await run_in_threadpool(read_document, body)
                request = _DocumentRequest(request, body, document)
            return await handle(request)

        return guarded


def v1_router(tag: str) -> APIRouter:
    return APIRouter(
        prefix="/v1",
        tags=[tag],
        route_class=GuardedRoute,
        responses={"4XX": REFUSED},
        generate_unique_id_function=lambda route: route.name,
    )


async def _body(request: Request) -> bytes:
    return await request.body()


RawBody = Annotated[bytes, Depends(_body)]
"""A file that is sent as the whole body."""
