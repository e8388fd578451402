"""Send odd requests to a throwaway service. It ends with an error if any answer is a fault."""

import argparse
from contextlib import nullcontext

from benchmarks.fuzzing import generated, near_misses
from tests.support import postgresql


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.fuzzing", description=__doc__)
    parser.add_argument("study", choices=("schemathesis", "near-misses"))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--count", type=int, default=20, help="Examples, or laboratories.")
    parser.add_argument("--postgresql", action="store_true", help="In place of SQLite.")
    given = parser.parse_args()
    with postgresql.cluster() if given.postgresql else nullcontext() as cluster:
        if given.study == "schemathesis":
            options = (f"--seed={given.seed}", f"--max-examples={given.count}")
            run = generated.study(*options, "--continue-on-failure", cluster=cluster)
            print(run.stdout, run.stderr)
            raise SystemExit(run.returncode)
        seeds = range(given.seed, given.seed + given.count)
        statuses, faults = near_misses.study(seeds, cluster)
    print(f"{statuses.total()} requests, by status: {dict(sorted(statuses.items()))}")
    raise SystemExit("\n".join(faults) or 0)


if __name__ == "__main__":
    main()
