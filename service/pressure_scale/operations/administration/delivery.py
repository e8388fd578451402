"""Sending the outbox: at least once, signed as the Standard Webhooks specification asks."""

import base64
import hmac
import logging
import ssl
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

import httpx

from pressure_scale.errors import UnavailableError
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.operations.administration.audit import FILED_APART, event_of
from pressure_scale.operations.administration.webhooks import SECRET_PREFIX
from pressure_scale.store import outbox
from pressure_scale.store.journal import now
from pressure_scale.store.trail import Step, read_steps

# In seconds.
POLL = 0.5
TIMEOUT = 10
LEASE = 60
LONGEST_PAUSE = 3600
# The pause doubles from a second to an hour, so these take three days.
MOST_ATTEMPTS = 85
ROUND = 100
log = logging.getLogger(__name__)


@contextmanager
def delivering(lab: Laboratory) -> Iterator[None]:
    """Deliver in the background. Any number of processes may."""
    stopping = threading.Event()

    def work() -> None:
        sent = 0
        while not stopping.wait(0 if sent else POLL):
            sent = 0
            try:
                sent = deliver_due(lab, stopping)
            except UnavailableError as error:
                log.debug("The outbox cannot be read. %s", error)
            except Exception:
                log.exception("Delivering webhooks failed.")

    worker = threading.Thread(target=work, name="webhooks", daemon=True)
    worker.start()
    try:
        yield
    finally:
        stopping.set()
        worker.join(TIMEOUT)


def deliver_due(lab: Laboratory, stopping: threading.Event | None = None) -> int:
    """One round over the webhooks. Gives the number delivered."""
    sent = 0
    for webhook in lab.snapshot().webhooks.values():
        with lab.engine.connect() as connection:
            due = [] if webhook.removed else outbox.read_due(connection, webhook.id, ROUND)
        if not due:
            continue
        # Only the address that an admin set is called: no redirect, and no proxy.
        with httpx.Client(timeout=TIMEOUT, trust_env=False, verify=_authorities()) as http:
            for delivery in due:
                # A receiver that is down must not keep the others waiting.
                if (stopping and stopping.is_set()) or not _attempt(lab, http, webhook, delivery):
                    break
                sent += 1
    return sent


@cache
def _authorities() -> ssl.SSLContext:
    """The system's, among which a laboratory may have its own."""
    return ssl.create_default_context()


def _attempt(
    lab: Laboratory, http: httpx.Client, webhook: outbox.Webhook, delivery: outbox.Delivery
) -> bool:
    """The lease keeps other processes off, and runs out if this one dies."""
    leased = delivery._replace(attempts=delivery.attempts + 1, due=now(LEASE))
    with lab.engine.begin() as connection:
        if not outbox.replace_delivery(connection, delivery, leased):
            return False
        (step,) = read_steps(
            connection, range(delivery.seq, delivery.seq + 1), filed_apart=FILED_APART
        )
    error = _post(http, webhook, step)
    if error is None:
        settled = leased._replace(due=None, delivered=now(), error=None)
    else:
        pause = min(2**delivery.attempts, LONGEST_PAUSE)
        due = now(pause) if leased.attempts < MOST_ATTEMPTS else None
        settled = leased._replace(due=due, error=error)
        log.warning("Webhook %s, event %d, attempt %d: %s", *leased[:3], error)
    with lab.engine.begin() as connection:
        outbox.replace_delivery(connection, leased, settled)
    return error is None


def _post(http: httpx.Client, webhook: outbox.Webhook, step: Step) -> str | None:
    """Why it failed, if it did."""
    body = event_of(step).model_dump_json().encode()
    # With the hash, an id does not repeat even after an older backup is restored.
    id, sent = f"event-{step.seq}-{step.hash[:16]}", str(int(time.time()))
    key = base64.b64decode(webhook.secret.removeprefix(SECRET_PREFIX))
    signature = hmac.digest(key, f"{id}.{sent}.".encode() + body, "sha256")
    headers = {
        "content-type": "application/json",
        "user-agent": "pressure-scale",
        "webhook-id": id,
        "webhook-timestamp": sent,
        "webhook-signature": f"v1,{base64.b64encode(signature).decode()}",
    }
    try:
        with http.stream("POST", webhook.url, content=body, headers=headers) as response:
            return None if response.is_success else f"The receiver answered {response.status_code}."
    except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
        return f"{type(error).__name__}: {error}"[:300]
