"""Recall cases, and the thresholds that open them."""

from typing import Annotated, Any

from fastapi import Query, Response

from pressure_scale.api.routing import AsManager, AsViewer, Paged, answered, creates, v1_router
from pressure_scale.formats.spreadsheets import MEDIA_TYPES, SpreadsheetFormat
from pressure_scale.operations.recalls import amendments, cases, items, papers, steps, thresholds
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.recalls import (
    Amendments,
    AmendmentsEntry,
    ClosureEntry,
    ItemState,
    ItemVerdict,
    Notice,
    Recall,
    RecallClosure,
    RecallItem,
    RecallOwner,
    RecallStatus,
    RecallStep,
    RecallStepEntry,
    Thresholds,
    ThresholdsEntry,
)

router = v1_router("Recalls")

OWNER = Query(description="Empty for the items that have no owner.")
SPREADSHEETS: dict[str, Any] = {media_type: {} for media_type in MEDIA_TYPES.values()}


@router.get("/recalls")
def list_recalls(
    context: AsViewer, paging: Paged, status: RecallStatus | None = None
) -> Page[Recall]:
    """Newest first. Any write opens one if its report has a verdict other than none."""
    return cases.list_recalls(context, paging, status)


@router.get("/recalls/{id}")
def get_recall(context: AsViewer, id: str) -> Recall:
    return cases.get_recall(context, id)


@router.get("/recalls/{id}/items")
def list_recall_items(
    context: AsViewer,
    id: str,
    paging: Paged,
    owner: Annotated[str | None, OWNER] = None,
    verdict: ItemVerdict | None = None,
    state: ItemState | None = None,
    step: Annotated[str | None, Query(description="Only those that took this step.")] = None,
) -> Page[RecallItem]:
    """Worst first."""
    return items.list_recall_items(
        context, id, paging, owner=owner, verdict=verdict, state=state, step=step
    )


@router.get("/recalls/{id}/owners")
def list_recall_owners(context: AsViewer, id: str, paging: Paged) -> Page[RecallOwner]:
    return cases.list_recall_owners(context, id, paging)


@router.get("/recalls/{id}/notice")
def get_recall_notice(context: AsViewer, id: str, owner: Annotated[str, OWNER]) -> Notice:
    """The letter to one owner. Writing it marks nothing as notified."""
    return papers.get_recall_notice(context, id, owner)


@router.get(
    "/recalls/{id}/export", response_class=Response, responses={200: {"content": SPREADSHEETS}}
)
def export_recall(
    context: AsViewer,
    id: str,
    format: SpreadsheetFormat = "csv",
    owner: Annotated[str | None, OWNER] = None,
) -> Response:
    content = papers.export_recall(context, id, format, owner)
    name = papers.export_name(id, format, owner)
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, media_type=MEDIA_TYPES[format], headers=headers)


@router.post("/recalls/{id}/steps", **creates(RecallStep))
def add_recall_step(
    writing: AsManager, id: str, entry: RecallStepEntry, response: Response
) -> RecallStep:
    """Move one item, or many, to a state."""
    return answered(response, steps.add_recall_step(writing, id, entry))


@router.get("/recalls/{id}/steps")
def list_recall_steps(context: AsViewer, id: str, paging: Paged) -> Page[RecallStep]:
    return steps.list_recall_steps(context, id, paging)


@router.post("/recalls/{id}/amendments", **creates(Amendments))
def amend_recall(
    writing: AsManager, id: str, entry: AmendmentsEntry, response: Response
) -> Amendments:
    """Issue the amended certificates of many items, and mark those as amended."""
    return answered(response, amendments.amend_recall(writing, id, entry))


@router.post("/recalls/{id}/closure", **creates(RecallClosure))
def close_recall(
    writing: AsManager, id: str, entry: ClosureEntry, response: Response
) -> RecallClosure:
    """Every item must be amended, recalibrated or accepted, or have returned."""
    return answered(response, steps.close_recall(writing, id, entry))


@router.get("/thresholds")
def get_thresholds(context: AsViewer) -> Thresholds:
    return thresholds.get_thresholds(context)


@router.post("/thresholds", **creates(Thresholds))
def set_thresholds(writing: AsManager, entry: ThresholdsEntry, response: Response) -> Thresholds:
    return answered(response, thresholds.set_thresholds(writing, entry))
