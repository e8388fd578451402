"""The pressures that a deadweight tester's marked weights make."""

from starlette.responses import Response

from pressure_scale.errors import at
from pressure_scale.metrology.units import pressure_symbol
from pressure_scale.operations.calibrating import marked_weights
from pressure_scale.schemas.marked_weights import MarkedWeightsRequest
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Section
from pressure_scale.web.routing import Pages
from pressure_scale.web.tester_fields import tester_fields
from pressure_scale.web.visit import Visit

pages = Pages()

UNIT = Field("unit", "Show pressures in", "psi", "SI if left blank.")
FORM = [
    Section(
        "", [fields.gauge(), *(one for one in tester_fields() if "fluid" not in one.name), UNIT]
    ),
    *fields.fluid(),
]


@pages.get("/calculator/marked-weights", "viewer")
def get_marked_weights(visit: Visit) -> Response:
    form, answer, unit = visit.form(*FORM), None, None
    if "calculate" in visit.query:
        with form:
            given = form.given()
            with at("gauge"):
                gauge = visit.context.gauge(given.pop("gauge"))
            with at("unit"):
                unit = pressure_symbol(given.pop("unit")) if "unit" in given else None
            request = form.parse(MarkedWeightsRequest, given)
            answer = marked_weights.get_marked_weights(visit.context, gauge.id, request)
    return visit.show("marked_weights.html", form=form, answer=answer, unit=unit)
