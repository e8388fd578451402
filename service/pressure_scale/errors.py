"""The ways in which a request is refused. Each message names the cause and what to do."""


class RefusalError(Exception):
    """A request that cannot be met. `place` says where, from the outside in."""

    status = 422
    title = "Invalid input"

    def __init__(self, cause: str, *place: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.place = place

    def __str__(self) -> str:
        return f"{', '.join(self.place)}: {self.cause}" if self.place else self.cause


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
            error.place = (self.place, *error.place)
