"""Two gauges with one serial number, which are often one gauge entered twice."""

from itertools import islice

from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.gauges.details import details
from pressure_scale.records.gauges import StoredGauge
from pressure_scale.scale.gauge_status import is_withdrawn

MOST_NAMED = 3


def serial_key(gauge: StoredGauge | None) -> str | None:
    """The same for "C-101" and "c 101". "Unknown" and "000" are no serial numbers."""
    plain = "".join(filter(str.isalnum, gauge.serial or "")).casefold() if gauge else ""
    is_number = any(map(str.isdigit, plain)) and plain.strip("0")
    return f"serial/{plain}" if is_number else None


def serial_warnings(state: State, id: str, gauge: StoredGauge) -> list[str]:
    """Only a warning: two makers may use one number, and two pistons one base."""
    if (key := serial_key(gauge)) is None:
        return []
    ever = [one.subject for kind in ("gauges", "changes") for one in state.records(kind, key)]
    now = (
        other
        for other in dict.fromkeys(ever)
        if other is not None and other != id
        if serial_key(details(state, other)) == key and not is_withdrawn(state.scale, other)
    )
    if others := list(islice(now, MOST_NAMED)):
        return [
            f"The serial number {quoted(gauge.serial or '')} is that of {' and '.join(others)} "
            "too. Is this one gauge, entered twice?"
        ]
    return []
