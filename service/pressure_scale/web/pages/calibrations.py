"""Calibrations: the list, one with its fit, and uploading one."""

from typing import Any

from starlette.responses import Response

from pressure_scale.formats.fit_plot import draw_fit
from pressure_scale.journal.context import Paging
from pressure_scale.metrology.curves import Area
from pressure_scale.operations.calibrating import calibrations, observations, uploads
from pressure_scale.operations.certificates import register
from pressure_scale.schemas.calibrations import Calibration, CalibrationEntry
from pressure_scale.web import crossfloat_fields, fields, selections
from pressure_scale.web.decision_fields import DECISION_RULE
from pressure_scale.web.exclusions import exclude_points
from pressure_scale.web.forms import Field, Form, Section, choice
from pressure_scale.web.provenance import provenance
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import reviewed_table, upload_of
from pressure_scale.web.visit import Visit, saved

pages = Pages()

MODELS = {
    "auto": "Simplest that fits",
    "constant": "Constant",
    "linear": "Linear",
    "quadratic": "Quadratic",
}
TARE = {"none": "None", "fit": "Fit it", "uncertainty": "As an uncertainty"}
HOLDS = {**crossfloat_fields.HOLDS, "reported": "Only the result"}
FILTERS = [fields.gauge(need=False), *selections.filters("Dated")]
FORM = [
    crossfloat_fields.heading(HOLDS, choice("model", "Model", MODELS, default="auto")),
    *crossfloat_fields.MEASUREMENTS,
    Section(
        "The result, and the range of its crossfloat",
        [
            *fields.area("reported."),
            fields.sized("range.0", "From", "100 kPa", need=True),
            fields.sized("range.1", "To", "1 MPa", need=True),
            fields.sized("reported.uncertainty.c2", "U as printed", "30 ppm", "The whole of it."),
            Field("reported.uncertainty.k", "Its coverage factor", "2"),
            Field("reported.certificate", "Certificate's number", "2015/017"),
            Field("reported.certificate_date", "Certificate's date", kind="date"),
        ],
        when=("holds", "reported"),
    ),
    *crossfloat_fields.COMPONENTS,
    Section(
        "Options of the fit",
        [
            choice("type_a", "Type A", {"": "As the laboratory has set", **fields.TYPE_A}),
            choice("tare", "Tare", TARE, default="none"),
            Field("b1.value", "Given b1", "4.2e-6 /MPa", "It is then not fitted."),
            Field("b1.u", "u(b1)", "0.7e-6 /MPa"),
            Field("weighted", "Weight by u_rel", kind="flag"),
        ],
        folded=True,
    ),
    Section(
        "The change since its last calibration",
        [fields.sized("tolerance", "Tolerance", "50 ppm", "The gauge's if blank."), *DECISION_RULE],
        folded=True,
    ),
    crossfloat_fields.NAMING,
]


@pages.get("/calibrations", "customer")
def list_calibrations(visit: Visit) -> Response:
    form, page = visit.form(Section("", FILTERS)), None
    with form:
        given = selections.chosen(form)
        page = calibrations.list_calibrations(visit.context, visit.newest_first, **given)
    return visit.show("calibrations.html", form=form, page=page)


@pages.get("/calibrations/{id}", "customer")
def get_calibration(visit: Visit, id: str) -> Response:
    calibration = calibrations.get_calibration(visit.context, id)
    listed = register.list_certificates(visit.context, Paging(1000), calibration.gauge, id)
    return visit.show(
        "calibration.html",
        calibration=calibration,
        plot=plot_of(calibration),
        certificates=listed.items,
        **provenance(visit, "calibrations", id),
    )


@pages.get("/calibrations/{id}/observations", "customer")
def list_observations(visit: Visit, id: str) -> Response:
    page = observations.list_observations(visit.context, id, visit.paging)
    return visit.show("observations.html", id=id, page=page)


@pages.form("/new/calibration", "technician")
def upload_calibration(visit: Visit) -> Response:
    form, review = visit.form(*FORM), None
    if visit.posted:
        with form:
            review = reviewed_table(
                visit, _upload(visit, form), CalibrationEntry, calibrations.add_calibration
            )
    if review and review.stored:
        return saved(f"calibrations/{review.answer.id}")
    plot = plot_of(review.answer) if review else None
    return visit.show("calibration_upload.html", form=form, review=review, plot=plot)


def _upload(visit: Visit, form: Form) -> uploads.Upload:
    given = form.given()
    if given.pop("holds") == "reported":
        named = ("reference", "mode", "range")
        crossfloat: dict[str, Any] = {name: given.pop(name) for name in named if name in given}
        upload = uploads.Upload(given | {"crossfloats": [crossfloat]}, {}, [])
    else:
        upload = upload_of(visit, form, given, uploads.with_crossfloats)
        exclude_points(form, upload)
    return crossfloat_fields.named(visit.state, "calibrations", upload)


def plot_of(calibration: Calibration) -> bytes | None:
    """Of the points that give the area. A reported result has none of its own."""
    if calibration.reported is not None:
        return None
    issued, crossfloats = calibration.issued, calibration.crossfloats
    points = [p for p in calibration.fit.points if crossfloats[p.crossfloat].transfers == "area"]
    return draw_fit(
        [point.p for point in points],
        [point.area for point in points],
        Area(issued.a0, issued.b1, issued.b2, issued.tare),
        excluded=[point.excluded is not None for point in points],
    )
