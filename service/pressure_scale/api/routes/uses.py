"""Plain uses of gauges."""

from fastapi import Response

from pressure_scale.api.routing import AsTechnician, AsViewer, Paged, answered, creates, v1_router
from pressure_scale.operations.using import uses
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.uses import Use, UseEntry

router = v1_router("Recalls")


@router.post("/uses", **creates(Use))
def add_use(writing: AsTechnician, entry: UseEntry, response: Response) -> Use:
    """Log a job that a gauge was used for, so that a later change finds it."""
    return answered(response, uses.add_use(writing, entry))


@router.get("/uses")
def list_uses(context: AsViewer, paging: Paged, gauge: str | None = None) -> Page[Use]:
    return uses.list_uses(context, paging, gauge)


@router.get("/uses/{id}")
def get_use(context: AsViewer, id: str) -> Use:
    return uses.get_use(context, id)
