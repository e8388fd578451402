"""Run a study of faults on throwaway databases. It ends with an error if a promise is broken."""

import argparse
import tempfile
from contextlib import ExitStack
from pathlib import Path

from benchmarks.faults import disk, kills, restarts, writers
from tests.support import postgresql

STUDIES = ("kills", "disk", "restarts", "writers")
DATABASES = ("sqlite", "postgresql")


def run(study: str, database: str, **size: int) -> dict[str, object]:
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        home = stack.enter_context(disk.small_disk()) if study == "disk" else None
        url = f"sqlite:///{(home or folder) / 'laboratory.db'}"
        if database == "postgresql":
            cluster = stack.enter_context(postgresql.cluster(durable=True, within=home))
            if study == "restarts":
                return restarts.study(cluster, folder, **size)
            url = cluster.new_url()
        if home:
            return disk.study(url, folder, home, **size)
        return {"kills": kills, "writers": writers}[study].study(url, folder, **size)


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.faults", description=__doc__)
    parser.add_argument("study", choices=STUDIES)
    parser.add_argument("--database", choices=DATABASES, help="By default, each in turn.")
    parser.add_argument("--count", type=int, help="Of faults, or of each writer's writes.")
    given = parser.parse_args()
    size = {"count": given.count} if given.count else {}
    chosen = "postgresql" if given.study == "restarts" else given.database
    for database in [chosen] if chosen else DATABASES:
        figures = run(given.study, database, **size)
        print(f"{given.study} on {database}: nothing lost, nothing half applied")
        for name, figure in figures.items():
            print(f"  {name}: {figure}", flush=True)


if __name__ == "__main__":
    main()
