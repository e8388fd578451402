"""Checks, loops, and comparisons with other laboratories."""

from typing import Annotated

from fastapi import Query, Response

from pressure_scale.api.routing import AsTechnician, AsViewer, Paged, answered, creates, v1_router
from pressure_scale.operations.stability import checks, comparisons
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.checks import Blame, Check, CheckEntry, CheckSummary, Closure
from pressure_scale.schemas.comparisons import Comparison, ComparisonEntry, ComparisonSummary

router = v1_router("Checks and comparisons")


@router.post("/checks", **creates(Check))
def add_check(writing: AsTechnician, entry: CheckEntry, response: Response) -> Check:
    """Set a crossfloat against the scale. It changes no gauge's value."""
    return answered(response, checks.add_check(writing, entry))


@router.get("/checks")
def list_checks(context: AsViewer, paging: Paged, gauge: str | None = None) -> Page[CheckSummary]:
    """Newest first. `gauge` may be on either side."""
    return checks.list_checks(context, paging, gauge)


@router.get("/checks/{id}")
def get_check(context: AsViewer, id: str) -> Check:
    return checks.get_check(context, id)


@router.get("/checks/{id}/blame")
def get_check_blame(context: AsViewer, id: str) -> Blame:
    """Which gauge most likely moved, and the drift record that would explain it."""
    return checks.get_check_blame(context, id)


@router.get("/calibrations/{id}/blame")
def get_calibration_blame(context: AsViewer, id: str) -> Blame:
    """For a recalibration that disagrees: whether the gauge moved, or one above it."""
    return checks.get_calibration_blame(context, id)


@router.get("/closure")
def get_closure(
    context: AsViewer,
    gauge: Annotated[list[str], Query(description="Three or more, in the loop's order.")],
    p: Annotated[str | None, Query(description="By default, each leg's mid-range.")] = None,
) -> Closure:
    """The product of the latest ratios around a loop, which should be 1."""
    return checks.get_closure(context, gauge, p)


@router.get("/loops")
def list_loops(context: AsViewer, paging: Paged) -> Page[Closure]:
    """The closure of the shortest loop through each pair that was checked."""
    return checks.list_loops(context, paging)


@router.post("/comparisons", **creates(Comparison))
def add_comparison(writing: AsTechnician, entry: ComparisonEntry, response: Response) -> Comparison:
    """D, u(D) and En of each participant. It changes no gauge's value."""
    return answered(response, comparisons.add_comparison(writing, entry))


@router.get("/comparisons")
def list_comparisons(context: AsViewer, paging: Paged) -> Page[ComparisonSummary]:
    return comparisons.list_comparisons(context, paging)


@router.get("/comparisons/{id}")
def get_comparison(context: AsViewer, id: str) -> Comparison:
    return comparisons.get_comparison(context, id)
