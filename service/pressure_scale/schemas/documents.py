"""What importing and verifying a whole scale answer."""

from pydantic import Field

from pressure_scale.schemas.base import Answer
from pressure_scale.schemas.impact import ImpactReference, Recorded


class Imported(Recorded):
    """`impact` is that of the whole document on the calibrations that were there before."""

    created: dict[str, int] = Field(description="How many entries of each list were new.")
    unchanged: dict[str, int] = Field(description="How many were there already.")
    impacts: list[ImpactReference] = Field(description="The entries that have a report.")


class Verification(Answer):
    ok: bool
    revision: int
    hash: str = Field(description="Of the newest revision. Keep a copy elsewhere.")
    records: int
    calibrations: int
    faults: list[str]
