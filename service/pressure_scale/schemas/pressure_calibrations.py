"""Calibrations by pressure: a balance by EURAMET cg-3's method A, or a transducer."""

import datetime
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import ConfigDict, Field, model_validator

from pressure_scale.errors import InvalidError, at
from pressure_scale.metrology.units import Dimension
from pressure_scale.schemas.base import Answer, Day, Entry, Id, Name, RecordEntry, Text
from pressure_scale.schemas.budgets import Budgeted
from pressure_scale.schemas.calibrations import Component, Status
from pressure_scale.schemas.conditions import (
    BenchMode,
    Gravity,
    Height,
    InAir,
    Load,
    Pieces,
    PistonState,
    PressureSpread,
    SignedPressure,
    Surroundings,
    Tilts,
)
from pressure_scale.schemas.decisions import ChosenRule, Conformity, DecisionRule
from pressure_scale.schemas.echoes import Echo
from pressure_scale.schemas.impact import FallenBack, Recorded
from pressure_scale.schemas.mass_sets import DensityValue
from pressure_scale.schemas.narrowing import (
    NarrowedEcho,
    components_in_quadrature,
    tolerance_as_sum,
)
from pressure_scale.schemas.observations import PressureDifference
from pressure_scale.schemas.quantities import Quantity, RelativeU, check_mode

Method = Literal["balance", "transducer"]
EvaluationKind = Literal["series", "scatter", "pooled"]
PressureSize = Annotated[float, Quantity(Dimension.PRESSURE, 0, 1e9, "Pa")]


class BalanceState(PistonState):
    pieces: Pieces = Field(default_factory=list, description="Its own weights, for the record.")


class Indication(InAir):
    reading: SignedPressure = Field(
        description="What the transducer shows, or the pressure that the balance's weights bear."
    )
    reference: Load | None = Field(None, description="Absent for a transducer that is vented.")
    test: BalanceState | None = Field(None, description="For a balance.")
    dp: PressureDifference = Field(0.0, description="As in a crossfloat.")
    series: Annotated[int, Field(ge=1, le=6)] | None = Field(
        None, description="1, 3 and 5 rise, and 2, 4 and 6 fall. If absent, taken from the order."
    )
    excluded: Name | None = Field(None, description="Why it is left out.")


class ErrorLimit(Entry):
    """The largest error that is allowed: the sum of three parts, or the greatest of them."""

    absolute: PressureSize = 0.0
    of_reading: RelativeU = 0.0
    of_span: RelativeU = Field(0.0, description="Of the width of the instrument's range.")
    combine: Literal["sum", "greater"] | None = Field(None, description="sum if absent.")

    @model_validator(mode="after")
    def _has_parts(self) -> Self:
        if self.combine and not (self.absolute or self.of_reading or self.of_span):
            raise InvalidError("Give the parts of the tolerance, or leave this out.", "combine")
        return self


class PressureCalibrationFields(Surroundings, RecordEntry):
    gauge: Id = Field(description="The balance or transducer.")
    date: Day
    method: Method
    reference: Id
    mass_set: Id = Field(description="On the reference.")
    mode: BenchMode
    gravity: Gravity
    reference_above_test: Height | None = None
    tilt: Tilts | None = None
    u_equilibrium: PressureSpread | None = None
    stated_gravity: Annotated[float, Gravity.quantity] | None = Field(
        None, description="At which a balance's results are stated; 9.80665 m/s² if absent."
    )
    weights_density: DensityValue | None = Field(
        None, description="Of a balance's own weights; 8000 kg/m³ if absent."
    )
    degree: Annotated[int, Field(ge=0, le=5)] | None = Field(
        None, description="Of the polynomial through a transducer's errors; 1 if absent."
    )
    resolution: PressureSize | None = Field(None, description="A transducer's last digit.")
    evaluation: EvaluationKind | None = Field(
        None,
        description="Of a transducer: by rising and falling series, after DKD-R 6-1; by each"
        " pressure's own scatter; or by the scatter about the polynomial. If absent, the first"
        " of these that the readings allow.",
    )
    tolerance: ErrorLimit | None = Field(
        None, description="If absent, the gauge's own `tolerance`, as a share of the reading."
    )
    decision_rule: ChosenRule | None = Field(None, description="A guard band of U if absent.")
    components: list[Component] = Field(default_factory=list, max_length=200)
    observations: list[Indication] = Field(min_length=2, max_length=1000)
    note: Text | None = None

    @model_validator(mode="before")
    @classmethod
    def _units_agree_with_mode(cls, given: Any) -> Any:
        if isinstance(given, dict) and isinstance(given.get("observations"), list):
            for index, one in enumerate(given["observations"]):
                if isinstance(one, dict) and isinstance(given.get("mode"), str):
                    with at(f"observations[{index}].reading"):
                        check_mode(one.get("reading"), given["mode"])
        return given


