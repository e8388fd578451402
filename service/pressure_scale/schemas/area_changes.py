"""The change of a gauge's area since its last calibration, with its verdict."""

import datetime

from pydantic import Field

from pressure_scale.schemas.base import Answer
from pressure_scale.schemas.decisions import Conformity, DecisionRule


class ChangePoint(Answer):
    p: float
    change: float = Field(description="New area over old, less 1.")
    U: float = Field(description="Of the change, as a certificate states it.")
    conformity: Conformity | None
    probability: float | None = Field(description="That the true change is within the tolerance.")


class AreaChange(Answer):
    """Both areas are on one scale, and what they share cancels. No drift is allowed for."""

    previous: str = Field(description="The earlier value, as `KIND/ID`.")
    since: datetime.date
    k: float
    points: list[ChangePoint] = Field(description="In the range that both values cover.")
    tolerance: float | None
    decision_rule: DecisionRule | None
    conformity: Conformity | None = Field(description="The worst of the points' verdicts.")
