"""A gauge's value on a past day, as the laboratory knew it on that day."""

from pressure_scale.journal.context import Context
from pressure_scale.metrology.gls import COVERAGE
from pressure_scale.operations.gauges.expressions import result
from pressure_scale.operations.gauges.uncertainties import Given, pressures
from pressure_scale.scale.stability.gauges import middle
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.quantities import Mode
from pressure_scale.schemas.values import KnownThen, UncertaintyPoint
from pressure_scale.store.trail import last_revision_of


def get_known_then(
    context: Context, id: str, p: Given | None = None, mode: Mode = "gauge"
) -> KnownThen:
    """From the journal as it stood at the end of the day, if that gave the gauge a value.

    An archive is entered years after its dates. It is read without the changes of later dates.
    """
    gauge, position, absolute = context.gauge(id), end_of(context.as_of), mode == "absolute"
    (asked,) = pressures([middle(gauge) if p is None else p], mode, gauge)
    with context.lab.engine.connect() as connection:
        written = min(last_revision_of(connection, context.as_of), context.state.revision)
    then = context.state.at(written).scale
    from_journal = then.on_day(id, position) is not None
    if not from_journal:
        then = context.scale.view(known_on=context.as_of)
    on_day = then.on_day(id, position)
    value, today = then.value_of(on_day, absolute), context.scale.value(id, position, absolute)
    point = None
    if value is not None:
        u, beyond = value.u(asked), value.extrapolated(asked)
        point = UncertaintyPoint(
            p=asked, area=value.at(asked), u_rel=u, U_rel=COVERAGE * u, extrapolated=beyond
        )
    return KnownThen(
        as_of=context.as_of,
        revision=context.state.revision,
        gauge=id,
        mode=mode,
        known_at_revision=written if from_journal else None,
        defined_by=on_day.in_force.determination.origin if on_day else None,
        value=result(value, gauge) if value else None,
        point=point,
        shift=today.at(asked) / value.at(asked) - 1 if today and value else None,
    )
