"""What importing and verifying a whole scale answer."""

from typing import Any

from pydantic import Field

from pressure_scale.schemas.base import Answer
from pressure_scale.schemas.impact import ImpactReference, Recorded


class GaugeDifference(Answer):
    """A field of a gauge that the list states otherwise than the record."""

    row: int
    gauge: str
    field: str
    before: Any
    after: Any


class Imported(Recorded):
    """`impact` is that of the whole document on the calibrations that were there before."""

    created: dict[str, int] = Field(description="How many entries of each list were new.")
    unchanged: dict[str, int] = Field(description="How many were there already.")
    impacts: list[ImpactReference] = Field(description="The entries that have a report.")
    updates: list[GaugeDifference] = Field(
        default_factory=list, description="What an uploaded list of gauges changes in known ones."
    )


class Verification(Answer):
    ok: bool
    revision: int
    hash: str = Field(description="Of the newest revision. Keep a copy elsewhere.")
    records: int
    calibrations: int
    faults: list[str]
