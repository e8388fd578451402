"""The admin token with which a service starts: given, made once, or made for the demo."""

from pressure_scale.errors import InvalidError
from pressure_scale.journal.laboratory import Laboratory, Snapshot
from pressure_scale.operations.administration.tokens import new_secret, new_token_id
from pressure_scale.store import tokens as store
from pressure_scale.store.journal import now

ADMIN_TOKEN = "PRESSURE_SCALE_ADMIN_TOKEN"
DEMO = "serve --demo"
FIRST_START = "serve"
SAFE_LENGTH = 20


def set_admin_token(lab: Laboratory, secret: str) -> list[str]:
    """Make the setting's token the only one that comes from it. Gives what an admin must know."""
    if not (secret.isascii() and secret.isprintable()):
        raise InvalidError("A token travels in a header: use ASCII characters only.", ADMIN_TOKEN)
    snapshot, hash = lab.snapshot(), store.token_hash(secret)
    if not secret:
        return [
            f"{ADMIN_TOKEN} is not set, but the token that it once set is still valid. "
            f"To end it: pressure-scale token revoke {token.id}"
            for token in _from_setting(snapshot)
        ]
    # An unchanged setting writes nothing, so a process can start while another one imports.
    unchanged = [token.hash for token in _from_setting(snapshot)] == [hash]
    notes = [] if unchanged else _replace(lab, hash)
    if len(secret) < SAFE_LENGTH:
        notes.append(f"{ADMIN_TOKEN} could be guessed. Use {SAFE_LENGTH} random letters or more.")
    return notes


def _replace(lab: Laboratory, hash: str) -> list[str]:
    notes = []
    with lab.turn() as (connection, snapshot):
        for old in _from_setting(snapshot):
            if old.hash != hash:
                store.update_token(connection, old._replace(revoked=now(), revoked_by=ADMIN_TOKEN))
                notes.append(f"{ADMIN_TOKEN} has changed, so its old token, {old.id}, is revoked.")
        known = snapshot.credentials.tokens.get(hash)
        if known is None:
            store.insert_token(connection, _admin(hash, ADMIN_TOKEN))
        elif known.revoked_by == ADMIN_TOKEN:
            store.update_token(connection, known._replace(revoked=None, revoked_by=None))
        elif known.revoked or known.expired or known.role != "admin":
            notes.append(f"{ADMIN_TOKEN} holds {known.id}, which is no longer a valid admin token.")
        connection.commit()
    return notes


def first_token(lab: Laboratory) -> str | None:
    """The secret of a new admin token, unless the laboratory has had one."""
    if _has_had_admin(lab.snapshot()):
        return None
    secret = new_secret()
    with lab.turn() as (connection, snapshot):
        if _has_had_admin(snapshot):
            return None
        store.insert_token(connection, _admin(store.token_hash(secret), FIRST_START))
        connection.commit()
    return secret


def demo_token(lab: Laboratory) -> str:
    """Only a token's hash is kept, so each start of the demo replaces the one that it prints."""
    secret = new_secret()
    with lab.turn() as (connection, snapshot):
        for token in snapshot.credentials.tokens.values():
            if token.created_by == DEMO:
                store.delete_token(connection, token.id)
        store.insert_token(connection, _admin(store.token_hash(secret), DEMO))
        connection.commit()
    return secret


def _has_had_admin(snapshot: Snapshot) -> bool:
    return any(token.role == "admin" for token in snapshot.credentials.tokens.values())


def _from_setting(snapshot: Snapshot) -> list[store.Token]:
    tokens = snapshot.credentials.tokens.values()
    return [token for token in tokens if token.created_by == ADMIN_TOKEN and not token.revoked]


def _admin(hash: str, created_by: str) -> store.Token:
    return store.Token(new_token_id(), hash, "admin", "admin", None, None, now(), created_by)
