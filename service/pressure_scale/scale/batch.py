"""Re-evaluating all the calibrations of a batch as array operations."""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, pairwise

import numpy as np

from pressure_scale.metrology.curves import CONSTANT, Array
from pressure_scale.metrology.sources import Sources
from pressure_scale.scale.assessment import SQUARING, Results
from pressure_scale.scale.evaluation import ValueOnDay
from pressure_scale.scale.events import Drift, ReferenceUse
from pressure_scale.scale.packing import ResponseTable
from pressure_scale.scale.rows import A0, GRAM, TARE
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import DAY_BITS


def turning_points(scale: Scale, uses: Sequence[ReferenceUse]) -> Iterator[int]:
    """Positions at which a reference's value in force, or the drifts that act on it, may change."""
    for use in uses:
        history = scale.history(use.gauge)
        yield from (start + 1 for start in history.timeline.starts)
        for drift in history.drifts:
            days = [drift.since + 1, drift.until]
            for determination, _ in history.timeline.values:
                if drift.since < determination.day < drift.until:
                    days += [determination.day, determination.day + 1]
            yield from (day << DAY_BITS for day in days)


def runs(responses: ResponseTable, turning: Sequence[int]) -> Iterator[slice]:
    """Stretches of calibrations between turning points, whose references have the same values."""
    edges = {0, len(responses.seq), *responses.position.searchsorted(turning).tolist()}
    return (slice(*pair) for pair in pairwise(sorted(edges)))


class References:
    """The references of a run of calibrations, in one state of the scale."""

    def __init__(self, curves: Array, sources: list[Sources], on_days: list[ValueOnDay]) -> None:
        self.curves = curves
        self.sources = sources
        self.drifts = [
            (index, drift, on_day.in_force.determination.day)
            for index, on_day in enumerate(on_days)
            for drift in on_day.drifts
        ]

    @classmethod
    def of(
        cls, scale: Scale, uses: Sequence[ReferenceUse], on_days: Sequence[ValueOnDay | None]
    ) -> "References | None":
        """The references with these values in force. None if one of them is untraceable."""
        values, known = [], []
        for use, on_day in zip(uses, on_days, strict=True):
            # Drifts are applied later, as each calibration of the run has a day of its own.
            undrifted = ValueOnDay(on_day.in_force, (), on_day.day) if on_day else None
            value = scale.value_of(undrifted, use.absolute)
            if on_day is None or value is None:
                return None
            values.append(value)
            known.append(on_day)
        curves = np.concatenate([value.curve for value in values])
        return cls(curves, [value.sources for value in values], known)

    def respond(self, responses: ResponseTable, rows: slice) -> tuple[Array, Array]:
        """The references' curves end to end, x, and what each calibration's fit makes of x."""
        linear = responses.linear[rows]
        if not self.drifts:
            return self.curves, (linear.reshape(-1, len(self.curves)) @ self.curves).reshape(
                len(linear), -1
            )
        x, days = np.tile(self.curves, (len(linear), 1)), responses.position[rows] >> DAY_BITS
        for index, drift, found in self.drifts:
            x[:, 4 * index : 4 * index + 4] *= drift.factor(found, days)[:, None]
        return x, np.einsum("nij,nj->ni", linear, x)

    def covariance(self) -> Array:
        """The covariance of the references' relative errors, with their curves end to end."""
        if len(self.sources) == 1:
            return self.sources[0].covariance
        covariance = np.empty((len(self.curves), len(self.curves)))
        for (i, one), (j, other) in combinations_with_replacement(enumerate(self.sources), 2):
            between = one.covariance_with(other)
            covariance[4 * i : 4 * i + 4, 4 * j : 4 * j + 4] = between
            covariance[4 * j : 4 * j + 4, 4 * i : 4 * i + 4] = between.T
        return covariance

    def shapes(self, key: str) -> Array:
        """One source's shapes in all the references, end to end."""
        nothing = np.zeros(4)
        return np.concatenate(
            [one.shapes[one.rows[key]] if key in one.rows else nothing for one in self.sources]
        )


def results(
    responses: ResponseTable, rows: slice, before: References | None, after: References
) -> Results:
    x, linear = after.respond(responses, rows)
    earlier = (
        responses.issued[rows] if before is None else before.respond(responses, rows)[1][:, :4]
    )
    a0_squared = linear[:, A0] ** 2
    gram = linear[:, GRAM:]
    squares = (gram @ x if x.ndim == 1 else np.einsum("ni,ni->n", gram, x)) / a0_squared
    variance = _inherited(responses, rows, after).reshape(-1, 16) @ SQUARING
    variance += responses.own[rows]
    variance += responses.scatter[rows] * squares[:, None]
    variance[:, 0] += linear[:, TARE] ** 2 / (3 * a0_squared)
    issued, issued_variance = responses.issued[rows], responses.issued_variance[rows]
    return Results(
        responses.pressure[rows], issued, issued_variance, earlier, linear[:, :4], variance
    )


def _inherited(responses: ResponseTable, rows: slice, references: References) -> Array:
    """Each row's covariance from its references, with twice what they share with its own sources.

    Only sums along antidiagonals are used, so cross terms need not be made symmetric.
    """
    transfer = responses.transfer[rows]
    through = transfer.reshape(-1, transfer.shape[2]) @ references.covariance()
    covariance: Array = through.reshape(transfer.shape) @ transfer.transpose(0, 2, 1)
    drifted: dict[Drift, Array] = {}
    for index, drift, found in references.drifts:
        progress = drift.progress(responses.position[rows] >> DAY_BITS) - drift.progress(found)
        shape = transfer[:, :, 4 * index + CONSTANT] * (drift.u * progress)[:, None]
        drifted[drift] = drifted.get(drift, 0.0) + shape
    for drift, shape in drifted.items():
        also = transfer @ references.shapes(drift.source.key)
        covariance += shape[:, :, None] * (shape + 2 * also)[:, None, :]
    if (shared := responses.shared) is not None:
        entries = slice(*shared.row.searchsorted([rows.start, rows.stop]))
        common = {key for one in references.sources for key in one.rows.keys() & shared.keys.keys()}
        for key in sorted(common):
            found_at = entries.start + np.flatnonzero(shared.key[entries] == shared.keys[key])
            row = shared.row[found_at] - rows.start
            also = transfer[row] @ references.shapes(key)
            covariance[row] += 2 * shared.shape[found_at][:, :, None] * also[:, None, :]
    return covariance
