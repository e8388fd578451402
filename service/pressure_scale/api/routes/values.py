"""Areas, uncertainties and chains."""

from functools import partial
from typing import Annotated

from fastapi import Query
from starlette.concurrency import run_in_threadpool

from pressure_scale.api.routing import AsCustomer, AsViewer, Paged, v1_router
from pressure_scale.operations import chains, uncertainties
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.quantities import CoverageFactor, Mode, Stability, Temperature
from pressure_scale.schemas.values import (
    Covariance,
    GaugeBudget,
    GaugeRatio,
    GaugeUncertainty,
    Link,
)

router = v1_router("Uncertainty")

OnePressure = Annotated[str, Query(description="In Pa, or with a unit.", examples=["5 MPa"])]
WithStability = Annotated[
    Stability | None, Query(description="Add the drift from its last value up to `as_of`.")
]
Pressures = Annotated[
    list[str] | None,
    Query(
        description="In Pa, or with a unit. By default, ten over the range.", examples=[["5 MPa"]]
    ),
]


@router.get("/gauges/{id}/uncertainty")
async def get_uncertainty(
    reading: AsCustomer,
    id: str,
    p: Pressures = None,
    mode: Mode = "gauge",
    k: CoverageFactor = 2.0,
    t_ref: Annotated[Temperature | None, Query(description="Give the area at this one.")] = None,
    stability: WithStability = None,
) -> GaugeUncertainty:
    ask = partial(uncertainties.get_uncertainty, reading, id, p or (), mode, k, t_ref, stability)
    # Handing over to a thread costs more than most answers do.
    quick = stability is None and uncertainties.is_at_hand(reading, id)
    return ask() if quick else await run_in_threadpool(ask)


@router.get("/gauges/{id}/budget")
def get_budget(
    reading: AsViewer,
    id: str,
    p: OnePressure,
    mode: Mode = "gauge",
    stability: WithStability = None,
) -> GaugeBudget:
    """Each source's share, grouped by the record that it comes from."""
    return uncertainties.get_budget(reading, id, p, mode, stability)


@router.get("/gauges/{id}/upstream")
def get_upstream(reading: AsViewer, id: str, paging: Paged) -> Page[Link]:
    """The chain of traceability, from the gauge's own record up to the roots."""
    return chains.get_upstream(reading, id, paging)


@router.get("/gauges/{id}/downstream")
def get_downstream(reading: AsViewer, id: str, paging: Paged) -> Page[Link]:
    """Every calibration that rests on the gauge."""
    return chains.get_downstream(reading, id, paging)


@router.get("/ratio")
def get_ratio(
    reading: AsCustomer, of: str, to: str, p: Pressures = None, mode: Mode = "gauge"
) -> GaugeRatio:
    """The ratio of two areas. What the gauges share cancels."""
    return uncertainties.get_ratio(reading, of, to, p or (), mode)


@router.get("/covariance")
def get_covariance(
    reading: AsCustomer,
    gauge: Annotated[list[str], Query(min_length=1)],
    p: Annotated[list[str], Query(description="One for all, or one for each gauge.")],
    mode: Mode = "gauge",
) -> Covariance:
    return uncertainties.get_covariance(reading, gauge, p, mode)
