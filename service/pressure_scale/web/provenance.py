"""What a calibration's page shows of where its result came from."""

from typing import Any

from pressure_scale.operations.administration import audit
from pressure_scale.web.visit import Visit


def provenance(visit: Visit, kind: str, id: str) -> dict[str, Any]:
    """The stored record and, for staff, who entered it and the writes that moved it."""
    context, trail = visit.context, None
    if visit.may("viewer"):
        moves = audit.list_moves(context, kind, id, visit.paging)
        trail = audit.get_audit_record(context, kind, id), moves
    return {"record": context.record(kind, id), "trail": trail}
