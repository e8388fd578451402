"""A change in the gauge itself."""

import datetime

from pressure_scale.errors import InvalidError
from pressure_scale.journal.draft import Admitted, Draft
from pressure_scale.records.changes import ChangeRecord, ChangeResults, StoredDrift
from pressure_scale.scale.events import Change, Drift
from pressure_scale.scale.placing import placing, stored_since
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import start_of


def _until(entry: StoredDrift) -> datetime.date:
    if entry.profile == "step":
        return entry.since + datetime.timedelta(days=1)
    return entry.until or entry.date


def admit(draft: Draft, entry: StoredDrift) -> Admitted:
    gauge = draft.gauge(entry.gauge)
    if entry.since > entry.date:
        raise InvalidError("It must not be later than `date`.", "since")
    if _until(entry) <= entry.since or (entry.until or entry.since) < entry.since:
        raise InvalidError("It must be later than `since`; a sudden change is a step.", "until")
    return Admitted(gauge.id, entry.date, ChangeResults(since=stored_since(start_of(entry.since))))


def event(scale: Scale, record: ChangeRecord, entry: StoredDrift) -> Change:
    return Drift(
        **placing(record, change=True),
        since=entry.since.toordinal(),
        until=_until(entry).toordinal(),
        shift=entry.shift,
        u=entry.u,
    )
