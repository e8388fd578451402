"""Moving items on, one or many at a time, and closing a case."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple, get_args

import numpy as np
from msgspec.structs import asdict
from pydantic import Field

from pressure_scale.errors import ConflictError, InvalidError, at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind
from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.certificates.states import standing_certificates
from pressure_scale.operations.recalls.cases import closure_answer
from pressure_scale.operations.recalls.items import Assessor, has_moved
from pressure_scale.operations.recalls.opening import signature
from pressure_scale.operations.reports.cases import UNSETTLED, Case
from pressure_scale.records.base import Record
from pressure_scale.records.recalls import (
    AskedStep,
    SignedResults,
    StepRecord,
    StepResults,
    StoredClosure,
    StoredStep,
)
from pressure_scale.scale.events import Calibration, Characterization, Event
from pressure_scale.scale.holdings import Settlement
from pressure_scale.scale.last_known import WIDTH
from pressure_scale.scale.openings import opening_of
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import Page, RecordEntry
from pressure_scale.schemas.recalls import (
    AmendmentsEntry,
    Closure,
    ClosureEntry,
    ItemChoice,
    ItemState,
    RecallClosure,
    RecallStep,
    RecallStepEntry,
)

MOST_NAMED = 100


class Taken(NamedTuple):
    items: dict[str, str | None]
    skipped: int = 0
    remaining: int = 0


class TakenStep(RecordEntry):
    """A step as it was asked for, with what that came to."""

    recall: str
    asked: RecallStepEntry | AmendmentsEntry
    items: dict[str, str | None] = Field(description="By `KIND/ID`, each with its reference.")
    skipped: int = 0
    remaining: int = 0
    returned: list[int] = Field(description="The seqs of the case's returned items.")
    pending: list[int] = Field(description="The seqs of the items that later cases have unsettled.")


class CaseClosure(ClosureEntry):
    recall: str


def _admit_step(draft: Draft, entry: StoredStep) -> Admitted:
    references = {
        draft.state.get(*item.split("/")).seq: reference for item, reference in entry.items.items()
    }
    returned, pending = set(draft.sent.returned), set(draft.sent.pending)
    results = StepResults(
        **signature(draft),
        state=entry.asked.state or "amended",
        reason=entry.asked.reason,
        items=list(references),
        references={seq: name for seq, name in references.items() if name is not None},
        returned=[seq for seq in references if seq in returned] or None,
        pending=[seq for seq in references if seq in pending] or None,
    )
    return Admitted(f"recalls/{entry.recall}", results=results)


def _apply_step(scale: Scale, record: StepRecord) -> Scale:
    """Later changes are judged against the results at which the step settles its items."""
    step, case = record.results, record.subject or ""
    items = np.array(step.items, np.int64)
    if step.state == "open":
        return scale.with_holdings(scale.holdings.reopened(case, items))
    if step.state == "notified" or (step.state == "amended" and _is_on_file(record.entry.asked)):
        return scale
    settlement = Settlement(
        seq=record.seq,
        case=case,
        changes=len(scale.changed_subjects),
        items=items,
        standing=~np.isin(items, step.pending or []),
        # An owner keeps an amendment on paper, whatever becomes of its cause.
        causes=() if step.state == "amended" else opening_of(scale, case).causes,
        recalibrations=step.references if step.state == "recalibrated" else {},
        results=np.full((len(items), WIDTH), np.nan),
    )
    return scale.with_holdings(scale.holdings.settled(settlement))


def _is_on_file(asked: AskedStep) -> bool:
    """Whether a step's amendments are all certificates here, which tell what their owners hold."""
    return asked.state is None or not (asked.reason or asked.references)


def _admit_closure(draft: Draft, entry: StoredClosure) -> Admitted:
    return Admitted(f"recalls/{entry.recall}", results=SignedResults(**signature(draft)))


