"""Certificates: the list, one with its files, and issuing or amending one."""

from functools import partial

from starlette.responses import Response

from pressure_scale.operations.certificates import register
from pressure_scale.schemas.certificates import CertificateEntry
from pressure_scale.web import fields
from pressure_scale.web.forms import Field, Section, choice
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import reviewed
from pressure_scale.web.visit import Visit, saved

pages = Pages()

KINDS = {"calibrations": "By area", "pressure-calibrations": "By pressure"}
_AMENDS = "Leave it blank for a first certificate. An amendment states today's result."
FORM = [
    Section(
        "",
        [
            Field("calibration", "Calibration", hint="Its id.", required=True),
            choice("kind", "Its kind", KINDS, default="calibrations"),
            Field("id", "Certificate number", "2031-017", "Made up if left blank."),
            Field("authorized_by", "Authorized by", hint="As in the settings if left blank."),
            Field(
                "reference_level",
                "Reference level",
                hint="Where on the item it lies.",
                kind="lines",
            ),
            Field("reason", "Reason for an amendment", hint=_AMENDS, kind="lines"),
        ],
    ),
    Section(
        "The customer", fields.contact("customer."), "The gauge's owner if left blank.", folded=True
    ),
    Section(
        "The item and the order",
        [
            Field("order", "Order"),
            Field("received", "Received on", kind="date"),
            Field("location", "Place of calibration", hint="If not at the laboratory."),
            Field("description", "The item and its state", kind="lines"),
            Field("conditions", "Further conditions", kind="lines"),
            Field("remarks", "Remarks", kind="lines"),
        ],
        folded=True,
    ),
]


@pages.get("/certificates", "customer")
def list_certificates(visit: Visit) -> Response:
    form, page = visit.form(Section("", [fields.gauge(need=False)])), None
    with form:
        gauge = form.given().get("gauge")
        page = register.list_certificates(visit.context, visit.newest_first, gauge)
    return visit.show("certificates.html", form=form, page=page)


@pages.get("/certificates/{id}", "customer")
def get_certificate(visit: Visit, id: str) -> Response:
    return visit.show("certificate.html", certificate=register.get_certificate(visit.context, id))


@pages.form("/new/certificate", "manager")
def add_certificate(visit: Visit) -> Response:
    form, review = visit.form(*FORM), None
    if visit.posted:
        with form:
            issue = partial(register.add_certificate, entry=form.parse(CertificateEntry))
            review = reviewed(visit, issue, varying=("issued", "pdf", "xml"))
    if review and review.stored:
        return saved(f"certificates/{review.answer.id}")
    return visit.show("certificate_new.html", form=form, review=review)
