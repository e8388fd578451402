"""What a load balancer and Prometheus ask. Only the metrics need a token."""

from fastapi import APIRouter, Request, Response
from prometheus_client import CONTENT_TYPE_LATEST

from pressure_scale.api.routing import PROBLEM, REFUSED, GuardedRoute, LabAsViewer
from pressure_scale.api.sessions import fresh_snapshot
from pressure_scale.errors import UnavailableError

router = APIRouter(tags=["Operation"], generate_unique_id_function=lambda route: route.name)


@router.get("/healthz")
async def get_health() -> dict[str, str]:
    """Answers for as long as the process runs."""
    return {"status": "ok"}


@router.get("/readyz", responses={503: {"description": "Not ready.", "content": PROBLEM}})
async def get_readiness(request: Request) -> dict[str, str]:
    """Answers 200 when the database can be read, and this process has caught up with it."""
    try:
        (await fresh_snapshot(request.app.state.lab)).require_sound()
    except UnavailableError as error:
        request.state.fault = str(error)
        raise UnavailableError("The database cannot be used. The log tells why.") from None
    return {"status": "ready"}


def get_metrics(lab: LabAsViewer, request: Request) -> Response:
    """In Prometheus's text format."""
    return Response(request.app.state.metrics.exposition(), media_type=CONTENT_TYPE_LATEST)


router.add_api_route(
    "/metrics",
    get_metrics,
    route_class_override=GuardedRoute,
    response_class=Response,
    responses={200: {"content": {"text/plain": {}}}, "4XX": REFUSED},
    openapi_extra={"security": [{"token": []}]},
)
