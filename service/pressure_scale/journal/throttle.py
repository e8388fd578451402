"""The rate limit on failed sign-ins. It is asked only after a failure, so it locks nobody out."""

import threading
import time
from collections import OrderedDict
from contextlib import suppress
from dataclasses import dataclass, field

from sqlalchemy import Engine

from pressure_scale.errors import RateLimitedError, UnavailableError
from pressure_scale.store.database import impatient
from pressure_scale.store.tokens import count_failure

MOST_FAILURES = 10
FAILURE_WINDOW = 300
MOST_ADDRESSES = 10_000


@dataclass(slots=True)
class _Failures:
    until: float
    count: int = 0
    secrets: set[int] = field(default_factory=set)


class Throttle:
    """Processes share the count through the database, which a flood of failures never reaches."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._lock = threading.Lock()
        self._by_address: OrderedDict[str, _Failures] = OrderedDict()

    def failed(self, address: str, secret: str | None = None) -> None:
        """A `secret` counts once: a program that repeats a stale token is not guessing."""
        with self._lock:
            failures = self._failures(address)
            if secret is not None and hash(secret) in failures.secrets:
                return
            failures.count += 1
        if failures.count <= MOST_FAILURES:
            with suppress(UnavailableError), impatient(self._engine) as connection:
                shared = count_failure(connection, address[:100], FAILURE_WINDOW)
                failures.count = max(failures.count, shared)
        if failures.count > MOST_FAILURES:
            raise RateLimitedError(
                f"More than {MOST_FAILURES} sign-ins from your address have failed. "
                f"Use a valid token, or wait {FAILURE_WINDOW // 60} minutes."
            )
        if secret is not None:
            failures.secrets.add(hash(secret))

    def _failures(self, address: str) -> _Failures:
        known, now = self._by_address, time.monotonic()
        while known and (len(known) > MOST_ADDRESSES or next(iter(known.values())).until <= now):
            known.popitem(last=False)
        return known.setdefault(address, _Failures(now + FAILURE_WINDOW))
