"""A Monte Carlo of a gauge's chain."""

from typing import Annotated

from fastapi import Query

from pressure_scale.api.routes.values import Pressures
from pressure_scale.api.routing import AsViewer, v1_router
from pressure_scale.operations.gauges import monte_carlo
from pressure_scale.schemas.monte_carlo import DEFAULT_DRAWS, DEFAULT_SEED, MonteCarlo
from pressure_scale.schemas.quantities import Mode

router = v1_router("Uncertainty")

DRAWS = f"From {monte_carlo.LEAST_DRAWS:,} to {monte_carlo.MOST_DRAWS:,}."


@router.get("/gauges/{id}/monte-carlo")
def get_monte_carlo(
    context: AsViewer,
    id: str,
    p: Pressures = None,
    mode: Mode = "gauge",
    draws: Annotated[int, Query(description=DRAWS)] = DEFAULT_DRAWS,
    seed: Annotated[int, Query(ge=0, lt=2**53)] = DEFAULT_SEED,
) -> MonteCarlo:
    """Draw every source and refit every calibration of the chain (JCGM 101)."""
    return monte_carlo.get_monte_carlo(context, id, p or (), mode, draws, seed)
