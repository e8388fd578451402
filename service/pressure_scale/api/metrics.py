"""Prometheus metrics, of this process and of the laboratory."""

from collections.abc import Iterator
from http import HTTPMethod

from prometheus_client import CollectorRegistry, Histogram, ProcessCollector, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.store.outbox import count_deliveries

BUCKETS = (0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300)


class Metrics(Collector):
    def __init__(self, lab: Laboratory) -> None:
        self._lab = lab
        self._registry = CollectorRegistry()
        self._registry.register(self)
        ProcessCollector(registry=self._registry)
        self._requests = Histogram(
            "pressure_scale_request_seconds",
            "Requests to this process, and the time that they took.",
            ["method", "route", "status"],
            registry=self._registry,
            buckets=BUCKETS,
        )
        self._series: dict[tuple[str, str, int], Histogram] = {}

    def observe(self, method: str, route: str, status: int, seconds: float) -> None:
        """`route` is a template, so that no request can add series without end."""
        key = (method if method in HTTPMethod.__members__ else "other", route, status)
        if key not in self._series:
            self._series[key] = self._requests.labels(*key)
        self._series[key].observe(seconds)

    def collect(self) -> Iterator[GaugeMetricFamily]:
        state = self._lab.snapshot().state
        yield GaugeMetricFamily("pressure_scale_revision", "The newest revision.", state.revision)
        counts = {kind: len(state.records(kind)) for kind in sorted(CATALOG)}
        yield _family("pressure_scale_records", "Records that are stored.", "kind", counts)
        with self._lab.engine.connect() as connection:
            counts = count_deliveries(connection)
        yield _family("pressure_scale_deliveries", "Deliveries of webhooks.", "status", counts)

    def exposition(self) -> bytes:
        return generate_latest(self._registry)


def _family(name: str, meaning: str, label: str, counts: dict[str, int]) -> GaugeMetricFamily:
    family = GaugeMetricFamily(name, meaning, labels=[label])
    for key, count in counts.items():
        family.add_metric([key], count)
    return family
