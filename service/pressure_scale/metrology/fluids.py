"""The fluid that carries the pressure."""

import atexit
import threading
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.air import KELVIN
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.terms import ZERO, Distribution, Input

GASES = {
    "nitrogen": "Nitrogen",
    "air": "Air",
    "helium": "Helium",
    "argon": "Argon",
    "hydrogen": "Hydrogen",
    "neon": "Neon",
    "oxygen": "Oxygen",
}

_state_lock = threading.Lock()


@dataclass(frozen=True, slots=True)
class Gas:
    """A gas by name. `surface_tension` is that of the oil, where a piston is oil-lubricated."""

    name: str
    u_rel: float = 0.0
    surface_tension: Input = ZERO
    distribution: Distribution = "normal"

    def density_at(self, absolute: Array, temperature: Array) -> Array:
        return gas_density(self.name, absolute, temperature)


@dataclass(frozen=True, slots=True)
class Liquid:
    """A fluid whose density is stated, at zero pressure. `compressibility` is in 1/Pa."""

    density: Input
    surface_tension: Input = ZERO
    compressibility: float = 0.0

    @property
    def u_rel(self) -> float:
        return self.density.u / self.density.value if self.density.u else 0.0

    @property
    def distribution(self) -> Distribution:
        return self.density.distribution

    def density_at(self, absolute: Array, temperature: Array) -> Array:
        return self.density.value * (1 + self.compressibility * absolute)


Fluid = Gas | Liquid


def gas_density(gas: str, absolute: Array, temperature: Array) -> Array:
    """A real gas's density at absolute pressures in Pa and temperatures in °C, by CoolProp."""
    density = np.zeros(len(absolute))
    with _state_lock:
        state, inputs = _equation_of_state(gas)
        for index, (p, t) in enumerate(zip(absolute.tolist(), temperature.tolist(), strict=True)):
            if p <= 0:
                continue
            try:
                state.update(inputs, p, t + KELVIN)
            except ValueError:
                raise InvalidError(
                    f"The density of {gas} is not known at {p:g} Pa and {t:g} °C. Check the load."
                ) from None
            density[index] = state.rhomass()
    return density


@cache
def _equation_of_state(gas: str) -> tuple[Any, int]:
    from CoolProp import CoolProp

    return CoolProp.AbstractState("HEOS", GASES[gas]), CoolProp.PT_INPUTS


# A state that outlives the interpreter makes CoolProp print a report of leaks to the terminal.
atexit.register(_equation_of_state.cache_clear)
