"""The front page, and the scale as a picture."""

from starlette.responses import Response

from pressure_scale.journal.context import Paging
from pressure_scale.operations.gauges import register
from pressure_scale.operations.overview import glance
from pressure_scale.operations.overview.moving_in import moving_in
from pressure_scale.operations.recalls import cases
from pressure_scale.operations.stability import attention
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Section, choice
from pressure_scale.web.pictures import scale_pictures
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit, redirect

pages = Pages()

FIRST_FEW = Paging(8)
MOST_TRACED = 8
SEARCH = Field("search", "Search", hint="Id, name, serial, model…")
WITHIN = {"0": "Overdue", "30": "30 days", "90": "90 days", "365": "A year"}


@pages.get("/", "customer")
def front_page(visit: Visit) -> Response:
    if not visit.may("viewer"):
        return redirect("/gauges")
    context = visit.context
    return visit.show(
        "attention.html",
        empty=not context.records("gauges"),
        moving_in=moving_in(context),
        alarms=glance.alarms(context),
        drifting=glance.moving_standards(context),
        recalls=cases.list_recalls(context, Paging(100), "open"),
        retractions=cases.closed_with_retractions(context),
        due=attention.list_due(context, FIRST_FEW),
        urgencies=attention.count_urgencies(context),
    )


@pages.get("/due", "customer")
def list_due(visit: Visit) -> Response:
    within = choice("within_days", "Due within", WITHIN, default=str(attention.WITHIN_DAYS))
    form, page = visit.form(Section("", [within, fields.ROLE, fields.owner()])), None
    with form:
        given = form.given()
        days = int(given.pop("within_days", 0))
        page = attention.list_due(visit.context, visit.paging, within_days=days, **given)
    return visit.show("due.html", form=form, page=page)


@pages.get("/scale", "viewer")
def show_scale(visit: Visit) -> Response:
    form, found, pictures = visit.form(Section("", [SEARCH, fields.AS_OF])), None, []
    ids: list[str] = []
    with form:
        given = form.given()
        if search := given.get("search"):
            found = register.list_gauges(visit.context, Paging(30), search=search)
        ids = [gauge.id for gauge in found.items] if found else []
        # A whole id means that gauge, though it may be part of many others.
        if search and search in visit.state.scale.gauges:
            ids = [search]
        ids = ids[:MOST_TRACED]
        pictures = scale_pictures(visit.context, ids, given.get("as_of"))
    return visit.show("scale.html", form=form, found=found, traced=ids, pictures=pictures)
