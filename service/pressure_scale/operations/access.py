"""Who is calling, and what they may do."""

import secrets
from dataclasses import dataclass
from typing import Literal, cast, get_args

from pressure_scale.errors import ForbiddenError, UnauthenticatedError
from pressure_scale.store.journal import now
from pressure_scale.store.tokens import Token, token_hash

Role = Literal["customer", "viewer", "technician", "manager", "admin"]
ROLES: tuple[Role, ...] = get_args(Role)


@dataclass(frozen=True, slots=True)
class Caller:
    name: str
    role: Role
    owner: str | None = None
    """Whose gauges a customer may see."""

    def may(self, role: Role) -> bool:
        """Each role may do all that the ones before it may."""
        return ROLES.index(self.role) >= ROLES.index(role)

    def require(self, role: Role) -> None:
        if not self.may(role):
            raise ForbiddenError(f"This needs the role {role}, and yours is {self.role}.")

    def sees(self, owner: str | None) -> bool:
        return self.role != "customer" or (owner is not None and owner == self.owner)


def new_secret() -> str:
    return f"ps_{secrets.token_urlsafe(32)}"


def token_for(secret: str, caller: Caller) -> Token:
    return Token(token_hash(secret), caller.name, caller.role, caller.owner, now())


def caller_of(secret: str | None, tokens: dict[str, Token]) -> Caller:
    if not secret:
        raise UnauthenticatedError("Send a token in the header `Authorization: Bearer TOKEN`.")
    token = tokens.get(token_hash(secret))
    if token is None:
        raise UnauthenticatedError("This token is not known.")
    return Caller(token.name, cast(Role, token.role), token.owner)
