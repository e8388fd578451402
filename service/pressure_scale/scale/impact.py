"""Which results differ between two states of the scale, and by how much."""

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.curves import Array
from pressure_scale.scale import batch
from pressure_scale.scale.assessment import (
    Assessment,
    Results,
    assess,
    over_range,
    variance_over_range,
)
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.graph import subjects_below
from pressure_scale.scale.packing import Pack, parts_of
from pressure_scale.scale.reach import Reach
from pressure_scale.scale.report import ROW, STATUSES, Report, Rows
from pressure_scale.scale.rows import mark
from pressure_scale.scale.scale import Inputs, Scale

UNTRACEABLE = STATUSES.index("untraceable")


def impact(before: Scale, after: Scale, entered: Calibration | None = None) -> Report:
    """`after` is `before` with more written. A calibration `entered` late is held to its issue."""
    touched = set(after.disturbed[len(before.disturbed) :])
    tables = [np.zeros(0, ROW)]
    if touched:
        tables += _reached(Reach(before, after), touched)
    if entered is not None and after.last_known > entered.day:
        tables.append(one_by_one(Reach(after.view(known_on=entered.date), after), [entered]))
    rows = np.concatenate(tables)
    rows["verdict"] = after.thresholds.verdicts(rows["ratio"], rows["growth"])
    return Report(rows)


def _reached(reach: Reach, touched: set[str]) -> Iterator[Rows]:
    """In batches, but for calibrations whose own gauge or aids have changes of their own."""
    before, after = reach.before, reach.after
    below, changed = subjects_below(after, touched), set(after.disturbed)
    alone = {
        event: None
        for subject in changed
        if _is_reached(before, subject, touched, below)
        for event in before.history(subject).events
        if isinstance(event, Calibration)
    }
    packs = []
    for inputs in before.blocks:
        if not below.isdisjoint(inputs.subjects):
            for part in parts_of(before, inputs):
                alone.update(dict.fromkeys(part.others))
                if part.pack is not None:
                    packs.append((inputs, part.pack))
                    if not changed.isdisjoint(inputs.aids):
                        alone.update(dict.fromkeys(_reduced_otherwise(reach, part.pack)))
    table = _in_batches(reach, packs)
    yield table[~np.isin(table["seq"], [one.seq for one in alone])] if alone else table
    yield one_by_one(reach, alone)


def _is_reached(scale: Scale, subject: str, touched: set[str], below: set[str]) -> bool:
    return subject in touched or any(
        not below.isdisjoint(Inputs(event.references, event.aids).subjects)
        for event in scale.history(subject).events
        if isinstance(event, Calibration)
    )


def _reduced_otherwise(reach: Reach, pack: Pack) -> Iterator[Calibration]:
    for calibration, packed in zip(pack.calibrations, pack.mark.tolist(), strict=True):
        events = reach.after.aid_events(calibration)
        if events != reach.before.aid_events(calibration) or mark(events) != packed:
            yield calibration


def _in_batches(reach: Reach, packs: list[tuple[Inputs, Pack]]) -> Rows:
    before, after = reach.before, reach.after
    amended = np.array(list(after.amended), np.int64)
    tables = [np.zeros(0, ROW)]
    for inputs, pack in packs:
        turning = [*batch.turning_points(before, inputs.references)]
        turning += batch.turning_points(after, inputs.references)
        table, results = np.zeros(len(pack.seq), ROW), []
        moved, judged = np.zeros((2, len(table)), bool)
        for rows in batch.runs(pack, turning):
            first = pack.calibrations[rows.start]
            if not (carriers := reach.carriers(first)):
                continue
            moved[rows] = True
            table["depth"][rows], table["via"][rows] = reach.route_through(carriers)
            if (references := batch.References.of(after, first)) is not None:
                judged[rows] = True
                results.append(
                    batch.results(pack, rows, batch.References.of(before, first), references)
                )
        table["seq"] = pack.seq
        table["status"] = UNTRACEABLE * ~judged
        columns = Results(*map(np.concatenate, zip(*results, strict=True))) if results else None
        if columns is not None and len(amended):
            places = np.flatnonzero(judged)
            for row in np.flatnonzero(np.isin(pack.seq[places], amended)):
                held = _held(after, pack.calibrations[places[row]])
                columns.issued[row], columns.issued_variance[row] = held
        tables.append(_judged(table, judged, columns)[moved])
    return np.concatenate(tables)


def one_by_one(reach: Reach, suspects: Iterable[Calibration]) -> Rows:
    """The rows of those that moved, each refitted on its own."""
    rows, judged, results = [], [], []
    for calibration in suspects:
        if not reach.moved(calibration):
            continue
        old, new = reach.before.current(calibration), reach.after.corrected(calibration)
        status = "moved" if new else "untraceable"
        if calibration.origin in reach.after.history(calibration.subject).withdrawals:
            status = "withdrawn"
        depth, via = reach.route(calibration)
        rows.append((calibration.seq, via, depth, STATUSES.index(status), 0, 0, 0, 0, 0))
        judged.append(new is not None)
        if new is not None:
            low, high = calibration.low, calibration.high
            to_t = over_range(low, high)
            results.append(
                Results(
                    np.array([low, high - low]),
                    *_held(reach.after, calibration),
                    (old or calibration.method.issued()).curve @ to_t,
                    new.curve @ to_t,
                    variance_over_range(new.sources.covariance, low, high),
                )
            )
    columns = Results(*map(np.array, zip(*results, strict=True))) if results else None
    return _judged(np.array(rows, ROW), np.array(judged, bool), columns)


def _held(scale: Scale, calibration: Calibration) -> tuple[Array, Array]:
    (curve, moments), low, high = scale.held(calibration), calibration.low, calibration.high
    return curve @ over_range(low, high), variance_over_range(moments.covariance, low, high)


def _judged(table: Rows, judged: NDArray[np.bool_], results: Results | None) -> Rows:
    """Fill in the numbers of the rows that still have a result."""
    for name in Assessment._fields:
        table[name] = np.nan
    if results is not None:
        for name, column in assess(results)._asdict().items():
            table[name][judged] = column
    return table
