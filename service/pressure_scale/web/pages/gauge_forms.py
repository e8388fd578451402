"""Adding and editing a gauge, and giving one a value from outside the scale."""


from pydantic import TypeAdapter
from starlette.responses import Response

from pressure_scale.errors import at
from pressure_scale.operations import characterizations, gauges
from pressure_scale.operations.certificates import imports
from pressure_scale.schemas.gauges import CharacterizationEntry, GaugeEntry
from pressure_scale.schemas.quantities import Temperature
from pressure_scale.schemas.refusals import parsed
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Section, choice, today
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit, saved

pages = Pages()

INSTRUMENTS = {"piston-gauge": "Piston gauge", "transducer": "Transducer"}
ID = Field("id", "Id", "PG13", "Letters, digits, '.', '_' and '-'.", required=True)
DETAILS = [
    Section(
        "What it is",
        [
            choice("role", "Role", fields.ROLES, required=True),
            choice("medium", "Medium", fields.MEDIA, required=True),
            choice("instrument", "Instrument", INSTRUMENTS, default="piston-gauge"),
            fields.sized("range.0", "Range from", "360 kPa", need=True),
            fields.sized("range.1", "Range to", "7000 kPa", need=True),
            Field("t_ref", "Reference temperature", "20 °C", required=True),
            Field("thermal_expansion.value", "Thermal expansion", "9.1e-6 /K", "Both parts'."),
            Field("thermal_expansion.u", "u(thermal expansion)", "2e-7 /K"),
        ],
    ),
    Section(
        "Whose it is",
        [Field("name", "Name"), Field("serial", "Serial number"), Field("owner", "Owner")],
    ),
    Section(
        "Tolerance, interval and further terms",
        [
            fields.sized("tolerance", "Tolerance", "20 ppm", "Its owner's, for recalls."),
            Field("calibration_interval", "Calibration interval", "24", "In months."),
            fields.sized("absolute_mode_u", "u in absolute mode", "2 ppm"),
            fields.sized("piston_volume.value", "Piston's extra volume", "0.3 cm3"),
        ],
        folded=True,
    ),
]
REASON = Field("reason", "Reason", kind="lines", required=True)
STATUSES = {"in-service": "In service", "out-of-service": "Out of service", "retired": "Retired"}
STATUS = Section(
    "",
    [choice("status", "It is", STATUSES, required=True), today(label="From"), REASON],
    "A gauge that is not in service is never due, and calibrates no other.",
)
SOURCES = {"typed": "Typed below", "dcc": "A digital certificate (DCC)"}
TYPED = ("from", "typed")
CHARACTERIZATION = [
    Section("", [fields.gauge(), choice("from", "The value is", SOURCES, default="typed")]),
    Section("The area", [today(), *fields.area()], "A = A0 (1 + b1 p + b2 p²)", when=TYPED),
    Section("Its relative uncertainty", fields.expression("uncertainty", need=True), when=TYPED),
    Section("", [Field("source", "Source", "Certificate 1234 of …", kind="lines")], when=TYPED),
    Section(
        "",
        [
            Field("dcc", "Certificate", hint="Its XML file.", kind="file", required=True),
            Field("item", "Item", hint="If it is for several."),
        ],
        when=("from", "dcc"),
    ),
    Section(
        "Id, temperature and correlation",
        [
            fields.own_id(),
            Field("t_ref", "Stated at", "20 °C", "If not at the gauge's temperature."),
            Field(
                "correlation_group", "Correlation group", hint="Shared by values that err alike."
            ),
        ],
        folded=True,
    ),
]


@pages.form("/new/gauge", "technician")
def add_gauge(visit: Visit) -> Response:
    form = visit.form(Section("", [ID]), *DETAILS)
    if visit.posted:
        with form:
            gauge = gauges.add_gauge(visit.writing, form.parse(GaugeEntry)).answer
            return saved(f"gauges/{gauge.id}")
    return visit.show("form.html", title="Add a gauge", section="/gauges", form=form)


@pages.form("/new/characterization", "technician")
def add_characterization(visit: Visit) -> Response:
    form = visit.form(*CHARACTERIZATION)
    if visit.posted:
        with form:
            given = form.given()
            if given.pop("from", "") == "dcc":
                if "t_ref" in given:
                    with at("t_ref"):
                        given["t_ref"] = parsed(TypeAdapter(Temperature), given["t_ref"])
                data = given.pop("dcc").data
                outcome = imports.import_dcc_characterization(visit.writing, data, **given)
            else:
                entry = form.parse(CharacterizationEntry, given)
                outcome = characterizations.add_characterization(visit.writing, entry)
            return saved(f"characterizations/{outcome.answer.id}")
    lead = "A value from outside the scale: dimensions, or another laboratory's certificate."
    title = "Add a characterization"
    return visit.show("form.html", title=title, lead=lead, section="/gauges", form=form)
