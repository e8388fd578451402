"""A gauge's record as its updates have left it."""

from typing import Any

import orjson

from pressure_scale.journal.kinds import derived
from pressure_scale.journal.state import State
from pressure_scale.scale.events import Gauge
from pressure_scale.schemas.gauges import GaugeEntry
from pressure_scale.schemas.quantities import PRESSURE


def stored_details(state: State, gauge: str) -> dict[str, Any]:
    """The fields that are set, in SI units."""
    fields: dict[str, Any] = orjson.loads(state.get("gauges", gauge).entry)
    for change in state.records("changes", gauge):
        fields = derived(change).get("details", fields)
    return fields


def details(state: State, gauge: str) -> GaugeEntry:
    return GaugeEntry.model_validate(stored_details(state, gauge))


def scale_gauge(id: str, entry: GaugeEntry) -> Gauge:
    expansion = entry.thermal_expansion
    return Gauge(
        id,
        entry.role,
        entry.medium,
        max(entry.range[0], PRESSURE.least),
        entry.range[1],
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
