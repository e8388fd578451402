"""Attaching a scan to a record, and removing one."""

from starlette.responses import Response

from pressure_scale.errors import at
from pressure_scale.operations.gauges import attachments
from pressure_scale.schemas.attachments import RemovalEntry
from pressure_scale.web.forms import Field, Section
from pressure_scale.web.paper_fields import scan
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit, saved

pages = Pages()


@pages.form("/attach/{kind}/{id}", "technician")
def add_attachment(visit: Visit, kind: str, id: str) -> Response:
    origin = visit.context.record(kind, id).origin
    form = visit.form(Section("", [scan(need=True)]))
    if visit.posted:
        with form, at("scan"):
            file = form.given()["scan"]
            attachments.add_attachment(visit.writing, file.data, origin, file.name or None)
            return saved(origin)
    return visit.show("attachment.html", form=form, origin=origin, removed=None)


@pages.form("/attachments/{id}/removal", "technician")
def remove_attachment(visit: Visit, id: str) -> Response:
    attachment = attachments.get_attachment(visit.context, id)
    form = visit.form(Section("", [Field("reason", "Reason", kind="lines", required=True)]))
    if visit.posted:
        with form:
            attachments.remove_attachment(visit.writing, id, form.parse(RemovalEntry))
            return saved(attachment.record)
    return visit.show("attachment.html", form=form, origin=attachment.record, removed=attachment)
