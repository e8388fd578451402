"""Cases as answers: one, the list, and their owners."""

from collections import Counter

from msgspec.structs import asdict

from pressure_scale.journal.context import Context, Paging
from pressure_scale.operations.reports.cases import Case, state_counts
from pressure_scale.operations.reports.impacts import concerned
from pressure_scale.records.recalls import ClosureRecord
from pressure_scale.scale.assessment import VERDICTS
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.recalls import (
    Closure,
    Recall,
    RecallOwner,
    RecallStatus,
)


def closure_answer(record: ClosureRecord) -> Closure:
    return Closure(**asdict(record.results), reason=record.entry.reason)


def recall_answer(case: Case) -> Recall:
    context, record = case.context, case.record
    summary = record.results.summary
    closures = [closure_answer(one) for one in case.closures]
    return Recall(
        id=record.id,
        cause=case.cause.origin,
        gauge=concerned(context.state, case.cause)[0] or None,
        date=record.date,
        reason=record.entry.reason,
        revision=context.revision_of(record),
        status=case.status,
        opened=asdict(record.results),
        closed=closures[-1] if case.closure else None,
        closures=closures,
        summary=summary,
        items=summary["recall"] + summary["notify"],
        states=case.counts(),
        cause_withdrawn=case.withdrawn_causes == case.causes,
        withdrawn_causes=[one.origin for one in case.withdrawn_causes],
        corrected_by=[one.origin for one in case.corrected_by],
        returned=len(case.returned),
        to_retract=len(case.to_retract),
        unsettled=case.unsettled(),
    )


def get_recall(context: Context, id: str) -> Recall:
    return recall_answer(Case.named(context, id))


def list_recalls(
    context: Context, paging: Paging, status: RecallStatus | None = None
) -> Page[Recall]:
    """Newest first."""
    cases = [Case(context, record) for record in reversed(context.records("recalls"))]
    return paging.page([case for case in cases if status in (None, case.status)], recall_answer)


def closed_with_retractions(context: Context) -> list[Recall]:
    """The closed cases whose cause was withdrawn, and whose owners have not all been told so."""
    cases = (Case(context, record) for record in reversed(context.records("recalls")))
    return [
        recall_answer(one)
        for one in cases
        if one.withdrawn_causes and one.closure and one.to_retract
    ]


def list_recall_owners(context: Context, id: str, paging: Paging) -> Page[RecallOwner]:
    """In the order of each owner's worst item."""
    case = Case.named(context, id)
    by_owner: dict[str | None, list[tuple[int, int]]] = {}
    items = case.rows[["seq", "verdict"]].tolist()
    for owner, item in zip(case.owners(case.rows), items, strict=True):
        by_owner.setdefault(owner, []).append(item)

    def answer(owner: str | None) -> RecallOwner:
        verdicts = Counter(VERDICTS[verdict] for _, verdict in by_owner[owner])
        return RecallOwner(
            owner=owner,
            items=verdicts.total(),
            recall=verdicts["recall"],
            notify=verdicts["notify"],
            returned=verdicts["none"],
            to_retract=sum(seq in case.to_retract for seq, _ in by_owner[owner]),
            states=state_counts(Counter(case.state(seq) for seq, _ in by_owner[owner])),
        )

    return paging.page(list(by_owner), answer)
