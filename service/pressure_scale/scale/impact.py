"""Which results differ between two states of the scale, and by how much."""

from collections.abc import Container, Iterable, Iterator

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
from pressure_scale.scale.graph_store import Equipment
from pressure_scale.scale.last_known import LastKnown
from pressure_scale.scale.packing import BATCH_SIZE, ResponseTable, batches_of
from pressure_scale.scale.reach import Reach, SinceIssue, Standstill
from pressure_scale.scale.report import ROW, STATUSES, Report, Rows
from pressure_scale.scale.rows import mass_checksum
from pressure_scale.scale.scale import Scale

UNTRACEABLE = STATUSES.index("untraceable")
SAME_AREA, SAME_VARIANCE = 1e-13, 1e-7
"""Relative differences that only rounding makes."""


def impact(
    before: Scale, after: Scale, entered: Iterable[Calibration] = (), only_moved: bool = False
) -> Report:
    """The report of all results that differ between `before` and `after`, a later revision.

    Calibrations that were `entered` late are compared with their own issued results.
    """
    touched = set(after.changed_subjects[len(before.changed_subjects) :])
    tables, known = [np.zeros(0, ROW)], LastKnown(after)
    if touched:
        tables += _reached(Reach(before, after, only_moved), touched, known)
    tables += (one_by_one(SinceIssue(one, after, only_moved), [one], known) for one in entered)
    return _report(tables, after)


def judged_again(scale: Scale, seqs: Container[int], touched: set[str]) -> Report:
    """Rows with today's verdicts, for at least those of `seqs` that lie below `touched`."""
    return _report(list(_reached(Standstill(scale, seqs), touched, LastKnown(scale))), scale)


def _report(tables: list[Rows], scale: Scale) -> Report:
    # Joining bytes is several times quicker than joining field by field.
    rows = np.concatenate([table.view(np.uint8) for table in tables]).view(ROW)
    rows["verdict"] = scale.thresholds.verdicts(rows["ratio"], rows["growth"])
    return Report(rows)


def _reached(reach: Reach, touched: set[str], known: LastKnown) -> Iterator[Rows]:
    """The report's rows: in batches, but singly where a gauge or its masses have changes."""
    before, after = reach.before, reach.after
    below, changed = after.graph.subjects_below(touched), set(after.changed_subjects)
    alone = {
        event: None
        for subject in changed
        if _is_reached(before, subject, touched, below)
        for event in before.history(subject).events
        if isinstance(event, Calibration)
    }
    response_tables = []
    for equipment in before.store.bundles:
        if not below.isdisjoint(equipment.subjects):
            for one in batches_of(before, equipment):
                alone.update(dict.fromkeys(one.others))
                if one.responses is not None:
                    response_tables.append(one.responses)
                    if not changed.isdisjoint(equipment.mass_sets):
                        alone.update(dict.fromkeys(_reduced_otherwise(reach, one.responses)))
    apart = np.array([one.seq for one in alone], np.int64)
    for group in _grouped(response_tables):
        table = _in_batch(reach, group, known)
        twice = np.isin(table["seq"], apart)
        yield table[~twice] if twice.any() else table
    yield one_by_one(reach, alone, known)


def _is_reached(scale: Scale, subject: str, touched: set[str], below: set[str]) -> bool:
    return subject in touched or any(
        not below.isdisjoint(Equipment.of(event).subjects)
        for event in scale.history(subject).events
        if isinstance(event, Calibration)
    )


def _reduced_otherwise(reach: Reach, responses: ResponseTable) -> Iterator[Calibration]:
    for calibration, checksum in zip(
        responses.calibrations, responses.mass_checksum.tolist(), strict=True
    ):
        events = reach.after.mass_events(calibration)
        if events != reach.before.mass_events(calibration) or mass_checksum(events) != checksum:
            yield calibration


def _grouped(response_tables: list[ResponseTable]) -> Iterator[list[ResponseTable]]:
    """Small batches are judged together, as each judging has a cost of its own."""
    group: list[ResponseTable] = []
    size = 0
    for responses in response_tables:
        if group and size + len(responses.seq) > BATCH_SIZE:
            yield group
            group, size = [], 0
        group.append(responses)
        size += len(responses.seq)
    if group:
        yield group


