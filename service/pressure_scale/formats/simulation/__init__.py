"""A simulated laboratory with a known truth, as a scale document of any size."""

from pressure_scale.formats.simulation.laboratory import (
    DEFAULT_DEPTH,
    DEFAULT_SEED,
    DEFAULT_YEARS,
    Laboratory,
    simulate,
    simulate_laboratory,
)

__all__ = [
    "DEFAULT_DEPTH",
    "DEFAULT_SEED",
    "DEFAULT_YEARS",
    "Laboratory",
    "simulate",
    "simulate_laboratory",
]
