"""Histories, forecasts and what is due."""

import datetime
from typing import Literal

from pydantic import Field

from pressure_scale.schemas.base import Answer
from pressure_scale.schemas.quantities import Stability
from pressure_scale.schemas.values import AsOf

Finding = Literal["too-short", "steady", "change", "drift", "step", "scatter"]
Signal = Literal["beyond-action", "two-beyond-warning", "run"]


class Movement(Answer):
    """A relative change; for a rate, per year."""

    value: float
    u: float
    significant: bool = Field(description="At about 95 %.")
    probability: float = Field(description="That a steady artefact would show as much.")


class Step(Movement):
    after: datetime.date
    by: datetime.date = Field(description="The date of the first value that holds it.")


class HistoryPoint(Answer):
    """Deviations and limits are relative, and count from the history's `centre`."""

    record: str = Field(description="As `KIND/ID`.")
    date: datetime.date
    issued: float
    rebased: float = Field(description="The same measurement on today's scale.")
    u_rel: float = Field(description="Of `rebased`, with all its sources.")
    issued_deviation: float
    deviation: float
    warning_limit: float | None = Field(description="2u of `deviation`, without what is shared.")
    action_limit: float | None = Field(description="3u of the same.")
    signals: list[Signal]
    replaced_by: str | None = Field(description="What stands in for it; it is then not fitted.")


class ApparentChange(Answer):
    """From the first value to the last, relative."""

    issued: float
    rebased: float
    u: float = Field(description="Of `rebased`.")
    recharacterization: float = Field(description="The part of `issued` that is only knowledge.")


class RecordedChange(Answer):
    id: str
    subject: str
    kind: Literal["drift", "recharacterization"]
    date: datetime.date
    since: datetime.date
    until: datetime.date | None
    shift: float | None


class History(Answer):
    history: list[HistoryPoint]
    centre: float | None = Field(description="The weighted mean of the first rebased values.")
    finding: Finding = Field(description="What the rebased history shows.")
    drift_rate: Movement | None = Field(description="On today's scale; null if too short.")
    issued_drift_rate: Movement | None
    step: Step | None = Field(description="The single step that fits the rebased history best.")
    chi2: float | None = Field(description="Of the rebased history about its line.")
    dof: int | None
    change: ApparentChange | None
    alarm: bool = Field(description="A movement beyond 3u that no recorded drift explains.")
    summary: str


class GaugeStability(History, AsOf):
    gauge: str
    p: float
    changes: list[RecordedChange]
    warnings: list[str]


class RatioStability(History, AsOf):
    of: str
    to: str
    p: float
    changes: list[RecordedChange]
    warnings: list[str]


class PieceStability(History):
    piece: str


class MassSetStability(History, AsOf):
    """In conventional mass. The set's own history is of the pieces that every weighing holds."""

    mass_set: str
    pieces: list[PieceStability]


class Forecast(AsOf):
    gauge: str
    p: float
    date: datetime.date
    stability: Stability
    since: datetime.date = Field(description="When the gauge's area was last known.")
    rate: float = Field(description="Relative, per year; 0 for a rated stability.")
    u_rate: float
    area: float
    shift: float = Field(description="The expected relative change from `since` to `date`.")
    u_stability: float
    u_rel: float = Field(description="With `u_stability`.")
    U_rel: float = Field(description="k = 2.")
    tolerance: float
    tolerance_assumed: bool = Field(description="With none stated, it is twice the gauge's U.")
    tolerance_passed_on: datetime.date | None = Field(
        description="When |shift| + U exceeds it; null if not in 100 years."
    )
    recommended_interval: int = Field(description="In months.")
    warnings: list[str]


class Due(Answer):
    gauge: str
    role: str
    owner: str | None
    record: str = Field(description="Its latest calibration or characterization, as `KIND/ID`.")
    date: datetime.date
    due: datetime.date
    overdue: bool
    reason: Literal["interval", "default-interval", "tolerance"]
    expires: bool = Field(False, description="Whether `due` is its certificate's `valid_until`.")

    @property
    def why(self) -> str:
        return "expiry" if self.expires else self.reason


class Alarm(Answer):
    kind: Literal["failed-check", "drift"] = Field(description="What raised it.")
    gauge: str = Field(description="The one that is blamed or, with none, the one under test.")
    blamed: str | None = Field(None, description="The gauge that moved, if the evidence tells.")
    suspects: list[str] = Field(
        default_factory=list, description="Until it does: those that may have, likeliest first."
    )
    record: str = Field(description="The check, or the latest value, as `KIND/ID`.")
    date: datetime.date
    confirmed: bool = Field(description="False for a failed check that chance may well explain.")
    summary: str
