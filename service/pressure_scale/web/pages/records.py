"""Any record as it was written, its impact report, and the audit trail."""

from pydantic import BaseModel
from starlette.responses import Response

from pressure_scale.journal.context import Context, Paging
from pressure_scale.journal.withdrawn import withdrawal_of
from pressure_scale.operations.administration import audit
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.changing.changes import change_summary, change_warnings
from pressure_scale.operations.changing.what_if import CHANGE_SETS, members
from pressure_scale.operations.gauges.attachments import TAKE_ATTACHMENTS, list_attachments
from pressure_scale.operations.gauges.characterizations import characterization_answer
from pressure_scale.operations.reports import impacts
from pressure_scale.records.base import Record
from pressure_scale.schemas.base import Day
from pressure_scale.schemas.papers import Paper
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Section, choice
from pressure_scale.web.pictures import impact_pictures
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit
from pressure_scale.web.wording import words

pages = Pages()


class _Days(BaseModel):
    since: Day | None = None
    until: Day | None = None


@pages.get("/changes/{id}", "viewer")
def get_change(visit: Visit, id: str) -> Response:
    return get_record(visit, "changes", id)


@pages.get("/records/{kind}/{id}", "viewer")
def get_record(visit: Visit, kind: str, id: str) -> Response:
    context = visit.context
    record = context.record(kind, id)
    report = context.report(record)
    together = members(context.state, record) if kind == CHANGE_SETS.name else [record]
    changed = [one.subject or "" for one in together]
    paper = _paper(context, record)
    return visit.show(
        "record.html",
        paper=paper,
        scans=list_attachments(context, Paging(), record.origin).items
        if kind in TAKE_ATTACHMENTS
        else None,
        record=audit.get_audit_record(context, kind, id),
        warnings=[text for one in together for text in change_warnings(context, one)],
        withdrawal=withdrawal_of(context.state, record),
        withdrawn_members=[
            (one, withdrawal)
            for one in together
            if one is not record and (withdrawal := withdrawal_of(context.state, one))
        ],
        impact=impacts.impact_page(context, report, visit.paging, record) if report else None,
        pictures=impact_pictures(context, report, changed) if report else [],
    )


def _paper(context: Context, record: Record) -> Paper | None:
    """Of a record that states a value."""
    if record.kind == "characterizations":
        return characterization_answer(context, record, with_impact=False).paper
    return change_summary(context, record).paper if record.kind == "changes" else None


@pages.get("/audit", "viewer")
def list_audit(visit: Visit) -> Response:
    filters = [
        choice("kind", "Kind", {"": "Any", **{name: words(name) for name in sorted(CATALOG)}}),
        fields.gauge("subject", hint="Id, name, serial or owner.", need=False),
        Field("author", "Author"),
        Field("since", "Written from", kind="date"),
        Field("until", "Written until", kind="date"),
        Field("whole", "Whole names only", kind="flag"),
    ]
    form, page, given = visit.form(Section("", filters)), None, {}
    with form:
        given = form.given()
        partial, days = not given.pop("whole", False), form.parse(_Days, given)
        kind = [given["kind"]] if "kind" in given else None
        subject, author = given.get("subject"), given.get("author")
        selection = audit.Selection(kind, subject, author, days.since, days.until, partial, True)
        page = audit.list_audit(visit.context, visit.paging, selection)
        given |= {"partial": partial, "upstream": True}
    return visit.show("audit.html", form=form, page=page, given=given)
