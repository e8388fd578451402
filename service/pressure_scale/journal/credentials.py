"""The tokens and sessions that are held in memory, and whom a secret stands for."""

from dataclasses import dataclass, field
from typing import Self, cast

from sqlalchemy import Connection

from pressure_scale.errors import UnauthenticatedError
from pressure_scale.journal.access import Caller, Role
from pressure_scale.store.journal import now
from pressure_scale.store.tokens import Session, Token, read_sessions, read_tokens, token_hash


@dataclass(frozen=True, slots=True)
class Credentials:
    tokens: dict[str, Token] = field(default_factory=dict)
    sessions: dict[str, tuple[Session, Token]] = field(default_factory=dict)
    """Both by the hash of their secret."""

    @classmethod
    def read(cls, connection: Connection) -> Self:
        by_id = {token.id: token for token in read_tokens(connection)}
        sessions = (one for one in read_sessions(connection) if one.token in by_id)
        return cls(
            {token.hash: token for token in by_id.values()},
            {session.hash: (session, by_id[session.token]) for session in sessions},
        )

    def token(self, secret: str) -> Token:
        token = self.tokens.get(token_hash(secret))
        if token is None:
            raise UnauthenticatedError("This token is not known.")
        return _valid(token)

    def session(self, secret: str, kind: str) -> Token | None:
        """The token for which a cookie or a link's code stands, for as long as it does."""
        found = self.sessions.get(token_hash(secret))
        if found is None or found[0].kind != kind or found[0].expires <= now():
            return None
        return _valid(found[1])


def _valid(token: Token) -> Token:
    if token.revoked is not None:
        raise UnauthenticatedError(f"This token was revoked on {token.revoked[:10]}.")
    if token.expires is not None and token.expired:
        raise UnauthenticatedError(f"This token expired on {token.expires[:10]}.")
    return token


def caller_of(token: Token) -> Caller:
    return Caller(token.name, cast(Role, token.role), token.owner)
