"""How often checks find a step and blame the right gauge, and how often a steady scale alarms.

    P1 ══ G1A, G1B ══ G2A, G2B      calibrations, every three years
    G1A ┄ G1B ┄ G2B ┄ G2A ┄ G1A     a round of checks, every half year since the last of them

Each laboratory is run twice on the same errors: steady, and with one of its four secondaries
stepping before the last round of checks by three times the standard uncertainty of its checks.
"""

import argparse
import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from datetime import date, timedelta
from random import Random

import numpy as np

from pressure_scale.formats.simulation.checks import check
from pressure_scale.formats.simulation.gauges import GAS_PRIMARY, Movement, twin_standards
from pressure_scale.formats.simulation.measurements import calibration, stated_value
from pressure_scale.journal.access import Caller
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.state import State
from pressure_scale.metrology.control import control_chart
from pressure_scale.operations.catalog.kinds import CATALOG
from pressure_scale.scale.stability.blame import blame
from pressure_scale.scale.stability.checks import checks, deviations, failing
from pressure_scale.scale.stability.gauges import gauge_series, middle
from pressure_scale.scale.stability.pairs import checked_ratios
from pressure_scale.scale.stability.recalibration import recalibration
from pressure_scale.scale.stability.series import sample_of
from pressure_scale.scale.time import end_of

CALIBRATED = [date(year, 1, 10) for year in (2016, 2019, 2022)]
ROUNDS = [CALIBRATED[-1] + timedelta(days=182 * (n + 1)) for n in range(5)]
END = end_of(ROUNDS[-1])
STEP = 3


class Simulated:
    """A laboratory up to its last round of checks."""

    def __init__(self, seed: int, earlier: int) -> None:
        self.seed, random = seed, Random(seed)
        upper, lower = (twin_standards("gas", level, True, random) for level in (1, 2))
        self.secondaries = [*upper, *lower]
        self.pairs = [upper, lower, (lower[0], upper[0]), (lower[1], upper[1])]
        draft = self.draft(State(CATALOG))
        for gauge in (GAS_PRIMARY, *self.secondaries):
            add(draft, "gauges", gauge.entry())
        root = {"gauge": GAS_PRIMARY.id, "date": CALIBRATED[0]}
        add(draft, "characterizations", root | stated_value(GAS_PRIMARY, 3e-6, 0.2e-12, random))
        for day in CALIBRATED:
            for twins, references in ((upper, [GAS_PRIMARY]), (lower, upper)):
                for twin in twins:
                    add(draft, "calibrations", calibration(twin, day, references, None, random))
        for day in ROUNDS[-1 - earlier : -1]:
            for of, to in self.pairs:
                add(draft, "checks", check(of, to, day, random))
        self.state = draft.state

    @staticmethod
    def draft(state: State) -> Draft:
        return Draft(CATALOG, state, Caller("study", "admin"), dry_run=True)

    def last_round(self, moved=None):
        """The scale after it, with `moved` in place of its steady self."""
        draft, random = self.draft(self.state), Random(f"last round {self.seed}")
        for pair in self.pairs:
            of, to = (moved if moved and moved.id == one.id else one for one in pair)
            add(draft, "checks", check(of, to, ROUNDS[-1], random))
        return draft.scale


def add(draft: Draft, name: str, entry: dict) -> None:
    kind = CATALOG[name]
    draft.add(kind, kind.adapter.validate_python(entry))


def charted(scale, of, to) -> bool:
    """Whether the pair's control chart signals at its last check."""
    ratios = checked_ratios(
        scale, of.id, to.id, middle(scale.gauge(of.id), scale.gauge(to.id)), END
    )
    return bool(
        control_chart(sample_of([one.rebased for one in ratios]), len(ROUNDS) - 1).signals[-1]
    )


def outcomes(seed: int, earlier: int) -> Iterator[tuple[str, float]]:
    laboratory = Simulated(seed, earlier)
    scale = laboratory.last_round()
    last = [deviations(scale, one)[0] for one in checks(scale, END, ROUNDS[-1])]
    failed = [one.check for one in last if not one.consistent]
    yield "Steady: a check fails", len(failed) / len(last)
    yield "Steady: any of the four checks fails", bool(failed)
    yield (
        "Steady: any of them raises a confirmed alarm",
        any(blame(scale, one, END).suspects[0].shift.significant for one in failed),
    )
    if earlier:
        yield (
            "Steady: a control chart signals",
            np.mean([charted(scale, *x) for x in laboratory.pairs]),
        )
    ids = [one.id for one in laboratory.secondaries]
    compared = [recalibration(scale, scale.history(id).determinations[-1]) for id in ids]
    yield "Steady: a recalibration warns", np.mean([not one.consistent for one in compared])
    series = [gauge_series(scale, id, middle(scale.gauge(id)), END) for id in ids]
    yield (
        "Steady: a gauge's drift is significant",
        np.mean([x.rebased.rate.significant for x in series]),
    )
    yield "Steady: a gauge raises a drift alarm", np.mean([one.alarm for one in series])

    random = Random(f"step {seed}")
    gauge = random.choice(laboratory.secondaries)
    own = [one for one in last if gauge.id in (one.check.gauge, one.reference)]
    size = random.choice((-STEP, STEP)) * float(np.mean([np.median(one.u) for one in own]))
    onset = ROUNDS[-2] + timedelta(days=random.randrange(1, 180))
    moved = replace(gauge, movement=Movement(onset, onset + timedelta(days=1), size))
    scale = laboratory.last_round(moved)
    failed = [x for x in failing(scale, END) if gauge.id in (x.check.gauge, x.reference)]
    first = blame(scale, failed[0].check, END).suspects[0] if failed else None
    right = first is not None and first.gauge == gauge.id and first.shift.significant
    yield "Step: one of its two checks fails", bool(failed)
    yield "Step: that, the alarm is confirmed, and the right gauge is blamed", right
    yield (
        "Step: that, and the proposed shift is within 2u of the true one",
        right and abs(first.shift.value - size) <= 2 * first.shift.u,
    )
    pairs = [pair for pair in laboratory.pairs if gauge in pair]
    if earlier:
        yield "Step: one of its two control charts signals", any(charted(scale, *x) for x in pairs)


def study(laboratories: int, earlier: int) -> dict[str, list[float]]:
    found = defaultdict(list)
    for seed in range(laboratories):
        for name, share in outcomes(seed, earlier):
            found[name].append(float(share))
    return found


def cell(shares: list[float]) -> str:
    """With its standard error. The checks of one laboratory share errors, so they count as one."""
    if not shares:
        return "–"
    error = np.std(shares, ddof=1) / math.sqrt(len(shares))
    return f"{100 * np.mean(shares):.1f} ± {100 * error:.1f}"


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.alarms", description=__doc__)
    parser.add_argument("--laboratories", type=int, default=1000)
    count = parser.parse_args().laboratories
    studies = [study(count, earlier) for earlier in (len(ROUNDS) - 1, 0)]
    print(f"{count:,} laboratories, in per cent.\n")
    print("| Outcome | After four rounds | In the first round |\n| --- | --- | --- |")
    for name in studies[0]:
        print(f"| {name} | {' | '.join(cell(one[name]) for one in studies)} |")


if __name__ == "__main__":
    main()
