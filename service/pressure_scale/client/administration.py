"""The client's methods for tokens, the audit trail, events, webhooks and backups."""

from collections.abc import Iterator
from typing import Unpack

from pressure_scale.client.base import BaseClient, Fields, WriteOptions, path
from pressure_scale.schemas.tokens import Identity, NewToken, Token, TokenEntry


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
