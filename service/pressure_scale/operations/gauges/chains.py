"""A gauge's chain of traceability, and all that relies on it."""

from pressure_scale.journal.context import Context, Paging
from pressure_scale.operations.reports.impacts import concerned
from pressure_scale.scale.events import Determination
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.values import Link


def link(context: Context, determination: Determination, depth: int) -> Link:
    scale = context.scale
    history = scale.history(determination.subject)
    above = scale.graph.references(determination)
    shifts = {
        shift: None
        for in_force in history.timeline.values
        if in_force.determination is determination
        for shift in in_force.shifts
    }
    drifts = [drift for drift in history.drifts if drift.until > determination.day]
    gauge, owner = concerned(context.state, context.state.by_seq(determination.seq))
    return Link(
        kind=determination.kind,
        id=determination.id,
        gauge=gauge,
        owner=owner,
        date=determination.date,
        depth=depth,
        references=list(dict.fromkeys(one.origin for one in above)),
        changes=[change.id for change in (*shifts, *drifts)],
    )


def _page(context: Context, depths: dict[Determination, int], paging: Paging) -> Page[Link]:
    ordered = sorted(
        depths, key=lambda determination: (depths[determination], determination.position)
    )
    return paging.page(
        ordered, lambda determination: link(context, determination, depths[determination])
    )


def chain(context: Context, id: str) -> dict[Determination, int]:
    """All that a gauge's value rests on, by depth. A transducer's last calibration counts."""
    scale, position = context.scale, end_of(context.as_of)
    in_force = scale.history(context.gauge(id).id).in_force_at(position)
    start = in_force.determination if in_force else scale.graph.calibration_at(id, position)
    return scale.graph.depths_above(start) if start else {}


def get_upstream(context: Context, id: str, paging: Paging) -> Page[Link]:
    """From the gauge's own record, at depth 0, up to the roots."""
    return _page(context, chain(context, id), paging)


def get_downstream(context: Context, id: str, paging: Paging) -> Page[Link]:
    """Every calibration up to the day that is asked about that rests on any value of the gauge."""
    depths = context.scale.graph.depths_below(context.gauge(id).id, end_of(context.as_of))
    return _page(context, depths, paging)
