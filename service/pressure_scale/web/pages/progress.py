"""How far the write of a form has come, for the page that is waiting for it."""

from starlette.responses import PlainTextResponse, Response

from pressure_scale.errors import NotFoundError
from pressure_scale.journal.progress import get_progress
from pressure_scale.web.routing import Pages
from pressure_scale.web.visit import Visit

pages = Pages()


@pages.get("/progress", "technician")
def show_progress(visit: Visit) -> Response:
    try:
        progress = get_progress(visit.caller, visit.query.get("key", ""))
    except NotFoundError:
        return PlainTextResponse("Working…")
    return PlainTextResponse(f"{progress.work}: {progress.done:,} of {progress.total:,}")
