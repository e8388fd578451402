"""Taking a gauge out of service, retiring it, and putting it back."""

from pressure_scale.errors import InvalidError
from pressure_scale.journal.draft import Admitted, Draft
from pressure_scale.journal.withdrawn import named
from pressure_scale.records.changes import ChangeRecord, ChangeResults, StoredStatus
from pressure_scale.scale import gauge_status
from pressure_scale.scale.history import FOREVER
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale


def admit(draft: Draft, entry: StoredStatus) -> Admitted:
    scale, gauge = draft.scale, draft.gauge(entry.gauge, transducer=True).id
    start = draft.position(entry.date)
    if gauge_status.status(scale, gauge, start) == entry.status:
        words = entry.status.replace("-", " ")
        raise InvalidError(f"{gauge} is {words} on {entry.date} already.", "status")
    changes = (
        one for one in scale.history(gauge).in_force if isinstance(one, gauge_status.StatusChange)
    )
    end = next((one.position for one in changes if one.position > start), FOREVER)
    used = [
        user
        for user in (scale.users(gauge) if entry.status != "in-service" else ())
        if start < user.position < end
        and user.origin not in scale.history(user.subject).withdrawals
    ]
    warnings = []
    if used:
        warnings.append(
            f"{gauge} was still used after that, in {named(used)}. Those results stand. If the "
            "gauge had moved, record a drift; if they are unfit, withdraw them."
        )
    return Admitted(gauge, entry.date, ChangeResults(), warnings)


def event(scale: Scale, record: ChangeRecord, entry: StoredStatus) -> gauge_status.StatusChange:
    return gauge_status.StatusChange(**placing(record) | {"known": 0}, status=entry.status)
