"""Tokens and browser sessions, of which only the hash is kept, and failed sign-ins."""

import hashlib
import secrets
from typing import NamedTuple

from sqlalchemy import Connection, delete, func, insert, select, update

from pressure_scale.store import tables
from pressure_scale.store.journal import now


class Token(NamedTuple):
    id: str
    hash: str
    name: str
    role: str
    owner: str | None
    expires: str | None
    created: str
    created_by: str
    reason: str | None = None
    revoked: str | None = None
    revoked_by: str | None = None
    revoked_reason: str | None = None

    @property
    def expired(self) -> bool:
        return self.expires is not None and self.expires <= now()


class Session(NamedTuple):
    hash: str
    token: str
    kind: str
    """`browser`, or `link` for a code that opens one."""
    expires: str


def token_hash(secret: str) -> str:
    """Tokens are long and random, so a quick hash is enough."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def announce_access(connection: Connection) -> None:
    """Have every process read tokens, sessions and webhooks again.

    The version is random, so that a restored database cannot repeat one with other content.
    """
    connection.execute(update(tables.head).values(access_version=secrets.randbits(62)))


def read_tokens(connection: Connection) -> list[Token]:
    query = select(tables.tokens).order_by(tables.tokens.c.created, tables.tokens.c.id)
    return [Token(*row) for row in connection.execute(query)]


def insert_token(connection: Connection, token: Token) -> None:
    connection.execute(insert(tables.tokens), token._asdict())
    announce_access(connection)


def update_token(connection: Connection, token: Token) -> None:
    """This ends its sessions."""
    connection.execute(update(tables.tokens).filter_by(id=token.id).values(token._asdict()))
    connection.execute(delete(tables.sessions).filter_by(token=token.id))
    announce_access(connection)


def delete_token(connection: Connection, id: str) -> None:
    connection.execute(delete(tables.tokens).filter_by(id=id))
    announce_access(connection)


def read_sessions(connection: Connection) -> list[Session]:
    return [Session(*row) for row in connection.execute(select(tables.sessions))]


def insert_session(connection: Connection, session: Session) -> None:
    connection.execute(delete(tables.sessions).where(tables.sessions.c.expires <= now()))
    connection.execute(insert(tables.sessions), session._asdict())
    announce_access(connection)


def delete_session(connection: Connection, hash: str) -> bool:
    """Whether it was there."""
    deleted = connection.execute(delete(tables.sessions).filter_by(hash=hash)).rowcount
    announce_access(connection)
    return bool(deleted)


def count_failure(connection: Connection, address: str, window: float) -> int:
    """Note a failed sign-in, and count the address's within the last `window` seconds."""
    failures = tables.failed_sign_ins
    connection.execute(delete(failures).where(failures.c.time <= now(-window)))
    connection.execute(insert(failures), {"address": address, "time": now()})
    query = select(func.count()).where(failures.c.address == address)
    return connection.execute(query).scalar_one()
