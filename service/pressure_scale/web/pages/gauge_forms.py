"""Adding gauges, editing one, and taking one out of service."""

from functools import partial
from typing import Any

from starlette.responses import Response

from pressure_scale.errors import InvalidError
from pressure_scale.operations.calibrating import uploads
from pressure_scale.operations.changing import changes
from pressure_scale.operations.changing.corrections import stored_fields
from pressure_scale.operations.documents import gauge_lists
from pressure_scale.operations.gauges import register
from pressure_scale.schemas.changes import ChangeEntry
from pressure_scale.schemas.gauges import CharacterizationEntry, GaugeEntry
from pressure_scale.web import fields, selections
from pressure_scale.web.filling import changed, filled, with_edits
from pressure_scale.web.forms import Field, Form, Section, choice, today
from pressure_scale.web.pages.gauges import show_gauge
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import reviewed, upload_of
from pressure_scale.web.visit import Visit, redirect, saved, unchanged
from pressure_scale.web.wording import address

pages = Pages()

MOST_SHOWN = 1000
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
            Field(
                "thermal_expansion.value", "Thermal expansion", "9.1e-6 /K", "Piston plus cylinder."
            ),
            Field("thermal_expansion.u", "u(thermal expansion)", "2e-7 /K"),
        ],
    ),
    Section(
        "Whose it is",
        [Field("name", "Name"), Field("serial", "Serial number"), fields.owner()],
    ),
    Section("As your equipment list has it", selections.ASSET, folded=True),
    Section(
        "Tolerance, interval and further terms",
        [
            fields.sized("tolerance", "Tolerance", "20 ppm", "Its owner's, for recalls."),
            Field("calibration_interval", "Calibration interval", "24", "In months."),
            fields.sized("rated_stability.U", "Rated stability", "10 ppm"),
            Field("rated_stability.years", "Its period", "2", "In years."),
            Field("rated_stability.k", "Its coverage factor", "2"),
            fields.sized("absolute_mode_u", "u in absolute mode", "2 ppm"),
            *fields.measured("piston_volume", "Piston's extra volume", "0.3 cm3", "0.01 cm3"),
        ],
        folded=True,
    ),
]
LIST = fields.table("CSV, xlsx, xls or ods, with the units in its header.")
REASON = Field("reason", "Reason", kind="lines", required=True)
OWNER_CHANGE = choice(
    "owner_change",
    "If the owner changes",
    {"correction": "The name was wrong", "sale": "The gauge was sold"},
    hint="A buyer does not see the earlier certificates.",
)
STATUSES = {"in-service": "In service", "out-of-service": "Out of service", "retired": "Retired"}
STATUS = Section(
    "",
    [choice("status", "It is", STATUSES, required=True), today(label="From"), REASON],
    "A gauge that is not in service is never due, and calibrates no other.",
)


@pages.form("/new/gauge", "technician")
def add_gauge(visit: Visit) -> Response:
    form = visit.form(Section("", [ID]), *DETAILS)
    if visit.posted:
        with form:
            gauge = register.add_gauge(visit.writing, form.parse(GaugeEntry)).answer
            return saved(f"gauges/{gauge.id}")
    return visit.show("form.html", title="Add a gauge", section="/gauges", form=form)


@pages.form("/new/gauges", "technician")
def upload_gauges(visit: Visit) -> Response:
    form, review, listed, values = visit.form(*LIST), None, [], []
    if visit.posted:
        with form:
            upload = upload_of(visit, form, form.given(), uploads.with_gauges)
            write = partial(gauge_lists.upload_gauges, upload=upload)
            review = reviewed(visit, write, upload.fields)
            listed = form.parse(list[GaugeEntry], upload.fields["gauges"][:MOST_SHOWN])
            stated = upload.fields["characterizations"][:MOST_SHOWN]
            values = form.parse(list[CharacterizationEntry], stated)
    if review and review.stored:
        return redirect("/gauges?saved=1")
    shown = {"gauges": listed, "values": values, "most": MOST_SHOWN}
    return visit.show("gauge_upload.html", form=form, review=review, **shown)


@pages.form("/gauges/{id}/update", "manager")
def update_gauge(visit: Visit, id: str) -> Response:
    stored = stored_fields(visit.context, visit.context.record("gauges", id))
    form = visit.form(*DETAILS, Section("", [OWNER_CHANGE, REASON]), **filled(DETAILS, stored))
    if visit.posted:
        with form:
            given = form.given()
            own = {name: given[name] for name in (OWNER_CHANGE.name, REASON.name) if name in given}
            edited = changed(stored | own, with_edits(stored, form))
            if not edited:
                return unchanged(address("gauges", id))
            if "owner" in edited and "owner" in stored and OWNER_CHANGE.name not in own:
                raise InvalidError("The owner has changed. Say why.", OWNER_CHANGE.name)
            change = own | {"set": edited}
            return _change(visit, form, id, change | {"kind": "gauge-update"})
    return show_gauge(visit, "gauge_form.html", id, form=form)


@pages.form("/gauges/{id}/status", "manager")
def set_status(visit: Visit, id: str) -> Response:
    form = visit.form(STATUS)
    if visit.posted:
        with form:
            return _change(visit, form, id, form.given() | {"kind": "status"})
    return show_gauge(visit, "gauge_form.html", id, form=form)


def _change(visit: Visit, form: Form, id: str, given: dict[str, Any]) -> Response:
    entry = form.parse(ChangeEntry, {"gauge": id, "date": visit.context.as_of} | given)
    change = changes.add_change(visit.writing, entry).answer
    return saved(f"changes/{change.id}" if change.warnings else f"gauges/{id}")
