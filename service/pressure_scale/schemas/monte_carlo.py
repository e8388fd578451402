"""A Monte Carlo of a gauge's chain, beside the propagated result."""

from pydantic import Field

from pressure_scale.schemas.base import Answer
from pressure_scale.schemas.quantities import Mode
from pressure_scale.schemas.values import AsOf

DEFAULT_DRAWS = 100_000
DEFAULT_SEED = 1


class AreaDistribution(Answer):
    area: float
    u_rel: float
    low: float = Field(description="2.5 % of the distribution lies below this area.")
    high: float = Field(description="2.5 % of the distribution lies above this area.")


class MonteCarloPoint(Answer):
    p: float
    propagated: AreaDistribution = Field(description="As served, taken to be normal.")
    monte_carlo: AreaDistribution
    agrees: bool = Field(description="Whether the two u_rel are within 5 %, or sampling noise.")
    extrapolated: bool


class MonteCarlo(AsOf):
    gauge: str
    mode: Mode
    draws: int
    seed: int
    calibrations: int = Field(description="How many were refitted in each trial.")
    points: list[MonteCarloPoint]