STEPS: Kind[StoredStep, StepResults] = Kind(
    name="recall-steps",
    schema=TakenStep,
    stored_type=StoredStep,
    results_type=StepResults,
    admit=_admit_step,
    apply=_apply_step,
    role="manager",
)
CLOSURES: Kind[StoredClosure, SignedResults] = Kind(
    name="recall-closures",
    schema=CaseClosure,
    stored_type=StoredClosure,
    results_type=SignedResults,
    admit=_admit_closure,
    role="manager",
)


def _pending(case: Case) -> list[int]:
    """The items of a case that a later one has too, and has not settled."""
    records = case.context.state.records("recalls")
    later = (Case(case.context, one) for one in records if one.seq > case.record.seq)
    return [
        seq
        for other in later
        if other.status == "open"
        for seq in other.seqs & case.seqs
        if other.needs_work(seq)
    ]


def take_step(
    draft: Draft, case: Case, entry: RecallStepEntry | AmendmentsEntry, work: Callable[[], Taken]
) -> StepRecord:
    """A request that was stored before does no `work` again."""
    stored = draft.repeated(STEPS, entry.id)
    done = stored.entry if stored else work()
    taken = {name: getattr(done, name) for name in Taken._fields}
    asked = entry.model_copy(update={"id": None})
    settles = isinstance(entry, RecallStepEntry) and entry.state not in UNSETTLED
    taken |= {"returned": list(case.returned), "pending": _pending(case) if settles else []}
    return draft.add(STEPS, TakenStep(id=entry.id, recall=case.record.id, asked=asked, **taken))


def stepping(case: Case, entry: ItemChoice, state: ItemState) -> list[int]:
    """The items that take the step. One that is named may be notified a second time."""
    sources: tuple[ItemState, ...] = get_args(ItemState)[1:] if state == "open" else UNSETTLED
    retracting = case.to_retract if state == "notified" else frozenset()
    if isinstance(entry.items, list):
        seqs = {}
        for index, item in enumerate(entry.items):
            with at(f"items[{index}]"):
                seqs[seq := case.seq_of(item)] = item
                if case.state(seq) not in sources and seq not in retracting:
                    advice = "" if state == "open" else " Open it again first."
                    raise ConflictError(f"{item} is {case.state(seq)} already.{advice}")
        return list(seqs)

    def takes_it(seq: int) -> bool:
        if state == "notified":
            return case.awaits_notice(seq)
        return case.state(seq) in sources and case.state(seq) != state

    rows = case.chosen(entry.owner, entry.verdict, entry.in_state and [entry.in_state])
    rows = rows[np.array([takes_it(seq) for seq in rows["seq"].tolist()], bool)]
    if entry.probability_below is not None:
        rows = Assessor(case).less_likely_than(entry.probability_below, rows)
    if not len(rows):
        whose = f" of {quoted(entry.owner)}" if entry.owner else ""
        raise ConflictError(f"No such item{whose} is left that could become {state}.")
    return list(rows["seq"].tolist())


def _references(case: Case, entry: RecallStepEntry, seqs: list[int]) -> dict[str, str | None]:
    """An item is only settled with evidence, or with a reason."""
    references: dict[int, str | None] = dict.fromkeys(seqs)
    with at("references"):
        for item, reference in entry.references.items():
            if (seq := case.seq_of(item)) not in references:
                raise InvalidError(f"{item} does not take this step.")
            references[seq] = reference
    assessor, named = Assessor(case), {}
    for seq, given in references.items():
        origin = case.context.state.by_seq(seq).origin
        if given is None and entry.state == "recalibrated":
            given = _recalibration(case, assessor.event(seq))
        if given is None and entry.state == "amended":
            given = (
                ", ".join(amendments_in_force(case.context.state, case, assessor.event(seq)))
                or None
            )
        if given is None and entry.reason is None and entry.state in ("amended", "recalibrated"):
            evidence = "amendment" if entry.state == "amended" else "later calibration"
            raise InvalidError(
                f"No {evidence} of {origin} is known. Record it first, give a reason, or name "
                "it in `references`.",
                "reason",
            )
        named[origin] = given
    return named


