"""Requests, typed answers and paging: what the methods of the client are built on."""

import datetime
import os
from collections.abc import Iterator, Mapping
from typing import Any, Self, TypedDict, TypeVar
from urllib.parse import quote

import httpx
from pydantic import BaseModel
from pydantic_core import to_json

from pressure_scale.client.errors import UnreachableError, error_of
from pressure_scale.schemas.base import Page

M = TypeVar("M", bound=BaseModel)
Fields = Mapping[str, Any]
"""An entry as plain data, as in a scale document."""
Pressure = float | str
"""In Pa, or with a unit."""
PAGE = 1000


class ReadOptions(TypedDict, total=False):
    as_of: datetime.date | str | None
    revision: int | None


class WriteOptions(TypedDict, total=False):
    dry_run: bool
    expected_revision: int | None
    reason: str | None


def path(template: str, *ids: str) -> str:
    """Fill in ids so that no text can name another route."""
    return template.format(*(quote(id, safe="").replace(".", "%2E") for id in ids))


class BaseClient:
    def __init__(
        self,
        url: str | None = None,
        token: str | None = None,
        *,
        timeout: float = 600.0,
        transport: httpx.BaseTransport | None = None,
    ) -> None:
        """`url` and `token` default to PRESSURE_SCALE_URL and PRESSURE_SCALE_TOKEN."""
        url = url or os.environ.get("PRESSURE_SCALE_URL") or "http://127.0.0.1:8000"
        token = token or os.environ.get("PRESSURE_SCALE_TOKEN")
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

    def _request(
        self, method: str, route: str, params: Fields, content: bytes | None = None, **form: Any
    ) -> httpx.Response:
        given = {name: value for name, value in params.items() if value is not None}
        try:
            response = self._http.request(method, route, params=given, content=content, **form)
        except httpx.TransportError as error:
            raise UnreachableError(f"No answer from {self._http.base_url}: {error}") from error
        if not response.is_success:
            raise error_of(response)
        return response

    def _get(self, answer: type[M], route: str, **params: Any) -> M:
        return _typed(answer, self._request("GET", route, params))

    def _post(
        self, answer: type[M], route: str, body: BaseModel | Fields | bytes, **params: Any
    ) -> M:
        if isinstance(body, BaseModel):
            body = body.model_dump(exclude_unset=True)
        content = body if isinstance(body, bytes) else to_json(dict(body))
        return _typed(answer, self._request("POST", route, params, content))

    def _post_form(
        self, answer: type[M], route: str, file: bytes, form: Fields, **params: Any
    ) -> M:
        data = {name: value for name, value in form.items() if value is not None}
        files = {"file": ("table", file)}
        return _typed(answer, self._request("POST", route, params, data=data, files=files))

    def _items(self, item: type[M], route: str, **params: Any) -> Iterator[M]:
        """Every item of a list, fetched page by page as it is needed."""
        cursor = None
        while True:
            page = self._get(Page[item], route, **params, limit=PAGE, cursor=cursor)  # type: ignore[valid-type]
            yield from page.items
            if (cursor := page.next) is None:
                return


def _typed(answer: type[M], response: httpx.Response) -> M:
    """Fields that a newer service has added are ignored."""
    return answer.model_validate_json(response.content, extra="ignore")
