"""Correcting a gauge's record, or giving it a new owner. No result may move with it."""

from collections.abc import Iterator

import orjson
from pydantic import TypeAdapter

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, derived
from pressure_scale.journal.withdrawn import named, resting_on
from pressure_scale.operations.gauges.details import details, scale_gauge, stored_details
from pressure_scale.scale.events import Calibration, Gauge
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.changes import GaugeUpdateEntry
from pressure_scale.schemas.gauges import GaugeEntry
from pressure_scale.schemas.refusals import parsed
from pressure_scale.store.journal import Record

GAUGE_ENTRY = TypeAdapter(GaugeEntry)
# Every stored area and ratio takes its meaning from these.
DEFINING = ("t_ref", "instrument")
# Each record that was reduced with these keeps its own copy of them.
REDUCING = ("medium", "thermal_expansion", "piston_volume", "circumference")


def admit(draft: Draft, entry: GaugeUpdateEntry) -> Admitted:
    id = draft.gauge(entry.gauge, transducer=True).id
    if entry.date > draft.today:
        raise InvalidError("An update applies at once, so it cannot be dated ahead.", "date")
    old = details(draft.state, id)
    with at("set"):
        new = parsed(GAUGE_ENTRY, stored_details(draft.state, id) | entry.set)
        changed = {name for name, value in new if value != getattr(old, name)}
        if not changed:
            raise InvalidError(f"It leaves {id} as it is.")
        warnings = list(_checked(draft, scale_gauge(id, new), changed))
    settled = {"details": orjson.loads(new.model_dump_json(exclude_unset=True))}
    return Admitted(id, entry.date, settled, warnings)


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
    elif (response := scale.evaluated(calibration).response) is not None:
        for series, span in zip(response.series, response.spans, strict=True):
            use = None if series.reference is None else calibration.references[series.reference]
            if gauge in (calibration.subject, use and use.gauge):
                yield from span


def _reduced(record: Record) -> bool:
    """From raw observations, or from another temperature."""
    return "pistons" in derived(record) or orjson.loads(record.entry).get("t_ref") is not None


def apply(scale: Scale, record: Record, entry: GaugeUpdateEntry) -> Scale:
    fields = GaugeEntry.model_validate(derived(record)["details"])
    return scale.with_update(scale_gauge(entry.gauge, fields), record.seq)
