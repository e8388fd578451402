"""Impact reports as answers."""

import math
from typing import Any, TypedDict

import orjson

from pressure_scale.errors import NotFoundError
from pressure_scale.journal.context import Context, Paging
from pressure_scale.journal.kinds import Job, calibration_of
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.records.base import Record
from pressure_scale.records.crossfloats import CalibrationResults
from pressure_scale.scale import fallbacks
from pressure_scale.scale.assessment import VERDICTS
from pressure_scale.scale.report import STATUSES, Report
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.impact import Impact, ImpactItem, ImpactReference, ImpactSummary
from pressure_scale.store import journal

FIRST_PAGE = Paging()


def job_of(state: State, record: Record) -> Job | None:
    """The work that a record logs, if it is of such a kind."""
    read = state.kinds[record.kind].job
    return read(record) if read else None


def concerned(state: State, record: Record) -> tuple[str, str | None]:
    """The gauge that a record is about, or "", and whose the result is."""
    job = job_of(state, record)
    gauge = state.scale.gauges.get(job.gauge if job else record.subject or "")
    return (gauge.id, (job.owner if job else None) or gauge.owner) if gauge else ("", None)


def impact_item(context: Context, row: tuple[Any, ...]) -> ImpactItem:
    """`row` is one of a report's rows, as `rows.tolist()` gives them."""
    seq, _, depth, status, verdict, *numbers = row
    shift, ratio, p, growth = (None if math.isnan(number) else number for number in numbers)
    record = context.state.by_seq(seq)
    gauge, owner = concerned(context.state, record)
    return ImpactItem(
        calibration=record.id,
        kind=record.kind,
        gauge=gauge,
        owner=owner,
        date=record.date,
        depth=depth,
        status=STATUSES[status],
        shift=shift,
        ratio=ratio,
        p=p,
        u_growth=growth,
        verdict=VERDICTS[verdict],
        assumed=isinstance(record.results, CalibrationResults) and record.results.assumed,
    )


def case_of(state: State, record: Record) -> Record | None:
    """The recall case that writing a record opened."""
    cases = state.records("recalls", state.by_seq(record.results.within or record.seq).origin)
    return cases[0] if cases else None


def impact_page(
    context: Context, report: Report, paging: Paging = FIRST_PAGE, of: Record | None = None
) -> Impact:
    case = case_of(context.state, of) if of else None
    rows = report.worst(paging.stop)[paging.start :].tolist()
    return Impact(
        summary=ImpactSummary(**report.summary),
        items=[impact_item(context, row) for row in rows],
        next=paging.next(len(report)),
        recall_case=case.id if case else None,
    )


def fallbacks_of(state: State, record: Record) -> list[fallbacks.Fallback]:
    """The older values that a result in force rests on, in place of withdrawn ones."""
    scale = state.scale
    if not (scale.changed_subjects and state.kinds[record.kind].recalled) or is_withdrawn(
        state, record
    ):
        return []
    calibration = calibration_of(scale, record)
    return fallbacks.of_calibration(scale, calibration) if calibration else []


class RecordedFields(TypedDict):
    revision: int
    warnings: list[str]
    impact: Impact | None


def recorded(context: Context, record: Record, *, with_impact: bool = True) -> RecordedFields:
    """The fields of `Recorded`. A report names other owners' gauges, so customers get none."""
    report = context.report(record) if with_impact and context.caller.may("viewer") else None
    warnings = [*record.results.warnings, *map(str, fallbacks_of(context.state, record))]
    if context.draft and not context.is_new(record) and is_withdrawn(context.state, record):
        warnings.append(
            f"{record.id} was withdrawn, and sending it again does not bring it back. "
            "Give it another id, or undo the withdrawal."
        )
    return {
        "revision": context.revision_of(record),
        "warnings": warnings,
        "impact": impact_page(context, report, of=record) if report else None,
    }


def get_impact(context: Context, kind: str, id: str, paging: Paging) -> Impact:
    report = context.report(record := context.record(kind, id))
    if report is None:
        raise NotFoundError(f"Writing {kind}/{id} moved no result, so it has no report.")
    return impact_page(context, report, paging, record)


def impact_reference(context: Context, seq: int, summary: dict[str, int]) -> ImpactReference:
    record = context.state.by_seq(seq)
    revision = context.revision_of(record)
    return ImpactReference(kind=record.kind, id=record.id, revision=revision, summary=summary)


def list_impacts(context: Context, paging: Paging) -> Page[ImpactReference]:
    with context.lab.engine.connect() as connection:
        stored = journal.read_summaries(connection, context.state.revision)
    return paging.page(stored, lambda row: impact_reference(context, row[0], orjson.loads(row[1])))
