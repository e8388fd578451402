"""A bundle's calibrations in batches, each with its response rows as arrays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.curves import Array
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.graph_store import Equipment
from pressure_scale.scale.rows import is_current, layout, response_row
from pressure_scale.scale.scale import Scale

Integers = NDArray[np.int64]
# Bounds what one new calibration costs the next what-if, and keeps each array in the cache.
BATCH_SIZE = 4096


@dataclass(frozen=True, eq=False)
class Shared:
    """Own sources that references may have too: one entry for each source of each row."""

    row: Integers
    key: Integers
    shape: Array
    keys: dict[str, int]


class ResponseTable:
    """The response rows of a batch in order of time, with an array for each group of columns."""

    def __init__(self, members: Sequence[tuple[Calibration, bytes]], references: int) -> None:
        members = sorted(members, key=lambda member: member[0].position)
        self.calibrations = [calibration for calibration, _ in members]
        self.seq: Integers = np.array([one.seq for one in self.calibrations], np.int64)
        self.position: Integers = np.array([one.position for one in self.calibrations], np.int64)
        columns, x = layout(references), 4 * references
        size = 8 * columns.width
        numbers = np.frombuffer(b"".join([row[:size] for _, row in members]), "<f8")
        table = numbers.reshape(len(members), columns.width)
        head, linear, transfer, *others = (np.ascontiguousarray(table[:, one]) for one in columns)
        self.mass_checksum = head[:, 1]
        self.linear = linear.reshape(len(members), -1, x)
        self.transfer = transfer.reshape(len(members), 4, x)
        self.scatter, self.own, self.pressure, self.issued, self.issued_variance = others
        tails = {int(row): members[row][1][size:] for row in np.flatnonzero(head[:, 2])}
        self.shared = _shared(tails, head[:, 2].astype(int).tolist()) if tails else None


def _shared(tails: dict[int, bytes], counts: list[int]) -> Shared:
    keys: dict[str, int] = {}
    rows, indices, shapes = [], [], []
    for row, tail in tails.items():
        size = 32 * counts[row]
        rows += [row] * counts[row]
        indices += [keys.setdefault(key, len(keys)) for key in tail[size:].decode().split("\0")]
        shapes.append(tail[:size])
    shape = np.frombuffer(b"".join(shapes), "<f8").reshape(-1, 4)
    return Shared(np.array(rows), np.array(indices), shape, keys)


@dataclass(frozen=True, eq=False)
class Batch:
    """Up to BATCH_SIZE calibrations of a bundle that were written one after another."""

    size: int
    newest: Calibration
    responses: ResponseTable | None
    others: list[Calibration]
    """The calibrations that have no response row, and are refitted one by one."""


def batches_of(scale: Scale, equipment: Equipment) -> list[Batch]:
    """A bundle in batches. Those that an earlier revision made are taken as they are."""
    bundle = scale.store.bundles[equipment]
    batches: list[Batch] = list(scale.batches.get(equipment, ()))
    newest_first = iter(bundle)
    fresh: list[Calibration] = []
    while batches:
        beyond = len(bundle) - sum(batch.size for batch in batches) - len(fresh)
        if beyond >= 0 and (batches[-1].size == BATCH_SIZE or not beyond):
            fresh += islice(newest_first, beyond + 1)
            if fresh[-1] is batches[-1].newest:
                fresh.pop()
                break
        batches.pop()
    else:
        fresh += newest_first
    fresh.reverse()
    batches += [
        _batch(scale, equipment, fresh[at : at + BATCH_SIZE])
        for at in range(0, len(fresh), BATCH_SIZE)
    ]
    scale.batches[equipment] = batches
    return batches


def _batch(scale: Scale, equipment: Equipment, calibrations: list[Calibration]) -> Batch:
    rows = list(_rows(scale, calibrations)) if equipment.references else [None] * len(calibrations)
    members = [(one, row) for one, row in zip(calibrations, rows, strict=True) if row is not None]
    others = [one for one, row in zip(calibrations, rows, strict=True) if row is None]
    responses = ResponseTable(members, len(equipment.references)) if members else None
    return Batch(len(calibrations), calibrations[-1], responses, others)


def _rows(scale: Scale, calibrations: list[Calibration]) -> Iterator[bytes | None]:
    for one in calibrations:
        row = one.method.response_row()
        if not is_current(row):
            events, response = scale.mass_events(one), scale.response(one)
            issued = one.method.issued()
            row = response_row(response, issued, one.low, one.high, events) if response else None
        yield row
