"""Setting where events are sent, and seeing how their delivery goes."""

import base64
import secrets
from typing import Any

import orjson
from sqlalchemy import Connection

from pressure_scale.errors import ConflictError
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.laboratory import Snapshot, expect
from pressure_scale.journal.state import missing
from pressure_scale.operations.administration.audit import require_kinds
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.webhooks import (
    Delivery,
    DeliveryStatus,
    NewWebhook,
    Webhook,
    WebhookEntry,
)
from pressure_scale.store import outbox
from pressure_scale.store.journal import now
from pressure_scale.store.tokens import announce_access

SECRET_PREFIX = "whsec_"


def add_webhook(writing: Writing, entry: WebhookEntry) -> Outcome[NewWebhook]:
    writing.caller.require("admin")
    require_kinds(entry.kinds or (), "kinds")
    webhook = outbox.Webhook(
        entry.id or f"webhook-{secrets.token_hex(4)}",
        str(entry.url),
        orjson.dumps(sorted(set(entry.kinds))).decode() if entry.kinds else None,
        SECRET_PREFIX + base64.b64encode(secrets.token_bytes(32)).decode(),
        now(),
        writing.caller.name,
        writing.reason,
    )
    with writing.lab.turn() as (connection, snapshot):
        stored = snapshot.webhooks.get(webhook.id)
        if stored is None:
            expect(snapshot.head.revision, writing.expected_revision)
        elif stored.removed or (stored.url, stored.kinds) != (webhook.url, webhook.kinds):
            raise ConflictError(f"{webhook.id!r} is taken by another or a removed webhook.", "id")
        created = stored is None and not writing.dry_run
        answer = NewWebhook(
            **_fields(connection, stored or webhook),
            secret=webhook.secret if created else None,
            revision=snapshot.head.revision,
        )
        if created:
            outbox.insert_webhook(connection, webhook)
            announce_access(connection)
            connection.commit()
    return Outcome(answer, created)


def list_webhooks(context: Context, paging: Paging) -> Page[Webhook]:
    context.caller.require("admin")
    webhooks = list(context.lab.snapshot().webhooks.values())
    with context.lab.engine.connect() as connection:
        return paging.page(webhooks, lambda webhook: Webhook(**_fields(connection, webhook)))


def remove_webhook(writing: Writing, id: str) -> Webhook:
    """What it has not been sent yet is dropped."""
    writing.caller.require("admin")
    with writing.lab.turn() as (connection, snapshot):
        webhook = _webhook(snapshot, id)
        if webhook.removed is None:
            expect(snapshot.head.revision, writing.expected_revision)
            webhook = webhook._replace(
                secret="",
                removed=now(),
                removed_by=writing.caller.name,
                removed_reason=writing.reason,
            )
            outbox.retire_webhook(connection, webhook)
            announce_access(connection)
        return _finish(writing, connection, webhook)


def retry_webhook(writing: Writing, id: str) -> Webhook:
    """Make all that is pending or given up due now."""
    writing.caller.require("admin")
    with writing.lab.turn() as (connection, snapshot):
        webhook = _webhook(snapshot, id)
        expect(snapshot.head.revision, writing.expected_revision)
        outbox.requeue(connection, id)
        return _finish(writing, connection, webhook)


def _finish(writing: Writing, connection: Connection, webhook: outbox.Webhook) -> Webhook:
    answer = Webhook(**_fields(connection, webhook))
    if not writing.dry_run:
        connection.commit()
    return answer


def list_deliveries(
    context: Context, id: str, paging: Paging, status: DeliveryStatus | None = None
) -> Page[Delivery]:
    """Newest first."""
    context.caller.require("admin")
    _webhook(context.lab.snapshot(), id)
    state = context.state
    before = min(paging.start or state.seq + 1, state.seq + 1)
    with context.lab.engine.connect() as connection:
        rows = outbox.read_deliveries(connection, id, status, before, paging.limit + 1)
    items = [
        Delivery(
            **{name: value for name, value in row._asdict().items() if name != "webhook"},
            kind=state.by_seq(row.seq).kind,
            id=state.by_seq(row.seq).id,
            status="delivered" if row.delivered else "pending" if row.due else "failed",
        )
        for row in rows[: paging.limit]
    ]
    return Page(items=items, next=str(items[-1].seq) if len(rows) > paging.limit else None)


def _webhook(snapshot: Snapshot, id: str) -> outbox.Webhook:
    if id not in snapshot.webhooks:
        raise missing("webhooks", id)
    return snapshot.webhooks[id]


def _fields(connection: Connection, webhook: outbox.Webhook) -> dict[str, Any]:
    fields = {**webhook._asdict(), **outbox.count_deliveries(connection, webhook.id)}
    del fields["secret"]
    return {**fields, "kinds": orjson.loads(webhook.kinds or "null")}
