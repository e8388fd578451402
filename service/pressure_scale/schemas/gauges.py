"""Gauges and their characterizations."""

from typing import Literal

from pydantic import ConfigDict, Field

from pressure_scale.schemas.base import Day, Id, Name, RecordEntry, Text
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.quantities import (
    ExpressionEntry,
    MeasuredExpansion,
    Range,
    RelativeU,
    Temperature,
)
from pressure_scale.schemas.values import AreaEntry, Result

GaugeRole = Literal["primary", "secondary", "customer"]
Medium = Literal["gas", "liquid"]


class GaugeFields(RecordEntry):
    role: GaugeRole
    medium: Medium
    range: Range
    t_ref: Temperature = Field(description="The temperature at which its area is stated.")
    thermal_expansion: MeasuredExpansion | None = Field(
        None, description="Of piston plus cylinder, per K."
    )
    absolute_mode_u: RelativeU | None = Field(
        None, description="A further standard uncertainty whenever it is used in absolute mode."
    )
    name: Name | None = None
    serial: Name | None = None
    owner: Name | None = None


class GaugeEntry(GaugeFields):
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


class Gauge(Recorded, GaugeFields):
    id: Id
    current: Result | None = Field(description="null while it has no value, or is untraceable.")
    defined_by: str | None = Field(description="The record that gives that value, as `KIND/ID`.")


class CharacterizationFields(AreaEntry, RecordEntry):
    gauge: Id
    date: Day
    uncertainty: ExpressionEntry
    correlation_group: Name | None = Field(
        None, description="Expressions of one group share their sources, term by term."
    )
    t_ref: Temperature | None = Field(None, description="Where it is not the gauge's.")
    source: Text | None = Field(None, description="Where the value comes from.")


class CharacterizationEntry(CharacterizationFields):
    """A value stated from outside the scale: dimensions, or another laboratory's certificate."""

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


class Characterization(Recorded, CharacterizationFields):
    id: Id
