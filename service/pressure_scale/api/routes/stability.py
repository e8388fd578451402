"""Histories, forecasts, and what needs attention."""

from typing import Annotated

from fastapi import Query

from pressure_scale.api.routing import AsCustomer, AsViewer, Paged, v1_router
from pressure_scale.metrology.control import BASELINE
from pressure_scale.operations.stability import attention, forecasts, histories, mass_histories
from pressure_scale.schemas.base import Day, Page
from pressure_scale.schemas.gauges import GaugeRole, Tolerance
from pressure_scale.schemas.quantities import Stability
from pressure_scale.schemas.stability import (
    Alarm,
    Due,
    Forecast,
    GaugeStability,
    MassSetStability,
    RatioStability,
)

router = v1_router("Stability")

AtPressure = Annotated[
    str | None,
    Query(description="In Pa, or with a unit. By default, mid-range.", examples=["5 MPa"]),
]


@router.get("/gauges/{id}/stability")
def get_stability(context: AsCustomer, id: str, p: AtPressure = None) -> GaugeStability:
    """Its history as issued and on today's scale, with the drift rate of each."""
    return histories.get_stability(context, id, p)


@router.get("/ratio/stability")
def get_ratio_stability(
    context: AsViewer, of: str, to: str, p: AtPressure = None
) -> RatioStability:
    """The history of two gauges' ratio, from checks and calibrations."""
    return histories.get_ratio_stability(context, of, to, p)


@router.get("/control-chart")
def get_control_chart(
    context: AsViewer,
    of: str,
    to: str,
    p: AtPressure = None,
    baseline: Annotated[
        int, Query(ge=1, le=100, description="How many checks set the centre.")
    ] = BASELINE,
) -> RatioStability:
    """The ratio that each check between two gauges measured, with limits and signals."""
    return histories.get_control_chart(context, of, to, p, baseline)


@router.get("/mass-sets/{id}/stability")
def get_mass_set_stability(context: AsViewer, id: str) -> MassSetStability:
    """The history of the whole set and of each piece, in conventional mass."""
    return mass_histories.get_mass_set_stability(context, id)


@router.get("/gauges/{id}/forecast")
def get_forecast(
    context: AsCustomer,
    id: str,
    p: AtPressure = None,
    date: Annotated[Day | None, Query(description="By default, a year from now.")] = None,
    stability: Annotated[
        Stability | None, Query(description="By default, fitted if the history allows.")
    ] = None,
    tolerance: Annotated[Tolerance | None, Query(description="By default, the gauge's.")] = None,
) -> Forecast:
    """Its area and uncertainty at a later date, and how long it keeps a tolerance."""
    return forecasts.get_forecast(context, id, p, date, stability, tolerance)


@router.get("/due")
def list_due(
    context: AsCustomer,
    paging: Paged,
    within_days: Annotated[int, Query(ge=0, le=36500)] = attention.WITHIN_DAYS,
    role: GaugeRole | None = None,
    owner: str | None = None,
) -> Page[Due]:
    """Gauges in service that are overdue or soon due, the longest overdue first."""
    return attention.list_due(context, paging, within_days=within_days, role=role, owner=owner)


@router.get("/alarms")
def list_alarms(context: AsViewer, paging: Paged) -> Page[Alarm]:
    """Pairs whose latest check fails, and standards that move with no drift on record."""
    return attention.list_alarms(context, paging)
