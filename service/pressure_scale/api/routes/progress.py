"""The progress of long writes."""

from pressure_scale.api.routing import AsViewer, v1_router
from pressure_scale.journal import progress
from pressure_scale.schemas.progress import Progress

router = v1_router("Whole scale")


@router.get("/progress/{key}")
async def get_progress(context: AsViewer, key: str) -> Progress:
    """How far your import or amendments with this `Idempotency-Key` have come, while they run."""
    return progress.get_progress(context.caller, key)
