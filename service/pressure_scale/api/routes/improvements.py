"""What limits a gauge's uncertainty, and what improving it would gain."""

from typing import Annotated

from fastapi import Query

from pressure_scale.api.routes.values import Pressures
from pressure_scale.api.routing import AsViewer, Paged, v1_router
from pressure_scale.operations.changing import improvements
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.improvements import DEFAULT_FACTOR, Factor, Improvement, LimitingSource
from pressure_scale.schemas.quantities import Mode

router = v1_router("Uncertainty")

Improved = Annotated[Factor, Query(description="The part of its uncertainty that a source keeps.")]


@router.get("/gauges/{id}/limiting-sources")
def list_limiting_sources(
    context: AsViewer,
    id: str,
    paging: Paged,
    p: Pressures = None,
    mode: Mode = "gauge",
    factor: Improved = DEFAULT_FACTOR,
) -> Page[LimitingSource]:
    """Each source with what improving it alone would gain, the largest gain first."""
    return improvements.list_limiting_sources(context, id, paging, p or (), mode, factor)


@router.get("/gauges/{id}/improvement")
def get_improvement(
    context: AsViewer,
    id: str,
    paging: Paged,
    origin: Annotated[str, Query(description="A record in the gauge's budget, as `KIND/ID`.")],
    source: Annotated[str | None, Query(description="One of its rows; all if absent.")] = None,
    mode: Mode = "gauge",
    factor: Improved = DEFAULT_FACTOR,
) -> Improvement:
    """What every gauge would gain if a source of this one were improved."""
    return improvements.get_improvement(context, id, origin, paging, source, mode, factor)
