"""Tokens and roles."""

import datetime
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, ConfigDict, Field, model_validator

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted
from pressure_scale.schemas.base import Answer, Name, RecordEntry

Role = Literal["customer", "viewer", "technician", "manager", "admin"]


def _moment(value: Any) -> datetime.datetime:
    text = str(value).strip()
    try:
        moment = datetime.datetime.fromisoformat(text)
    except ValueError:
        raise InvalidError(
            f"Cannot read {quoted(text)} as a time. Write 2031-01-31 or 2031-01-31T17:00+01:00."
        ) from None
    if not 1970 <= moment.year <= 2200:
        raise InvalidError(f"{quoted(text)} is not a plausible time. Check the year.")
    if moment.tzinfo is None and len(text) > len("YYYY-MM-DD"):
        raise InvalidError(f"{quoted(text)} has no time zone. Add one, such as Z or +01:00.")
    return moment if moment.tzinfo else moment.replace(tzinfo=datetime.UTC)


Moment = Annotated[datetime.datetime, BeforeValidator(_moment)]
"""A time with its zone, or a date for its 00:00 UTC."""


class TokenEntry(RecordEntry):
    model_config = ConfigDict(
        json_schema_extra={
            "examples": [{"name": "Bench 2", "role": "technician", "expires": "2040-01-01T00:00Z"}]
        }
    )

    name: Name = Field(description="The person or program, as the audit trail will name them.")
    role: Role
    owner: Name | None = Field(None, description="For a customer: the `owner` of their gauges.")
    expires: Moment | None = Field(None, description="A date means its 00:00 UTC. Else never.")

    @model_validator(mode="after")
    def _only_customers_have_an_owner(self) -> Self:
        if self.role == "customer" and self.owner is None:
            raise InvalidError("A customer's token needs the `owner` of their gauges.")
        if self.role != "customer" and self.owner is not None:
            raise InvalidError(f"A {self.role} sees every gauge. Leave `owner` out.")
        return self


class Identity(Answer):
    name: str
    role: Role
    owner: str | None


class Token(Identity):
    id: str
    status: Literal["valid", "expired", "revoked"]
    expires: datetime.datetime | None
    created: datetime.datetime
    created_by: str
    reason: str | None
    revoked: datetime.datetime | None
    revoked_by: str | None
    revoked_reason: str | None


class NewToken(Token):
    secret: str | None = Field(description="Shown once: not in a dry run, nor when asked again.")
    revision: int = Field(description="The scale's, which a token does not move.")
    warnings: list[str]
