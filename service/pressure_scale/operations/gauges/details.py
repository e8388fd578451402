"""A gauge's record as its updates have left it."""

from collections.abc import Sequence

from msgspec.structs import replace

from pressure_scale.journal.context import Context
from pressure_scale.journal.state import State
from pressure_scale.records.changes import ChangeRecord
from pressure_scale.records.gauges import StoredGauge
from pressure_scale.scale.events import Gauge
from pressure_scale.schemas.assets import AssetFields
from pressure_scale.schemas.quantities import PRESSURE

NAMES = ("name", "serial", "owner", *AssetFields.model_fields)


def details(state: State, gauge: str) -> StoredGauge:
    changes: Sequence[ChangeRecord] = state.records("changes", gauge)
    updates = (change.results.details for change in reversed(changes))
    return next(filter(None, updates), None) or state.get("gauges", gauge).entry


def shown_details(context: Context, id: str) -> StoredGauge:
    """At an earlier revision a customer still gets today's names, and never a seller's."""
    then = details(context.state, id)
    if context.caller.may("viewer") or not context.scale.updates_since(id, context.state.seq):
        return then
    now = details(context.lab.snapshot().state, id)
    return replace(then, **{name: getattr(now, name) for name in NAMES})


def scale_gauge(id: str, entry: StoredGauge) -> Gauge:
    expansion = entry.thermal_expansion
    # The scale goes by the size of a pressure.
    low, high = entry.range
    return Gauge(
        id,
        entry.role,
        entry.medium,
        max(low, -high, PRESSURE.least),
        max(high, -low),
        entry.t_ref,
        expansion.value if expansion else None,
        expansion.standard if expansion else 0.0,
        entry.absolute_mode_u or 0.0,
        entry.owner,
        transducer=entry.instrument == "transducer",
        tolerance=entry.tolerance,
        u_stability=entry.rated_stability.u_a_year if entry.rated_stability else None,
        calibration_interval=entry.calibration_interval,
    )
