"""Webhooks, and the outbox that each write fills in its own transaction."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import orjson
from sqlalchemy import ColumnElement, Connection, delete, func, insert, select, update

from pressure_scale.store import tables
from pressure_scale.store.journal import Row, now

USUAL_KINDS = ("changes", "recalls", "recall-steps", "recall-closures")
"""What a webhook gets unless it names its kinds, besides every record that moved a result."""
_column = tables.outbox.c
STATUSES: dict[str, ColumnElement[bool]] = {
    "pending": _column.due.is_not(None),
    "delivered": _column.delivered.is_not(None),
    "failed": _column.due.is_(None) & _column.delivered.is_(None),
}


class Webhook(NamedTuple):
    id: str
    url: str
    kinds: str | None
    """A JSON list."""
    secret: str
    created: str
    created_by: str
    reason: str | None
    removed: str | None = None
    removed_by: str | None = None
    removed_reason: str | None = None


class Delivery(NamedTuple):
    webhook: str
    seq: int
    attempts: int
    due: str | None
    """When to try next. None once it is delivered or given up."""
    delivered: str | None
    error: str | None


def read_webhooks(connection: Connection) -> dict[str, Webhook]:
    query = select(tables.webhooks).order_by(tables.webhooks.c.created, tables.webhooks.c.id)
    return {row.id: Webhook(*row) for row in connection.execute(query)}


def insert_webhook(connection: Connection, webhook: Webhook) -> None:
    connection.execute(insert(tables.webhooks), webhook._asdict())


def retire_webhook(connection: Connection, removed: Webhook) -> None:
    connection.execute(update(tables.webhooks).filter_by(id=removed.id).values(removed._asdict()))
    connection.execute(delete(tables.outbox).filter_by(webhook=removed.id, delivered=None))


def enqueue(
    connection: Connection,
    webhooks: Collection[Webhook],
    records: Sequence[Row],
    reported: Collection[int],
) -> None:
    for webhook in webhooks:
        if webhook.removed is not None:
            continue
        named, due = webhook.kinds is not None, now()
        kinds = orjson.loads(webhook.kinds) if webhook.kinds else USUAL_KINDS
        rows = [
            Delivery(webhook.id, record.seq, 0, due, None, None)._asdict()
            for record in records
            if record.kind in kinds or (not named and record.seq in reported)
        ]
        if rows:
            connection.execute(insert(tables.outbox), rows)


def read_due(connection: Connection, webhook: str, limit: int) -> list[Delivery]:
    query = select(tables.outbox).where(_column.webhook == webhook, _column.due <= now())
    return [Delivery(*row) for row in connection.execute(query.order_by(_column.seq).limit(limit))]


def replace_delivery(connection: Connection, old: Delivery, new: Delivery) -> bool:
    """False if another process was there first."""
    same = {"webhook": old.webhook, "seq": old.seq, "attempts": old.attempts, "due": old.due}
    query = update(tables.outbox).filter_by(**same).values(new._asdict())
    return bool(connection.execute(query).rowcount)


def requeue(connection: Connection, webhook: str) -> None:
    query = update(tables.outbox).filter_by(webhook=webhook, delivered=None)
    connection.execute(query.values(due=now(), attempts=0))


def read_deliveries(
    connection: Connection, webhook: str, status: str | None, before: int | None, limit: int
) -> list[Delivery]:
    """Newest first."""
    query = select(tables.outbox).filter_by(webhook=webhook).order_by(_column.seq.desc())
    if status is not None:
        query = query.where(STATUSES[status])
    if before is not None:
        query = query.where(_column.seq < before)
    return [Delivery(*row) for row in connection.execute(query.limit(limit))]


def count_deliveries(connection: Connection, webhook: str | None = None) -> dict[str, int]:
    """By status, for one webhook or for all."""
    query = select(*(func.count().filter(test) for test in STATUSES.values()))
    if webhook is not None:
        query = query.where(_column.webhook == webhook)
    return dict(zip(STATUSES, connection.execute(query).one(), strict=True))
