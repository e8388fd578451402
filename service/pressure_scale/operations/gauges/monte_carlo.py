"""Running a Monte Carlo of a gauge's chain, within limits that keep the service answering."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from threading import BoundedSemaphore

from pressure_scale.errors import InvalidError, TooLargeError, UnavailableError
from pressure_scale.journal.context import Context
from pressure_scale.metrology.monte_carlo import Distribution
from pressure_scale.operations.gauges.uncertainties import Given, pressures
from pressure_scale.scale.monte_carlo import TrialChain
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.monte_carlo import (
    DEFAULT_DRAWS,
    DEFAULT_SEED,
    AreaDistribution,
    MonteCarlo,
    MonteCarloPoint,
)
from pressure_scale.schemas.quantities import Mode

LEAST_DRAWS, MOST_DRAWS = 1000, 1_000_000
MOST_PRESSURES = 100
MOST_WORK = 1_000_000_000
"""Draws times the points and sources of the chain."""
MOST_AT_ONCE = 2

_running = BoundedSemaphore(MOST_AT_ONCE)


@contextmanager
def turn() -> Iterator[None]:
    """Runs that waited would hold the threads that all other requests need."""
    if not _running.acquire(blocking=False):
        raise UnavailableError(
            f"{MOST_AT_ONCE} Monte Carlo runs are under way. Ask again when one has ended."
        )
    try:
        yield
    finally:
        _running.release()


def get_monte_carlo(
    context: Context,
    id: str,
    p: Sequence[Given] = (),
    mode: Mode = "gauge",
    draws: int = DEFAULT_DRAWS,
    seed: int = DEFAULT_SEED,
) -> MonteCarlo:
    if draws < LEAST_DRAWS:
        raise InvalidError(f"A 95 % interval needs at least {LEAST_DRAWS:,}.", "draws")
    if len(p) > MOST_PRESSURES:
        raise TooLargeError(f"Ask for at most {MOST_PRESSURES} pressures at a time.", "p")
    asked = pressures(p, mode, context.gauge(id))
    chain = TrialChain(context.scale, id, end_of(context.as_of), mode == "absolute")
    if draws > (most := min(MOST_DRAWS, MOST_WORK // chain.size)):
        raise TooLargeError(f"Ask for at most {most:,} on {id}'s chain.", "draws")
    with turn():
        trials = chain.run(draws, seed)
        found = [Distribution.of(trials.at(one)) for one in asked]
    value = chain.value
    points = [
        MonteCarloPoint(
            p=one,
            propagated=AreaDistribution(**vars(Distribution.normal(value.at(one), value.u(one)))),
            monte_carlo=AreaDistribution(**vars(distribution)),
            agrees=distribution.agrees_with(value.u(one), draws),
            extrapolated=value.extrapolated(one),
        )
        for one, distribution in zip(asked, found, strict=True)
    ]
    return MonteCarlo(
        as_of=context.as_of,
        revision=context.state.revision,
        gauge=id,
        mode=mode,
        draws=draws,
        seed=seed,
        calibrations=len(chain.links),
        points=points,
    )
