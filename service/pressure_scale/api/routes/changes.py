"""Changes, and the reports of all writes that moved results."""

from fastapi import Response

from pressure_scale.api.routing import (
    AsManager,
    AsTechnician,
    AsViewer,
    Paged,
    answered,
    creates,
    v1_router,
)
from pressure_scale.operations.changing import changes, corrections, what_if
from pressure_scale.operations.reports import impacts
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.changes import (
    Change,
    ChangeEntry,
    ChangeSet,
    ChangeSetEntry,
    ChangeSummary,
    CorrectionEntry,
)
from pressure_scale.schemas.impact import Impact, ImpactReference

router = v1_router("Changes")


@router.post("/changes", **creates(Change))
def add_change(writing: AsManager, entry: ChangeEntry, paging: Paged, response: Response) -> Change:
    """Re-evaluate all that the change reaches. With `dry_run`, this is a what-if."""
    return answered(response, changes.add_change(writing, entry, paging))


@router.get("/changes")
def list_changes(context: AsViewer, paging: Paged, gauge: str | None = None) -> Page[ChangeSummary]:
    return changes.list_changes(context, paging, gauge)


@router.get("/changes/{id}")
def get_change(context: AsViewer, id: str, paging: Paged) -> Change:
    return changes.get_change(context, id, paging)


@router.post("/corrections", **creates(Change))
def add_correction(
    writing: AsTechnician, entry: CorrectionEntry, paging: Paged, response: Response
) -> Change:
    """Replace a record by a corrected one. Technicians: their own, if no other result moves."""
    return answered(response, corrections.correct(writing, entry, paging))


@router.post("/change-sets", **creates(ChangeSet))
def add_change_set(
    writing: AsManager, entry: ChangeSetEntry, paging: Paged, response: Response
) -> ChangeSet:
    """Several changes, judged as one. With `dry_run`, this is a what-if."""
    return answered(response, what_if.add_change_set(writing, entry, paging))


@router.get("/change-sets/{id}")
def get_change_set(context: AsViewer, id: str, paging: Paged) -> ChangeSet:
    return what_if.get_change_set(context, id, paging)


@router.get("/impacts")
def list_impacts(context: AsViewer, paging: Paged) -> Page[ImpactReference]:
    """Every record that has a report: changes, and back-dated records."""
    return impacts.list_impacts(context, paging)


@router.get("/impacts/{kind}/{id}")
def get_impact(context: AsViewer, kind: str, id: str, paging: Paged) -> Impact:
    """A record's report, as it was when the record was written."""
    return impacts.get_impact(context, kind, id, paging)
