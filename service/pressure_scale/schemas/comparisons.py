"""Comparisons with other laboratories."""

import datetime
from typing import Annotated

from pydantic import ConfigDict, Field

from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Answer, Day, Entry, Id, Name, RecordEntry, Text
from pressure_scale.schemas.echoes import Echo
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.quantities import (
    Measured,
    MeasuredExpansion,
    Pressure,
    Quantity,
    RelativeU,
    Temperature,
)

WEIGHTED_MEAN = "weighted-mean"


class ComparedPoint(Measured):
    """An area, or any positive bare number that all participants state in the same unit."""

    quantity = Quantity(Dimension.AREA, 1e-12, 1e12, "m²")
    p: Pressure = Field(description="Nominal: the same for all participants.")
    excluded: Name | None = Field(None, description="Why it is left out of the weighted mean.")


class Results(Entry):
    name: Name
    t_ref: Temperature | None = Field(None, description="Where it is not the comparison's.")
    points: Annotated[list[ComparedPoint], Field(min_length=1, max_length=200)]


class Participant(Results):
    excluded: Name | None = Field(None, description="Why it is left out of the weighted mean.")


class ComparisonFields(RecordEntry):
    date: Day | None = None
    reference: Name = Field(
        description="`weighted-mean`, or the name of a participant or of `reference_value`."
    )
    reference_value: Results | None = Field(None, description="One stated from outside.")
    t_ref: Temperature | None = Field(None, description="At which the areas are compared.")
    thermal_expansion: MeasuredExpansion | None = Field(
        None, description="Of the transfer standard, to bring areas to `t_ref`."
    )
    u_transfer: RelativeU = Field(
        0.0, description="The transfer standard's instability, added to each participant."
    )
    note: Text | None = None


class ComparisonEntry(ComparisonFields):
    participants: list[Participant] = Field(min_length=1, max_length=100)

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "id": "APMP.M.P-S4",
                    "reference": "PTB",
                    "participants": [
                        {
                            "name": "NIMT",
                            "points": [{"p": "60 kPa", "value": "9.805276 cm2", "u": "6.6 ppm"}],
                        },
                        {
                            "name": "PTB",
                            "points": [{"p": "60 kPa", "value": "9.805318 cm2", "u": "4.8 ppm"}],
                        },
                    ],
                }
            ]
        }
    )


class Equivalence(Answer):
    p: float
    value: float = Field(description="At the comparison's `t_ref`.")
    u: float = Field(description="Of `value`, with `u_transfer`.")
    d_rel: float = Field(description="D: the value over the reference value, less 1.")
    u_rel: float = Field(description="u(D).")
    en: float = Field(description="D / 2u(D).")
    correlation: float = Field(description="With the reference value.")
    excluded: str | None


class ParticipantResult(Answer):
    name: str
    points: list[Equivalence]
    consistent: bool = Field(description="No En exceeds 1 in size.")


class ReferencePoint(Answer):
    p: float
    value: float
    u: float
    chi2: float | None = Field(description="Of the results in a weighted mean.")
    dof: int | None
    chi2_probability: float | None
    consistent: bool = Field(description="False if χ² fails at 5 %.")
    discrepant: list[str] = Field(description="Without these, χ² would pass at 5 %.")


class ComparisonSummary(Answer):
    id: str
    date: datetime.date | None
    reference: str
    participants: list[str]
    withdrawn: bool


class Comparison(Echo, Recorded, ComparisonFields):
    id: Id
    withdrawn: bool
    reference_points: list[ReferencePoint]
    participants: list[ParticipantResult]
