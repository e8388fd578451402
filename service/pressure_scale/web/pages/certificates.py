"""Certificates: the list, one with its files, and issuing, amending or voiding one."""

from collections.abc import Mapping
from dataclasses import replace
from typing import get_args

from starlette.responses import Response

from pressure_scale.errors import InvalidError
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.operations.certificates import register, states
from pressure_scale.operations.certificates.numbers import amendment_id
from pressure_scale.operations.certificates.stages import leading_part
from pressure_scale.operations.gauges.details import details
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.records.base import Record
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
from pressure_scale.web.tester_fields import given_with_tester, tester_sections
from pressure_scale.web.uploads import reviewed
from pressure_scale.web.visit import Visit, saved
from pressure_scale.web.wording import words

pages = Pages()

KINDS = {"calibrations": "By area", "pressure-calibrations": "By pressure"}
STATES = {state: words(state).capitalize() for state in get_args(CertificateState)}
VARYING = ("issued", "pdf", "xml")
AUTHORIZED = Field("authorized_by", "Authorized by", hint="As in the settings if left blank.")
LEVEL = Field("reference_level", "Reference level", hint="Where on the item it lies.", kind="lines")
NUMBER = Field("number", "Certificate number", "2031/017", "The next one if left blank.")
UNIT = Field("unit", "The customer's unit", "psi", "Of pressure. It is printed beside SI.")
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
_AS_FOUND = "The id of the calibration before the work. The one above is then as left."
FORM = [
    Section(
        "",
        [
            Field("calibration", "Calibration", hint="Its id.", required=True),
            choice("kind", "Its kind", KINDS, default="calibrations"),
            NUMBER,
            AUTHORIZED,
            choice("language", "Language", {"": "As in the settings", **fields.LANGUAGES}),
            UNIT,
            LEVEL,
        ],
    ),
    *PARTICULARS,
    Section(
        "If it was adjusted or repaired",
        [Field("as_found", "Calibration as found", "", _AS_FOUND, "words")],
        folded=True,
    ),
    Section(
        "If it is not the first",
        [
            Field("reason", "Reason for an amendment", hint=_ON_PAPER, kind="lines"),
            Field("further", "Issue a further original, which replaces none", kind="flag"),
        ],
        folded=True,
    ),
    Section("For programs", [fields.own_id("In its address. Made up if left blank.")], folded=True),
]
VOIDING = Section(
    "", [Field("reason", "Reason", hint="The customer sees it.", kind="lines", required=True)]
)


@pages.get("/certificates", "customer")
def list_certificates(visit: Visit) -> Response:
    state = choice("state", "State", {"": "Any", **STATES})
    filters = [fields.gauge(need=False), Field("number", "Number"), state]
    form, page = visit.form(Section("", filters)), None
    with form:
        page = register.list_certificates(visit.context, visit.newest_first, **form.given())
    return visit.show("certificates.html", form=form, page=page)


@pages.get("/certificates/{id}", "customer")
def get_certificate(visit: Visit, id: str) -> Response:
    context = visit.context
    certificate = register.get_certificate(context, id)
    records = states.parts_of(visit.state, context.record("certificates", id))
    parts = [register.certificate_answer(context, one) for one in records if context.sees(one)]
    return visit.show("certificate.html", certificate=certificate, parts=parts)


def _draft(visit: Visit, entry: CertificateEntry) -> Response:
    pdf = register.draft_certificate(visit.context, entry)
    headers = {"Content-Disposition": 'attachment; filename="draft.pdf"'}
    return Response(pdf, media_type="application/pdf", headers=headers)


def _together(state: State, calibration: Record | None) -> list[Section]:
    """A field for the other piston-cylinders, offered where the gauge is part of an instrument."""
    instrument = calibration and details(state, calibration.subject or "").part_of
    if not instrument:
        return []
    hint = f"The ids of calibrations of the other piston-cylinders of {instrument}, with commas."
    return [Section("", [Field("together_with", "On one certificate with", "", hint, "words")])]


