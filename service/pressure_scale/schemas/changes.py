"""Changes: what is learnt later about a gauge or a record."""

import datetime
from typing import Annotated, Literal

from pydantic import ConfigDict, Field

from pressure_scale.schemas.base import Answer, Day, Flag, Id, Name, RecordEntry, Text
from pressure_scale.schemas.impact import Impact, Recorded
from pressure_scale.schemas.mass_sets import PieceCorrections
from pressure_scale.schemas.quantities import (
    Distortion,
    EffectiveArea,
    ExpressionEntry,
    RelativeShift,
    RelativeU,
    SecondDistortion,
    TareForce,
    Temperature,
)


class ChangeFields(RecordEntry):
    date: Day = Field(description="When it was learnt.")
    reason: Text


class RecharacterizationEntry(ChangeFields):
    """The gauge is the same, and is now known better. Give `a0`, `shift` or `use`."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "kind": "recharacterization",
                    "gauge": "PG38",
                    "date": "2023-01-01",
                    "reason": "New dimensions",
                    "shift": "5 ppm",
                }
            ]
        }
    )

    kind: Literal["recharacterization"]
    gauge: Id
    since: Day | None = Field(None, description="By default, the start of the value it replaces.")
    a0: EffectiveArea | None = None
    b1: Distortion | None = None
    b2: SecondDistortion | None = None
    tare: TareForce | None = None
    uncertainty: ExpressionEntry | None = None
    correlation_group: Name | None = None
    t_ref: Temperature | None = None
    detach: Flag = Field(False, description="Lets a stated value cut a calibrated gauge's chain.")
    shift: RelativeShift | None = None
    u: RelativeU | None = Field(None, description="The standard uncertainty of `shift`.")
    use: Id | None = Field(None, description="A later calibration, to apply backwards.")


class DriftEntry(ChangeFields):
    """The gauge itself changed."""

    kind: Literal["drift"]
    gauge: Id
    profile: Literal["linear", "step"]
    since: Day = Field(description="The last day on which it was still good.")
    until: Day | None = Field(None, description="When a linear drift ended; by default, `date`.")
    shift: RelativeShift
    u: RelativeU = Field(0.0, description="The standard uncertainty of `shift`.")


class MassCorrectionEntry(ChangeFields):
    """Values of a mass set were wrong. Give `pieces`, or a `shift` of them all."""

    kind: Literal["mass-correction"]
    mass_set: Id
    since: Day | None = Field(None, description="By default, the date of the weighing in force.")
    pieces: PieceCorrections | None = None
    shift: RelativeShift | None = None


ChangeEntry = Annotated[
    RecharacterizationEntry | DriftEntry | MassCorrectionEntry, Field(discriminator="kind")
]


class ChangeSummary(Answer):
    id: str
    kind: str
    date: datetime.date
    reason: str
    gauge: str | None
    since: datetime.date | None = Field(description="As given, or as the default came out.")
    revision: int
    entry: ChangeEntry


class Change(Recorded, Impact, ChangeSummary):
    """With its impact as it was reported."""
