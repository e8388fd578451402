"""Impact reports, and what every write answers."""

import datetime
from typing import Annotated, Literal

from pydantic import Field

from pressure_scale.schemas.base import Answer, Page
from pressure_scale.schemas.table_readings import TableAsRead

Verdict = Literal["none", "notify", "recall"]
FallenBack = Annotated[
    bool, Field(description="Whether it rests on an older value, in place of a withdrawn one.")
]


class ImpactSummary(Answer):
    calibrations: int
    recall: int
    notify: int
    none: int
    untraceable: int = Field(description="Of those to recall, how many have lost their root.")


class ImpactItem(Answer):
    calibration: str
    kind: str = Field(description="The list that the calibration is in.")
    gauge: str
    owner: str | None
    date: datetime.date
    depth: int
    status: Literal["moved", "untraceable", "withdrawn"]
    shift: float | None = Field(description="This write's relative effect, where it is largest.")
    ratio: float | None = Field(description="The largest |current/issued − 1| / U_issued.")
    p: float | None = Field(description="The pressure at which `ratio` is found.")
    u_growth: float | None = Field(description="The largest U_current/U_issued − 1.")
    verdict: Verdict
    assumed: bool = Field(description="Whether the value used for its reference was assumed.")


class Impact(Page[ImpactItem]):
    """Worst first."""

    summary: ImpactSummary
    recall_case: str | None = Field(None, description="That it opened, or a dry run would open.")


class Recorded(Answer):
    """What is known of every stored record."""

    revision: int = Field(description="That wrote it. In a dry run, the revision that it saw.")
    warnings: list[str] = Field(default_factory=list)
    impact: Impact | None = Field(None, description="If writing it moved any result.")
    table: TableAsRead | None = Field(
        None, description="Only in the answer to an upload.", exclude_if=lambda table: table is None
    )


class ImpactReference(Answer):
    kind: str
    id: str
    revision: int
    summary: ImpactSummary
