"""A gauge's history at one pressure."""

import datetime
from collections.abc import Iterable

from pressure_scale.metrology.curves import CONSTANT, basis, term
from pressure_scale.metrology.gls import frozen
from pressure_scale.metrology.sources import NO_SOURCES
from pressure_scale.scale.events import Calibration, Determination, Drift, Gauge, Restatement
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.series import Entry, Estimate, Series
from pressure_scale.scale.time import Position
from pressure_scale.scale.value import Value


def middle(*gauges: Gauge) -> float:
    """The pressure half way along the range that the gauges share."""
    return (max(one.low for one in gauges) + min(one.high for one in gauges)) / 2


def estimate(value: Value, p: float) -> Estimate:
    return Estimate(value.at(p), frozen(value.sources, p))


def growth(drifts: Iterable[Drift], start: datetime.date, end: datetime.date) -> Estimate:
    """The factor by which recorded drifts changed an area between two dates."""
    value = Value(term(CONSTANT), NO_SOURCES)
    for drift in drifts:
        value = value.drifted(drift, start.toordinal(), end.toordinal())
    return estimate(value, 1.0)


def determinations(scale: Scale, gauge: str, until: Position) -> list[Determination]:
    """Each occasion on which the gauge's value was found or stated, in order."""
    history = scale.history(gauge)
    stated = [event for event in history.in_force if isinstance(event, Restatement)]
    found: list[Determination] = [*history.determinations, *stated]
    return sorted((one for one in found if one.position <= until), key=lambda one: one.position)


def issued_area(determination: Determination, p: float) -> float:
    curve = (
        determination.method.issued().curve
        if isinstance(determination, Calibration)
        else determination.curve
    )
    return float(basis(p) @ curve)


def gauge_series(scale: Scale, gauge: str, p: float, until: Position) -> Series:
    """A gauge's values at one pressure. Those whose chain has lost its root are left out."""
    drifts = scale.history(gauge).drifts
    entries: list[Entry] = []
    for determination in determinations(scale, gauge, until):
        on_day = scale.on_day(gauge, determination.position + 1)
        value = scale.value_of(on_day)
        if on_day is None or value is None:
            continue
        rebased, stands = estimate(value, p), on_day.in_force.determination
        first = entries[0].date if entries else determination.date
        entries.append(
            Entry(
                determination.origin,
                determination.date,
                issued_area(determination, p),
                rebased,
                rebased / growth(drifts, first, determination.date),
                None if stands is determination else stands.origin,
            )
        )
    return Series(entries)
