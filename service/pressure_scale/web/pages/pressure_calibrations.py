"""Calibrations by pressure: of a transducer, or of a balance by method A."""

from starlette.responses import Response

from pressure_scale.errors import at
from pressure_scale.journal.context import Paging
from pressure_scale.metrology.units import pressure_symbol
from pressure_scale.operations.calibrating import pressure_calibrations, uploads
from pressure_scale.operations.certificates import register
from pressure_scale.schemas.pressure_calibrations import PressureCalibrationEntry
from pressure_scale.web import crossfloat_fields, fields
from pressure_scale.web.decision_fields import DECISION_RULE
from pressure_scale.web.forms import Field, Section, choice
from pressure_scale.web.provenance import provenance
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import reviewed_table, upload_of
from pressure_scale.web.visit import Visit, saved

pages = Pages()

METHODS = {"transducer": "A transducer", "balance": "A balance, by method A"}
EVALUATIONS = {
    "": "As the readings allow",
    "series": "By rising and falling series (after DKD-R 6-1)",
    "scatter": "By each pressure's own scatter",
    "pooled": "By the scatter about the polynomial",
}
COMBINED = {"": "The sum of these", "greater": "The greater of these"}
DEGREES = {str(degree): str(degree) for degree in range(6)}
FORM = [
    Section(
        "",
        [
            fields.gauge(),
            choice("method", "It is", METHODS, required=True),
            crossfloat_fields.DATE,
            choice("mode", "Mode", fields.BENCH_MODES, required=True),
            fields.gauge("reference", "Reference"),
            fields.mass_set(label="Mass set on the reference"),
            *fields.gravity(),
            *crossfloat_fields.HEAD,
        ],
    ),
    *fields.table("The readings, with the reference's loads. CSV, xlsx, xls or ods."),
    Section(
        "The transducer",
        [
            fields.sized("resolution", "Resolution", "1 Pa"),
            choice("degree", "Degree of its polynomial", DEGREES, default="1"),
            choice("evaluation", "Evaluation", EVALUATIONS),
        ],
        when=("method", "transducer"),
    ),
    Section(
        "The balance",
        [
            fields.sized("stated_gravity", "Stated gravity", "9.80665 m/s2", "Standard if blank."),
            fields.sized("weights_density", "Weights' density", "7920 kg/m3", "8000 if blank."),
        ],
        when=("method", "balance"),
    ),
    Section(
        "Tolerance",
        [
            fields.sized("tolerance.absolute", "Absolute", "10 Pa"),
            fields.sized("tolerance.of_reading", "Of the reading", "0.01 %"),
            fields.sized("tolerance.of_span", "Of the span", "0.01 %"),
            choice("tolerance.combine", "The tolerance is", COMBINED),
            *DECISION_RULE,
        ],
        "If these are blank, the gauge's own tolerance applies, as a share of the reading.",
        folded=True,
    ),
    *fields.fluid(),
    fields.surroundings(crossfloat_fields.EQUILIBRIUM),
    *crossfloat_fields.COMPONENTS,
    crossfloat_fields.NAMING,
]


@pages.get("/pressure-calibrations", "customer")
def list_pressure_calibrations(visit: Visit) -> Response:
    form, page = visit.form(Section("", [fields.gauge(need=False)])), None
    with form:
        page = pressure_calibrations.list_pressure_calibrations(
            visit.context, visit.newest_first, form.given().get("gauge")
        )
    return visit.show("pressure_calibrations.html", form=form, page=page)


@pages.get("/pressure-calibrations/{id}", "customer")
def get_pressure_calibration(visit: Visit, id: str) -> Response:
    calibration = pressure_calibrations.get_pressure_calibration(visit.context, id)
    listed = register.list_certificates(visit.context, Paging(1000), calibration.gauge, id)
    # The unit of its newest certificate, until the visitor asks for another.
    certified = (listed.items[-1].unit if listed.items else None) or ""
    field = Field("unit", "Also in the unit", "psi", default=certified)
    form, unit = visit.form(Section("", [field])), None
    with form, at("unit"):
        unit = pressure_symbol(form.text(field)) if form.text(field) else None
    return visit.show(
        "pressure_calibration.html",
        form=form,
        unit=unit,
        calibration=calibration,
        certificates=listed.items,
        **provenance(visit, "pressure-calibrations", id),
    )


@pages.form("/new/pressure-calibration", "technician")
def upload_pressure_calibration(visit: Visit) -> Response:
    form, review = visit.form(*FORM), None
    if visit.posted:
        with form:
            upload = upload_of(visit, form, form.given(), uploads.with_readings)
            upload = crossfloat_fields.named(visit.state, "pressure-calibrations", upload)
            add = pressure_calibrations.add_pressure_calibration
            review = reviewed_table(visit, upload, PressureCalibrationEntry, add)
    if review and review.stored:
        return saved(f"pressure-calibrations/{review.answer.id}")
    return visit.show("pressure_calibration_upload.html", form=form, review=review)
