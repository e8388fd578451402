"""Uploading years of old calibrations as one table."""

import hashlib

from starlette.responses import Response

from pressure_scale.errors import InvalidError
from pressure_scale.operations.documents import history
from pressure_scale.schemas.moving_in import HistoryImported
from pressure_scale.web import fields
from pressure_scale.web.routing import Pages
from pressure_scale.web.uploads import Review, upload_of
from pressure_scale.web.visit import Visit, redirect

pages = Pages()

TABLE = fields.table("A spreadsheet or CSV file, with the units in its header.")


class _NotAsShownError(Exception):
    pass


@pages.form("/new/history", "technician")
def upload_history(visit: Visit) -> Response:
    form, review = visit.form(*TABLE), None
    if visit.posted:
        with form:
            upload = upload_of(visit, form, form.given(), history.with_history)
            assert isinstance(upload, history.HistoryUpload)
            review = _reviewed(visit, upload)
    if review and review.stored:
        return redirect("/calibrations?saved=1")
    return visit.show("history_upload.html", form=form, review=review)


def _reviewed(visit: Visit, upload: history.HistoryUpload) -> Review:
    """Saves if asked to, unless that would make anything else than was shown.

    A long table takes long to record. So saving makes no second dry run first, as other uploads
    do: it compares its own answer with the one that was shown, before it stores anything.
    """
    rows, seal = ascii(upload.history.results), ""

    def check(answer: HistoryImported) -> None:
        nonlocal seal
        shown = answer.model_dump_json(exclude={"revision", "impacts"})
        seal = hashlib.sha256(f"{shown}{rows}".encode()).hexdigest()
        if saving and seal != visit.typed["save"] and answer.created:
            raise _NotAsShownError

    if saving := "save" in visit.typed:
        try:
            return Review(history.upload_history(visit.writing, upload, check).answer, seal, True)
        except _NotAsShownError:
            saving = False
        except InvalidError:
            # A question that is still open is asked again below the preview.
            if not visit.watch.refused:
                raise
            saving = False
    return Review(history.upload_history(visit.dry_run, upload, check).answer, seal, False)
