"""One simulated archive, and what the peers make of it."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from statistics import median
from typing import Any

import numpy as np

from benchmarks import peers
from benchmarks.archive import (
    NOTIFY,
    PRIMARY,
    RECALL,
    Array,
    Curves,
    Entry,
    Impact,
    Results,
    archive_of,
    impact,
)
from benchmarks.bare import Bare
from benchmarks.servers import Service
from pressure_scale.formats.simulation import simulate
from pressure_scale.metrology.lazy import lazy

BARE = "numpy"
SHIFT = 5e-6
LATER = "2026-06-30"
AREA_TOLERANCE, U_TOLERANCE = 1e-9, 1e-3
# The peers are timed on a coarse grid over each range, in their favour, and checked on a fine one.
TIMED_GRID, CHECKED_GRID = 5, 65
# Two grids find slightly different peaks of a ratio.
RATIO_TOLERANCE = 1e-2
CHECKED_GAUGES = 200


def seconds(job: Callable[[], Any], repeats: int = 1) -> float:
    """The median time of a job."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return median(times)


def recharacterization(shift: float) -> Entry:
    change = {"kind": "recharacterization", "gauge": PRIMARY, "date": LATER}
    return change | {"reason": "Benchmark", "shift": shift}


def _require(what: str, difference: Array | float, tolerance: float) -> None:
    worst = float(np.max(np.abs(difference)))
    if not worst <= tolerance:
        raise SystemExit(f"Not the same numbers: {what} differ by {worst:.3g} (> {tolerance:g}).")


@dataclass(frozen=True)
class Shape:
    calibrations: int
    depth: int
    years: int


class Workload:
    def __init__(self, shape: Shape) -> None:
        self.document = simulate(shape.calibrations, years=shape.years, depth=shape.depth)
        self.archive = archive_of(self.document)
        self.changed = self.archive.shifted(SHIFT)
        self.bare = Bare(self.archive)
        self.before = self.bare.evaluate(self.archive)
        self.after = self.bare.evaluate(self.changed)

    @lazy
    def issued(self) -> Results:
        """Each calibration with the changes that were known on its date."""
        dates = np.array([link.date for link in self.archive.links])
        issued = np.empty_like(self.before)
        for known_on in ("", *(change["date"] for change in self.document["changes"])):
            archive = archive_of(self.document, known_on)
            later = dates > known_on
            issued[:, later] = np.array(Bare(archive).evaluate(archive))[:, later]
        return Results(*issued)

    def time_peers(self) -> dict[str, float]:
        """The seconds that each takes for the what-if, having checked that they agree."""
        grid = self.archive.grid(TIMED_GRID)
        issued, before, expected = (
            each.at(grid) for each in (self.issued, self.before, self.after)
        )
        found: list[Curves] = []

        def what_if(library: peers.Library | None) -> None:
            archive = self.changed
            results = peers.evaluate(library, archive) if library else self.bare.evaluate(archive)
            found.append(results.at(grid))
            impact(issued, before, found[-1])

        times = {BARE: seconds(lambda: what_if(None), 5)}
        for library in peers.PEERS:
            repeats = 3 if len(self.archive.links) <= 10_000 else 1
            times[library.name] = seconds(partial(what_if, library), repeats)
            areas, u = found[-1]
            _require(f"areas of {library.name}", areas / expected.areas - 1, AREA_TOLERANCE)
            _require(f"uncertainties of {library.name}", u / expected.u - 1, U_TOLERANCE)
        return times

    def check(self, service: Service) -> None:
        """Stop unless the service's areas, uncertainties and what-if are those of the peers."""
        self._check_gauges(service)
        grid = self.archive.grid(CHECKED_GRID)
        expected = impact(*(each.at(grid) for each in (self.issued, self.before, self.after)))
        report = service.ask("/v1/changes?dry_run=true&limit=1000", recharacterization(SHIFT))
        self._check_report(report, expected)

    def _check_gauges(self, service: Service) -> None:
        grid = self.archive.grid(3)
        areas, u = self.before.at(grid)
        latest = list({link.gauge: i for i, link in enumerate(self.archive.links)}.items())
        for gauge, i in latest[:: 1 + len(latest) // CHECKED_GAUGES]:
            query = "&".join(f"p={p:.0f}" for p in grid[:, i])
            points = service.ask(f"/v1/gauges/{gauge}/uncertainty?{query}")["points"]
            served = np.array([(point["area"], point["u_rel"]) for point in points]).T
            _require(f"areas of {gauge}", served[0] / areas[:, i] - 1, AREA_TOLERANCE)
            _require(f"uncertainties of {gauge}", served[1] / u[:, i] - 1, U_TOLERANCE)

    def _check_report(self, report: Entry, expected: Impact) -> None:
        row = {link.id: i for i, link in enumerate(self.archive.links)}
        rows = [row[item["calibration"]] for item in report["items"]]
        shifts, ratios = np.array([(item["shift"], item["ratio"]) for item in report["items"]]).T
        _require("shifts", shifts - expected.shifts[rows], AREA_TOLERANCE)
        _require("ratios", ratios - expected.ratios[rows], RATIO_TOLERANCE)
        _require("the worst ratios", ratios[0] - expected.ratios.max(), RATIO_TOLERANCE)
        summary = report["summary"]
        _require("the counts", summary["calibrations"] - expected.summary["calibrations"], 0)
        borderline = np.abs(expected.ratios[:, None] - [RECALL, NOTIFY]) < RATIO_TOLERANCE
        for verdict, count in expected.summary.items():
            _require(f"the counts of {verdict}", summary[verdict] - count, borderline.sum())
