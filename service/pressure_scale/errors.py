"""The ways in which a request is refused. Each message names the cause and what to do."""

import re
from collections.abc import Sequence
from typing import Any, Self

MOST_IN_A_MESSAGE = 5
MOST_FAULTS = 1_000
_ROW = re.compile(r"(?:^|, )Row ([0-9]+)\b")


class RefusalError(Exception):
    """A request that cannot be met. `place` says where, from the outside in."""

    status = 422
    title = "Invalid input"

    def __init__(self, cause: str, *place: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.place = place
        self.others: Sequence[RefusalError] = ()
        """Further faults of the same input. Each has its own cause and place."""
        self.extensions: dict[str, Any] = {}
        """Answers that help to put it right, such as the `table` as it was read."""

    @property
    def faults(self) -> list["RefusalError"]:
        """This fault and the others."""
        return [self, *self.others]

    @property
    def message(self) -> str:
        """The place and the cause of this fault alone."""
        return f"{', '.join(self.place)}: {self.cause}" if self.place else self.cause

    @property
    def row(self) -> int | None:
        """The row of a table that the place names."""
        found = _ROW.search(", ".join(self.place))
        return int(found[1]) if found else None

    def __str__(self) -> str:
        shown = [fault.message for fault in self.faults[:MOST_IN_A_MESSAGE]]
        unshown = len(self.faults) - len(shown)
        return " ".join([*shown, f"And {unshown} more."] if unshown else shown)


class InvalidError(RefusalError, ValueError):
    """The input is wrong or ambiguous. As a ValueError it may be raised in pydantic validators."""


class UnauthenticatedError(RefusalError):
    status = 401
    title = "Not signed in"


class ForbiddenError(RefusalError):
    status = 403
    title = "Not allowed"


class NotFoundError(RefusalError):
    status = 404
    title = "Not found"


class ConflictError(RefusalError):
    status = 409
    title = "Conflict"


class TooLargeError(RefusalError):
    status = 413
    title = "Too large"


class RateLimitedError(RefusalError):
    status = 429
    title = "Too many attempts"


class UnavailableError(RefusalError):
    status = 503
    title = "Unavailable"


class StorageFullError(UnavailableError):
    status = 507
    title = "Storage full"


class at:
    """Name the place of any refusal raised inside: `with at("crossfloats[0]"): ...`."""

    __slots__ = ("place",)

    def __init__(self, place: str) -> None:
        self.place = place

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, RefusalError):
            for fault in error.faults:
                fault.place = (self.place, *fault.place)


class Faults:
    """Gathers the faults of one input, so that they are all refused at once.

    faults = Faults()
    for row in rows:
        with faults:
            read(row)
    faults.refuse()
    """

    def __init__(self) -> None:
        self._found: dict[str, RefusalError] = {}

    def __len__(self) -> int:
        return len(self._found)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> bool:
        # A missing right or a full disk is no fault of the input, and ends the work at once.
        if not isinstance(error, InvalidError | NotFoundError | ConflictError):
            return False
        self.add(error)
        return True

    def add(self, error: RefusalError) -> None:
        """A fault that is met twice, such as one of a heading, is kept once."""
        already_refused = self._found.get(error.message) is error
        for fault in () if already_refused else error.faults:
            self._found.setdefault(fault.message, fault.with_traceback(None))
        error.others = ()

    def refuse(self) -> None:
        """Raise the faults as one refusal, by row and else as they came, if there are any."""
        if not self._found:
            return
        first, *others = sorted(self._found.values(), key=lambda fault: fault.row or 0)
        if (unlisted := len(others) + 1 - MOST_FAULTS) > 0:
            others[-unlisted:] = [InvalidError(f"{unlisted} further faults are not listed.")]
        first.others = others
        raise first
