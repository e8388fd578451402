"""How often the k = 2 interval holds the true area, over many simulated laboratories.

Each is entered as a user's would be, and every gauge is then held against its truth on the last
day, at the ends and in the middle of its range.
"""

import argparse
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from pressure_scale.formats.simulation import simulate_laboratory
from pressure_scale.formats.simulation.laboratory import LAST_CALIBRATION
from pressure_scale.journal.access import Caller
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.state import State
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.operations.documents.admitting import Failures
from pressure_scale.operations.documents.exchange import listed_entries
from pressure_scale.operations.documents.order import in_date_order

CALIBRATIONS = 120
PLACES = {"Low end": 0.0, "Middle": 0.5, "High end": 1.0}
STUDIES = {"None": False, "In every crossfloat": True}
ALL = "All"


def normalized_errors(seed: int, offsets: bool) -> Iterator[tuple[str, list[float]]]:
    """Each gauge's role, and its error over its standard uncertainty at each place."""
    laboratory = simulate_laboratory(CALIBRATIONS, seed, offsets=offsets)
    draft = Draft(CATALOG, State(CATALOG), Caller("study", "admin"), dry_run=True)
    for one in in_date_order(listed_entries(laboratory.document, Failures())):
        draft.add(one.kind, one.entry)
    for gauge in laboratory.truth.values():
        value = draft.scale.on(gauge.id, LAST_CALIBRATION)
        pressures = np.interp(list(PLACES.values()), (0, 1), gauge.range)
        errors = [
            (value.at(p) / gauge.area(p, LAST_CALIBRATION) - 1) / value.u(p) for p in pressures
        ]
        yield gauge.role, errors


def coverage(laboratories: int, offsets: bool) -> dict[str, np.ndarray]:
    """By role, the share of intervals that hold the truth, by laboratory and by place."""
    shares = defaultdict(list)
    for seed in range(laboratories):
        held = defaultdict(list)
        for role, errors in normalized_errors(seed, offsets):
            for group in (role.capitalize(), ALL):
                held[group].append(np.abs(errors) <= 2)
        for group, each in held.items():
            shares[group].append(np.mean(each, axis=0))
    return {group: np.array(shares[group]) for group in ("Primary", "Secondary", "Customer", ALL)}


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.coverage", description=__doc__)
    parser.add_argument("--laboratories", type=int, default=1000)
    count = parser.parse_args().laboratories
    print(f"{count:,} laboratories of {CALIBRATIONS} calibrations, in per cent.\n")
    print(f"| Errors in 1/p | Gauges | {' | '.join(PLACES)} |\n|{' --- |' * (2 + len(PLACES))}")
    for title, offsets in STUDIES.items():
        for group, shares in coverage(count, offsets).items():
            # The gauges of one laboratory share errors, so it is laboratories that are counted.
            means, errors = shares.mean(axis=0), shares.std(axis=0, ddof=1) / np.sqrt(count)
            cells = (f"{100 * m:.1f} ± {100 * e:.1f}" for m, e in zip(means, errors, strict=True))
            print(f"| {title} | {group} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
