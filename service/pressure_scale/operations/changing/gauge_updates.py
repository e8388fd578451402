"""Correcting a gauge's record, or giving it a new owner. No result may move with it."""

from collections.abc import Iterator

from msgspec.structs import asdict
from pydantic import TypeAdapter

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.draft import Admitted, Draft
from pressure_scale.journal.withdrawn import named, resting_on
from pressure_scale.operations.gauges.details import details, scale_gauge
from pressure_scale.operations.gauges.serials import serial_warnings
from pressure_scale.records.base import Record, as_stored, fields_of
from pressure_scale.records.changes import ChangeRecord, ChangeResults, StoredGaugeUpdate
from pressure_scale.records.crossfloats import ReducedResults
from pressure_scale.records.gauges import StoredGauge
from pressure_scale.scale.events import Calibration, Gauge
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.gauges import GaugeEntry
from pressure_scale.schemas.refusals import parsed

GAUGE_ENTRY = TypeAdapter(GaugeEntry)
# Every stored area and ratio takes its meaning from these.
DEFINING = ("t_ref", "instrument")
# Each record that was reduced with these keeps its own copy of them.
REDUCING = ("medium", "thermal_expansion", "piston_volume", "circumference")


def admit(draft: Draft, entry: StoredGaugeUpdate) -> Admitted:
    id = draft.gauge(entry.gauge, transducer=True).id
    if entry.date > draft.today:
        raise InvalidError("An update applies at once, so it cannot be dated ahead.", "date")
    old = details(draft.state, id)
    with at("set"):
        new = as_stored(parsed(GAUGE_ENTRY, fields_of(old) | entry.set), StoredGauge)
        changed = {name for name, value in asdict(new).items() if value != getattr(old, name)}
        if not changed:
            raise InvalidError(f"It leaves {id} as it is.")
        warnings = list(_checked(draft, scale_gauge(id, new), changed))
    if "serial" in changed:
        warnings += serial_warnings(draft.state, id, new)
    return Admitted(id, entry.date, ChangeResults(details=new), warnings)


def _checked(draft: Draft, gauge: Gauge, changed: set[str]) -> Iterator[str]:
    """Refuse what would move a result, and warn of what keeps the old fields."""
    if changed.isdisjoint({*DEFINING, *REDUCING, "absolute_mode_u", "range"}):
        return
    scale, resting = draft.scale, resting_on(draft.state, gauge.id)
    for name in changed.intersection(DEFINING) if resting else ():
        raise InvalidError(
            f"The results of {named(resting)} take their meaning from it. Withdraw those "
            "first, or record the gauge anew under another id.",
            name,
        )
    users = list(scale.users(gauge.id))
    absolute = [one for one in users if (gauge.id, True) in one.references]
    if "absolute_mode_u" in changed and absolute:
        raise InvalidError(
            f"It is part of the uncertainty of {named(absolute)}. To add uncertainty, "
            "recharacterize the gauge with a `shift` of 0 and a `u`.",
            "absolute_mode_u",
        )
    if "range" in changed:
        history, origins = scale.history(gauge.id), {record.origin for record in resting}
        own = [one for one in history.in_force if isinstance(one, Calibration)]
        for calibration in (one for one in (*own, *users) if one.origin in origins):
            with at("range"), at(calibration.origin):
                for p in _pressures(scale, calibration, gauge.id):
                    gauge.check_pressure(p)
        if own:
            yield f"Shifts of {named(own)} are still judged over the range that it had then."
    if reduced := [one for one in resting if changed.intersection(REDUCING) and _reduced(one)]:
        yield (
            f"The old value stays in {named(reduced)}. Withdraw and replace each that it was "
            "wrong for: that reduces it again, and reports what moves."
        )


def _pressures(scale: Scale, calibration: Calibration, gauge: str) -> Iterator[float]:
    """The limits of the pressures that a calibration put on one of its gauges."""
    if not calibration.defines:
        yield from (calibration.low, calibration.high)
    elif (response := scale.response(calibration)) is not None:
        for series, span in zip(response.series, response.spans, strict=True):
            use = None if series.reference is None else calibration.references[series.reference]
            if gauge in (calibration.subject, use and use.gauge):
                yield from span


def _reduced(record: Record) -> bool:
    """Whether a record was reduced from raw observations, or from another temperature."""
    if isinstance(record.results, ReducedResults):
        return record.results.apparatus is not None
    return getattr(record.entry, "t_ref", None) is not None


def apply(scale: Scale, record: ChangeRecord, entry: StoredGaugeUpdate) -> Scale:
    assert record.results.details is not None
    return scale.with_update(scale_gauge(entry.gauge, record.results.details), record.seq)
