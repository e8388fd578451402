"""A case: which items it has, and how far each has come."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import get_args

import numpy as np
from msgspec.structs import asdict

from pressure_scale.errors import InvalidError
from pressure_scale.journal.context import Context
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.reports.impacts import concerned
from pressure_scale.records.base import Record
from pressure_scale.records.recalls import CaseRecord, ClosureRecord, StepRecord, StepResults
from pressure_scale.scale.assessment import VERDICTS
from pressure_scale.scale.report import Report, Rows
from pressure_scale.schemas.recalls import (
    ItemState,
    ItemStep,
    RecallStatus,
    StateCounts,
)

UNSETTLED: tuple[ItemState, ...] = ("open", "notified")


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
    def rows(self) -> Rows:
        """Of its items, worst first."""
        return self.report.worst(int(np.count_nonzero(self.report.rows["verdict"])))

    @lazy
    def seqs(self) -> frozenset[int]:
        return frozenset(self.rows["seq"].tolist())

    @lazy
    def _recalled(self) -> frozenset[int]:
        return frozenset(self.chosen(verdict="recall")["seq"].tolist())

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
    def _steps(self) -> dict[int, list[StepResults]]:
        by_item: dict[int, list[StepResults]] = {}
        for step in (record.results for record in self.step_records):
            for seq in step.items:
                by_item.setdefault(seq, []).append(step)
        return by_item

    def steps(self, seq: int) -> list[ItemStep]:
        return [
            ItemStep(**asdict(step), reference=step.references.get(seq))
            for step in self._steps.get(seq, ())
        ]

    def state(self, seq: int) -> ItemState:
        state: ItemState = self._steps[seq][-1].state if seq in self._steps else "open"
        return state

    def counts(self) -> StateCounts:
        """Without reading the report."""
        summary = self.record.results.summary
        counts = Counter(map(self.state, self._steps))
        counts["open"] += summary["recall"] + summary["notify"] - len(self._steps)
        return state_counts(counts)

    @lazy
    def closure(self) -> ClosureRecord | None:
        """Opening one of its items again opens the case again."""
        closures = self.context.state.records("recall-closures", self.record.origin)
        last_step = self.step_records[-1].seq if self.step_records else 0
        return closures[-1] if closures and closures[-1].seq > last_step else None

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
    ) -> Rows:
        """An empty `owner` stands for none."""
        rows = self.rows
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
