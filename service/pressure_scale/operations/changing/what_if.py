"""Several changes at once: tried, or recorded, as one set with one report."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from pressure_scale.errors import ConflictError, at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Catalog, Draft, Kind, Links
from pressure_scale.journal.state import State
from pressure_scale.operations.changing import withdrawals
from pressure_scale.operations.changing.changes import (
    CHANGES,
    NO_REPORT,
    change_summary,
    change_warnings,
)
from pressure_scale.operations.reports.impacts import FIRST_PAGE, impact_page
from pressure_scale.records.base import Record
from pressure_scale.records.changes import (
    ChangeRecord,
    ChangeSetRecord,
    ChangeSetResults,
    StoredChangeSet,
)
from pressure_scale.scale.report import Report
from pressure_scale.schemas.base import ID_LENGTH
from pressure_scale.schemas.changes import ChangeEntry, ChangeSet, ChangeSetEntry


def _normalized(entry: ChangeSetEntry, catalog: Catalog) -> ChangeSetEntry:
    changes = []
    for index, change in enumerate(entry.changes):
        with at(f"changes[{index}]"):
            changes.append(withdrawals.normalized(change, catalog))
    return entry.model_copy(update={"changes": changes})


def _admit(draft: Draft, entry: StoredChangeSet) -> Admitted:
    sent: ChangeSetEntry = draft.sent
    ids = [
        change.id or f"{draft.id[: ID_LENGTH - 4]}.{number}"
        for number, change in enumerate(entry.changes, 1)
    ]

    def add_each(draft: Draft) -> None:
        for index, (id, change) in enumerate(zip(ids, sent.changes, strict=True)):
            with at(f"changes[{index}]"):
                if draft.state.find(CHANGES.name, id) is not None:
                    raise ConflictError(f"{id} is taken by another change.", "id")
                draft.add(CHANGES, change.model_copy(update={"id": id}))

    results = ChangeSetResults(changes=ids, reason=sent.reason)
    return Admitted(date=sent.date, results=results, then=add_each)


def _links(entry: StoredChangeSet, catalog: Catalog) -> Links:
    """A set follows that day's values of all that it changes."""
    assert CHANGES.links is not None
    each = [CHANGES.links(change, catalog) for change in entry.changes]
    needs = (name for links in each for name in (links.changes, *links.needs) if name)
    return Links(max(change.date for change in entry.changes), needs=tuple(needs))


CHANGE_SETS: Kind[StoredChangeSet, ChangeSetResults] = Kind(
    name="change-sets",
    schema=ChangeSetEntry,
    stored_type=StoredChangeSet,
    results_type=ChangeSetResults,
    admit=_admit,
    links=_links,
    rank=31,
    role="manager",
    normalized=_normalized,
)


def members(state: State, change_set: ChangeSetRecord) -> list[ChangeRecord]:
    return [state.get(CHANGES.name, id) for id in change_set.results.changes]


def _warnings(context: Context, record: Record) -> list[str]:
    changes = members(context.state, record)
    return [f"{one.id}: {text}" for one in changes for text in change_warnings(context, one)]


def change_set_answer(context: Context, record: Record, paging: Paging = FIRST_PAGE) -> ChangeSet:
    impact = impact_page(context, context.report(record) or NO_REPORT, paging, record)
    return ChangeSet(
        **dict(impact),
        id=record.id,
        changes=[change_summary(context, one) for one in members(context.state, record)],
        revision=context.revision_of(record),
        warnings=_warnings(context, record),
        impact=impact if impact.summary.calibrations else None,
    )


def add_change_set(
    writing: Writing, entry: ChangeSetEntry, paging: Paging = FIRST_PAGE
) -> Outcome[ChangeSet]:
    return writing.add(
        CHANGE_SETS, entry, lambda context, record: change_set_answer(context, record, paging)
    )


def get_change_set(context: Context, id: str, paging: Paging = FIRST_PAGE) -> ChangeSet:
    return change_set_answer(context, context.record(CHANGE_SETS.name, id), paging)


class Trial(NamedTuple):
    context: Context
    """Of the scale as the changes would leave it."""
    report: Report
    subjects: list[str]
    """The gauges and mass sets that they change."""
    warnings: list[str]


def trial(writing: Writing, entries: Sequence[ChangeEntry]) -> Trial:
    """A dry run that hands back its whole report."""
    writing = replace(writing, dry_run=True)
    with writing.draft() as draft:
        record = draft.add(CHANGE_SETS, ChangeSetEntry(changes=list(entries)))
        context = writing.context(draft)
        subjects = dict.fromkeys(one.subject or "" for one in members(draft.state, record))
        report = context.report(record) or NO_REPORT
        return Trial(context, report, list(subjects), _warnings(context, record))
