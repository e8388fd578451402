"""Calibrations: what is entered, and the results and fit that come back."""

import datetime
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, ConfigDict, Field

from pressure_scale.schemas.area_changes import AreaChange
from pressure_scale.schemas.assets import Mark
from pressure_scale.schemas.base import Answer, Day, Entry, Flag, Id, Name, RecordEntry, Text
from pressure_scale.schemas.crossfloats import Crossfloat
from pressure_scale.schemas.decisions import ChosenRule
from pressure_scale.schemas.gauges import Tolerance
from pressure_scale.schemas.impact import FallenBack, Recorded
from pressure_scale.schemas.narrowing import (
    NarrowedEcho,
    components_in_quadrature,
    references_in_quadrature,
)
from pressure_scale.schemas.quantities import (
    Distortion,
    EffectiveArea,
    ExpressionEntry,
    MeasuredDistortion,
    SecondDistortion,
    TareForce,
)
from pressure_scale.schemas.recalibrations import Recalibration
from pressure_scale.schemas.values import Result

Model = Literal["constant", "linear", "quadratic"]
TypeA = Literal["mean", "single"]
Tare = Literal["none", "fit", "uncertainty"]
Status = Literal["current", "untraceable", "withdrawn"]


def _sign(given: Any) -> Any:
    return int(given) if given in ("1", "+1", "-1") else given


class Component(ExpressionEntry):
    """A further term of the calibration's own."""

    name: Name
    correlation_group: Name | None = None
    sign: Annotated[Literal[1, -1], BeforeValidator(_sign)] = Field(
        1, description="−1 makes a shared source act the other way."
    )


class Reported(Entry):
    """A result whose points are not at hand, with as many terms as the model has."""

    a0: EffectiveArea
    b1: Distortion | None = None
    b2: SecondDistortion | None = None
    tare: TareForce | None = None
    uncertainty: ExpressionEntry | None = Field(
        None,
        description="The whole uncertainty as it was printed, which is then the issued one. The "
        "calibration's own part is what the references and `components` leave of it.",
    )
    certificate: Mark | None = Field(
        None, description="The number of the certificate that was issued for it, of any form."
    )
    certificate_date: Day | None = None


class CalibrationFields(RecordEntry):
    gauge: Id
    date: Day
    model: Model | Literal["auto"]
    type_a: TypeA = Field(
        "mean",
        description="Of the fitted curve, or of a single measurement. If absent, the laboratory's"
        " `type_a`, where it has set one.",
    )
    tare: Tare = "none"
    weighted: Flag = Field(False, description="Weight each point by its `u_rel`.")
    b1: MeasuredDistortion | None = Field(None, description="Given, and not fitted.")
    reported: Reported | None = None
    components: list[Component] = Field(default_factory=list, max_length=200)
    crossfloats: list[Crossfloat] = Field(min_length=1, max_length=100)
    tolerance: Tolerance | None = Field(
        None, description="For the change since the last calibration. The gauge's if absent."
    )
    decision_rule: ChosenRule | None = Field(None, description="A guard band of U if absent.")
    note: Text | None = None


class CalibrationEntry(CalibrationFields):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "id": "S1-2021",
                    "gauge": "S1",
                    "date": "2021-03-02",
                    "model": "linear",
                    "components": [{"name": "thermometer", "c2": "0.5 ppm", "k": 1}],
                    "crossfloats": [
                        {
                            "reference": "P1",
                            "points": [
                                {"p": "100 kPa", "ratio": 0.08331051},
                                {"p": "400 kPa", "ratio": 0.08331041},
                                {"p": "700 kPa", "ratio": 0.08331036},
                                {"p": "1 MPa", "ratio": 0.08331026},
                            ],
                        }
                    ],
                }
            ]
        }
    )


class FitPoint(Answer):
    crossfloat: int
    index: int = Field(description="Its place in that crossfloat.")
    p: float
    ratio: float | None
    area: float
    fitted: float
    residual: float = Field(description="Measured less fitted, relative to A0.")
    excluded: str | None


class FitCandidate(Answer):
    model: Model
    a0: float
    b1: float
    b2: float
    s_rel: float
    dof: int
    probability: float | None = Field(description="Of the F test against the richer models.")
    supported: bool


class FitSummary(Answer):
    model: Model
    n: int
    dof: int
    s_rel: float = Field(description="The relative standard deviation of one point.")
    chi2: float | None
    chi2_probability: float | None


class CalibrationFit(FitSummary):
    """As issued."""

    type_a: TypeA
    tare: Tare
    weighted: bool
    distortion: FitSummary | None = Field(description="The line that gave b1.")
    points: list[FitPoint]
    candidates: list[FitCandidate]


class ReferenceValue(Answer):
    """A reference's value when the result was issued."""

    gauge: str
    defined_by: str
    a0: float
    b1: float
    b2: float
    tare: float


class CalibrationSummary(Answer):
    id: str
    gauge: str
    date: datetime.date
    status: Status
    fallen_back: FallenBack = False
    assumed: bool = Field(description="Whether the value used for a reference was assumed.")
    issued: Result
    current: Result | None


class Calibration(NarrowedEcho, Recorded, CalibrationFields):
    narrowed: ClassVar = {
        "components": components_in_quadrature,
        "crossfloats": references_in_quadrature,
    }

    id: Id
    status: Status
    fallen_back: FallenBack = False
    assumed: bool = Field(description="Whether the value used for a reference was assumed.")
    issued: Result
    current: Result | None
    fit: CalibrationFit
    references: list[ReferenceValue]
    recalibration: Recalibration | None = Field(description="Against the value before it.")
    change: AreaChange | None = Field(None, description="Since the value before it, as issued.")
    current_change: AreaChange | None = Field(None, description="The same, on today's scale.")
