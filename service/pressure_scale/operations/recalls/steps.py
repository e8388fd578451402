"""Moving items on, one or many at a time, and closing a case."""

from collections.abc import Callable
from typing import NamedTuple, get_args

from msgspec.structs import asdict
from pydantic import Field

from pressure_scale.errors import ConflictError, InvalidError, at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind
from pressure_scale.journal.state import State
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.certificates.states import standing_certificates
from pressure_scale.operations.recalls.items import Assessor, has_moved
from pressure_scale.operations.recalls.opening import signature
from pressure_scale.operations.reports.cases import UNSETTLED, Case
from pressure_scale.records.recalls import (
    SignedResults,
    StepRecord,
    StepResults,
    StoredClosure,
    StoredStep,
)
from pressure_scale.scale.events import Calibration, Characterization, Event
from pressure_scale.schemas.base import Page, RecordEntry
from pressure_scale.schemas.recalls import (
    AmendmentsEntry,
    ClosureEntry,
    ItemChoice,
    ItemState,
    RecallClosure,
    RecallStep,
    RecallStepEntry,
)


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


class CaseClosure(ClosureEntry):
    recall: str


def _admit_step(draft: Draft, entry: StoredStep) -> Admitted:
    references = {
        draft.state.get(*item.split("/")).seq: reference for item, reference in entry.items.items()
    }
    results = StepResults(
        **signature(draft),
        state=entry.asked.state or "amended",
        reason=entry.asked.reason,
        items=list(references),
        references={seq: name for seq, name in references.items() if name is not None},
    )
    return Admitted(f"recalls/{entry.recall}", results=results)


def _admit_closure(draft: Draft, entry: StoredClosure) -> Admitted:
    return Admitted(f"recalls/{entry.recall}", results=SignedResults(**signature(draft)))


STEPS: Kind[StoredStep, StepResults] = Kind(
    name="recall-steps",
    schema=TakenStep,
    stored_type=StoredStep,
    results_type=StepResults,
    admit=_admit_step,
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


def take_step(
    draft: Draft, case: Case, entry: RecallStepEntry | AmendmentsEntry, work: Callable[[], Taken]
) -> StepRecord:
    """A request that was stored before does no `work` again."""
    stored = draft.repeated(STEPS, entry.id)
    done = stored.entry if stored else work()
    taken = {name: getattr(done, name) for name in Taken._fields}
    asked = entry.model_copy(update={"id": None})
    return draft.add(STEPS, TakenStep(id=entry.id, recall=case.record.id, asked=asked, **taken))


def stepping(case: Case, entry: ItemChoice, state: ItemState) -> list[int]:
    """The items that take the step. One that is named may be notified a second time."""
    sources: tuple[ItemState, ...] = get_args(ItemState)[1:] if state == "open" else UNSETTLED
    if isinstance(entry.items, list):
        seqs = {}
        for index, item in enumerate(entry.items):
            with at(f"items[{index}]"):
                seqs[seq := case.seq_of(item)] = item
                if case.state(seq) not in sources:
                    advice = "" if state == "open" else " Open it again first."
                    raise ConflictError(f"{item} is {case.state(seq)} already.{advice}")
        return list(seqs)
    rows = case.chosen(entry.owner, entry.verdict, set(sources) - {state})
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


def step_answer(context: Context, record: StepRecord) -> RecallStep:
    return RecallStep(
        **asdict(record.results) | {"items": len(record.results.items)},
        id=record.id,
        recall=(record.subject or "").removeprefix("recalls/"),
        revision=context.revision_of(record),
    )


def add_recall_step(writing: Writing, id: str, entry: RecallStepEntry) -> Outcome[RecallStep]:
    with writing.draft(entry.reason) as draft:
        case = Case.named(writing.context(draft), id)

        def work() -> Taken:
            return Taken(_references(case, entry, stepping(case, entry, entry.state)))

        record = take_step(draft, case, entry, work)
        return writing.outcome(draft, step_answer(writing.context(draft), record))


def list_recall_steps(context: Context, id: str, paging: Paging) -> Page[RecallStep]:
    steps = Case.named(context, id).step_records
    return paging.page(steps, lambda record: step_answer(context, record))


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
    counts = case.counts()
    if counts.open or counts.notified:
        raise ConflictError(
            f"The case {case.record.id} still has items that are open ({counts.open}) or "
            f"notified ({counts.notified}). Amend, recalibrate or accept them first."
        )
