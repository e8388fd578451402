"""The stored conditions on a bench, its loads, and the apparatus as it was then."""

from typing import Literal

from pressure_scale.records.base import Stored
from pressure_scale.records.values import Measured, Spread

Mode = Literal["gauge", "absolute", "negative-gauge"]


class Fluid(Stored, frozen=True, kw_only=True):
    gas: Literal["nitrogen", "air", "helium", "argon", "hydrogen", "neon", "oxygen"] | None = None
    u_density: float | None = None
    density: Measured | None = None
    compressibility: float | None = None
    surface_tension: Measured | None = None


class Air(Stored, frozen=True, kw_only=True):
    temperature: float
    pressure: float
    humidity: float
    co2: float | None = None


class InAir(Stored, frozen=True, kw_only=True):
    air_density: float | None = None
    air: Air | None = None


class Surroundings(Stored, frozen=True, kw_only=True):
    fluid: Fluid | None = None
    ambient_pressure: float | None = None
    u_temperature: Spread | None = None
    u_air_density: Spread | None = None
    u_residual_pressure: Spread | None = None


class PistonState(Stored, frozen=True, kw_only=True):
    temperature: float
    residual_pressure: float | None = None


class Load(PistonState, frozen=True, kw_only=True):
    pieces: list[str]
    trim: float


class Tilts(Stored, frozen=True, kw_only=True):
    reference: Measured | None = None
    test: Measured | None = None


class Input(Stored, frozen=True, kw_only=True):
    value: float
    u: float
    distribution: Literal["normal", "rectangular"]


class PistonUsed(Stored, frozen=True, kw_only=True):
    id: str
    t_ref: float
    thermal_expansion: Input
    volume: Input
    circumference: Input | None
    wetted: bool


class UsualAir(Stored, frozen=True, kw_only=True):
    """What was taken where an entry states no ambient pressure, or no share of CO₂."""

    pressure: float
    co2: float


class ApparatusUsed(Stored, frozen=True, kw_only=True):
    """What a record's loads were reduced with, but for the masses, which follow the scale."""

    loaded: dict[str, list[str]]
    """The pieces that were listed, by mass set."""
    pistons: list[PistonUsed]
    gas_densities: dict[str, list[list[float]]]
    """By the number of the crossfloat: at each observation's pressure, and vented."""
    usual_air: UsualAir
