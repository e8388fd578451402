"""Giving a gauge a value from outside the scale, typed or from a DCC."""

import hashlib
from dataclasses import replace
from functools import partial

from starlette.responses import Response

from pressure_scale.journal.withdrawn import unspent_id
from pressure_scale.operations.certificates import imports
from pressure_scale.operations.gauges import characterizations
from pressure_scale.schemas.base import Entry, Id, Name
from pressure_scale.schemas.gauges import CharacterizationEntry
from pressure_scale.schemas.papers import Share
from pressure_scale.schemas.quantities import Temperature
from pressure_scale.web import fields, paper_fields
from pressure_scale.web.forms import Field, Form, Section, choice, today
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import Review, reviewed
from pressure_scale.web.visit import Visit, saved

pages = Pages()

SOURCES = {"typed": "Typed below", "dcc": "A digital certificate (DCC)"}
TYPED = ("from", "typed")
FORM = [
    Section("", [fields.gauge(), choice("from", "The value is", SOURCES, default="typed")]),
    Section(
        "The area",
        [today(label="Valid from", hint="Before the calibrations that used it."), *fields.area()],
        "A = A0 (1 + b1 p + b2 p²)",
        when=TYPED,
    ),
    *(replace(part, when=TYPED) for part in paper_fields.uncertainty()),
    Section(
        "The certificate",
        [
            *paper_fields.validity(),
            Field("source", "Source", "Certificate 1234 of …", kind="lines"),
        ],
        when=TYPED,
    ),
    Section(
        "", [fields.DCC, Field("item", "Item", hint="If it is for several.")], when=("from", "dcc")
    ),
    Section(
        "Id, temperature and correlation",
        [
            fields.own_id("GAUGE-DATE if left blank."),
            Field("t_ref", "Stated at", "20 °C", "If not at the gauge's temperature."),
            *paper_fields.correlation(),
            replace(paper_fields.DOF, when=TYPED),
        ],
        folded=True,
    ),
]
SCAN = Section("", [paper_fields.scan()], when=TYPED)


class _DccOptions(Entry):
    gauge: Id
    id: Id | None = None
    t_ref: Temperature | None = None
    item: Name | None = None
    correlation_group: Name | None = None
    correlation: Share | None = None


@pages.form("/new/characterization", "technician")
def add_characterization(visit: Visit) -> Response:
    form, review = visit.form(*FORM, SCAN), None
    if visit.posted:
        with form:
            review = _reviewed(visit, form)
    if review and review.stored:
        return saved(f"gauges/{review.answer.gauge}")
    return visit.show("characterization_new.html", form=form, review=review)


def _reviewed(visit: Visit, form: Form) -> Review:
    given = form.given()
    if given.pop("from") == "dcc":
        data = given.pop("dcc").data
        options = dict(form.parse(_DccOptions, given))
        return reviewed(visit, partial(imports.import_dcc_characterization, data=data, **options))
    scan = given.pop("scan", None)
    entry = form.parse(CharacterizationEntry, given)
    usual = unspent_id(visit.state, "characterizations", f"{entry.gauge[:89]}-{entry.date}")
    entry = entry.model_copy(update={"id": entry.id or usual})
    if scan and not scan.kept:
        form.notes.append(f"{scan.name} is too large to stay in the form. Choose it again to save.")
    write = partial(characterizations.add_characterization, entry=entry, scan=scan)
    return reviewed(visit, write, scan and hashlib.sha256(scan.data).hexdigest())
