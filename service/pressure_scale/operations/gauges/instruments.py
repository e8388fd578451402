"""The piston-cylinders and mass sets that make up one instrument."""

from pressure_scale.journal.context import Context
from pressure_scale.journal.withdrawn import standing
from pressure_scale.operations.gauges.details import details
from pressure_scale.records.base import Record

_PARTS = ("gauges", "mass-sets")


def _whole(context: Context, part: Record) -> tuple[str | None, str | None]:
    """The instrument that a gauge or a mass set is part of, and its owner."""
    if part.kind == "gauges":
        gauge = details(context.state, part.id)
        return gauge.part_of, gauge.owner
    corrected = (standing(context.state, part) or part).entry
    return corrected.part_of or part.entry.part_of, corrected.owner or part.entry.owner


def other_parts(context: Context, part: Record) -> list[Record]:
    """Two owners may each have a "Balance 1", so parts with different owners stay apart."""
    name, owner = _whole(context, part)
    if name is None:
        return []
    fitting = {(name, owner), (name, None)}
    return [
        one
        for kind in _PARTS
        for one in context.records(kind)
        if one is not part
        if (whole := _whole(context, one)) in fitting or (owner is None and whole[0] == name)
        if standing(context.state, one)
    ]
