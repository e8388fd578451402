"""Time the import, the what-if and the query of this checkout beside another's, on SQLite.

Both services run at once and take turns, so that both meet the same noise. The other checkout
needs its own `.venv`. It runs on Linux, which tells a server's processor time.
"""

import argparse
import sys
import tempfile
import time
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path
from statistics import median

from benchmarks.jobs import Jobs
from benchmarks.servers import Service
from benchmarks.speed import DEPTH, YEARS
from benchmarks.speed_report import hardware
from benchmarks.workload import Shape, Workload

# Each job, and how often a round does it.
JOBS: dict[str, tuple[Callable[[Jobs, int], object], int]] = {
    "Import": (lambda jobs, _: jobs.service.ask("/v1/imports", jobs.archive), 1),
    "First what-if": (lambda jobs, _: jobs.change("?dry_run=true"), 1),
    "What-if": (lambda jobs, _: jobs.change("?dry_run=true"), 30),
    "Query": (lambda jobs, turn: jobs.service.ask(jobs.queries[turn % len(jobs.queries)]), 1000),
    "New calibration": (lambda jobs, _: jobs.calibration(), 25),
}
Times = dict[tuple[str, int], list[tuple[float, float]]]
"""For each job and side, the server's processor time and the wall time of every turn."""


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "python -m benchmarks.side_by_side",
        description=__doc__,
        formatter_class=argparse.ArgumentDefaultsHelpFormatter,
    )
    parser.add_argument("other", type=Path, help="the root of the other checkout")
    parser.add_argument("--size", type=int, default=10_000, help="in calibrations")
    parser.add_argument("--rounds", type=int, default=4, help="each on new, empty databases")
    asked = parser.parse_args()
    asked.python = asked.other.resolve() / ".venv/bin/python"
    if not asked.python.exists():
        parser.error(f"There is no {asked.python}. Run `make install` in that checkout.")
    if asked.rounds < 1:
        parser.error("--rounds must be at least 1.")
    return asked


@contextmanager
def service_of(python: str) -> Iterator[Service]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        service = Service(f"sqlite:///{folder / 'laboratory.db'}", 1, folder / "log", python)
        try:
            service.start()
            yield service
        finally:
            service.stop()


def timed(service: Service, job: Callable[[], object]) -> tuple[float, float]:
    processor, wall = service.processor_time(), time.perf_counter()
    job()
    wall = time.perf_counter() - wall
    return service.processor_time() - processor, wall


def run_round(number: int, pythons: list[str], workload: Workload, times: Times) -> None:
    with ExitStack() as stack:
        sides = [Jobs(stack.enter_context(service_of(one)), workload) for one in pythons]
        for name, (job, turns) in JOBS.items():
            for turn in range(turns):
                for side in (0, 1) if (number + turn) % 2 else (1, 0):
                    jobs = sides[side]
                    times[name, side].append(timed(jobs.service, partial(job, jobs, turn)))
            # The check comes after the timed queries, as it would spare them their refits.
            if name == "Query" and not number:
                for jobs in sides:
                    workload.check(jobs.service)


def table(times: Times) -> str:
    lines = [
        "| Median, ms | CPU, this | CPU, other | Ratio | Wall, this | Wall, other | Ratio |",
        "|---|--:|--:|--:|--:|--:|--:|",
    ]
    for name in JOBS:
        cells = [name]
        for clock in (0, 1):
            this, other = (median(one[clock] for one in times[name, side]) for side in (0, 1))
            cells += [f"{1e3 * this:,.2f}", f"{1e3 * other:,.2f}", f"{this / other:.2f}"]
        lines.append(f"| {' | '.join(cells)} |")
    return "\n".join(lines)


def main() -> None:
    asked = arguments()
    workload = Workload(Shape(asked.size, DEPTH, YEARS))
    times: Times = defaultdict(list)
    for number in range(asked.rounds):
        print(f"Round {number + 1} of {asked.rounds}", file=sys.stderr)
        run_round(number, [sys.executable, str(asked.python)], workload, times)
    print(f"{hardware()}\nBoth give the numbers of bare numpy, at {asked.size:,} calibrations.")
    print(f"\n{table(times)}")


if __name__ == "__main__":
    main()
