"""What the client raises. `ClientError` catches all of it."""

from collections.abc import Sequence

import httpx

from pressure_scale.schemas.base import Fault
from pressure_scale.schemas.table_readings import TableAsRead


class ClientError(Exception):
    """Any failure of a request."""


class UnreachableError(ClientError):
    """No answer came, even after the retries."""

    def __init__(self, message: str, arrived: bool = False) -> None:
        super().__init__(message)
        self.arrived = arrived
        """Whether the request may have reached the service."""


class ServiceError(ClientError):
    """The service answered with a problem."""

    def __init__(self, status: int, title: str, detail: str, errors: Sequence[Fault] = ()) -> None:
        super().__init__(detail)
        self.status = status
        self.title = title
        self.detail = detail
        self.errors = list(errors)
        """Every fault that was found, each with its `place`, `row` and `detail`."""
        self.table: TableAsRead | None = None
        """A refused table, as far as it was read."""


class UnauthenticatedError(ServiceError):
    """401: the token is missing, unknown, expired or revoked."""


class ForbiddenError(ServiceError):
    """403: the token's role does not allow it."""


class NotFoundError(ServiceError):
    """404."""


class ConflictError(ServiceError):
    """409: the id is taken, or the scale has moved from the expected revision."""


class InvalidError(ServiceError):
    """413 or 422: `detail` names the entry and field."""


class UnavailableError(ServiceError):
    """429 or 5xx."""


BY_STATUS = {
    401: UnauthenticatedError,
    403: ForbiddenError,
    404: NotFoundError,
    409: ConflictError,
    413: InvalidError,
    422: InvalidError,
    429: UnavailableError,
}


def unreachable(request: httpx.Request, error: httpx.RequestError, arrived: bool) -> ClientError:
    address = f"{request.url.scheme}://{request.url.netloc.decode()}"
    message = f"No answer from {address}: {str(error).rstrip('.') or type(error).__name__}."
    if arrived and request.method != "GET":
        message += " The request may have been carried out: look before you send it again."
    return UnreachableError(message, arrived)


def error_of(response: httpx.Response) -> ServiceError:
    status = response.status_code
    try:
        problem = response.json()
        title, detail = str(problem["title"]), str(problem["detail"])
        errors = [Fault.model_validate(one) for one in problem.get("errors", ())]
        table = TableAsRead.model_validate(problem["table"]) if "table" in problem else None
    except (ValueError, KeyError, TypeError):
        table = None
        title, detail, errors = response.reason_phrase, f"{status} {response.reason_phrase}.", []
    kind = UnavailableError if status >= 500 else BY_STATUS.get(status, ServiceError)
    error = kind(status, title, detail, errors)
    error.table = table
    return error