class PressureCalibrationEntry(PressureCalibrationFields):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "gauge": "T1",
                    "date": "2024-05-06",
                    "method": "transducer",
                    "reference": "S1",
                    "mass_set": "MS-1",
                    "mode": "gauge",
                    "gravity": {"value": 9.801011, "u": 2e-6},
                    "tolerance": {"of_span": "0.01 %"},
                    "observations": [
                        {"reading": "0.001 kPa"},
                        {
                            "reading": "23.342 kPa",
                            "air_density": 1.18,
                            "reference": {"pieces": [], "temperature": 22.5},
                        },
                        {
                            "reading": "140.047 kPa",
                            "air_density": 1.18,
                            "reference": {"pieces": ["1"], "temperature": 22.5},
                        },
                    ],
                }
            ]
        }
    )


class ErrorPoint(Answer):
    """For a transducer, one observation. For a balance, all those of one reading. In Pa."""

    observations: list[int]
    reading: float
    p: float = Field(description="The reference's pressure; for a balance, at stated conditions.")
    error: float = Field(description="reading − p")
    s: float | None = Field(description="The standard deviation of one observation.")
    u: float = Field(description="Of the error.")
    U: float = Field(description="2u, as evaluated. Certificates and verdicts take `U_stated`.")
    U_stated: float = Field(description="The `U` of its step.")
    fitted_error: float | None = Field(description="On a transducer's polynomial.")
    u_fitted: float | None = Field(description="Of that, with the curve's type A in place of s.")
    tolerance: float | None
    conformity: Conformity | None = Field(description="The verdict on its step.")


class BudgetedErrorPoint(Budgeted, ErrorPoint):
    pass


class ErrorPolynomial(Answer):
    """error = Σ coefficients[i] × reading^i, in Pa. Subtract it from a reading."""

    coefficients: list[float]
    u: list[float] = Field(description="Their type A standard uncertainties.")
    s: float
    dof: int


class ErrorStep(Answer):
    """A row of the certificate's table of results, in Pa. What was not measured is null."""

    observations: list[int]
    reading: float = Field(description="The mean, less the zero reading if `zeroed`.")
    p: float = Field(description="The mean reference pressure.")
    error: float = Field(description="reading − p")
    hysteresis: float | None
    repeatability: float | None
    reproducibility: float | None
    s: float | None = Field(description="The standard deviation of one observation.")
    u: float = Field(description="Of the error, as evaluated.")
    U: float = Field(description="As stated: k u, not below the capability, to two digits.")
    at_capability: bool = Field(description="Whether the capability has raised U.")
    in_scope: bool | None = Field(description="null if the laboratory states no capability.")
    tolerance: float | None
    conformity: Conformity | None
    probability: float | None = Field(description="That the true error is within the tolerance.")


class AppliedRule(Echo, DecisionRule):
    """A decision rule, with its defaults written out."""


class AppliedLimit(Echo, ErrorLimit):
    """The entry's tolerance, or else the gauge's."""


class PressureResult(Answer):
    points: list[BudgetedErrorPoint]
    polynomial: ErrorPolynomial | None
    conformity: Conformity | None = Field(description="The worst of the steps'.")
    evaluation: EvaluationKind = Field(description="A balance's is by scatter.")
    steps: list[ErrorStep] = Field(description="What a certificate states, by rising pressure.")
    k: float = Field(description="2, or Student's t for the fewest degrees of freedom if under 30.")
    zeroed: bool = Field(description="Whether each cycle's first zero is taken off its readings.")
    zero_deviation: float | None = Field(description="The zero's largest change over one cycle.")
    tolerance: AppliedLimit | None
    decision_rule: AppliedRule | None


class PressureCalibrationSummary(Answer):
    id: str
    gauge: str
    date: datetime.date
    method: Method
    reference: str
    status: Status
    conformity: Conformity | None = Field(
        None, description="That of its newest certificate, or else of its issued result."
    )
    fallen_back: FallenBack = False


class PressureCalibration(NarrowedEcho, Recorded, PressureCalibrationFields):
    narrowed: ClassVar = {"components": components_in_quadrature, "tolerance": tolerance_as_sum}

    id: Id
    status: Status
    fallen_back: FallenBack = False
    issued: PressureResult
    current: PressureResult | None
