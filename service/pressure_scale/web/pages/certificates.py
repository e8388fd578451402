"""Certificates: the list, one with its files, and issuing, amending or voiding one."""

from collections.abc import Mapping
from dataclasses import replace
from typing import get_args

from starlette.responses import Response

from pressure_scale.errors import InvalidError
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.operations.certificates import register, states
from pressure_scale.operations.certificates.issuing import amendment_id
from pressure_scale.records.certificates import CertificateRecord
from pressure_scale.schemas.certificates import (
    Certificate,
    CertificateEntry,
    CertificateState,
    Particulars,
    VoidingEntry,
)
from pressure_scale.web import fields
from pressure_scale.web.filling import filled
from pressure_scale.web.forms import Field, Section, choice
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import reviewed
from pressure_scale.web.visit import Visit, saved
from pressure_scale.web.wording import words

pages = Pages()

KINDS = {"calibrations": "By area", "pressure-calibrations": "By pressure"}
STATES = {state: words(state).capitalize() for state in get_args(CertificateState)}
VARYING = ("issued", "pdf", "xml")
AUTHORIZED = Field("authorized_by", "Authorized by", hint="As in the settings if left blank.")
LEVEL = Field("reference_level", "Reference level", hint="Where on the item it lies.", kind="lines")
PARTICULARS = [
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
_ON_PAPER = "Only to amend a result whose certificate is not on file. It states today's result."
FORM = [
    Section(
        "",
        [
            Field("calibration", "Calibration", hint="Its id.", required=True),
            choice("kind", "Its kind", KINDS, default="calibrations"),
            Field("id", "Certificate number", "2031-017", "Made up if left blank."),
            AUTHORIZED,
            LEVEL,
        ],
    ),
    *PARTICULARS,
    Section(
        "If it is not the first",
        [
            Field("reason", "Reason for an amendment", hint=_ON_PAPER, kind="lines"),
            Field("further", "Issue a further original, which replaces none", kind="flag"),
        ],
        folded=True,
    ),
]
VOIDING = Section(
    "", [Field("reason", "Reason", hint="The customer sees it.", kind="lines", required=True)]
)


@pages.get("/certificates", "customer")
def list_certificates(visit: Visit) -> Response:
    filters = [fields.gauge(need=False), choice("state", "State", {"": "Any", **STATES})]
    form, page = visit.form(Section("", filters)), None
    with form:
        page = register.list_certificates(visit.context, visit.newest_first, **form.given())
    return visit.show("certificates.html", form=form, page=page)


@pages.get("/certificates/{id}", "customer")
def get_certificate(visit: Visit, id: str) -> Response:
    return visit.show("certificate.html", certificate=register.get_certificate(visit.context, id))


@pages.form("/new/certificate", "manager")
def add_certificate(visit: Visit) -> Response:
    form, review, state = visit.form(*FORM), None, visit.state
    kind = form.typed.get("kind", "")
    named = form.typed.get("calibration", "").strip()
    record = state.find(kind if kind in KINDS else "calibrations", named)
    standing = states.standing_certificates(state, record) if record else []

    def issue(writing: Writing) -> Outcome[Certificate]:
        given = form.given()
        further = given.pop("further", False) and "reason" not in given
        outcome = register.add_certificate(writing, form.parse(CertificateEntry, given))
        # Only the dry run, which comes first, can tell a new certificate from a form sent again.
        if writing.dry_run and visit.watch.adds_records and standing and not further:
            raise InvalidError(
                f"It has the certificate {standing[-1].id}. Amend that one, or ask for a further "
                "original under “If it is not the first”.",
                "calibration",
            )
        return outcome

    if visit.posted:
        with form:
            review = reviewed(visit, issue, varying=VARYING)
    if review and review.stored:
        return saved(f"certificates/{review.answer.id}")
    doubted = states.awaiting_replacement(state, record) if record else []
    return visit.show(
        "certificate_new.html",
        form=form,
        review=review,
        calibration=named,
        replaceable=dict.fromkeys(one.id for one in (*standing, *doubted)),
    )


def _with_defaults(section: Section, texts: Mapping[str, str]) -> Section:
    listed = [replace(one, default=texts.get(one.name, one.default)) for one in section.fields]
    return replace(section, fields=listed, folded=False)


def _amendment_form(visit: Visit, old: CertificateRecord) -> list[Section]:
    """It shows all that is carried over, so that any of it can be changed or removed."""
    state, stated = visit.state, states.stated_calibration(visit.state, old)
    first = [
        Field("reason", "Reason for the amendment", "", "It is printed.", "lines", required=True),
        Field("id", "Certificate number", default=amendment_id(state, old.id), required=True),
        AUTHORIZED,
        LEVEL,
    ]
    if is_withdrawn(state, stated):
        records = state.records(stated.kind, stated.subject)
        ids = {
            one.id: f"{one.id}, of {one.date}" for one in records if not is_withdrawn(state, one)
        }
        heir = state.scale.history(stated.subject or "").successor(stated.origin)
        label, default = f"The calibration in place of {stated.id}", heir.id if heir else ""
        hint = "" if ids else "Record the corrected calibration first, or void the certificate."
        first.insert(
            0, choice("calibration", label, ids, required=True, default=default, hint=hint)
        )
    sections = [Section("", first), *PARTICULARS]
    carried = filled(sections, old.results.particulars)
    return [_with_defaults(section, carried) for section in sections]


@pages.form("/certificates/{id}/amendment", "manager")
def amend_certificate(visit: Visit, id: str) -> Response:
    old = visit.context.record("certificates", id)
    form, review = visit.form(*_amendment_form(visit, old)), None
    if visit.posted:
        with form:
            # A blank field drops its particular. One that has no field is carried over.
            shown = {one.name.partition(".")[0] for one in form.fields}
            blank = dict.fromkeys(shown & Particulars.model_fields.keys())
            given = blank | form.given() | {"amends": id}
            entry = form.parse(CertificateEntry, given)
            review = reviewed(
                visit, lambda writing: register.add_certificate(writing, entry), varying=VARYING
            )
    if review and review.stored:
        return saved(f"certificates/{review.answer.id}")
    certificate = register.certificate_answer(visit.context, old)
    return visit.show("certificate_amendment.html", form=form, review=review, old=certificate)


@pages.form("/certificates/{id}/voiding", "manager")
def void_certificate(visit: Visit, id: str) -> Response:
    certificate, form = register.get_certificate(visit.context, id), visit.form(VOIDING)
    if visit.posted:
        with form:
            register.void_certificate(visit.writing, id, form.parse(VoidingEntry))
            return saved(f"certificates/{id}")
    return visit.show("certificate_voiding.html", form=form, old=certificate)
