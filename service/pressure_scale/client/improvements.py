"""The client's methods for what limits a gauge."""

from collections.abc import Iterator
from typing import Unpack

from pressure_scale.client.base import BaseClient, Pressure, ReadOptions, path
from pressure_scale.schemas.improvements import DEFAULT_FACTOR, Improvement, LimitingSource
from pressure_scale.schemas.quantities import Mode


class ImprovementMethods(BaseClient):
    def list_limiting_sources(
        self,
        id: str,
        *p: Pressure,
        mode: Mode = "gauge",
        factor: float | str = DEFAULT_FACTOR,
        **options: Unpack[ReadOptions],
    ) -> Iterator[LimitingSource]:
        route = path("/v1/gauges/{}/limiting-sources", id)
        return self._items(LimitingSource, route, p=p, mode=mode, factor=factor, **options)

    def get_improvement(
        self,
        id: str,
        origin: str,
        source: str | None = None,
        *,
        mode: Mode = "gauge",
        factor: float | str = DEFAULT_FACTOR,
        limit: int | None = None,
        cursor: str | None = None,
        **options: Unpack[ReadOptions],
    ) -> Improvement:
        return self._get(
            Improvement,
            path("/v1/gauges/{}/improvement", id),
            origin=origin,
            source=source,
            mode=mode,
            factor=factor,
            limit=limit,
            cursor=cursor,
            **options,
        )
