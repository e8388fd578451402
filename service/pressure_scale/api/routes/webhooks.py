"""Webhooks."""

from fastapi import Response

from pressure_scale.api.routing import AsAdmin, Paged, ReadAsAdmin, answered, creates, v1_router
from pressure_scale.operations.administration import webhooks
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.webhooks import (
    Delivery,
    DeliveryStatus,
    NewWebhook,
    Webhook,
    WebhookEntry,
)

router = v1_router("Webhooks")


@router.post("/webhooks", **creates(NewWebhook))
def add_webhook(writing: AsAdmin, entry: WebhookEntry, response: Response) -> NewWebhook:
    """Have events posted to an address. Only this answer holds the secret that signs them."""
    return answered(response, webhooks.add_webhook(writing, entry))


@router.get("/webhooks")
def list_webhooks(context: ReadAsAdmin, paging: Paged) -> Page[Webhook]:
    return webhooks.list_webhooks(context, paging)


@router.delete("/webhooks/{id}")
def remove_webhook(writing: AsAdmin, id: str) -> Webhook:
    """What it has not been sent yet is dropped."""
    return webhooks.remove_webhook(writing, id)


@router.get("/webhooks/{id}/deliveries")
def list_deliveries(
    context: ReadAsAdmin, id: str, paging: Paged, status: DeliveryStatus | None = None
) -> Page[Delivery]:
    """Newest first."""
    return webhooks.list_deliveries(context, id, paging, status)


@router.post("/webhooks/{id}/retries")
def retry_webhook(writing: AsAdmin, id: str) -> Webhook:
    """Send now all that is pending or was given up."""
    return webhooks.retry_webhook(writing, id)
