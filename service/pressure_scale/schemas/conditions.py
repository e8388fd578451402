"""The conditions on a bench, and a load: what every use of the pressure equation states."""

from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import BeforeValidator, Field, field_validator, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Entry, Name
from pressure_scale.schemas.quantities import (
    CoverageFactor,
    Measured,
    Number,
    Quantity,
    RelativeU,
    Temperature,
    check_mode,
)

BenchMode = Literal["gauge", "absolute", "negative-gauge"]
GasName = Literal["nitrogen", "air", "helium", "argon", "hydrogen", "neon", "oxygen"]


def _absolute(given: Any) -> Any:
    check_mode(given, "absolute")
    return given


def _whole_number_as_text(given: Any) -> Any:
    return str(given) if type(given) is int else given


PieceId = Annotated[Name, BeforeValidator(_whole_number_as_text)]
Pieces = Annotated[list[PieceId], Field(max_length=500)]
Trim = Annotated[float, Quantity(Dimension.MASS, 0, 100, "kg")]
AirDensity = Annotated[float, Quantity(Dimension.DENSITY, 0.5, 1.6, "kg/m³")]
AmbientPressure = Annotated[
    float, Quantity(Dimension.PRESSURE, 5e4, 1.2e5, "Pa"), BeforeValidator(_absolute)
]
ResidualPressure = Annotated[
    float, Quantity(Dimension.PRESSURE, 0, 100, "Pa"), BeforeValidator(_absolute)
]
SIGNED_PRESSURE = Quantity(Dimension.PRESSURE, -2e5, 1e10, "Pa")
SignedPressure = Annotated[float, SIGNED_PRESSURE]
Compressibility = Annotated[float, Quantity(Dimension.PER_PRESSURE, 0, 1e-8, "/Pa")]


class Spread(Entry):
    """An uncertainty alone: a standard one as a number, or `{U, k}`, or `{limits}`."""

    quantity: ClassVar[Quantity]
    u: Number | None = None
    U: Number | None = None
    k: CoverageFactor | None = None
    limits: Number | None = Field(None, description="Half the width of a rectangular distribution.")

    @model_validator(mode="before")
    @classmethod
    def _number_alone(cls, given: Any) -> Any:
        return {"u": given} if isinstance(given, int | float | str) else given

    @field_validator("u", "U", "limits", mode="before")
    @classmethod
    def _read(cls, given: Any) -> float | None:
        return None if given is None else cls.quantity.read(given)

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        forms = sum(form is not None for form in (self.u, self.U, self.limits))
        if forms != 1 or (self.U is None) != (self.k is None):
            raise InvalidError("Give a standard uncertainty, or U with its k, or limits.")
        return self


class TemperatureSpread(Spread):
    quantity = Quantity(Dimension.TEMPERATURE_DIFFERENCE, 0, 10, "K")


class AirDensitySpread(Spread):
    quantity = Quantity(Dimension.DENSITY, 0, 0.5, "kg/m³")


class PressureSpread(Spread):
    quantity = Quantity(Dimension.PRESSURE, 0, 1e6, "Pa")


class LengthSpread(Spread):
    quantity = Quantity(Dimension.LENGTH, 0, 0.01, "m")


class Gravity(Measured):
    quantity = Quantity(Dimension.ACCELERATION, 9.7, 9.9, "m/s²")


class Height(Measured):
    quantity = Quantity(Dimension.LENGTH, -5, 5, "m")


class Tilt(Measured):
    quantity = Quantity(Dimension.ANGLE, -0.02, 0.02, "rad")


class FluidDensity(Measured):
    quantity = Quantity(Dimension.DENSITY, 0.01, 3000, "kg/m³")


class SurfaceTension(Measured):
    quantity = Quantity(Dimension.SURFACE_TENSION, 0, 0.1, "N/m")


class PistonVolume(Measured):
    quantity = Quantity(Dimension.VOLUME, -1e-3, 1e-3, "m³")


class Circumference(Measured):
    quantity = Quantity(Dimension.LENGTH, 1e-3, 3, "m")


class FluidEntry(Entry):
    """A gas by name, or a liquid by its density."""

    gas: GasName | None = None
    u_density: RelativeU | None = Field(None, description="Of a gas's density, relative.")
    density: FluidDensity | None = None
    compressibility: Compressibility | None = Field(None, description="Of a liquid.")
    surface_tension: SurfaceTension | None = None

    @model_validator(mode="before")
    @classmethod
    def _name_alone(cls, given: Any) -> Any:
        return {"gas": given.strip().lower()} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _one_form(self) -> Self:
        if (self.gas is None) == (self.density is None):
            raise InvalidError("Give either a gas by name, or a density.")
        if self.gas is None and self.u_density is not None:
            raise InvalidError("A stated density holds its own uncertainty.", "u_density")
        if self.gas is not None and self.compressibility is not None:
            raise InvalidError("A gas's density follows its pressure already.", "compressibility")
        return self


class Air(Entry):
    """The room's air, whose density follows by CIPM-2007."""

    temperature: Annotated[float, Quantity(Dimension.TEMPERATURE, 0, 50, "°C")]
    pressure: AmbientPressure
    humidity: Annotated[float, Quantity(Dimension.RELATIVE, 0, 1, "")] = Field(
        description='Relative: 0.45 or "45 %".'
    )
    co2: Annotated[float, Quantity(Dimension.RELATIVE, 0, 0.01, "")] | None = Field(
        None, description="The mole fraction of CO₂; 400 ppm if absent."
    )


class InAir(Entry):
    """One of the two in gauge mode, and neither in absolute mode."""

    air_density: AirDensity | None = None
    air: Air | None = None


class Surroundings(Entry):
    """What holds for a whole series of loads. Each uncertainty is one error for all of them."""

    fluid: FluidEntry | None = Field(
        None, description="Needed for a head, a piston volume, or a gauge that runs in a liquid."
    )
    ambient_pressure: AmbientPressure | None = Field(
        None, description="Where no `air` gives it; 101325 Pa if absent."
    )
    u_temperature: TemperatureSpread | None = Field(None, description="Of each thermometer.")
    u_air_density: AirDensitySpread | None = None
    u_residual_pressure: PressureSpread | None = Field(None, description="Of each vacuum gauge.")


class PistonState(Entry):
    temperature: Temperature = Field(description="Of the piston and cylinder.")
    residual_pressure: ResidualPressure | None = Field(
        None, description="Around the weights, in absolute mode."
    )


class Load(PistonState):
    pieces: Pieces = Field(
        default_factory=list,
        description="Those that are `always_loaded` count once, listed or not.",
    )
    trim: Trim = Field(0.0, description="Small weights, of density 8000 kg/m³.")


class Tilts(Entry):
    """Each piston's angle from the vertical, as a rule `{value: 0, limits}`."""

    reference: Tilt | None = None
    test: Tilt | None = None
