"""The audit trail, the feed of events, and backups."""

import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Query, Response
from fastapi.responses import FileResponse

from pressure_scale.api.routing import AsViewer, LabAsAdmin, Paged, v1_router
from pressure_scale.formats.spreadsheets import MEDIA_TYPES, SpreadsheetFormat
from pressure_scale.operations.administration import audit, backups
from pressure_scale.schemas.audit import AuditItem, AuditRecord, Events, Move
from pressure_scale.schemas.base import Day, Name, Page

router = v1_router("Audit and events")

Kinds = Annotated[list[str] | None, Query(description="Such as `changes`. May be repeated.")]
BACKUP = "application/vnd.sqlite3"


async def _selection(
    kind: Kinds = None,
    subject: Annotated[Name | None, Query(description="A gauge's id.")] = None,
    author: Name | None = None,
    since: Annotated[Day | None, Query(description="The first day of writing, in UTC.")] = None,
    until: Annotated[Day | None, Query(description="The last day of writing, in UTC.")] = None,
    partial: Annotated[
        bool, Query(description="`subject` and `author` may be part of a name, in any case.")
    ] = False,
    upstream: Annotated[
        bool, Query(description="Add the writes that moved the subject's results.")
    ] = False,
) -> audit.Selection:
    return audit.Selection(kind, subject, author, since, until, partial, upstream)


Selected = Annotated[audit.Selection, Depends(_selection)]


@router.get("/audit")
def list_audit(context: AsViewer, paging: Paged, selection: Selected) -> Page[AuditItem]:
    """Who wrote each record, when and why. Newest first."""
    return audit.list_audit(context, paging, selection)


@router.get(
    "/audit/export",
    response_class=Response,
    responses={200: {"content": {media_type: {} for media_type in MEDIA_TYPES.values()}}},
)
def export_audit(
    context: AsViewer, selection: Selected, format: SpreadsheetFormat = "csv"
) -> Response:
    """The same as one table, oldest first."""
    headers = {"Content-Disposition": f'attachment; filename="audit.{format}"'}
    content = audit.export_audit(context, selection, format)
    return Response(content, headers=headers, media_type=MEDIA_TYPES[format])


@router.get("/audit/{kind}/{id}")
def get_audit_record(context: AsViewer, kind: str, id: str) -> AuditRecord:
    """One record as it was written."""
    return audit.get_audit_record(context, kind, id)


@router.get("/audit/{kind}/{id}/moves")
def list_moves(context: AsViewer, kind: str, id: str, paging: Paged) -> Page[Move]:
    """The writes that moved a calibration's result, or a use's, oldest first."""
    return audit.list_moves(context, kind, id, paging)


@router.get("/events")
def list_events(
    context: AsViewer,
    paging: Paged,
    after: Annotated[int, Query(ge=0, description="The last revision that you have seen.")] = 0,
    kind: Kinds = None,
) -> Events:
    """Every record written after a revision, oldest first."""
    return audit.list_events(context, paging, after, kind)


def _scratch() -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as folder:
        yield Path(folder) / "pressure-scale-backup.db"


@router.get("/backup", response_class=Response, responses={200: {"content": {BACKUP: {}}}})
def backup(lab: LabAsAdmin, file: Annotated[Path, Depends(_scratch)]) -> Response:
    """The whole laboratory at one moment, for `pressure-scale restore`."""
    copied = backups.backup(lab.engine, file)
    headers = {"Pressure-Scale-Revision": str(copied.revision), "Pressure-Scale-Hash": copied.hash}
    return FileResponse(file, headers=headers, media_type=BACKUP, filename=file.name)
