"""The history of an instrument that is calibrated by pressure."""

import datetime

from pydantic import Field

from pressure_scale.schemas.base import Answer
from pressure_scale.schemas.conditions import BenchMode
from pressure_scale.schemas.decisions import Conformity


class StepChange(Answer):
    """In Pa, on today's scale."""

    p: float
    error: float
    U: float
    change: float | None = Field(description="Less the error before, if that had this pressure.")


class ErrorsOnADay(Answer):
    calibration: str
    date: datetime.date
    mode: BenchMode
    conformity: Conformity | None = Field(description="As issued, or as last certified.")
    compared_with: str | None = Field(description="The calibration that `change` is from.")
    steps: list[StepChange]
    largest_error: StepChange
    largest_change: StepChange | None


class ErrorHistory(Answer):
    gauge: str
    items: list[ErrorsOnADay] = Field(
        description="By date. Withdrawn and untraceable calibrations are left out."
    )
