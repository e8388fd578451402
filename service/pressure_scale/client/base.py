"""Requests, typed answers and paging: what the methods of the client are built on."""

import datetime
import itertools
import os
import random
import secrets
import time
from collections.abc import Iterator, Mapping
from typing import Any, Self, TypedDict, TypeVar
from urllib.parse import quote

import httpx
from pydantic import BaseModel, ValidationError
from pydantic_core import to_json

from pressure_scale.client.errors import ClientError, NotFoundError, error_of, unreachable
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.progress import Progress

M = TypeVar("M", bound=BaseModel)
Fields = Mapping[str, Any]
"""An entry as plain data, as in a scale document."""
Pressure = float | str
"""In Pa, or with a unit."""
PAGE = 1000
REQUEST_KEY = "Idempotency-Key"
FIRST_PAUSE, LONGEST_PAUSE = 0.25, 8.0
BUSY = (502, 503, 504)
NEVER_SENT = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout)
PASSING = (httpx.NetworkError, httpx.RemoteProtocolError, httpx.ConnectTimeout)
"""Failures that may be over a moment later."""


class ReadOptions(TypedDict, total=False):
    as_of: datetime.date | str | None
    revision: int | None


class Selection(ReadOptions, total=False):
    """Chooses gauges or calibrations. A gauge's date is that of its latest calibration."""

    asset_number: str | None
    since: datetime.date | str | None
    until: datetime.date | str | None


class WriteOptions(TypedDict, total=False):
    dry_run: bool
    expected_revision: int | None
    reason: str | None


def path(template: str, *ids: str) -> str:
    """Fill in ids so that no text can name another route."""
    for id in ids:
        # The service decodes %2F before it looks for the route.
        if not id or "/" in id:
            raise NotFoundError(
                404, "Not found", f"{id!r} is no id: an id is not empty, and has no /."
            )
    return template.format(*(quote(id, safe="").replace(".", "%2E") for id in ids))


class BaseClient:
    def __init__(
        self,
        url: str | None = None,
        token: str | None = None,
        *,
        timeout: float = 600.0,
        retries: int = 3,
        transport: httpx.BaseTransport | None = None,
    ) -> None:
        """`url` and `token` default to PRESSURE_SCALE_URL and PRESSURE_SCALE_TOKEN."""
        url = url or os.environ.get("PRESSURE_SCALE_URL") or "http://127.0.0.1:8000"
        token = (token or os.environ.get("PRESSURE_SCALE_TOKEN") or "").strip()
        _check(url, token)
        self._retries = retries
        self._http = httpx.Client(
            base_url=url,
            headers={"Authorization": f"Bearer {token}"} if token else None,
            timeout=httpx.Timeout(timeout, connect=10.0),
            transport=transport,
        )

    def close(self) -> None:
        self._http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def get_progress(self, key: str) -> Progress:
        """How far the write with this `Idempotency-Key` has come, while it runs."""
        return self._get(Progress, path("/v1/progress/{}", key))

    def _request(
        self,
        method: str,
        route: str,
        params: Fields,
        content: bytes | None = None,
        *,
        stores_records: bool = False,
        **form: Any,
    ) -> httpx.Response:
        """The service knows a repeated write of records by its key. Other POSTs are sent once."""
        given = {name: value for name, value in params.items() if value is not None}
        headers = {REQUEST_KEY: secrets.token_hex(16)} if stores_records else None
        request = self._http.build_request(
            method, route, params=given, content=content, headers=headers, **form
        )
        request.read()
        return self._send(request, stores_records or method != "POST" or bool(given.get("dry_run")))

    def _send(self, request: httpx.Request, repeatable: bool) -> httpx.Response:
        arrived = False
        for attempt in itertools.count():
            last = attempt >= self._retries
            try:
                response = self._http.send(request)
            except httpx.RequestError as error:
                arrived = arrived or not isinstance(error, NEVER_SENT)
                if last or not isinstance(error, PASSING) or (arrived and not repeatable):
                    raise unreachable(request, error, arrived) from error
            else:
                if response.is_success:
                    break
                if last or not repeatable or response.status_code not in BUSY:
                    raise error_of(response)
                arrived = True
            time.sleep(random.uniform(0.5, 1) * min(FIRST_PAUSE * 2**attempt, LONGEST_PAUSE))
        return response

    def _get(self, answer: type[M], route: str, **params: Any) -> M:
        return _typed(answer, self._request("GET", route, params))

    def _post(
        self, answer: type[M], route: str, body: BaseModel | Fields | bytes, **params: Any
    ) -> M:
        if isinstance(body, BaseModel):
            body = body.model_dump(exclude_unset=True)
        content = body if isinstance(body, bytes) else to_json(dict(body))
        return _typed(
            answer,
            self._request("POST", route, params, content, stores_records=_is_recorded(answer)),
        )

    def _post_form(
        self, answer: type[M], route: str, file: bytes, form: Fields, **params: Any
    ) -> M:
        data = {name: value for name, value in form.items() if value is not None}
        files = {"file": ("table", file)}
        return _typed(
            answer,
            self._request(
                "POST", route, params, data=data, files=files, stores_records=_is_recorded(answer)
            ),
        )

    def _items(self, item: type[M], route: str, **params: Any) -> Iterator[M]:
        """Every item of a list, fetched page by page as it is needed."""
        cursor = None
        while True:
            page = self._get(Page[item], route, **params, limit=PAGE, cursor=cursor)  # type: ignore[valid-type]
            yield from page.items
            if (cursor := page.next) is None:
                return


def _check(url: str, token: str) -> None:
    try:
        address = httpx.URL(url)
    except httpx.InvalidURL:
        address = httpx.URL()
    if address.scheme not in ("http", "https") or not address.host:
        raise ClientError("The service's URL must look like http://HOST:PORT or https://HOST.")
    if not (token.isascii() and token.isprintable()):
        raise ClientError("The token holds a character that no token has. Copy it again.")


def _typed(answer: type[M], response: httpx.Response) -> M:
    """Fields that a newer service has added are ignored."""
    try:
        return answer.model_validate_json(response.content, extra="ignore")
    except ValidationError as error:
        place = response.url.copy_with(userinfo=b"", query=None)
        raise ClientError(f"The answer of {place} is not a pressure-scale service's.") from error


def _is_recorded(answer: type[BaseModel]) -> bool:
    """Whether it answers a write of records. Tokens and webhooks are none."""
    return issubclass(answer, Recorded)
