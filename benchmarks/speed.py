"""Time the service beside GTC, uncertainties and bare numpy, and print Markdown tables.

It stops unless all of them give the same numbers. Run it from the root of the repository.
"""

import argparse
import sys
import tempfile
from collections.abc import Collection, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path

from benchmarks.jobs import JOBS, Figures, Jobs
from benchmarks.servers import Service
from benchmarks.speed_report import hardware, report
from benchmarks.workload import Shape, Workload
from tests.support import postgresql

# The number of server processes, and a title.
SETUPS = {
    "sqlite": (1, "SQLite"),
    "postgresql": (1, "PostgreSQL, one process"),
    "postgresql-2": (2, "PostgreSQL, two processes"),
}
DEPTH, YEARS = 4, 12


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        "python -m benchmarks.speed",
        description=__doc__,
        formatter_class=argparse.ArgumentDefaultsHelpFormatter,
    )
    add = parser.add_argument
    add("--sizes", type=int, nargs="+", default=[1000, 10_000, 100_000], help="in calibrations")
    add("--jobs", choices=JOBS, nargs="+", default=JOBS, help="the import is always run")
    add("--setups", choices=SETUPS, nargs="+", default=list(SETUPS), help="where the scale is kept")
    add(
        "--stretch",
        type=int,
        default=10_000,
        metavar="SIZE",
        help="on the first setup, also try this size ten times as deep and as old, if it is "
        "among the sizes",
    )
    return parser.parse_args()


@contextmanager
def service_on(setup: str) -> Iterator[Service]:
    """A started service on an empty database of its own, which is as durable as a real one."""
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        if setup == "sqlite":
            url = f"sqlite:///{folder / 'laboratory.db'}"
        else:
            url = stack.enter_context(postgresql.cluster(durable=True)).url
        service = Service(url, SETUPS[setup][0], folder / "service.log")
        stack.callback(service.stop)
        service.start()
        yield service


def measure(shape: Shape, setups: list[str], jobs: Collection[str]) -> dict[str, Figures]:
    print(f"{shape}: the peers", file=sys.stderr)
    workload = Workload(shape)
    peers, figures = workload.time_peers(), {}
    for setup in setups:
        print(f"{shape}: {setup}", file=sys.stderr)
        with service_on(setup) as service:
            figures[setup] = peers | Jobs(service, workload).run(jobs)
    return figures


def main() -> None:
    asked = arguments()
    if postgresql.programs() is None and asked.setups != ["sqlite"]:
        sys.exit("PostgreSQL's server is not installed. Install it, or give --setups sqlite.")
    sizes = [Shape(size, DEPTH, YEARS) for size in sorted(asked.sizes)]
    figures = {shape: measure(shape, asked.setups, asked.jobs) for shape in sizes}
    if (plain := Shape(asked.stretch, DEPTH, YEARS)) in sizes:
        for shape in (replace(plain, depth=10 * DEPTH), replace(plain, years=10 * YEARS)):
            figures[shape] = measure(shape, asked.setups[:1], set(asked.jobs) - {"busy"})
    print(f"{hardware()}\nThe service and all the peers give the same numbers.")
    for setup in asked.setups:
        of_setup = {shape: each[setup] for shape, each in figures.items() if setup in each}
        print(f"\n{report(SETUPS[setup][1], of_setup, sizes)}")


if __name__ == "__main__":
    main()