@pages.form("/new/certificate", "manager")
def add_certificate(visit: Visit) -> Response:
    state, kind = visit.state, visit.typed.get("kind", "")
    named = visit.typed.get("calibration", "").strip()
    record = state.find(kind if kind in KINDS else "calibrations", named)
    tester = [] if kind == "pressure-calibrations" else tester_sections()
    form, review = visit.form(FORM[0], *_together(state, record), *tester, *FORM[1:]), None
    standing = states.standing_certificates(state, record) if record else []

    def issue(writing: Writing) -> Outcome[Certificate]:
        given = given_with_tester(form)
        further = given.pop("further", False) and "reason" not in given
        outcome = register.add_certificate(writing, form.parse(CertificateEntry, given))
        # Only the dry run, which comes first, can tell a new certificate from a form sent again.
        if writing.dry_run and visit.watch.adds_records and standing and not further:
            raise InvalidError(
                f"It has the certificate {number_of(standing[-1])}. Amend that one, or ask for a "
                "further original under “If it is not the first”.",
                "calibration",
            )
        return outcome

    if visit.posted:
        with form:
            if "draft" in visit.typed:
                given = given_with_tester(form)
                given.pop("further", None)
                return _draft(visit, form.parse(CertificateEntry, given))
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


def _successor_field(state: State, name: str, withdrawn: Record) -> Field:
    records = state.records(withdrawn.kind, withdrawn.subject)
    ids = {one.id: f"{one.id}, of {one.date}" for one in records if not is_withdrawn(state, one)}
    heir = state.scale.history(withdrawn.subject or "").successor(withdrawn.origin)
    label, default = f"The calibration in place of {withdrawn.id}", heir.id if heir else ""
    hint = "" if ids else "Record the corrected calibration first, or void the certificate."
    return choice(name, label, ids, required=True, default=default, hint=hint)


def _amendment_form(visit: Visit, old: CertificateRecord) -> list[Section]:
    """It shows all that is carried over, so that any of it can be changed or removed."""
    state = visit.state
    first = [
        Field("reason", "Reason for the amendment", "", "It is printed.", "lines", required=True),
        replace(NUMBER, example="", hint="The old one with -A1, or the next such, if left blank."),
        AUTHORIZED,
        choice("language", "Language", fields.LANGUAGES),
        UNIT,
        LEVEL,
    ]
    for index, part in enumerate(states.parts_of(state, old)):
        if is_withdrawn(state, stated := states.stated_calibration(state, part)):
            listed = "as_found" if part.results.stage == "as-found" else "together_with"
            name = "calibration" if part is old else f"{listed}.{index}"
            first.insert(0, _successor_field(state, name, stated))
    id = Field("id", "Id", default=amendment_id(state, old.id), required=True)
    sections = [Section("", first), *PARTICULARS]
    carried = {"language": "en"} | filled(sections, old.results.particulars)
    shown = [_with_defaults(section, carried) for section in sections]
    if old.results.result is not None:
        shown += tester_sections(old.results.particulars.tester)
    return [*shown, Section("For programs", [id], folded=True)]


@pages.form("/certificates/{id}/amendment", "manager")
def amend_certificate(visit: Visit, id: str) -> Response:
    old = leading_part(visit.state, visit.context.record("certificates", id))
    form, review = visit.form(*_amendment_form(visit, old)), None
    if visit.posted:
        with form:
            # A blank field drops its particular. One that has no field is carried over.
            shown = {one.name.partition(".")[0] for one in form.fields}
            blank = dict.fromkeys(shown & Particulars.model_fields.keys() - {"tester"})
            given = blank | given_with_tester(form) | {"amends": old.id}
            entry = form.parse(CertificateEntry, given)
            if "draft" in visit.typed:
                return _draft(visit, entry)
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
