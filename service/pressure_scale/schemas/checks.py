"""Checks, the loops that they close, and the gauges that they cast doubt on."""

import datetime
from typing import ClassVar, Literal

from pydantic import ConfigDict, Field

from pressure_scale.schemas.base import Answer, Day, Id, RecordEntry, Text
from pressure_scale.schemas.calibrations import Component
from pressure_scale.schemas.crossfloats import Crossfloat
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.narrowing import (
    NarrowedEcho,
    components_in_quadrature,
    references_in_quadrature,
)
from pressure_scale.schemas.recalibrations import ProposedDrift
from pressure_scale.schemas.stability import Movement
from pressure_scale.schemas.values import AsOf

CheckStatus = Literal["current", "untraceable", "withdrawn"]


class CheckFields(RecordEntry):
    gauge: Id
    date: Day
    components: list[Component] = Field(default_factory=list, max_length=200)
    crossfloats: list[Crossfloat] = Field(min_length=1, max_length=100)
    note: Text | None = None


class CheckEntry(CheckFields):
    """A crossfloat that defines neither gauge."""

    model_config = ConfigDict(
        json_schema_extra={
            "examples": [
                {
                    "id": "K1",
                    "gauge": "S1",
                    "date": "2022-01-05",
                    "crossfloats": [
                        {
                            "reference": "P1",
                            "points": [{"p": "400 kPa", "ratio": 0.08331045, "u_rel": "1 ppm"}],
                        }
                    ],
                }
            ]
        }
    )


class CheckPoint(Answer):
    index: int = Field(description="Among its crossfloat's points or observations, from 0.")
    reference: str
    p: float
    ratio: float
    deviation: float = Field(description="The measured ratio over the scale's, less 1.")
    u: float = Field(description="Of both, without what the two gauges share.")
    en: float = Field(description="deviation / 2u.")


class Suspect(Answer):
    gauge: str
    probability: float = Field(description="That it is this one, if exactly one gauge moved.")
    shift: Movement
    explains: bool = Field(description="Whether its drift would reconcile all the evidence.")
    proposed_change: ProposedDrift


class Blame(AsOf):
    record: str
    evidence: list[str] = Field(description="The checks and recalibrations weighed, as `KIND/ID`.")
    suspects: list[Suspect] = Field(description="Most likely first.")
    summary: str


class CheckVerdict(Answer):
    status: CheckStatus
    consistent: bool | None = Field(description="On today's scale, no En exceeds 1 in size.")
    consistent_as_recorded: bool
    en: float | None = Field(description="The largest in size.")


class CheckSummary(CheckVerdict):
    id: str
    gauge: str
    references: list[str]
    date: datetime.date


class Check(NarrowedEcho, Recorded, CheckVerdict, CheckFields):
    narrowed: ClassVar = {
        "components": components_in_quadrature,
        "crossfloats": references_in_quadrature,
    }

    id: Id
    points: list[CheckPoint] = Field(description="Excluded points are left out.")
    blame: Blame | None = Field(description="If it is not consistent.")


class Leg(Answer):
    of: str
    to: str
    record: str
    date: datetime.date
    p: float
    ratio: float
    u_rel: float


class Closure(Answer):
    gauges: list[str]
    legs: list[Leg]
    closure: float = Field(description="The product of the ratios, less 1.")
    u: float
    en: float
    consistent: bool
