"""The items of a case, with the issued and the corrected result of each."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from pressure_scale.journal.context import Context, Paging
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.metrology.conformity import nonconformance
from pressure_scale.metrology.curves import Array, basis
from pressure_scale.metrology.lazy import lazy
from pressure_scale.operations.calibrating.old_certificates import certificate_names
from pressure_scale.operations.certificates.states import standing_certificates
from pressure_scale.operations.gauges.expressions import result
from pressure_scale.operations.reports.cases import UNSETTLED, Case
from pressure_scale.operations.reports.certificate_numbers import number_of
from pressure_scale.operations.reports.impacts import impact_item, job_of
from pressure_scale.records.base import Record
from pressure_scale.scale.assessment import COVERAGE
from pressure_scale.scale.events import Calibration, Issued
from pressure_scale.scale.impact import SAME_AREA, SAME_VARIANCE
from pressure_scale.scale.last_known import LastKnown, lineage
from pressure_scale.scale.measurements.uses import value_used
from pressure_scale.scale.report import Rows
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.value import Value
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.recalls import Exceedance, ItemState, ItemVerdict, RecallItem

# Denser at the low end of a range, where the 1/p terms act.
GRID = np.linspace(0.0, 1.0, 101) ** 2


def _error(issued: Issued | Value, corrected: Value, p: Array | float) -> Array:
    error: Array = (basis(p) @ corrected.curve) / (basis(p) @ issued.curve) - 1
    return error


def has_moved(item: Calibration, then: Scale, now: Scale) -> bool:
    """Its result or, if it was replaced, that of its replacement."""
    return then.signature(then.current_on_day(item)) != now.signature(now.current_on_day(item))


class Assessor:
    """Holds the items of one case against today's scale."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.state, self.scale = case.context.state, case.context.scale
        self.known = LastKnown(case.opening.judging(self.scale))
        self.opened = self.state.at(case.record.revision)
        self.then = self.scale.view(seq=case.record.seq)

    def event(self, seq: int) -> Calibration:
        event = calibration_of(self.scale, self.state.by_seq(seq))
        assert event is not None
        return event

    def corrected(self, event: Calibration) -> Value | None:
        return (
            value_used(self.scale, event)
            if self.state.kinds[event.kind].job
            else self.scale.corrected(event)
        )

    def _tolerance(self, event: Calibration) -> tuple[Array, Array] | None:
        """The pressures at which the item counts, and the relative tolerance at each."""
        if use := job_of(self.state, self.state.by_seq(event.seq)):
            p, offset = np.array(use.pressures), use.tolerance_offset
            if use.tolerance is not None or offset is not None:
                return p, (use.tolerance or 0.0) + (offset or 0.0) / p
            tolerance = self.scale.gauge(use.gauge).tolerance
        else:
            p = event.low + (event.high - event.low) * GRID
            tolerance = self.scale.gauge(event.subject).tolerance
        return None if tolerance is None else (p, np.full(len(p), tolerance))

    def exceedance(self, event: Calibration) -> Exceedance | None:
        """The error of the issued result is normal, with the corrected result's uncertainty."""
        allowed = self._tolerance(event)
        if allowed is None or (corrected := self.corrected(event)) is None:
            return None
        p, tolerance = allowed
        error, u = _error(self.known.held(event), corrected, p), corrected.sources.u(p)
        probability = nonconformance(error, u, -tolerance, tolerance)
        # Far out in a tail the probabilities are all 0 or all 1, and the margin still tells.
        worst = np.lexsort((np.abs(error) - tolerance, probability))[-1]
        return Exceedance(
            p=p[worst],
            tolerance=tolerance[worst],
            error=error[worst],
            u_rel=u[worst],
            probability=probability[worst],
        )

    def less_likely_than(self, probability: float, rows: Rows) -> Rows:
        found = (self.exceedance(self.event(seq)) for seq in rows["seq"].tolist())
        kept = [one is not None and one.probability < probability for one in found]
        less_likely: Rows = rows[np.array(kept, bool)]
        return less_likely

    @lazy
    def _settled_by(self) -> dict[int, tuple[int, str]]:
        """By an item's seq, the seq and the case of the last earlier step that settled it."""
        return {
            seq: (step.seq, (step.subject or "").removeprefix("recalls/"))
            for step in self.opened.records("recall-steps")
            if step.results.state not in UNSETTLED
            for seq in step.results.items
        }

    def _earlier_case(self, event: Calibration) -> str | None:
        found = (self._settled_by.get(one.seq) for one in lineage(self.scale, event))
        return max(filter(None, found), default=(0, None))[1]

    def _numbers(self, record: Record) -> dict[str, str]:
        if not self.state.kinds[record.kind].certified:
            return {}
        certificates = self.state.records("certificates", record.subject)
        return {one.id: number_of(one) for one in certificates if self.case.context.sees(one)}

    def _has_other_figures(self, event: Calibration) -> bool:
        """Than at the opening. Correcting a note gives a result another record, and no more."""
        if not has_moved(event, self.then, self.scale):
            return False
        then, now = self.then.corrected(event), self.scale.corrected(event)
        if then is None or now is None or not self.state.kinds[event.kind].states_area:
            return True
        p = np.linspace(event.low, event.high, 5)
        same_u = np.allclose(then.sources.u(p), now.sources.u(p), rtol=SAME_VARIANCE, atol=0)
        return bool(np.abs(_error(then, now, p)).max() > SAME_AREA) or not same_u

    def _seller(self, event: Calibration, owner: str | None) -> str | None:
        first = min(one.seq for one in lineage(self.scale, event))
        then = self.scale.owner_at(event.subject, first)
        return None if then == owner else then

    def item(self, row: tuple[Any, ...]) -> RecallItem:
        seq, via = row[:2]
        case, scale, event = self.case, self.scale, self.event(seq)
        record, reported = self.state.by_seq(seq), impact_item(case.context, row)
        issued, corrected = self.known.held(event), self.corrected(event)
        gauge, has_area = scale.gauge(reported.gauge), self.state.kinds[event.kind].states_area
        heir = scale.history(event.subject).successor(event.origin)
        p, job = reported.p or event.high, job_of(self.state, record)
        settled, standing = self.known.settled(event), standing_certificates(self.state, record)
        return RecallItem(
            **dict(reported),
            item=event.origin,
            job=job.name if job else None,
            numbers=self._numbers(record),
            certificates=certificate_names(record, standing_certificates(self.opened, record)),
            state=case.state(seq),
            steps=case.steps(seq),
            path=case.path(seq, via),
            issued=result(issued, gauge) if has_area else None,
            corrected=result(corrected, gauge) if has_area and corrected else None,
            error_p=p,
            error=float(_error(issued, corrected, p)) if corrected else None,
            U_issued=COVERAGE * float(issued.moments.u(p)),
            U_corrected=COVERAGE * corrected.u(p) if corrected else None,
            exceedance=self.exceedance(event),
            replacement=heir.id if heir and heir is not event else None,
            moved_since=self._has_other_figures(event),
            seller=self._seller(event, reported.owner) if job is None else None,
            amendments=[
                one.id for one in standing if one.seq > case.record.seq and one.results.amended
            ],
            earlier_case=self._earlier_case(event),
            error_since_settled=float(_error(settled, corrected, p))
            if settled and corrected
            else None,
            needs_work=case.needs_work(seq) and (not case.closure or seq in case.to_retract),
            told=case.was_told(seq),
        )

    def items(self, rows: Rows) -> Iterator[RecallItem]:
        return map(self.item, rows.tolist())


def list_recall_items(
    context: Context,
    id: str,
    paging: Paging,
    *,
    owner: str | None = None,
    verdict: ItemVerdict | None = None,
    state: ItemState | None = None,
    step: str | None = None,
) -> Page[RecallItem]:
    """Worst first."""
    case = Case.named(context, id)
    rows = case.chosen(owner, verdict, state and [state], step)
    items = Assessor(case).items(rows[paging.start : paging.stop])
    return Page(items=list(items), next=paging.next(len(rows)))
