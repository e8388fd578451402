"""Mass sets: the list, one with its pieces, and uploading one or its new values."""

from functools import partial
from typing import Any

from starlette.responses import Response

from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.operations.bench import mass_sets
from pressure_scale.operations.calibrating import uploads
from pressure_scale.operations.certificates import imports
from pressure_scale.operations.gauges import instruments
from pressure_scale.schemas.base import Entry, Id, Name
from pressure_scale.schemas.mass_sets import (
    Basis,
    DensityU,
    DensityValue,
    MassSetEntry,
    WeighingEntry,
)
from pressure_scale.web import fields, selections
from pressure_scale.web.forms import Field, Section, choice
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import reviewed, reviewed_table, upload_of
from pressure_scale.web.visit import Visit, saved

pages = Pages()

BASES = {
    "true-mass": "True mass",
    "conventional": "Conventional mass",
    "apparent-brass": "Apparent mass against brass",
}
UNLESS = "Unless the table states it."
WEIGHED = [
    Field("date", "Weighed on", hint=UNLESS, kind="date"),
    choice("basis", "The values are", BASES, hint=UNLESS),
]
PIECES = [
    *fields.table("One piece on each row. CSV, xlsx, xls or ods, with the units in its header."),
    Section(
        "The weighing",
        [
            Field("air_density_at_weighing", "Air density", "1.2 kg/m3", "1.2 kg/m³ if blank."),
            Field("correlation", "Correlation of the pieces", "0.5", "1 if blank."),
            Field("correlation_group", "Correlation group", hint="Shared by sets of one standard."),
            Field("source", "Source of the values", kind="lines"),
        ],
        folded=True,
    ),
]
NAMES = [Field("name", "Name"), Field("serial", "Serial number"), fields.owner()]
ASSET = Section("As your equipment list has it", selections.ASSET, folded=True)
DCC = [
    Section("", [fields.mass_set("id"), fields.DCC]),
    Section(
        "What the certificate may not say",
        [
            choice("basis", "The values are", BASES),
            fields.sized("density", "Density", "7920 kg/m3", "Of pieces that have none."),
            fields.sized("u_density", "u(density)", "25 kg/m3"),
            Field("correlation_group", "Correlation group", hint="Shared by sets of one standard."),
            Field("always_loaded", "Pieces that are always loaded", "piston", kind="words"),
        ],
    ),
]


class _DccOptions(Entry):
    id: Id
    basis: Basis | None = None
    density: DensityValue | None = None
    u_density: DensityU = 0.0
    always_loaded: tuple[Name, ...] = ()
    correlation_group: Name | None = None


@pages.get("/mass-sets", "viewer")
def list_mass_sets(visit: Visit) -> Response:
    return visit.show("mass_sets.html", page=mass_sets.list_mass_sets(visit.context, visit.paging))


@pages.get("/mass-sets/{id}", "viewer")
def get_mass_set(visit: Visit, id: str) -> Response:
    mass_set = mass_sets.get_mass_set(visit.context, id)
    page = mass_sets.list_mass_set_values(visit.context, id, visit.newest_first)
    parts = instruments.other_parts(visit.context, visit.context.record("mass-sets", id))
    return visit.show("mass_set.html", parts=parts, mass_set=mass_set, page=page)


@pages.form("/new/mass-set", "technician")
def upload_mass_set(visit: Visit) -> Response:
    heading = Section("", [Field("id", "Id", "MS-1", UNLESS), *WEIGHED, *NAMES])
    form, review = visit.form(heading, *PIECES, ASSET), None
    if visit.posted:
        with form:
            upload = upload_of(visit, form, form.given(), uploads.with_pieces)
            review = reviewed_table(visit, upload, MassSetEntry, mass_sets.enter_mass_set)
    if review and review.stored:
        return saved(f"mass-sets/{review.answer.id}")
    return visit.show("mass_set_upload.html", title="Add a mass set", form=form, review=review)


@pages.form("/mass-sets/{id}/values", "technician")
def upload_mass_set_values(visit: Visit, id: str) -> Response:
    def add(writing: Writing, entry: WeighingEntry) -> Outcome[Any]:
        return mass_sets.add_mass_set_values(writing, id, entry)

    visit.context.record("mass-sets", id)
    form, review = visit.form(Section("", WEIGHED), *PIECES), None
    if visit.posted:
        with form:
            upload = upload_of(visit, form, form.given(), partial(uploads.with_pieces, mass_set=id))
            review = reviewed_table(visit, upload, WeighingEntry, add)
    if review and review.stored:
        return saved(f"mass-sets/{id}")
    title = f"New values for {id}"
    return visit.show("mass_set_upload.html", title=title, form=form, review=review)


@pages.form("/new/mass-set/dcc", "technician")
def import_dcc_mass_set(visit: Visit) -> Response:
    form, review = visit.form(*DCC), None
    if visit.posted:
        with form:
            given = form.given()
            data = given.pop("dcc").data
            options = dict(form.parse(_DccOptions, given))
            review = reviewed(visit, partial(imports.import_dcc_mass_set, data=data, **options))
    if review and review.stored:
        return saved(f"mass-sets/{review.answer.id}")
    return visit.show("mass_set_dcc.html", form=form, review=review)
