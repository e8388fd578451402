"""The audit trail, the feed of events, and copies of the whole journal."""

import datetime
from typing import Any

from pydantic import Field

from pressure_scale.schemas.base import Answer, Page
from pressure_scale.schemas.impact import ImpactItem, ImpactSummary


class Event(Answer):
    """A record was written."""

    seq: int = Field(description="Numbers all records in order of writing, from 1.")
    revision: int
    time: datetime.datetime = Field(description="Of writing.")
    kind: str = Field(description="The list that the record is in, such as `changes`.")
    id: str
    subject: str | None = Field(description="The gauge, or other thing, that it is about.")
    date: datetime.date | None = Field(description="The record's own.")
    impact: ImpactSummary | None = Field(description="If it has a report.")


class Events(Page[Event]):
    revision: int = Field(description="Once `next` is null, poll with this as `after`.")


class AuditItem(Event):
    author: str
    reason: str | None
    hash: str = Field(description="Of its revision, and so of all before it.")


class AuditRecord(AuditItem):
    entry: dict[str, Any] = Field(description="What was written, in SI units.")


class Cause(Answer):
    origin: str = Field(description="As `KIND/ID`.")
    subject: str | None
    date: datetime.date | None
    reason: str | None


class Move(AuditItem):
    """A write that moved a result."""

    effect: ImpactItem = Field(description="The result's row of the write's impact report.")
    withdrawn: bool = Field(description="Whether the record that moved it was withdrawn later.")
    entered_late: bool = Field(
        description="The write is the result's own entry, and changes were on record by then that "
        "are dated after it."
    )
    causes: list[Cause] = Field(
        description="Those changes; or the changes of a set, a withdrawal's replacement, or else "
        "the record itself."
    )


class Copied(Answer):
    revision: int
    hash: str
