"""Gauges: the list, and one gauge's value, chain, history and records."""

import datetime
from typing import Any

from starlette.responses import Response

from pressure_scale.errors import InvalidError
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.operations.calibrating import pressure_histories
from pressure_scale.operations.gauges import as_known, chains, instruments, register, uncertainties
from pressure_scale.operations.overview import glance
from pressure_scale.operations.stability import forecasts, histories
from pressure_scale.web import fields, plots, selections
from pressure_scale.web.forms import Field, Section
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit

pages = Pages()

FILTERS = [
    Field("search", "Search", hint="Id, name, serial, model…"),
    fields.ROLE,
    fields.gauge("reference", "Calibrated against", need=False),
    *selections.filters("Last calibrated"),
]
CUSTOMERS_FILTERS = [FILTERS[0], *FILTERS[-3:]]
PRESSURE = fields.sized("p", "Pressure", "5 MPa", "In any unit.")
LISTED = (
    "characterizations",
    "calibrations",
    "pressure-calibrations",
    "certificates",
    "changes",
)


@pages.get("/gauges", "customer")
def list_gauges(visit: Visit) -> Response:
    form = visit.form(Section("", FILTERS if visit.may("viewer") else CUSTOMERS_FILTERS))
    page = None
    with form:
        given = selections.chosen(form)
        listing = glance.list_gauges_below if "reference" in given else register.list_gauges
        page = listing(visit.context, visit.paging, **given)
    condition = glance.conditions(visit.context)
    return visit.show("gauges.html", form=form, page=page, condition=condition)


def show_gauge(visit: Visit, template: str, id: str, **shown: Any) -> Response:
    gauge = register.get_gauge(visit.context, id)
    state = glance.conditions(visit.context)(id)
    alarms = glance.alarms_on(visit.context, id)
    return visit.show(template, gauge=gauge, state=state, alarms=alarms, **shown)


@pages.get("/gauges/{id}", "customer")
def get_gauge(visit: Visit, id: str) -> Response:
    context, form = visit.context, visit.form(Section("", [PRESSURE, fields.MODE, fields.AS_OF]))
    answer = budget = plot = None
    has_area = not context.gauge(id).transducer
    if register.get_gauge(context, id).current is not None:
        with form:
            given = form.given()
            mode = given.get("mode", "gauge")
            if "p" not in given:
                plot = plots.uncertainties([plots.over_range(context, id, mode)])
            else:
                answer = uncertainties.get_uncertainty(context, id, [given["p"]], mode)
                # A budget names the laboratory's standards and records.
                if visit.may("viewer"):
                    budget = uncertainties.get_budget(context, id, given["p"], mode)
    then = None
    if has_area and context.as_of < datetime.date.today() and not form.errors:
        asked = (answer.points[0].p, answer.mode) if answer else ()
        then = as_known.get_known_then(context, id, *asked)
    shown = {"form": form, "answer": answer, "budget": budget, "plot": plot, "then": then}
    parts = instruments.other_parts(context, context.record("gauges", id))
    return show_gauge(visit, "gauge.html", id, parts=parts, **shown)


@pages.get("/gauges/{id}/upstream", "viewer")
def get_upstream(visit: Visit, id: str) -> Response:
    page = chains.get_upstream(visit.context, id, visit.paging)
    return show_gauge(visit, "gauge_chain.html", id, page=page, upstream=True)


@pages.get("/gauges/{id}/downstream", "viewer")
def get_downstream(visit: Visit, id: str) -> Response:
    page = chains.get_downstream(visit.context, id, visit.paging)
    return show_gauge(visit, "gauge_chain.html", id, page=page, upstream=False)


@pages.get("/gauges/{id}/history", "customer")
def get_history(visit: Visit, id: str) -> Response:
    context, form = visit.context, visit.form(Section("", [PRESSURE, fields.AS_OF]))
    errors = pressure_histories.get_error_history(context, id)
    if context.gauge(id).transducer or (
        errors.items and not register.get_gauge(context, id).current
    ):
        return show_gauge(visit, "gauge_errors.html", id, errors=errors)
    history = forecast = plot = None
    with form:
        p = form.given().get("p")
        history = histories.get_stability(context, id, p)
        plot = plots.history(history, "Area, from the centre")
        try:
            forecast = forecasts.get_forecast(context, id, p)
        except InvalidError:
            # Without a history or a rated stability there is none, as the page says.
            forecast = None
    shown = {"form": form, "history": history, "forecast": forecast, "plot": plot, "errors": errors}
    return show_gauge(visit, "gauge_history.html", id, **shown)


@pages.get("/gauges/{id}/records", "customer")
def list_records(visit: Visit, id: str) -> Response:
    context = visit.context
    kinds = LISTED if visit.may("viewer") else LISTED[:-1]
    records = [one for kind in kinds for one in context.records(kind, context.gauge(id).id)]
    records.sort(key=lambda one: (one.date or context.as_of, one.seq))
    page = visit.newest_first.page(records, lambda one: (one, is_withdrawn(context.state, one)))
    return show_gauge(visit, "gauge_records.html", id, page=page)
