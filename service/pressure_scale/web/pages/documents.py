"""The whole scale: importing a document or a DCC, and exporting."""

from starlette.responses import Response

from pressure_scale.formats.documents import read_document
from pressure_scale.operations.documents import exchange
from pressure_scale.web.forms import Field, Section
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit

pages = Pages()

_HINT = "YAML or JSON. It is taken whole, or not at all."
DOCUMENT = Section("", [Field("document", "Scale document", "", _HINT, "file", True)])


@pages.get("/imports", "viewer")
def offer_import(visit: Visit) -> Response:
    return visit.show("imports.html", form=visit.form(DOCUMENT), imported=None)


@pages.post("/imports", "technician")
def import_document(visit: Visit) -> Response:
    form, imported = visit.form(DOCUMENT), None
    form.names_as_written = True
    writing = visit.writing if "save" in visit.typed else visit.dry_run
    with form:
        document = read_document(form.given()["document"].data)
        imported = exchange.import_document(writing, document).answer
        if not writing.dry_run:
            form.forget("document")
    return visit.show("imports.html", form=form, imported=imported, dry_run=writing.dry_run)
