"""Checks: the list, one with its suspects, a pair's control chart, and uploading one."""

from starlette.responses import Response

from pressure_scale.operations.calibrating import uploads
from pressure_scale.operations.stability import checks, histories
from pressure_scale.schemas.checks import CheckEntry
from pressure_scale.web import crossfloat_fields, fields, plots
from pressure_scale.web.forms import Section
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import reviewed_table, upload_of
from pressure_scale.web.visit import Visit, saved

pages = Pages()

FORM = [
    crossfloat_fields.heading(crossfloat_fields.HOLDS),
    *crossfloat_fields.MEASUREMENTS,
    *crossfloat_fields.COMPONENTS,
    crossfloat_fields.NAMING,
]
PAIR = [fields.gauge("of"), fields.gauge("to", "Against"), fields.sized("p", "Pressure", "5 MPa")]


@pages.get("/checks", "viewer")
def list_checks(visit: Visit) -> Response:
    form, page = visit.form(Section("", [fields.gauge(need=False)])), None
    with form:
        page = checks.list_checks(visit.context, visit.paging, form.given().get("gauge"))
    return visit.show("checks.html", form=form, page=page)


@pages.get("/checks/{id}", "viewer")
def get_check(visit: Visit, id: str) -> Response:
    return visit.show("check.html", check=checks.get_check(visit.context, id))


@pages.get("/control-chart", "viewer")
def get_control_chart(visit: Visit) -> Response:
    form, history, plot = visit.form(Section("", PAIR)), None, None
    if "of" in visit.query:
        with form:
            history = histories.get_control_chart(visit.context, **form.given())
            plot = plots.history(history, "Ratio, from the centre")
    return visit.show("control_chart.html", form=form, history=history, plot=plot)


@pages.form("/new/check", "technician")
def upload_check(visit: Visit) -> Response:
    form, review = visit.form(*FORM), None
    if visit.posted:
        with form:
            given = form.given()
            given.pop("holds", None)
            upload = upload_of(visit, form, given, uploads.with_crossfloats)
            suffix = f"-{given.get('reference', 'check')[:40]}"
            upload = crossfloat_fields.named(visit.state, "checks", upload, suffix)
            review = reviewed_table(visit, upload, CheckEntry, checks.add_check)
    if review and review.stored:
        return saved(f"checks/{review.answer.id}")
    return visit.show("check_upload.html", form=form, review=review)
