"""Gauges and their characterizations."""

from dataclasses import replace
from typing import Annotated, ClassVar, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.assets import AssetFields
from pressure_scale.schemas.base import Day, Entry, Id, Name, RecordEntry, Text
from pressure_scale.schemas.conditions import Circumference, PistonVolume
from pressure_scale.schemas.decisions import Conformity
from pressure_scale.schemas.echoes import Echo
from pressure_scale.schemas.impact import FallenBack, Recorded
from pressure_scale.schemas.narrowing import NarrowedEcho, range_from_zero
from pressure_scale.schemas.papers import Paper, PaperFields, StatedArea, StatedDistortion
from pressure_scale.schemas.quantities import (
    PRESSURE,
    CoverageFactor,
    ExpressionEntry,
    MeasuredExpansion,
    Quantity,
    RelativeU,
    SecondDistortion,
    TareForce,
    Temperature,
)
from pressure_scale.schemas.values import Result

GaugeRole = Literal["primary", "secondary", "customer"]
GaugeStatus = Literal["in-service", "out-of-service", "retired", "withdrawn"]
RangeLimit = Annotated[float, replace(PRESSURE, least=-2e5)]
Medium = Literal["gas", "liquid"]
Tolerance = Annotated[float, Quantity(Dimension.RELATIVE, 1e-9, 0.5, "")]
Months = Annotated[int, Field(ge=1, le=1200)]


class RatedStability(Entry):
    """The relative change in area that is not expected to be exceeded in so many years."""

    U: RelativeU
    k: CoverageFactor
    years: float = Field(ge=0.01, le=100)


class GaugeFields(AssetFields, RecordEntry):
    role: GaugeRole
    medium: Medium
    instrument: Literal["piston-gauge", "transducer"] = Field(
        "piston-gauge", description="A transducer has no area, and is calibrated by pressure."
    )
    range: tuple[RangeLimit, RangeLimit] = Field(
        description="A transducer's may start at 0, or below."
    )
    t_ref: Temperature = Field(description="The temperature at which its area is stated.")
    thermal_expansion: MeasuredExpansion | None = Field(
        None, description="Of piston plus cylinder, per K."
    )
    piston_volume: PistonVolume | None = Field(
        None, description="The volume of fluid above the reference level, within the piston."
    )
    circumference: Circumference | None = Field(
        None, description="Where the piston leaves the liquid; that of its area if absent."
    )
    absolute_mode_u: RelativeU | None = Field(
        None, description="A further standard uncertainty whenever it is used in absolute mode."
    )
    tolerance: Tolerance | None = Field(None, description="The relative error that its use allows.")
    rated_stability: RatedStability | None = None
    calibration_interval: Months | None = Field(None, description="In months.")
    name: Name | None = None
    serial: Name | None = None
    owner: Name | None = None


class GaugeEntry(GaugeFields):
    @model_validator(mode="after")
    def _has_a_range(self) -> Self:
        low, high = self.range
        if high <= low or max(high, -low) <= PRESSURE.least:
            raise InvalidError("A range runs from its lower limit to a higher one.", "range")
        if low < PRESSURE.least and self.instrument == "piston-gauge":
            raise InvalidError(
                "A piston gauge's range starts above 0, at its least load. In"
                " negative gauge mode, it goes by the size of the pressure.",
                "range",
            )
        return self

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "id": "P1",
                    "role": "primary",
                    "medium": "gas",
                    "range": ["20 kPa", "1 MPa"],
                    "t_ref": 23,
                    "thermal_expansion": {"value": 8.75e-6, "u": 3.0e-8},
                }
            ]
        }
    )


class Gauge(NarrowedEcho, Recorded, GaugeFields):
    narrowed: ClassVar = {"range": range_from_zero}

    id: Id
    current: Result | None = Field(description="null while it has no value, or is untraceable.")
    status: GaugeStatus
    fallen_back: FallenBack = False
    defined_by: str | None = Field(description="The record that gives that value, as `KIND/ID`.")
    conformity: Conformity | None = Field(None, description="The verdict of its last calibration.")


class CharacterizationFields(PaperFields, RecordEntry):
    gauge: Id
    date: Day
    b2: SecondDistortion = 0.0
    tare: TareForce = 0.0
    t_ref: Temperature | None = Field(None, description="Where it is not the gauge's.")
    source: Text | None = Field(None, description="Where the value comes from.")


class CharacterizationEntry(CharacterizationFields):
    """A value stated from outside the scale: dimensions, or another laboratory's certificate."""

    a0: StatedArea = Field(description="A(p) = a0 (1 + b1 p + b2 p²) − tare/p.")
    b1: StatedDistortion = 0.0
    uncertainty: ExpressionEntry | None = None

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "id": "P1-2003",
                    "gauge": "P1",
                    "date": "2003-06-01",
                    "a0": "10.079497 cm2",
                    "b1": "8.97e-6 /MPa",
                    "uncertainty": {"c2": "3 ppm", "c4": 1.12e-12, "k": 1},
                }
            ]
        }
    )


class Characterization(Echo, Recorded, CharacterizationFields):
    id: Id
    a0: float
    b1: float = 0.0
    uncertainty: ExpressionEntry = Field(
        description="All of it, in quadrature, and nowhere below what was entered."
    )
    paper: Paper | None = None
    withdrawn: bool
