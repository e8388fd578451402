"""Webhooks and their deliveries."""

import datetime
from typing import Annotated, Literal

from pydantic import AfterValidator, ConfigDict, Field, HttpUrl

from pressure_scale.errors import InvalidError
from pressure_scale.schemas.base import Answer, Id, RecordEntry

DeliveryStatus = Literal["pending", "delivered", "failed"]


def _without_password(url: HttpUrl) -> HttpUrl:
    if url.username or url.password:
        raise InvalidError("Leave the user and password out. The signature tells who is calling.")
    return url


class WebhookEntry(RecordEntry):
    model_config = ConfigDict(
        json_schema_extra={"examples": [{"id": "lims", "url": "https://lims.example/events"}]}
    )

    url: Annotated[HttpUrl, AfterValidator(_without_password)]
    kinds: list[Id] | None = Field(
        None,
        min_length=1,
        max_length=100,
        description="Of records. By default changes, recalls, and all else that moves a result.",
    )


class Webhook(Answer):
    id: str
    url: str
    kinds: list[str] | None
    created: datetime.datetime
    created_by: str
    reason: str | None
    removed: datetime.datetime | None
    removed_by: str | None
    removed_reason: str | None
    pending: int
    delivered: int
    failed: int = Field(description="Deliveries that were given up.")


class NewWebhook(Webhook):
    secret: str | None = Field(description="Shown once: not in a dry run, nor when asked again.")
    revision: int = Field(description="It gets what is written after this one.")


class Delivery(Answer):
    seq: int
    kind: str
    id: str
    status: DeliveryStatus
    attempts: int
    due: datetime.datetime | None = Field(description="When it will be tried next.")
    delivered: datetime.datetime | None
    error: str | None = Field(description="Why the last attempt failed.")
