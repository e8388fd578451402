"""Tokens."""

from fastapi import Response

from pressure_scale.api.routing import (
    AsAdmin,
    AsCustomer,
    Paged,
    ReadAsAdmin,
    answered,
    creates,
    v1_router,
)
from pressure_scale.operations.administration import tokens
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.tokens import Identity, NewToken, Token, TokenEntry

router = v1_router("Access")


@router.get("/caller")
def get_caller(context: AsCustomer) -> Identity:
    """Whom your token stands for."""
    return tokens.get_caller(context)


@router.post("/tokens", **creates(NewToken))
def add_token(writing: AsAdmin, entry: TokenEntry, response: Response) -> NewToken:
    """Only this answer holds the secret: the service keeps its hash."""
    return answered(response, tokens.add_token(writing, entry))


@router.get("/tokens")
def list_tokens(context: ReadAsAdmin, paging: Paged) -> Page[Token]:
    """Expired and revoked ones too."""
    return tokens.list_tokens(context, paging)


@router.delete("/tokens/{id}")
def revoke_token(writing: AsAdmin, id: str) -> Token:
    """It stops working at once, in every process, and its browser sessions end."""
    return tokens.revoke_token(writing, id)