def _in_batch(reach: Reach, response_tables: list[ResponseTable], known: LastKnown) -> Rows:
    before, after = reach.before, reach.after
    seq = np.concatenate([responses.seq for responses in response_tables])
    depth, via = np.zeros((2, len(seq)), np.int64)
    moved, judged = np.zeros((2, len(seq)), bool)
    results, held, offset = [], [], 0
    for responses in response_tables:
        uses = responses.calibrations[0].references
        changed = [use for use in uses if before.history(use.gauge) is not after.history(use.gauge)]
        turning = {*batch.turning_points(before, uses), *batch.turning_points(after, changed)}
        for rows in batch.runs(responses, list(turning)):
            first = responses.calibrations[rows.start]
            if not (carriers := reach.carriers(first)):
                continue
            places = slice(offset + rows.start, offset + rows.stop)
            depth[places], via[places] = reach.route_through(carriers)
            old, new = reach.references_on_day(first)
            earlier = batch.References.of(before, uses, old)
            references = batch.References.of(after, uses, new)
            moved[places] = earlier is not None or references is not None
            if references is not None:
                judged[places] = True
                results.append(batch.results(responses, rows, earlier, references))
                if reach.only_moved and earlier is not None:
                    then, now = batch.results(responses, rows, None, earlier), results[-1]
                    moved[places] = _differ(then.after, then.after_variance, now)
        if (chosen := judged[offset : offset + len(responses.seq)]).any() and known.beyond_issue:
            held.append([column[chosen] for column in known.in_batch(responses)])
        offset += len(responses.seq)
    table = np.zeros(len(seq), ROW)
    table["seq"], table["depth"], table["via"] = seq, depth, via
    table["status"] = UNTRACEABLE * ~judged
    columns = Results(*map(np.concatenate, zip(*results, strict=True))) if results else None
    if columns is not None and held:
        curves, variances = map(np.concatenate, zip(*held, strict=True))
        columns = columns._replace(issued=curves, issued_variance=variances)
    table = _judged(table, judged, columns)
    return table if moved.all() else table[moved]


def one_by_one(reach: Reach, suspects: Iterable[Calibration], known: LastKnown) -> Rows:
    """The report's rows for the suspects that moved, each refitted on its own."""
    rows, judged, results = [], [], []
    for calibration in suspects:
        if not reach.moved(calibration):
            continue
        old, new = reach.before.value_of(reach.was(calibration)), reach.after.corrected(calibration)
        status = "moved" if new else "untraceable"
        if calibration.origin in reach.after.history(calibration.subject).withdrawals:
            status = "withdrawn"
        if new is not None:
            low, high = calibration.low, calibration.high
            to_t = over_range(low, high)
            result = Results(
                np.array([low, high - low]),
                *known.over_range(calibration),
                (old or calibration.method.issued()).curve @ to_t,
                new.curve @ to_t,
                variance_over_range(new.sources.covariance, low, high),
            )
            if reach.only_moved and old is not None:
                variance = variance_over_range(old.sources.covariance, low, high)
                if not _differ(result.before, variance, result):
                    continue
            results.append(result)
        depth, via = reach.route(calibration)
        rows.append((calibration.seq, via, depth, STATUSES.index(status), 0, 0, 0, 0, 0))
        judged.append(new is not None)
    columns = Results(*map(np.array, zip(*results, strict=True))) if results else None
    return _judged(np.array(rows, ROW), np.array(judged, bool), columns)


def _differ(curve: Array, variance: Array, results: Results) -> NDArray[np.bool_]:
    """For each result, whether its area or its uncertainty is another than the one given."""

    def beyond(one: Array, other: Array, limit: float) -> NDArray[np.bool_]:
        return np.asarray(np.abs(one - other).sum(axis=-1) > limit * np.abs(one).sum(axis=-1))

    area = beyond(curve, results.after, SAME_AREA)
    return area | beyond(variance, results.after_variance, SAME_VARIANCE)


def _judged(table: Rows, judged: NDArray[np.bool_], results: Results | None) -> Rows:
    """Fill in the numbers of the rows that still have a result."""
    everything = judged.all()
    for name in () if everything else Assessment._fields:
        table[name] = np.nan
    if results is not None:
        for name, column in assess(results)._asdict().items():
            table[name][slice(None) if everything else judged] = column
    return table
