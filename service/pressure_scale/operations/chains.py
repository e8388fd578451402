"""A gauge's chain of traceability, and all that relies on it."""

from pressure_scale.operations.context import Paging, Reading
from pressure_scale.operations.impacts import concerned
from pressure_scale.scale import graph
from pressure_scale.scale.events import Calibration, Finding
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.values import Link


def link(reading: Reading, finding: Finding, depth: int) -> Link:
    scale = reading.scale
    history = scale.history(finding.subject)
    above = graph.references(scale, finding) if isinstance(finding, Calibration) else ()
    shifts = {
        shift: None
        for definition in history.timeline.definitions
        if definition.finding is finding
        for shift in definition.shifts
    }
    drifts = [drift for drift in history.drifts if drift.until > finding.day]
    gauge, owner = concerned(reading.state, reading.state.by_seq(finding.seq))
    return Link(
        kind=finding.kind,
        id=finding.id,
        gauge=gauge,
        owner=owner,
        date=finding.date,
        depth=depth,
        references=list(dict.fromkeys(one.origin for one in above)),
        changes=[change.id for change in (*shifts, *drifts)],
    )


def _page(reading: Reading, depths: dict[Finding, int], paging: Paging) -> Page[Link]:
    ordered = sorted(depths, key=lambda finding: (depths[finding], finding.position))
    return paging.page(ordered, lambda finding: link(reading, finding, depths[finding]))


def get_upstream(reading: Reading, id: str, paging: Paging) -> Page[Link]:
    """From the record that defines the gauge, at depth 0, up to the roots."""
    definition = reading.scale.history(reading.gauge(id).id).definition(end_of(reading.as_of))
    if definition is None:
        return _page(reading, {}, paging)
    chain = graph.upstream(reading.scale, definition.finding)
    return _page(reading, graph.depths(chain.reverse(copy=False), [definition.finding]), paging)


def get_downstream(reading: Reading, id: str, paging: Paging) -> Page[Link]:
    """Every calibration up to the reading's day that rests on any value of the gauge."""
    chain = graph.downstream(reading.scale, reading.gauge(id).id, end_of(reading.as_of))
    tops = [finding for finding in chain if finding.subject == id]
    users = list({user: None for top in tops for user in chain.successors(top)})
    depths = {finding: depth + 1 for finding, depth in graph.depths(chain, users).items()}
    return _page(reading, depths, paging)
