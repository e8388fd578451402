"""The pressure that a load makes, and the load for a pressure."""

from collections.abc import Callable
from typing import Any

from starlette.responses import Response

from pressure_scale.errors import at
from pressure_scale.operations.using import pressures
from pressure_scale.schemas.pressures import GeneratedPressure, LoadRequest, PressureRequest
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Section, choice
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit

pages = Pages()

LOAD = [
    Field("pieces", "Pieces", "1 + 2 + 5", "Those always loaded count, listed or not.", "words"),
    fields.sized("trim", "Trim", "120 mg"),
]
WANTED = [
    fields.sized("p", "Wanted pressure", "5 MPa", need=True),
    fields.sized("trim_step", "Smallest trim weight", "1 mg"),
]
CONDITIONS = [
    Section(
        "Conditions",
        [
            choice("mode", "Mode", fields.BENCH_MODES, required=True),
            Field("temperature", "Piston temperature", "21.5 °C", required=True),
            *fields.gravity(),
            *fields.measured("gauge_above_target", "Gauge above target", "12 cm", "1 mm"),
        ],
    ),
    Section(
        "The air",
        [
            Field("air_density", "Air density", "1.19 kg/m3", "Or give the next three."),
            Field("air.temperature", "Air temperature", "21 °C"),
            fields.sized("air.pressure", "Air pressure", "1002 hPa"),
            Field("air.humidity", "Humidity", "45 %"),
        ],
        when=("mode", "gauge", "negative-gauge"),
    ),
    Section(
        "The vacuum",
        [fields.sized("residual_pressure", "Residual pressure", "0.5 Pa", need=True)],
        when=("mode", "absolute"),
    ),
    *fields.fluid(),
    fields.surroundings(),
]


@pages.get("/calculator", "viewer")
def get_pressure(visit: Visit) -> Response:
    return _calculate(visit, LOAD, PressureRequest, pressures.get_pressure, pieces=[])


@pages.get("/calculator/load", "viewer")
def get_load(visit: Visit) -> Response:
    return _calculate(visit, WANTED, LoadRequest, pressures.get_load)


def _calculate(
    visit: Visit,
    asked: list[Field],
    request: Any,
    calculate: Callable[..., GeneratedPressure],
    **blank: Any,
) -> Response:
    form = visit.form(Section("", [fields.gauge(), fields.mass_set(), *asked]), *CONDITIONS)
    answer = None
    if "calculate" in visit.query:
        with form:
            given = blank | form.given()
            with at("gauge"):
                gauge = visit.context.gauge(given.pop("gauge"))
            answer = calculate(visit.context, gauge.id, form.parse(request, given))
    return visit.show("calculator.html", form=form, answer=answer)
