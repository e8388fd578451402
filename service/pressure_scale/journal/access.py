"""Who is calling, and what they may do."""

from dataclasses import dataclass
from typing import get_args

from pressure_scale.errors import ForbiddenError
from pressure_scale.schemas.tokens import Role as Role

ROLES: tuple[Role, ...] = get_args(Role)


@dataclass(frozen=True, slots=True)
class Caller:
    name: str
    role: Role
    owner: str | None = None
    """Whose gauges a customer may see."""
    id: str | None = None
    """The caller's lasting id, which the journal records beside the name."""

    def may(self, role: Role) -> bool:
        """Each role may do all that the ones before it may."""
        return ROLES.index(self.role) >= ROLES.index(role)

    def require(self, role: Role) -> None:
        if not self.may(role):
            raise ForbiddenError(f"This needs the role {role}, and yours is {self.role}.")

    def sees(self, owner: str | None) -> bool:
        return self.role != "customer" or (owner is not None and owner == self.owner)
