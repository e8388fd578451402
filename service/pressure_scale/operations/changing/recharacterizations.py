"""The three ways in which a gauge comes to be known better."""

from typing import Any

from pressure_scale.errors import InvalidError
from pressure_scale.journal.draft import Admitted, Draft
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.gauges import stated_values
from pressure_scale.operations.gauges.paper_answers import paper_answer, plain_fields
from pressure_scale.records.changes import ChangeRecord, ChangeResults, StoredRecharacterization
from pressure_scale.scale.events import (
    Calibration,
    Change,
    Determination,
    Gauge,
    Restatement,
    Reuse,
    Shift,
)
from pressure_scale.scale.history import Timeline
from pressure_scale.scale.measurements.papers import root_fields
from pressure_scale.scale.placing import placing, since_of, stored_since
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position, end_of, start_of
from pressure_scale.schemas.papers import Paper, PaperFields

WAYS = {
    "a0": ("b1", "b2", "tare", "uncertainty", *PaperFields.model_fields, "t_ref", "detach"),
    "shift": ("u",),
    "use": (),
}


def admit(draft: Draft, entry: StoredRecharacterization) -> Admitted:
    gauge = draft.gauge(entry.gauge)
    _check_one_way(entry)
    end = draft.position(entry.date)
    timeline = draft.scale.history(gauge.id).timeline_before(end)
    if entry.use is not None:
        end = _later_calibration(draft, entry, entry.use).position
    last = timeline.index_at(end)
    if last < 0 and not (entry.use and entry.since):
        when = f"before {entry.use}" if entry.use else f"on {entry.date}"
        raise InvalidError(f"{gauge.id} has no value {when} to recharacterize.", "date")
    since = timeline.starts[last] if entry.since is None else start_of(entry.since)
    if since > end:
        raise InvalidError(f"It must not be later than {entry.use or '`date`'}.", "since")
    paper, warnings = None, list[str]()
    if entry.a0 is not None:
        old = timeline.values[last].determination
        earlier = getattr(draft.state.get(old.kind, old.id).results, "paper", None)
        paper, warnings = stated_values.admitted(draft, gauge, entry, earlier)
        _check_stated(draft, gauge, entry, timeline, since, last)
        if entry.t_ref is None:
            warnings += _other_t_ref(draft, gauge, old)
    results = ChangeResults(since=stored_since(since), paper=paper)
    return Admitted(gauge.id, entry.date, results, warnings)


def _other_t_ref(draft: Draft, gauge: Gauge, old: Determination) -> list[str]:
    """A new certificate of the same laboratory is likely to be at that one's temperature."""
    record = draft.state.find(old.kind, old.id)
    assert record is not None
    t_ref = getattr(record.entry, "t_ref", None)
    if t_ref in (None, gauge.t_ref):
        return []
    return [
        f"The old value ({old.id}) was stated at {t_ref:g} °C. The new one has no `t_ref`, and is "
        f"taken at {gauge.id}'s own, {gauge.t_ref:g} °C."
    ]


def _check_one_way(entry: StoredRecharacterization) -> None:
    given = [way for way in WAYS if getattr(entry, way) is not None]
    if len(given) != 1:
        raise InvalidError("Give the new value in one way: as `a0`, as a `shift`, or by `use`.")
    for way, fields in WAYS.items():
        for name in fields if way not in given else ():
            if getattr(entry, name) is not None and getattr(entry, name) is not False:
                raise InvalidError(f"It goes with `{way}`, and not with `{given[0]}`.", name)


def _later_calibration(draft: Draft, entry: StoredRecharacterization, id: str) -> Calibration:
    for determination in draft.scale.history(entry.gauge).determinations:
        if determination.id == id and isinstance(determination, Calibration):
            if determination.date > entry.date:
                raise InvalidError(f"{id} is dated {determination.date}, after this change.", "use")
            return determination
    raise InvalidError(f"{entry.gauge} has no calibration {quoted(id)} in force.", "use")


def _check_stated(
    draft: Draft,
    gauge: Gauge,
    entry: StoredRecharacterization,
    timeline: Timeline,
    since: Position,
    last: int,
) -> None:
    """No default may stand in for something that an old value had."""
    first = min(timeline.index_at(end_of(entry.since) if entry.since else since + 1), last)
    for old, _ in timeline.values[max(first, 0) : last + 1]:
        if isinstance(old, Calibration) and not entry.detach:
            raise InvalidError(
                f"{gauge.id} has its value from the calibration {old.id}, and a stated value "
                "would cut that chain. Give `shift` or `use`, or confirm with `detach: true`.",
                "detach",
            )
        value = draft.scale.fitted(old)
        had: dict[str, Any] = {"correlation_group": getattr(old, "correlation_group", None)}
        if value is not None:
            had |= {"b1": value.area.b1, "b2": value.area.b2, "tare": value.area.tare}
        if entry.correlation_group is not None:
            share = getattr(draft.state.get(old.kind, old.id).entry, "correlation", None)
            had["correlation"] = share not in (None, 1)
        for name, earlier in had.items():
            none = {"correlation_group": "null", "correlation": "1"}.get(name, "0")
            null = none == "null" and name in draft.sent.model_fields_set
            if earlier and getattr(entry, name) is None and not null:
                raise InvalidError(
                    f"The old value ({old.id}) has one, so state the new one, or {none} for none.",
                    name,
                )


def event(scale: Scale, record: ChangeRecord, entry: StoredRecharacterization) -> Change:
    place, since = placing(record, change=True), since_of(record.results)
    if entry.use is not None:
        return Reuse(**place, since=since, calibration=f"calibrations/{entry.use}")
    if entry.shift is not None:
        return Shift(**place, since=since, shift=entry.shift, u=entry.u or 0.0)
    root = root_fields(scale.gauge(entry.gauge), record.origin, entry, record.results.paper)
    return Restatement(**place, since=since, **root)


def answered(scale: Scale, record: ChangeRecord) -> tuple[object, Paper | None]:
    """Any change's entry as answers repeat it, and the paper of one that states a value."""
    entry, stored = record.entry, record.results.paper
    if not isinstance(entry, StoredRecharacterization) or entry.a0 is None:
        return entry, None
    fields = plain_fields(entry, stored) | {"kind": entry.kind}
    return fields, paper_answer(entry, stored, scale.gauge(entry.gauge))
