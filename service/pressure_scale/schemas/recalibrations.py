"""How a recalibration compares with the value before it, and the drift that would explain it."""

import datetime
from typing import Literal

from pydantic import Field

from pressure_scale.schemas.base import Answer


class ProposedDrift(Answer):
    """Ready to be posted to /v1/changes, as a dry run first."""

    kind: Literal["drift"]
    gauge: str
    date: datetime.date
    reason: str
    profile: Literal["linear", "step"]
    since: datetime.date
    until: datetime.date | None
    shift: float
    u: float


class Recalibration(Answer):
    """New area over old, less 1, on today's scale and with recorded drifts allowed for."""

    previous: str = Field(description="As `KIND/ID`.")
    p: float = Field(description="Where the two agree least.")
    deviation: float
    en: float
    consistent: bool
    proposed_change: ProposedDrift | None
