"""The settings that turn a ratio into a verdict."""

from pressure_scale.journal.context import Context, Outcome, Writing
from pressure_scale.journal.draft import Admitted, Kind, Links
from pressure_scale.records.base import Record
from pressure_scale.records.recalls import StoredThresholds
from pressure_scale.scale import assessment
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.recalls import Thresholds, ThresholdsEntry


def _limits(record: Record[StoredThresholds]) -> assessment.Thresholds:
    entry = record.entry
    return assessment.Thresholds(entry.recall, entry.notify, entry.u_growth)


def _apply(scale: Scale, record: Record) -> Scale:
    return scale.with_thresholds(_limits(record))


THRESHOLDS: Kind[StoredThresholds] = Kind(
    name="thresholds",
    schema=ThresholdsEntry,
    stored_type=StoredThresholds,
    admit=lambda draft, entry: Admitted(),
    apply=_apply,
    links=lambda entry, _: Links(),
    rank=5,
    role="manager",
)


def _answer(context: Context, record: Record | None) -> Thresholds:
    limits = _limits(record) if record else assessment.Thresholds()
    return Thresholds(
        recall=limits.recall,
        notify=limits.notify,
        u_growth=limits.growth,
        revision=context.revision_of(record) if record else 0,
    )


def set_thresholds(writing: Writing, entry: ThresholdsEntry) -> Outcome[Thresholds]:
    return writing.add(THRESHOLDS, entry, _answer)


def get_thresholds(context: Context) -> Thresholds:
    records = context.records("thresholds")
    return _answer(context, records[-1] if records else None)
