"""Calibrations."""

from fastapi import Response

from pressure_scale.api.routing import AsCustomer, AsTechnician, Paged, answered, creates, v1_router
from pressure_scale.api.selections import Selected
from pressure_scale.operations.calibrating import calibrations
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.calibrations import Calibration, CalibrationEntry, CalibrationSummary

router = v1_router("Calibrations")


@router.post("/calibrations", **creates(Calibration))
def add_calibration(
    writing: AsTechnician, entry: CalibrationEntry, response: Response
) -> Calibration:
    """Fit the crossfloats, and issue the result."""
    return answered(response, calibrations.add_calibration(writing, entry))


@router.get("/calibrations")
def list_calibrations(
    context: AsCustomer, paging: Paged, selection: Selected, gauge: str | None = None
) -> Page[CalibrationSummary]:
    return calibrations.list_calibrations(context, paging, gauge, **selection)


@router.get("/calibrations/{id}")
def get_calibration(context: AsCustomer, id: str) -> Calibration:
    """The result as it was issued and as it is now, with the fit."""
    return calibrations.get_calibration(context, id)
