"""A crossfloat as it was on the bench."""

from typing import Annotated, Literal

from pydantic import Field

from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Entry, Flag, Id, Name
from pressure_scale.schemas.conditions import (
    SIGNED_PRESSURE,
    Compressibility,
    Gravity,
    Height,
    InAir,
    LengthSpread,
    Load,
    PressureSpread,
    ResidualPressure,
    Surroundings,
    Tilts,
)
from pressure_scale.schemas.quantities import ExpressionEntry, Measured, Quantity, Temperature

PointU = Annotated[float, Quantity(Dimension.RELATIVE, 1e-12, 0.05, "")]
PressureDifference = Annotated[float, Quantity(Dimension.PRESSURE, -1e7, 1e7, "Pa")]


class StatedPressure(Measured):
    quantity = SIGNED_PRESSURE


class LiquidDensity(Measured):
    quantity = Quantity(Dimension.DENSITY, 500, 14000, "kg/m³")


class StatedReference(Entry):
    """A standard outside the scale, whose pressure each observation states."""

    name: Name
    uncertainty: ExpressionEntry | None = Field(None, description="Of its pressure, relative.")
    correlation_group: Name | None = None
    includes_gravity: Flag = Field(
        False,
        description="Its pressure was worked out with this `gravity`, whose uncertainty is in c2.",
    )


class ManometerEntry(Entry):
    """A liquid column. Its level is where both surfaces stand at no pressure."""

    id: Id = Field(description="Manometers of the same id share the error of their density.")
    design: Literal["u-tube", "fixed-cistern"] = Field(
        description="The lower surface sinks by half the column, or stays where it is."
    )
    density: LiquidDensity = Field(description="At `t_ref` and no pressure.")
    t_ref: Temperature
    thermal_expansion: Annotated[float, Quantity(Dimension.PER_KELVIN, 0, 2e-3, "/K")] = Field(
        description="Of the liquid's volume."
    )
    compressibility: Compressibility
    u_column: LengthSpread | None = None


class ManometerReading(Entry):
    column: Annotated[float, Quantity(Dimension.LENGTH, 1e-6, 30, "m")]
    temperature: Temperature = Field(description="Of the liquid.")
    residual_pressure: ResidualPressure | None = Field(
        None, description="Above the column, in absolute mode."
    )


class Observation(InAir):
    """One balance. It holds one of `reference`, `reference_pressure` and `manometer`."""

    reference: Load | None = None
    reference_pressure: StatedPressure | None = Field(None, description="At the reference's level.")
    manometer: ManometerReading | None = None
    test: Load
    dp: PressureDifference = Field(
        0.0, description="The test gauge's pressure minus the reference's, at the test's level."
    )
    u_rel: PointU | None = None
    excluded: Name | None = Field(None, description="Why it is left out of the fit.")


class MassSetsUsed(Entry):
    reference: Id | None = None
    test: Id


class BenchFields(Surroundings):
    """The fields of a crossfloat that go with `observations`."""

    stated_reference: StatedReference | None = None
    manometer: ManometerEntry | None = None
    mass_sets: MassSetsUsed | None = None
    gravity: Gravity | None = None
    reference_above_test: Height | None = Field(None, description="Between the reference levels.")
    tilt: Tilts | None = None
    u_equilibrium: PressureSpread | None = Field(
        None, description="How well the balance point, or `dp`, is known."
    )
    observations: Annotated[list[Observation], Field(min_length=1, max_length=5000)] | None = None
