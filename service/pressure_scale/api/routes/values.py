"""Areas, uncertainties and chains."""

from functools import partial
from typing import Annotated

from fastapi import Query
from starlette.concurrency import run_in_threadpool

from pressure_scale.api.routing import AsCustomer, AsViewer, Paged, v1_router
from pressure_scale.operations.gauges import as_known, chains, uncertainties
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.quantities import CoverageFactor, Mode, Stability, Temperature
from pressure_scale.schemas.values import (
    Covariance,
    GaugeBudget,
    GaugeRatio,
    GaugeUncertainty,
    KnownThen,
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
    context: AsCustomer,
    id: str,
    p: Pressures = None,
    mode: Mode = "gauge",
    k: CoverageFactor = 2.0,
    t_ref: Annotated[Temperature | None, Query(description="Give the area at this one.")] = None,
    stability: WithStability = None,
) -> GaugeUncertainty:
    ask = partial(uncertainties.get_uncertainty, context, id, p or (), mode, k, t_ref, stability)
    # Handing over to a thread costs more than most answers do.
    quick = stability is None and uncertainties.is_at_hand(context, id)
    return ask() if quick else await run_in_threadpool(ask)


@router.get("/gauges/{id}/budget")
def get_budget(
    context: AsViewer,
    id: str,
    p: OnePressure,
    mode: Mode = "gauge",
    stability: WithStability = None,
) -> GaugeBudget:
    """Each source's share, grouped by the record that it comes from."""
    return uncertainties.get_budget(context, id, p, mode, stability)


@router.get("/gauges/{id}/known-then")
def get_known_then(
    context: AsCustomer, id: str, p: OnePressure | None = None, mode: Mode = "gauge"
) -> KnownThen:
    """The value on `as_of` as it was known on that day; without `p`, in the middle of the range."""
    return as_known.get_known_then(context, id, p, mode)


@router.get("/gauges/{id}/upstream")
def get_upstream(context: AsViewer, id: str, paging: Paged) -> Page[Link]:
    """The chain of traceability, from the gauge's own record up to the roots."""
    return chains.get_upstream(context, id, paging)


@router.get("/gauges/{id}/downstream")
def get_downstream(context: AsViewer, id: str, paging: Paged) -> Page[Link]:
    """Every calibration that rests on the gauge."""
    return chains.get_downstream(context, id, paging)


@router.get("/ratio")
def get_ratio(
    context: AsCustomer, of: str, to: str, p: Pressures = None, mode: Mode = "gauge"
) -> GaugeRatio:
    """The ratio of two areas. What the gauges share cancels."""
    return uncertainties.get_ratio(context, of, to, p or (), mode)


@router.get("/covariance")
def get_covariance(
    context: AsCustomer,
    gauge: Annotated[list[str], Query(min_length=1)],
    p: Annotated[list[str], Query(description="One for all, or one for each gauge.")],
    mode: Mode = "gauge",
) -> Covariance:
    return uncertainties.get_covariance(context, gauge, p, mode)
