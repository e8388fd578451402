"""Several gauges' uncertainties on one plot."""

from starlette.responses import Response

from pressure_scale.errors import TooLargeError, at
from pressure_scale.web import fields, plots
from pressure_scale.web.forms import Field, Section
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit

pages = Pages()

MOST_GAUGES = 16
GAUGES = Field("gauges", "Gauges", "", "Their ids, with commas or spaces between.", "words")


@pages.get("/uncertainties", "customer")
def compare_uncertainties(visit: Visit) -> Response:
    form, curves = visit.form(Section("", [GAUGES, fields.MODE, fields.AS_OF])), []
    with form:
        given, context = form.given(), visit.context
        ids = list(dict.fromkeys(" ".join(given.get("gauges", ())).split()))
        with at("gauges"):
            if len(ids) > MOST_GAUGES:
                raise TooLargeError(f"One plot takes up to {MOST_GAUGES} gauges.")
            curves = [plots.over_range(context, id, given.get("mode", "gauge")) for id in ids]
    picture = plots.uncertainties(curves)
    return visit.show("uncertainties.html", form=form, curves=curves, plot=picture)
