"""The client's method for a Monte Carlo."""

from typing import Unpack

from pressure_scale.client.base import BaseClient, Pressure, ReadOptions, path
from pressure_scale.schemas.monte_carlo import DEFAULT_DRAWS, DEFAULT_SEED, MonteCarlo
from pressure_scale.schemas.quantities import Mode


class MonteCarloMethods(BaseClient):
    def get_monte_carlo(
        self,
        id: str,
        *p: Pressure,
        mode: Mode = "gauge",
        draws: int = DEFAULT_DRAWS,
        seed: int = DEFAULT_SEED,
        **options: Unpack[ReadOptions],
    ) -> MonteCarlo:
        route = path("/v1/gauges/{}/monte-carlo", id)
        return self._get(MonteCarlo, route, p=p, mode=mode, draws=draws, seed=seed, **options)
