"""What uploading a table of old calibrations answers."""

import datetime

from pydantic import Field

from pressure_scale.schemas.base import Answer
from pressure_scale.schemas.documents import Imported

MOST_LISTED = 1_000


class OldCalibration(Answer):
    """What a row makes. Uncertainties are relative, at k = 2, in the middle of its `range`."""

    row: int
    id: str
    new: bool = Field(description="False if it was on record already.")
    gauge: str
    date: datetime.date
    references: list[str]
    range: tuple[float, float]
    a0: float
    b1: float
    U: float = Field(description="As printed.")
    U_own: float = Field(description="What the references leave of it.")
    certificate: str | None
    certificate_date: datetime.date | None


class HistoryImported(Imported):
    calibrations: list[OldCalibration] = Field(description=f"The first {MOST_LISTED:,} rows.")
