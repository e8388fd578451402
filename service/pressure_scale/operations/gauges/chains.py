"""A gauge's chain of traceability, and all that relies on it."""

from pressure_scale.journal.context import Context, Paging
from pressure_scale.operations.reports.impacts import concerned
from pressure_scale.scale import graph
from pressure_scale.scale.events import Calibration, Determination
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.values import Link


def link(context: Context, determination: Determination, depth: int) -> Link:
    scale = context.scale
    history = scale.history(determination.subject)
    above = graph.references(scale, determination) if isinstance(determination, Calibration) else ()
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


def get_upstream(context: Context, id: str, paging: Paging) -> Page[Link]:
    """From the record that defines the gauge, at depth 0, up to the roots."""
    in_force = context.scale.history(context.gauge(id).id).in_force_at(end_of(context.as_of))
    if in_force is None:
        return _page(context, {}, paging)
    chain = graph.upstream(context.scale, in_force.determination)
    return _page(context, graph.depths(chain.reverse(copy=False), [in_force.determination]), paging)


def get_downstream(context: Context, id: str, paging: Paging) -> Page[Link]:
    """Every calibration up to the day that is asked about that rests on any value of the gauge."""
    chain = graph.downstream(context.scale, context.gauge(id).id, end_of(context.as_of))
    tops = [determination for determination in chain if determination.subject == id]
    users = list({user: None for top in tops for user in chain.successors(top)})
    depths = {
        determination: depth + 1 for determination, depth in graph.depths(chain, users).items()
    }
    return _page(context, depths, paging)
