"""A deadweight tester whose weights are marked in pressure."""

import datetime
from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Answer, Entry, Id
from pressure_scale.schemas.conditions import AirDensity, FluidEntry, Gravity
from pressure_scale.schemas.decisions import ChosenRule, Conformity, DecisionRule
from pressure_scale.schemas.quantities import Quantity, Temperature
from pressure_scale.schemas.values import AsOf

# The limit is below every class's bare number, so that "0.015" cannot pass for 1.5 %.
AccuracyClass = Annotated[float, Quantity(Dimension.RELATIVE, 1e-7, 0.004, "")]


class MarkedWeightsRequest(Entry):
    """The conditions are stated, and so have no uncertainty. The mode is gauge."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [{"mass_set": "MS-1", "gravity": 9.80665, "accuracy_class": "0.015 %"}]
        }
    )

    mass_set: Id | None = Field(
        None, description="With `marked_pressure` on its pieces. If absent, that of the crossfloat."
    )
    gravity: Annotated[float, Gravity.quantity] | None = Field(
        None, description="For which the weights were made; 9.80665 m/s² if absent."
    )
    temperature: Temperature | None = Field(None, description="The gauge's t_ref if absent.")
    air_density: AirDensity | None = Field(None, description="1.2 kg/m³ if absent.")
    fluid: FluidEntry | None = Field(None, description="That of the crossfloat if absent.")
    accuracy_class: AccuracyClass | None = Field(
        None, description='Of the marked value, as "0.015 %". The gauge\'s tolerance if absent.'
    )
    decision_rule: ChosenRule | None = Field(None, description="A guard band of U if absent.")


class MarkedLoad(Answer):
    kind: Literal["carrier", "weight", "full"]
    pieces: list[str]
    marked: float
    p: float = Field(description="What it makes or, for a weight, adds to the carrier's pressure.")
    error: float = Field(description="Marked less made.")
    u: float
    U: float = Field(description="As a certificate states it.")
    mass: float = Field(description="True mass.")
    density: float
    at_capability: bool
    in_scope: bool | None
    extrapolated: bool = Field(description="Whether the area was not calibrated at its pressure.")
    tolerance: float | None
    conformity: Conformity | None
    probability: float | None


class MarkedWeights(Answer):
    """Pressures are in Pa, at the gauge's reference level."""

    mass_set: str
    weighed: datetime.date
    gravity: float
    temperature: float
    air_density: float
    surface_tension: float | None
    k: float
    loads: list[MarkedLoad] = Field(description="The carrier, each weight, and the full load.")
    accuracy_class: float | None
    decision_rule: DecisionRule | None
    conformity: Conformity | None = Field(description="The worst of the loads' verdicts.")


class MarkedWeightsOfGauge(MarkedWeights, AsOf):
    gauge: str
    warnings: list[str]
