"""The client's methods for stability, checks and comparisons."""

import datetime
from collections.abc import Iterator
from typing import Unpack

from pressure_scale.client.base import BaseClient, Fields, Pressure, ReadOptions, WriteOptions, path
from pressure_scale.schemas.checks import Blame, Check, CheckEntry, CheckSummary, Closure
from pressure_scale.schemas.comparisons import Comparison, ComparisonEntry, ComparisonSummary
from pressure_scale.schemas.gauges import GaugeRole
from pressure_scale.schemas.quantities import Stability
from pressure_scale.schemas.stability import (
    Alarm,
    Due,
    Forecast,
    GaugeStability,
    MassSetStability,
    RatioStability,
)


class StabilityMethods(BaseClient):
    def get_stability(
        self, id: str, p: Pressure | None = None, **options: Unpack[ReadOptions]
    ) -> GaugeStability:
        return self._get(GaugeStability, path("/v1/gauges/{}/stability", id), p=p, **options)

    def get_ratio_stability(
        self, of: str, to: str, p: Pressure | None = None, **options: Unpack[ReadOptions]
    ) -> RatioStability:
        return self._get(RatioStability, "/v1/ratio/stability", of=of, to=to, p=p, **options)

    def get_control_chart(
        self,
        of: str,
        to: str,
        p: Pressure | None = None,
        *,
        baseline: int | None = None,
        **options: Unpack[ReadOptions],
    ) -> RatioStability:
        route = "/v1/control-chart"
        return self._get(RatioStability, route, of=of, to=to, p=p, baseline=baseline, **options)

    def get_mass_set_stability(self, id: str, **options: Unpack[ReadOptions]) -> MassSetStability:
        return self._get(MassSetStability, path("/v1/mass-sets/{}/stability", id), **options)

    def get_forecast(
        self,
        id: str,
        p: Pressure | None = None,
        *,
        date: datetime.date | str | None = None,
        stability: Stability | None = None,
        tolerance: float | str | None = None,
        **options: Unpack[ReadOptions],
    ) -> Forecast:
        route = path("/v1/gauges/{}/forecast", id)
        return self._get(
            Forecast, route, p=p, date=date, stability=stability, tolerance=tolerance, **options
        )

    def list_due(
        self,
        *,
        within_days: int | None = None,
        role: GaugeRole | None = None,
        owner: str | None = None,
        **options: Unpack[ReadOptions],
    ) -> Iterator[Due]:
        return self._items(
            Due, "/v1/due", within_days=within_days, role=role, owner=owner, **options
        )

    def list_alarms(self, **options: Unpack[ReadOptions]) -> Iterator[Alarm]:
        return self._items(Alarm, "/v1/alarms", **options)

    def add_check(self, entry: CheckEntry | Fields, **options: Unpack[WriteOptions]) -> Check:
        return self._post(Check, "/v1/checks", entry, **options)

    def get_check(self, id: str, **options: Unpack[ReadOptions]) -> Check:
        return self._get(Check, path("/v1/checks/{}", id), **options)

    def list_checks(
        self, *, gauge: str | None = None, **options: Unpack[ReadOptions]
    ) -> Iterator[CheckSummary]:
        return self._items(CheckSummary, "/v1/checks", gauge=gauge, **options)

    def get_check_blame(self, id: str, **options: Unpack[ReadOptions]) -> Blame:
        """A suspect's `proposed_change` can be passed to `add_change`."""
        return self._get(Blame, path("/v1/checks/{}/blame", id), **options)

    def get_calibration_blame(self, id: str, **options: Unpack[ReadOptions]) -> Blame:
        return self._get(Blame, path("/v1/calibrations/{}/blame", id), **options)

    def get_closure(
        self, *gauge: str, p: Pressure | None = None, **options: Unpack[ReadOptions]
    ) -> Closure:
        return self._get(Closure, "/v1/closure", gauge=gauge, p=p, **options)

    def list_loops(self, **options: Unpack[ReadOptions]) -> Iterator[Closure]:
        return self._items(Closure, "/v1/loops", **options)

    def add_comparison(
        self, entry: ComparisonEntry | Fields, **options: Unpack[WriteOptions]
    ) -> Comparison:
        return self._post(Comparison, "/v1/comparisons", entry, **options)

    def get_comparison(self, id: str, **options: Unpack[ReadOptions]) -> Comparison:
        return self._get(Comparison, path("/v1/comparisons/{}", id), **options)

    def list_comparisons(self, **options: Unpack[ReadOptions]) -> Iterator[ComparisonSummary]:
        return self._items(ComparisonSummary, "/v1/comparisons", **options)
