"""Recording and reading checks, and the loops that they close."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from msgspec.structs import asdict

from pressure_scale.errors import InvalidError, TooLargeError
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.metrology.gls import en
from pressure_scale.operations.calibrating.calibrations import calibration_event
from pressure_scale.operations.gauges.uncertainties import Given
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.operations.stability.blame import blame_answer
from pressure_scale.operations.stability.check_kind import CHECK_KIND
from pressure_scale.operations.stability.histories import one_pressure
from pressure_scale.records.base import Record
from pressure_scale.scale.stability import checks, pairs
from pressure_scale.scale.stability.checks import CHECKS, Deviations, deviations
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.checks import (
    Blame,
    Check,
    CheckEntry,
    CheckPoint,
    CheckSummary,
    Closure,
    Leg,
)

LONGEST_LOOP = 50


def _all(context: Context) -> list[checks.Check]:
    """Withdrawn ones too."""
    return [one for one in context.scale.history(CHECKS).events if isinstance(one, checks.Check)]


def _event(context: Context, record: Record) -> checks.Check:
    return next(one for one in _all(context) if one.seq == record.seq)


def _verdict(context: Context, check: checks.Check, found: list[Deviations]) -> dict[str, Any]:
    status = "current" if found else "untraceable"
    if check.origin in context.scale.history(CHECKS).withdrawals:
        status = "withdrawn"
    return {
        "status": status,
        "consistent": all(one.consistent for one in found) if found else None,
        "consistent_as_recorded": context.state.by_seq(check.seq).results.consistent,
        "en": max((each for one in found for each in one.en), key=abs, default=None),
    }


def check_answer(context: Context, record: Record) -> Check:
    check = _event(context, record)
    found = deviations(context.scale, check)
    verdict = _verdict(context, check, found)
    points = [
        CheckPoint(
            index=index, reference=one.reference, p=p, ratio=ratio, deviation=off, u=u, en=error
        )
        for one in found
        for index, p, ratio, off, u, error in zip(
            one.included, one.p, one.series.ratio, one.values, one.u, one.en, strict=True
        )
    ]
    failed = verdict["status"] == "current" and not verdict["consistent"]
    return Check(
        **asdict(record.entry),
        **recorded(context, record),
        **verdict,
        points=points,
        blame=blame_answer(context, check) if failed else None,
    )


def add_check(writing: Writing, entry: CheckEntry) -> Outcome[Check]:
    return writing.add(CHECK_KIND, entry, check_answer)


def get_check(context: Context, id: str) -> Check:
    return check_answer(context, context.record("checks", id))


def list_checks(context: Context, paging: Paging, gauge: str | None = None) -> Page[CheckSummary]:
    """Newest first. `gauge` may be on either side of the crossfloat."""
    listed = [one for one in reversed(_all(context)) if one.position <= end_of(context.as_of)]
    if gauge is not None:
        context.gauge(gauge)
        listed = [one for one in listed if any(gauge in pair for pair in one.pairs)]

    def summary(check: checks.Check) -> CheckSummary:
        return CheckSummary(
            id=check.id,
            gauge=check.gauge,
            references=list(dict.fromkeys(use.gauge for use in check.references)),
            date=check.date,
            **_verdict(context, check, deviations(context.scale, check)),
        )

    return paging.page(listed, summary)


def get_check_blame(context: Context, id: str) -> Blame:
    return blame_answer(context, _event(context, context.record("checks", id)))


def get_calibration_blame(context: Context, id: str) -> Blame:
    return blame_answer(context, calibration_event(context, context.record("calibrations", id)))


def get_closure(context: Context, gauges: Sequence[str], p: Given | None = None) -> Closure:
    """Without `p`, each leg is taken in the middle of its own two gauges' common range."""
    if len(gauges) > LONGEST_LOOP:
        raise TooLargeError(f"A loop has at most {LONGEST_LOOP} gauges.", "gauge")
    if len(set(gauges)) < max(len(gauges), 3):
        raise InvalidError("Name three gauges or more, each once, in the loop's order.", "gauge")
    ends = pairwise(map(context.gauge, [*gauges, gauges[0]]))
    legs = [(of.id, to.id, one_pressure(p, of, to)) for of, to in ends]
    loop = pairs.closure(context.scale, legs, end_of(context.as_of))
    error = en(loop.product.value - 1, loop.product.u)
    return Closure(
        gauges=list(gauges),
        legs=[
            Leg(
                of=of,
                to=to,
                record=leg.event.origin,
                date=leg.event.date,
                p=at_p,
                ratio=leg.rebased.value,
                u_rel=leg.rebased.u,
            )
            for (of, to, at_p), leg in zip(legs, loop.legs, strict=True)
        ],
        closure=loop.product.value - 1,
        u=loop.product.u,
        en=error,
        consistent=abs(error) <= 1,
    )


def list_loops(context: Context, paging: Paging) -> Page[Closure]:
    """The shortest loop through each pair that was checked."""
    loops = pairs.loops(context.scale, end_of(context.as_of))
    return paging.page(loops, lambda gauges: get_closure(context, gauges))
