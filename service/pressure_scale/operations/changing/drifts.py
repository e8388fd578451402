"""A change in the gauge itself."""

import datetime

from pressure_scale.errors import InvalidError
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, placing
from pressure_scale.scale.events import Change, Drift
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import start_of
from pressure_scale.schemas.changes import DriftEntry
from pressure_scale.store.journal import Record


def _until(entry: DriftEntry) -> datetime.date:
    if entry.profile == "step":
        return entry.since + datetime.timedelta(days=1)
    return entry.until or entry.date


def admit(draft: Draft, entry: DriftEntry) -> Admitted:
    gauge = draft.gauge(entry.gauge)
    if entry.since > entry.date:
        raise InvalidError("It must not be later than `date`.", "since")
    if _until(entry) <= entry.since or (entry.until or entry.since) < entry.since:
        raise InvalidError("It must be later than `since`; a sudden change is a step.", "until")
    return Admitted(gauge.id, entry.date, {"since": start_of(entry.since)})


def event(scale: Scale, record: Record, entry: DriftEntry) -> Change:
    return Drift(
        **placing(record, change=True),
        since=entry.since.toordinal(),
        until=_until(entry).toordinal(),
        shift=entry.shift,
        u=entry.u,
    )
