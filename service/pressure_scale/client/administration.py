"""The client's methods for tokens, the audit trail, events, webhooks and backups."""

import datetime
import os
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Literal, TypedDict, Unpack

import httpx

from pressure_scale.client.base import PAGE, BaseClient, Fields, ReadOptions, WriteOptions, path
from pressure_scale.client.errors import UnreachableError, error_of
from pressure_scale.schemas.audit import AuditItem, AuditRecord, Copied, Event, Events, Move
from pressure_scale.schemas.tokens import Identity, NewToken, Token, TokenEntry
from pressure_scale.schemas.webhooks import (
    Delivery,
    DeliveryStatus,
    NewWebhook,
    Webhook,
    WebhookEntry,
)


class AuditSelection(TypedDict, total=False):
    kind: str | Sequence[str] | None
    subject: str | None
    author: str | None
    since: datetime.date | str | None
    until: datetime.date | str | None
    partial: bool
    upstream: bool


class AdministrationMethods(BaseClient):
    def get_caller(self) -> Identity:
        return self._get(Identity, "/v1/caller")

    def add_token(self, entry: TokenEntry | Fields, **options: Unpack[WriteOptions]) -> NewToken:
        return self._post(NewToken, "/v1/tokens", entry, **options)

    def list_tokens(self) -> Iterator[Token]:
        return self._items(Token, "/v1/tokens")

    def revoke_token(self, id: str, **options: Unpack[WriteOptions]) -> Token:
        response = self._request("DELETE", path("/v1/tokens/{}", id), options)
        return Token.model_validate_json(response.content)

    def list_audit(self, **selection: Unpack[AuditSelection]) -> Iterator[AuditItem]:
        return self._items(AuditItem, "/v1/audit", **selection)

    def get_audit_record(self, kind: str, id: str) -> AuditRecord:
        return self._get(AuditRecord, path("/v1/audit/{}/{}", kind, id))

    def list_moves(self, kind: str, id: str, **options: Unpack[ReadOptions]) -> Iterator[Move]:
        return self._items(Move, path("/v1/audit/{}/{}/moves", kind, id), **options)

    def export_audit(
        self, format: Literal["csv", "xlsx"] = "csv", **selection: Unpack[AuditSelection]
    ) -> bytes:
        return self._request("GET", "/v1/audit/export", {"format": format, **selection}).content

    def list_events(self, *, after: int = 0, kind: str | Sequence[str] | None = None) -> Events:
        """All pages as one. Its `revision` is the `after` of the next call."""
        items, cursor = list[Event](), None
        while True:
            page = self._get(
                Events, "/v1/events", after=after, kind=kind, limit=PAGE, cursor=cursor
            )
            items += page.items
            if (cursor := page.next) is None:
                return Events(items=items, next=None, revision=page.revision)

    def add_webhook(
        self, entry: WebhookEntry | Fields, **options: Unpack[WriteOptions]
    ) -> NewWebhook:
        return self._post(NewWebhook, "/v1/webhooks", entry, **options)

    def list_webhooks(self) -> Iterator[Webhook]:
        return self._items(Webhook, "/v1/webhooks")

    def remove_webhook(self, id: str, **options: Unpack[WriteOptions]) -> Webhook:
        response = self._request("DELETE", path("/v1/webhooks/{}", id), options)
        return Webhook.model_validate_json(response.content)

    def list_deliveries(
        self, id: str, *, status: DeliveryStatus | None = None
    ) -> Iterator[Delivery]:
        return self._items(Delivery, path("/v1/webhooks/{}/deliveries", id), status=status)

    def retry_webhook(self, id: str, **options: Unpack[WriteOptions]) -> Webhook:
        response = self._request("POST", path("/v1/webhooks/{}/retries", id), options)
        return Webhook.model_validate_json(response.content)

    def backup(self, file: Path | str) -> Copied:
        """Write the whole laboratory to a new file. If that fails, no part of it is left."""
        file = Path(file)
        file.touch(0o600, exist_ok=False)
        try:
            return self._download_backup(file)
        except BaseException:
            file.unlink()
            raise

    def _download_backup(self, file: Path) -> Copied:
        try:
            with self._http.stream("GET", "/v1/backup") as response, file.open("wb") as output:
                if not response.is_success:
                    response.read()
                    raise error_of(response)
                output.writelines(response.iter_bytes())
                output.flush()
                os.fsync(output.fileno())
        except httpx.TransportError as error:
            raise UnreachableError(
                f"No whole backup from {self._http.base_url}: {error}"
            ) from error
        revision = int(response.headers["pressure-scale-revision"])
        return Copied(revision=revision, hash=response.headers["pressure-scale-hash"])
