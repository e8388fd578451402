"""Bearer tokens, of which only the hash is kept."""

import hashlib
from typing import NamedTuple

from sqlalchemy import Connection, insert, select, update

from pressure_scale.store import tables


class Token(NamedTuple):
    hash: str
    name: str
    role: str
    owner: str | None
    created: str


def token_hash(secret: str) -> str:
    """Tokens are long and random, so a quick hash is enough."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def read_tokens(connection: Connection) -> list[Token]:
    return [Token(*row) for row in connection.execute(select(tables.tokens))]


def add_token(connection: Connection, token: Token) -> None:
    connection.execute(insert(tables.tokens), token._asdict())
    connection.execute(update(tables.head).values(access_version=tables.head.c.access_version + 1))
