"""Files that are kept with a record, such as the scan of a certificate."""

from typing import Annotated

from fastapi import Query, Response

from pressure_scale.api.routing import (
    AsTechnician,
    AsViewer,
    Paged,
    RawBody,
    answered,
    creates,
    v1_router,
)
from pressure_scale.formats.scans import ENDINGS
from pressure_scale.operations.gauges import attachments
from pressure_scale.schemas.attachments import Attachment, RemovalEntry
from pressure_scale.schemas.base import Name, Page

router = v1_router("Attachments")

_CONTENT = {media: {"schema": {"type": "string", "format": "binary"}} for media in ENDINGS}
_TAKES_A_SCAN = {"requestBody": {"required": True, "content": _CONTENT}}
_RECORD = "A characterization or a change, as `KIND/ID`."


@router.post("/attachments", openapi_extra=_TAKES_A_SCAN, **creates(Attachment))
def add_attachment(
    writing: AsTechnician,
    file: RawBody,
    response: Response,
    record: Annotated[str, Query(description=_RECORD)],
    name: Annotated[Name | None, Query(description="The file's name.")] = None,
) -> Attachment:
    """Keep a PDF or a picture with a record. The body is the file."""
    return answered(response, attachments.add_attachment(writing, file, record, name))


@router.get("/attachments")
def list_attachments(
    context: AsViewer,
    paging: Paged,
    record: Annotated[str | None, Query(description=_RECORD)] = None,
) -> Page[Attachment]:
    return attachments.list_attachments(context, paging, record)


@router.get("/attachments/{id}")
def get_attachment(context: AsViewer, id: str) -> Attachment:
    return attachments.get_attachment(context, id)


@router.get(
    "/attachments/{id}/file", response_class=Response, responses={200: {"content": _CONTENT}}
)
def get_attachment_file(context: AsViewer, id: str) -> Response:
    """Always as a download, so that nothing in it runs as a page of this service."""
    content, media_type, name = attachments.get_attachment_file(context, id)
    headers = {
        "Content-Disposition": f'attachment; filename="{name}"',
        "Content-Security-Policy": "sandbox; default-src 'none'",
    }
    return Response(content, media_type=media_type, headers=headers)


@router.post("/attachments/{id}/removal", **creates(Attachment))
def remove_attachment(
    writing: AsTechnician, id: str, entry: RemovalEntry, response: Response
) -> Attachment:
    return answered(response, attachments.remove_attachment(writing, id, entry))
