"""A case: which items it has, and how far each has come."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import get_args

import numpy as np
from msgspec.structs import asdict

from pressure_scale.errors import InvalidError, NotFoundError
from pressure_scale.journal.context import Context
from pressure_scale.journal.withdrawn import is_withdrawn, standing
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.reports.impacts import concerned
from pressure_scale.records.base import Record
from pressure_scale.records.changes import ChangeSetResults
from pressure_scale.records.recalls import CaseRecord, ClosureRecord, StepRecord, StepResults
from pressure_scale.scale.assessment import VERDICTS
from pressure_scale.scale.last_known import is_lost
from pressure_scale.scale.openings import Opening, opening_of
from pressure_scale.scale.report import Report, Rows
from pressure_scale.schemas.recalls import (
    ItemState,
    ItemStep,
    RecallStatus,
    StateCounts,
)

UNSETTLED: tuple[ItemState, ...] = ("open", "notified")
_VOIDINGS = "certificate-voidings"


@dataclass(frozen=True)
class Case:
    """Items go by the seq of their record. Only what is asked for is read."""

    context: Context
    record: CaseRecord

    @classmethod
    def named(cls, context: Context, id: str) -> "Case":
        return cls(context, context.record("recalls", id))

    @lazy
    def cause(self) -> Record:
        return self.context.state.by_seq(self.record.results.cause)

    @lazy
    def report(self) -> Report:
        report = self.context.report(self.cause)
        assert report is not None
        return report

    @lazy
    def opening(self) -> Opening:
        return opening_of(self.context.scale, self.record.origin)

    @lazy
    def causes(self) -> list[Record]:
        """Its cause, or each change of the set that is its cause."""
        if isinstance(results := self.cause.results, ChangeSetResults):
            return [self.context.state.get("changes", id) for id in results.changes]
        return [self.cause]

    @lazy
    def withdrawn_causes(self) -> list[Record]:
        return [one for one in self.causes if is_withdrawn(self.context.state, one)]

    @lazy
    def corrected_by(self) -> list[Record]:
        """The records in force that have taken the places of its withdrawn causes."""
        heirs = (standing(self.context.state, one) for one in self.withdrawn_causes)
        return [one for one in heirs if one is not None]

    @lazy
    def reported(self) -> Rows:
        """The rows of its items as they were reported, worst first."""
        return self.report.worst(int(np.count_nonzero(self.report.rows["verdict"])))

    @lazy
    def _may_have_returned(self) -> bool:
        if self.withdrawn_causes:
            return True
        counts = self.counts()
        unsettled = counts.open + counts.notified
        return bool(unsettled) and self.opening.has_seen_a_remedy(self.context.scale)

    @lazy
    def rows(self) -> Rows:
        """The rows of its items: as reported, until a withdrawal makes that untrue."""
        if not self._may_have_returned:
            return self.reported
        today = self.opening.rows_today(self.context.scale, self.reported)
        if not self.withdrawn_causes:
            today = np.where(today["verdict"] == 0, today, self.reported)
        return Report(today).worst(len(today))

    @lazy
    def seqs(self) -> frozenset[int]:
        return frozenset(self.reported["seq"].tolist())

    @lazy
    def returned(self) -> frozenset[int]:
        """The items that a withdrawal has brought back within the thresholds."""
        return self._with_verdict("none") if self._may_have_returned else frozenset()

    @lazy
    def _recalled(self) -> frozenset[int]:
        return self._with_verdict("recall")

    def _with_verdict(self, verdict: str) -> frozenset[int]:
        return frozenset(self.chosen(verdict=verdict)["seq"].tolist())

    def recalls(self, seq: int) -> bool:
        """Whether a calibration is an item with the verdict recall that is not settled yet."""
        return seq in self._recalled and self.state(seq) in UNSETTLED

    def path(self, seq: int, via: int) -> list[str]:
        """The cause, then each calibration that carried its shift, down to an item."""
        upwards = dict.fromkeys([*self.report.path_up(seq, via), self.cause.seq])
        return [self.context.state.by_seq(one).origin for one in reversed(upwards)]

    @lazy
    def step_records(self) -> list[StepRecord]:
        return list(self.context.state.records("recall-steps", self.record.origin))

    @lazy
    def _steps(self) -> dict[int, list[StepRecord]]:
        by_item: dict[int, list[StepRecord]] = {}
        for step in self.step_records:
            for seq in step.results.items:
                by_item.setdefault(seq, []).append(step)
        return by_item

    @lazy
    def _retractions(self) -> set[tuple[int, int]]:
        """Pairs of a step's seq and an item's, where the step was taken after the item returned."""
        return {(one.seq, seq) for one in self.step_records for seq in one.results.returned or ()}

    @lazy
    def lapsed(self) -> set[tuple[int, int]]:
        """Such pairs, where the recalibration is withdrawn since, or the amendment is void."""
        state = self.context.state
        void = {state.by_seq(one.results.certificate).id for one in state.records(_VOIDINGS)}

        def has_lapsed(step: StepResults, reference: str) -> bool:
            if step.state == "amended":
                return not void.isdisjoint(reference.split(", "))
            kind, _, id = reference.partition("/")
            record = state.find(kind, id)
            return bool(record and is_lost(state.scale.history(record.subject or ""), reference))

        return {
            (step.seq, seq)
            for step in self.step_records
            if step.results.state == "recalibrated" or (void and step.results.state == "amended")
            for seq, reference in step.results.references.items()
            if has_lapsed(step.results, reference)
        }

    def steps(self, seq: int) -> list[ItemStep]:
        return [
            ItemStep(
                **asdict(step.results),
                reference=step.results.references.get(seq),
                lapsed=(step.seq, seq) in self.lapsed,
                retraction=step.results.state == "notified" and self._retracts(step, seq),
            )
            for step in self._steps.get(seq, ())
        ]

    def _retracts(self, step: StepRecord, seq: int) -> bool:
        return (step.seq, seq) in self._retractions

    def state(self, seq: int) -> ItemState:
        """An item's state, from its steps that have not lapsed. A retraction unsettles nothing."""
        state: ItemState = "open"
        for step in self._steps.get(seq, ()):
            taken = step.results.state
            if (step.seq, seq) not in self.lapsed and (taken != "notified" or state in UNSETTLED):
                state = taken
        return state

    def was_told(self, seq: int) -> bool:
        """Whether an item's owner was told of its shift, by a notice or by an amendment."""
        return any(
            step.results.state in ("notified", "amended") and not self._retracts(step, seq)
            for step in self._steps.get(seq, ())
        )

    @lazy
    def to_retract(self) -> frozenset[int]:
        """The returned items whose owners still believe in the shift.

        An amended one is not among them: it has moved from its amendment, and is in a later case.
        """
        return frozenset(
            seq
            for seq in self.returned & self._steps.keys()
            if self.was_told(seq) and self.state(seq) != "amended"
            if not self._retracts(last := self._steps[seq][-1], seq) or last.results.state == "open"
        )

    def awaits_notice(self, seq: int) -> bool:
        return seq in self.to_retract if seq in self.returned else self.state(seq) == "open"

    def needs_work(self, seq: int) -> bool:
        return seq in self.to_retract if seq in self.returned else self.state(seq) in UNSETTLED

    def unsettled(self) -> int:
        """How many items need work. Once a case is closed, only retractions can be left."""
        if self.closure is not None:
            return len(self.to_retract)
        counts = self.counts()
        idle = sum(self.state(seq) in UNSETTLED for seq in self.returned)
        return counts.open + counts.notified - idle + len(self.to_retract)

    def counts(self) -> StateCounts:
        """Without reading the report."""
        summary = self.record.results.summary
        counts = Counter(map(self.state, self._steps))
        counts["open"] += summary["recall"] + summary["notify"] - len(self._steps)
        return state_counts(counts)

    @lazy
    def closures(self) -> list[ClosureRecord]:
        return list(self.context.state.records("recall-closures", self.record.origin))

    @lazy
    def closure(self) -> ClosureRecord | None:
        """The closure in force. An item that is opened again, or whose step lapses, ends it."""
        if not self.closures:
            return None
        closure = self.closures[-1]
        later = (one.results for one in self.step_records if one.seq > closure.seq)
        if any(one.state == "open" or one.returned != one.items for one in later):
            return None
        undone = (seq for _, seq in self.lapsed if self.state(seq) in UNSETTLED)
        return closure if all(seq in self.returned for seq in undone) else None

    @property
    def status(self) -> RecallStatus:
        return "closed" if self.closure else "open"

    def owners(self, rows: Rows) -> Iterator[str | None]:
        state = self.context.state
        return (concerned(state, state.by_seq(seq))[1] for seq in rows["seq"].tolist())

    def chosen(
        self,
        owner: str | None = None,
        verdict: str | None = None,
        states: Iterable[ItemState] | None = None,
        step: str | None = None,
    ) -> Rows:
        """An empty `owner` stands for none."""
        rows = self.rows
        if step is not None:
            taken = next((one for one in self.step_records if one.id == step), None)
            if taken is None:
                raise NotFoundError(f"The case {self.record.id} has no step {quoted(step)}.")
            rows = rows[np.isin(rows["seq"], taken.results.items)]
        if verdict is not None:
            rows = rows[rows["verdict"] == VERDICTS.index(verdict)]
        if states is not None:
            wanted = set(states)
            rows = rows[np.array([self.state(s) in wanted for s in rows["seq"].tolist()], bool)]
        if owner is not None:
            rows = rows[np.array([(one or "") == owner for one in self.owners(rows)], bool)]
        return rows

    def seq_of(self, item: str) -> int:
        """Of an item that is named by its id, or as `KIND/ID`."""
        kind, _, id = item.rpartition("/")
        recalled = [name for name, one in self.context.state.kinds.items() if one.recalled]
        named = (self.context.state.find(one, id) for one in ([kind] if kind else recalled))
        found = [record for record in named if record is not None and record.seq in self.seqs]
        if not found:
            raise InvalidError(f"The case {self.record.id} has no item {quoted(item)}.")
        if len(found) > 1:
            both = " or ".join(record.origin for record in found)
            raise InvalidError(f"Two items have this id. Write {both}.")
        return found[0].seq


def state_counts(counts: Counter[ItemState]) -> StateCounts:
    return StateCounts(**{state: counts[state] for state in get_args(ItemState)})
