"""How far the long writes of this process have come."""

from collections.abc import Iterator, Sequence
from typing import TypeVar

from pressure_scale.errors import NotFoundError
from pressure_scale.journal.access import Caller
from pressure_scale.schemas.progress import Progress

T = TypeVar("T")
_RUNNING: dict[tuple[str, str], tuple[str, int, int]] = {}


def tracked(caller: Caller, key: str | None, work: str, items: Sequence[T]) -> Iterator[T]:
    """Go through the items, and let the caller ask how far that is, by the request's key."""
    if key is None:
        yield from items
        return
    request = (caller.name, key)
    try:
        for done, item in enumerate(items):
            _RUNNING[request] = (work, done, len(items))
            yield item
    finally:
        _RUNNING.pop(request, None)


def get_progress(caller: Caller, key: str) -> Progress:
    running = _RUNNING.get((caller.name, key))
    if running is None:
        raise NotFoundError("This process is counting no work of yours under that key.")
    work, done, total = running
    return Progress(work=work, done=done, total=total)
