"""Which results differ between two states of the scale, and by how much."""

from collections.abc import Iterable, Iterator

import numpy as np

from pressure_scale.scale.assessment import Results, assess, over_range, variance_over_range
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.graph import subjects_below
from pressure_scale.scale.reach import Reach
from pressure_scale.scale.report import ROW, STATUSES, Report, Rows
from pressure_scale.scale.scale import Scale


def impact(before: Scale, after: Scale, entered: Calibration | None = None) -> Report:
    """`after` is `before` with more written. A calibration `entered` late is held to its issue."""
    touched = set(after.disturbed[len(before.disturbed) :])
    parts = [np.zeros(0, ROW)]
    if touched:
        reach = Reach(before, after)
        parts.append(_one_by_one(reach, _suspects(before, after, touched)))
    if entered is not None and after.last_known > entered.day:
        parts.append(_one_by_one(Reach(after.view(known_on=entered.date), after), [entered]))
    rows = np.concatenate(parts)
    rows["verdict"] = after.thresholds.verdicts(rows["ratio"], rows["growth"])
    return Report(rows)


def _suspects(before: Scale, after: Scale, touched: set[str]) -> Iterator[Calibration]:
    below = subjects_below(after, touched)
    suspects: dict[Calibration, None] = {}
    for inputs, block in before.blocks.items():
        if not below.isdisjoint(inputs.subjects):
            suspects.update(dict.fromkeys(block))
    for subject in below:
        events = before.history(subject).events
        suspects.update((event, None) for event in events if isinstance(event, Calibration))
    return iter(suspects)


def _one_by_one(reach: Reach, suspects: Iterable[Calibration]) -> Rows:
    rows, results = [], []
    for calibration in suspects:
        if not reach.moved(calibration):
            continue
        old, new = reach.before.current(calibration), reach.after.current(calibration)
        status = "moved" if new else "untraceable"
        if calibration.origin in reach.after.history(calibration.subject).withdrawals:
            status = "withdrawn"
        depth, via = reach.route(calibration)
        rows.append((calibration.seq, via, depth, STATUSES.index(status), 0, *[np.nan] * 4))
        if new is not None:
            low, high, issued = calibration.low, calibration.high, reach.after.held(calibration)
            matrix = over_range(low, high)
            result = Results(
                np.array([low, high - low]),
                issued.curve @ matrix,
                variance_over_range(issued.moments.covariance, low, high),
                (old or issued).curve @ matrix,
                new.curve @ matrix,
                variance_over_range(new.sources.covariance, low, high),
            )
            results.append((len(rows) - 1, result))
    table = np.array(rows, ROW)
    if results:
        places, each = zip(*results, strict=True)
        judged = assess(Results(*map(np.array, zip(*each, strict=True))))
        for name, column in judged._asdict().items():
            table[name][list(places)] = column
    return table
