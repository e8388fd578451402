"""The jobs that are timed, each over HTTP against a running service."""

import time
from collections.abc import Collection
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from itertools import count, islice

import numpy as np
import orjson

from benchmarks.servers import Service
from benchmarks.workload import LATER, SHIFT, Workload, recharacterization, seconds

JOBS = ("import", "start", "what-if", "query", "calibration", "commit", "busy")
MONTE_CARLO_DRAWS = 1_000_000
# Queries beside a long job come at this interval, so that they leave it the processor.
PAUSE = 0.005

Figures = dict[str, float]


class Jobs:
    def __init__(self, service: Service, workload: Workload) -> None:
        self.service, self.workload = service, workload
        self.archive = orjson.dumps(workload.document)
        self.numbers = count(1)
        gauges = workload.document["gauges"]
        customers = [gauge for gauge in gauges if gauge["role"] == "customer"]
        self.queries = [
            f"/v1/gauges/{gauge['id']}/uncertainty?p={np.mean(gauge['range']):.0f}"
            for gauge in customers[:: 1 + len(customers) // 1000]
        ]
        self.last_standard = [one["id"] for one in gauges if one["role"] == "secondary"][-1]

    def run(self, jobs: Collection[str]) -> Figures:
        """Seconds by job, and bytes under the names that end in `memory`."""
        service = self.service
        figures = {"import": seconds(lambda: service.ask("/v1/imports", self.archive))}
        figures["import memory"] = service.peak_memory()
        self.workload.check(service)
        if "start" in jobs:
            service.stop()
            figures["start"] = seconds(self.start)
            figures["start memory"] = service.peak_memory()
        service.ask_all(self.queries[0])
        if "what-if" in jobs:
            figures["first what-if"] = seconds(lambda: self.change("?dry_run=true"))
            figures["what-if"] = seconds(lambda: self.change("?dry_run=true"), 15)
        if "query" in jobs:
            figures |= self.query()
        if "calibration" in jobs:
            figures["calibration"] = seconds(self.calibration, 25)
        if "commit" in jobs:
            figures["commit"] = seconds(self.change, 3)
        figures["memory"] = service.peak_memory()
        if "busy" in jobs:
            figures |= self.busy()
        return figures

    def start(self) -> None:
        self.service.start()
        self.service.ask_all(self.queries[0])

    def change(self, query: str = "") -> None:
        """No two are alike, so that no cache of answers could help."""
        number = next(self.numbers)
        change = recharacterization(SHIFT * (1 + number / 1000)) | {"id": f"change-{number}"}
        self.service.ask(f"/v1/changes{query}", change)

    def query(self) -> Figures:
        """The two routes take turns, so that both meet the same noise."""
        times = []
        for i in range(1000):
            connection = self.service.connections[i % len(self.service.connections)]
            paths = "/healthz", self.queries[i % len(self.queries)]
            times.append([seconds(partial(connection.ask, path)) for path in paths])
        empty, query = np.median(times, axis=0)
        return {"empty route": empty, "query": query}

    def calibration(self) -> None:
        """One of the latest calibrations of a customer's gauge, done again."""
        number = next(self.numbers)
        entries = reversed(self.workload.document["calibrations"])
        of_customers = (entry for entry in entries if entry["gauge"].startswith("SIM-C"))
        entry = next(islice(of_customers, number, None))
        self.service.ask("/v1/calibrations", entry | {"id": f"again-{number}", "date": LATER})

    def busy(self) -> Figures:
        monte_carlo = f"/v1/gauges/{self.last_standard}/monte-carlo?draws={MONTE_CARLO_DRAWS}"
        second_laboratory = self.archive.replace(b'"SIM-', b'"SIM2-')
        self.service.ask_all(self.queries[0])
        return {
            **self.beside("Monte Carlo", monte_carlo),
            **self.beside("import", "/v1/imports", second_laboratory),
        }

    def beside(self, name: str, path: str, body: bytes | None = None) -> Figures:
        """The times of queries while one process works on a long request."""
        times: list[float] = []
        with ThreadPoolExecutor(1) as pool:
            work = pool.submit(self.service.connect()[0].ask, path, body)
            while not (times and work.done()):
                query = self.queries[len(times) % len(self.queries)]
                times.append(seconds(partial(self.service.ask, query)))
                time.sleep(PAUSE)
            work.result()
        percentile = float(np.percentile(times, 99))
        return {f"p99 beside {name}": percentile, f"longest beside {name}": max(times)}
