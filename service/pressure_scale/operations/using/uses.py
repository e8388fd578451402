"""Plain uses of a gauge. Each is a leaf of the scale, so that impact reports list it."""

from collections.abc import Sequence

from msgspec.structs import asdict

from pressure_scale.errors import at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.journal.kinds import Job, calibration_of
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.expression import Moments
from pressure_scale.operations.gauges.expressions import result
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.base import Record
from pressure_scale.records.gauges import StoredUse, UseRecord, UseResults
from pressure_scale.scale import events
from pressure_scale.scale.gauge_status import check_in_service, expired
from pressure_scale.scale.measurements.stated import stored_result
from pressure_scale.scale.measurements.uses import (
    use_response,
    value_used,
    with_use,
)
from pressure_scale.scale.rows import response_row
from pressure_scale.scale.time import LAST
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.uses import Use, UseEntry


def _admit(draft: Draft, entry: StoredUse) -> Admitted:
    gauge, position = draft.gauge(entry.gauge), draft.position(entry.date)
    for index, p in enumerate(entry.pressures):
        with at(f"pressures[{index}]"):
            gauge.check_pressure(p)
    absolute = entry.mode == "absolute"
    with at("gauge"):
        check_in_service(draft.scale, gauge.id, position)
        value = draft.scale.view(known_on=entry.date).required(gauge.id, position, absolute)
    low, high = min(entry.pressures), max(entry.pressures)
    issued = events.Issued(value.curve, Moments.of(value.sources, gauge.high))
    results = UseResults(
        gauge=gauge.id, absolute=absolute, span=(low, high), issued=stored_result(issued)
    )
    extrapolated = any(map(value.extrapolated, entry.pressures))
    warnings = [f"{gauge.id} is extrapolated at some of these pressures."] * extrapolated
    warnings += expired(draft.scale, gauge.id, position)
    # A history of its own keeps the gauge's short. A replacement joins that of what it replaces.
    slot = position & LAST
    subject = draft.state.by_seq(slot).subject if slot <= draft.state.seq else f"uses/{draft.id}"
    row = response_row(use_response(f"uses/{draft.id}", high), issued, low, high)
    return Admitted(subject, entry.date, results, warnings, row)


def _job(record: UseRecord) -> Job:
    use = record.entry
    return Job(use.job, use.gauge, use.owner, use.pressures, use.tolerance, use.tolerance_offset)


USES: Kind[StoredUse, UseResults] = Kind(
    name="uses",
    schema=UseEntry,
    stored_type=StoredUse,
    results_type=UseResults,
    admit=_admit,
    apply=with_use,
    links=lambda use, _: Links(use.date, needs=(use.gauge,)),
    rank=60,
    withdrawable=True,
    recalled=True,
    states_area=True,
    job=_job,
    filed_apart=lambda record: (record.results.gauge,),
)


def use_answer(context: Context, record: UseRecord, with_impact: bool = True) -> Use:
    event = calibration_of(context.scale, record)
    assert event is not None
    gauge, current = (
        context.scale.gauge(event.references[0].gauge),
        value_used(context.scale, event),
    )
    status = "current" if current else "untraceable"
    return Use(
        **asdict(record.entry),
        **recorded(context, record, with_impact=with_impact),
        status="withdrawn" if is_withdrawn(context.state, record) else status,
        issued=result(event.method.issued(), gauge),
        current=result(current, gauge) if current else None,
    )


def add_use(writing: Writing, entry: UseEntry) -> Outcome[Use]:
    return writing.add(USES, entry, use_answer)


def get_use(context: Context, id: str) -> Use:
    return use_answer(context, context.record("uses", id))


def list_uses(context: Context, paging: Paging, gauge: str | None = None) -> Page[Use]:
    records: Sequence[Record] = context.records("uses")
    if gauge is not None:
        seqs = {user.seq for user in context.scale.users(context.gauge(gauge).id)}
        records = [record for record in records if record.seq in seqs]
    return paging.page(records, lambda record: use_answer(context, record, False))
