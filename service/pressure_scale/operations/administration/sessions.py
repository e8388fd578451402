"""Browser sessions. Each stands for a token, and ends with it."""

import hmac
import secrets

from pressure_scale.errors import UnauthenticatedError
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.store.journal import now
from pressure_scale.store.tokens import Session, delete_session, insert_session, token_hash

SESSION_SECONDS = 12 * 3600
LINK_SECONDS = 3600
LINK_PREFIX = "link_"
USED_LINK = "This link has been used, or is too old. Sign in with a token."


def link_code(lab: Laboratory, token_secret: str) -> str | None:
    """A code that signs in once in the token's place. A token that is not valid gets none."""
    code = LINK_PREFIX + secrets.token_urlsafe(24)
    with lab.turn() as (connection, snapshot):
        try:
            token = snapshot.credentials.token(token_secret)
        except UnauthenticatedError:
            return None
        insert_session(connection, Session(token_hash(code), token.id, "link", now(LINK_SECONDS)))
        connection.commit()
    return code


def open_session(lab: Laboratory, secret: str, address: str) -> str:
    """Sign in with a token or a link's code, and get the secret for the cookie."""
    try:
        return _open(lab, secret.strip())
    except UnauthenticatedError:
        lab.throttle.failed(address)
        raise


def _open(lab: Laboratory, secret: str) -> str:
    credentials = lab.snapshot().credentials
    linked = credentials.session(secret, "link")
    if not linked and secret.startswith(LINK_PREFIX):
        raise UnauthenticatedError(USED_LINK)
    token = linked or credentials.token(secret)
    cookie = secrets.token_urlsafe(32)
    with lab.turn() as (connection, snapshot):
        if linked is None:
            snapshot.credentials.token(secret)
        elif not delete_session(connection, token_hash(secret)):
            raise UnauthenticatedError(USED_LINK)
        session = Session(token_hash(cookie), token.id, "browser", now(SESSION_SECONDS))
        insert_session(connection, session)
        connection.commit()
    return cookie


def close_session(lab: Laboratory, cookie: str) -> None:
    if token_hash(cookie) in lab.snapshot().credentials.sessions:
        with lab.turn() as (connection, _):
            delete_session(connection, token_hash(cookie))
            connection.commit()


def csrf_of(cookie: str) -> str:
    """What a session's forms carry. Nobody can work it out without the cookie."""
    return hmac.new(cookie.encode(errors="replace"), b"csrf", "sha256").hexdigest()