def amendments_in_force(state: State, case: Case, item: Calibration) -> list[str]:
    """Its certificates, if all were issued since the case opened and state today's result."""
    scale = state.scale
    standing = standing_certificates(state, state.by_seq(item.seq))
    for one in standing:
        stale = one.seq < case.record.seq or one.results.amended is None
        if stale or has_moved(item, scale.view(seq=one.seq), scale):
            return []
    return [one.id for one in standing]


def _recalibration(case: Case, item: Calibration) -> str | None:
    """The gauge's newest result, if it is later than the item and is not in the case itself."""

    def is_result(event: Event) -> bool:
        return isinstance(event, Calibration | Characterization)

    newest = next(filter(is_result, case.context.scale.history(item.subject).in_force[::-1]), item)
    return (
        newest.origin if newest.position > item.position and newest.seq not in case.seqs else None
    )


def step_answer(case: Case, record: StepRecord) -> RecallStep:
    context, step = case.context, record.results
    lapsed = (name for seq, name in step.references.items() if (record.seq, seq) in case.lapsed)
    return RecallStep(
        **asdict(step) | {"items": len(step.items)},
        id=record.id,
        recall=case.record.id,
        revision=context.revision_of(record),
        names=[context.state.by_seq(seq).origin for seq in step.items[:MOST_NAMED]],
        retractions=len(step.returned or ()) if step.state == "notified" else 0,
        lapsed=list(dict.fromkeys(lapsed)),
    )


def add_recall_step(writing: Writing, id: str, entry: RecallStepEntry) -> Outcome[RecallStep]:
    with writing.draft(entry.reason) as draft:
        case = Case.named(writing.context(draft), id)

        def work() -> Taken:
            return Taken(_references(case, entry, stepping(case, entry, entry.state)))

        record = take_step(draft, case, entry, work)
        return writing.outcome(draft, step_answer(case, record))


def list_recall_steps(context: Context, id: str, paging: Paging) -> Page[RecallStep]:
    case = Case.named(context, id)
    return paging.page(case.step_records, lambda record: step_answer(case, record))


def list_case_history(context: Context, id: str, paging: Paging) -> Page[RecallStep | Closure]:
    """A case's steps and closures, in the order in which they were taken."""
    case = Case.named(context, id)

    def answer(record: Record) -> RecallStep | Closure:
        return step_answer(case, record) if record.kind == STEPS.name else closure_answer(record)

    records: list[Record] = [*case.step_records, *case.closures]
    return paging.page(sorted(records, key=lambda record: record.seq), answer)


def close_recall(writing: Writing, id: str, entry: ClosureEntry) -> Outcome[RecallClosure]:
    with writing.draft(entry.reason) as draft:
        case = Case.named(writing.context(draft), id)
        if draft.repeated(CLOSURES, entry.id) is None:
            _check_closable(case)
        record = draft.add(CLOSURES, CaseClosure(id=entry.id, recall=id, reason=entry.reason))
        revision = writing.context(draft).revision_of(record)
        answer = RecallClosure(
            **asdict(record.results),
            reason=entry.reason,
            id=record.id,
            recall=id,
            revision=revision,
        )
        return writing.outcome(draft, answer)


def _check_closable(case: Case) -> None:
    if case.closure is not None:
        raise ConflictError(f"The case {case.record.id} is closed already.")
    left = Counter(case.state(seq) for seq in case.seqs if case.needs_work(seq))
    if left["open"] or left["notified"]:
        retract = ", and retract the notices of those that have returned" * bool(case.to_retract)
        raise ConflictError(
            f"The case {case.record.id} still has items that are open ({left['open']}) or "
            f"notified ({left['notified']}). Amend, recalibrate or accept them first{retract}."
        )
