"""The load that makes a wanted pressure."""

from collections.abc import Callable

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.masses import TRIM_DENSITY, Loads, Weighing

LARGE_TRIM = 0.1
"""More trim than this, in kg, is worth a search for other pieces, and a warning."""

_PASSES = 4
_MOST_SUMS = 4096


def choose_load(
    weighing: Weighing,
    p: float,
    rough_mass: float,
    air_density: float,
    pressure_of: Callable[[Loads], float],
    trim_step: float | None = None,
) -> Loads:
    """Whole pieces that stay below the pressure, and the trim that makes up the rest."""
    base = weighing.loaded([])
    in_air = weighing.masses * (1 - air_density / weighing.densities)
    trim_in_air = 1 - air_density / TRIM_DENSITY
    needed = _mass_for(p, rough_mass, weighing, pressure_of) * trim_in_air
    spare = needed - float(base @ in_air)
    # What rounding alone leaves over or short must not cost a piece.
    slack = 1e-11 * needed
    if spare < -slack:
        raise InvalidError(
            f"The pieces of {weighing.mass_set} that are always loaded weigh"
            f" {-spare:.6g} kg too much for this pressure."
        )
    loaded = base + _fill(np.where(base > 0, np.inf, in_air), spare + slack)
    trim = max(needed - float(loaded @ in_air), 0.0) / trim_in_air
    if loaded.all() and trim > weighing.masses.min():
        raise InvalidError(
            f"All of {weighing.mass_set} is {trim:.6g} kg too light for this pressure."
        )
    if trim_step:
        trim = round(trim / trim_step) * trim_step
    return Loads(weighing, loaded[None], np.array([trim]))


def _mass_for(
    p: float, mass: float, weighing: Weighing, pressure_of: Callable[[Loads], float]
) -> float:
    """The mass of trim that would make p alone, by the secant method on a nearly straight line."""
    nothing = np.zeros((1, len(weighing.pieces)))

    def pressure(mass: float) -> float:
        return pressure_of(Loads(weighing, nothing, np.array([mass])))

    # A start below the answer cannot overload a gauge in negative gauge mode.
    mass *= 0.99
    for _ in range(_PASSES):
        here = pressure(mass)
        slope = (here - pressure(mass * 0.999)) / (mass * 0.001)
        mass += (p - here) / slope
        if mass <= 0:
            raise InvalidError("The head of fluid alone is more than this pressure.")
    return mass


def _fill(weights: Array, limit: float) -> Array:
    """Pieces that come close below the limit: the heaviest first, as a technician loads them."""
    order = [int(i) for i in np.argsort(-weights, kind="stable") if weights[i] <= limit]
    chosen: tuple[int, ...] = ()
    total = 0.0
    for index in order:
        if total + weights[index] <= limit:
            chosen, total = (*chosen, index), total + weights[index]
    if len(chosen) < len(order) and limit - total > LARGE_TRIM:
        chosen = _best_sum(weights, order, limit, (total, chosen))
    loaded = np.zeros(len(weights))
    loaded[list(chosen)] = 1.0
    return loaded


def _best_sum(
    weights: Array, order: list[int], limit: float, known: tuple[float, tuple[int, ...]]
) -> tuple[int, ...]:
    """Search for better pieces, as in a set of 5, 3, 3 the heaviest may be the wrong one."""
    step = limit / _MOST_SUMS
    sums: dict[int, tuple[float, tuple[int, ...]]] = {0: (0.0, ())}
    for index in order:
        weight = float(weights[index])
        for total, chosen in list(sums.values()):
            if total + weight <= limit:
                sums.setdefault(int((total + weight) / step), (total + weight, (*chosen, index)))
    return max(known, *sums.values(), key=lambda entry: entry[0])[1]
