"""Making, listing and revoking tokens."""

import secrets
from typing import Any

from pressure_scale.errors import ConflictError, InvalidError
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.laboratory import Snapshot, expect
from pressure_scale.journal.state import missing
from pressure_scale.metrology.numerals import quoted
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.tokens import Identity, NewToken, Token, TokenEntry
from pressure_scale.store import tokens as store
from pressure_scale.store.journal import now, stamp


def new_secret() -> str:
    return f"ps_{secrets.token_urlsafe(32)}"


def new_token_id() -> str:
    return f"token-{secrets.token_hex(4)}"


def get_caller(context: Context) -> Identity:
    caller = context.caller
    return Identity(name=caller.name, role=caller.role, owner=caller.owner)


def add_token(writing: Writing, entry: TokenEntry) -> Outcome[NewToken]:
    writing.caller.require("admin")
    secret = new_secret()
    token = store.Token(
        entry.id or new_token_id(),
        store.token_hash(secret),
        entry.name,
        entry.role,
        entry.owner,
        stamp(entry.expires) if entry.expires else None,
        now(),
        writing.caller.name,
        writing.reason,
    )
    with writing.lab.turn() as (connection, snapshot):
        stored = _find(snapshot, token.id)
        if stored is not None and _granted(stored) != _granted(token):
            raise ConflictError(f"{token.id!r} is taken by another token.", "id")
        if stored is None:
            expect(snapshot.head.revision, writing.expected_revision)
            if token.expired:
                raise InvalidError("This time has passed already.", "expires")
        created = stored is None and not writing.dry_run
        answer = NewToken(
            **_fields(stored or token),
            secret=secret if created else None,
            revision=snapshot.head.revision,
            warnings=_warnings(snapshot, token.owner),
        )
        if created:
            store.insert_token(connection, token)
            connection.commit()
    return Outcome(answer, created)


def list_tokens(context: Context, paging: Paging) -> Page[Token]:
    context.caller.require("admin")
    tokens = list(context.lab.snapshot().credentials.tokens.values())
    return paging.page(tokens, lambda token: Token(**_fields(token)))


def revoke_token(writing: Writing, id: str) -> Token:
    return _revoke(writing, id, keep_an_admin=False).answer


def revoke_unless_last_admin(writing: Writing, id: str) -> Outcome[Token]:
    """For the pages, where nobody could make a token once the last admin's is gone."""
    return _revoke(writing, id, keep_an_admin=True)


def _revoke(writing: Writing, id: str, keep_an_admin: bool) -> Outcome[Token]:
    writing.caller.require("admin")
    with writing.lab.turn() as (connection, snapshot):
        token = _find(snapshot, id)
        if token is None:
            raise missing("tokens", id)
        if keep_an_admin and _admins(snapshot) == [id]:
            raise ConflictError(
                "This is the only admin's token, and without it nobody could make another. "
                "Make a new admin's token first, and then revoke this one."
            )
        if revoking := token.revoked is None:
            expect(snapshot.head.revision, writing.expected_revision)
            token = token._replace(
                revoked=now(), revoked_by=writing.caller.name, revoked_reason=writing.reason
            )
            if not writing.dry_run:
                store.update_token(connection, token)
                connection.commit()
    return Outcome(Token(**_fields(token)), revoking and not writing.dry_run)


def _admins(snapshot: Snapshot) -> list[str]:
    tokens = snapshot.credentials.tokens.values()
    return [one.id for one in tokens if one.role == "admin" and not (one.revoked or one.expired)]


def _find(snapshot: Snapshot, id: str) -> store.Token | None:
    return next((token for token in snapshot.credentials.tokens.values() if token.id == id), None)


def _granted(token: store.Token) -> tuple[str | None, ...]:
    return token.name, token.role, token.owner, token.expires


def _fields(token: store.Token) -> dict[str, Any]:
    fields = token._asdict()
    del fields["hash"]
    status = "revoked" if token.revoked else "expired" if token.expired else "valid"
    return {**fields, "status": status}


def _warnings(snapshot: Snapshot, owner: str | None) -> list[str]:
    if owner is None or any(one.owner == owner for one in snapshot.state.scale.gauges.values()):
        return []
    return [f"No gauge has the owner {quoted(owner)} yet. It must match to the letter."]
