"""The result that an owner last knew, against which a shift is judged.

It is the issued result, an amendment's, or the one at which a recall case settled the item,
whichever is the newest. A settled result is not stored: it is the scale's at that step.
"""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.lazy import lazy
from pressure_scale.scale import batch
from pressure_scale.scale.assessment import over_range, variance_over_range
from pressure_scale.scale.events import Calibration, Issued
from pressure_scale.scale.history import History
from pressure_scale.scale.holdings import Amendment, Settlement
from pressure_scale.scale.packing import ResponseTable
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import slot_of
from pressure_scale.scale.value import Value

Integers = NDArray[np.int64]
CURVE, WIDTH = 4, 11
"""A result over its range is four coefficients of the curve, and then seven of the variance."""


def is_lost(history: History, origin: str) -> bool:
    """Whether a record is withdrawn, and nothing has taken its place."""
    return origin in history.withdrawals and history.successor(origin) is None


def lineage(scale: Scale, calibration: Calibration) -> list[Calibration]:
    """A calibration and those that it has replaced, whose owner's knowledge it takes over."""
    history = scale.history(calibration.subject)
    if not history.withdrawals:
        return [calibration]
    slot = slot_of(calibration.position)
    return [
        one
        for one in history.events
        if isinstance(one, Calibration) and slot_of(one.position) == slot
        if one.seq <= calibration.seq
    ]


class SettledItems(NamedTuple):
    """Each item's newest settlement that still counts, in order of the items' seqs."""

    seq: Integers
    settlement: Integers
    place: Integers
    """Among that settlement's items."""
    results: Array


class LastKnown:
    def __init__(self, scale: Scale) -> None:
        self.scale = scale
        self.amendments, self.settlements = scale.holdings.amendments, scale.holdings.settlements
        self.beyond_issue = bool(self.amendments or self.settlements)
        """Whether any owner knows more than the issued result."""
        self._views: dict[int, Scale] = {}

    def held(self, calibration: Calibration) -> Issued:
        """The result on its owner's paper: the newest amended one, or else the issued one."""
        amendment = self._amendment(lineage(self.scale, calibration))
        return amendment.result if amendment else calibration.method.issued()

    def settled(self, calibration: Calibration) -> Value | None:
        """The result at which it was settled, unless an amendment has followed."""
        if not self.settlements:
            return None
        line = lineage(self.scale, calibration)
        rows, found = self._find(np.array([one.seq for one in line]))
        if not len(rows):
            return None
        newest, row = max(zip(self._items.settlement[found].tolist(), rows.tolist(), strict=True))
        settlement, amendment = self.settlements[newest], self._amendment(line)
        if amendment and amendment.seq > settlement.seq:
            return None
        return self._scale_at(settlement).corrected(line[row])

    def over_range(self, calibration: Calibration) -> tuple[Array, Array]:
        """The curve and the variance of what its owner last knew, as `assess` takes them."""
        if (settled := self.settled(calibration)) is not None:
            curve, covariance = settled.curve, settled.sources.covariance
        else:
            curve, moments = self.held(calibration)
            covariance = moments.covariance
        low, high = calibration.low, calibration.high
        return curve @ over_range(low, high), variance_over_range(covariance, low, high)

    def in_batch(self, responses: ResponseTable) -> tuple[Array, Array]:
        """As `over_range`, for a batch whose gauges have no changes of their own."""
        known = np.hstack([responses.issued, responses.issued_variance])
        if self.settlements:
            rows, found = self._find(responses.seq)
            if (missing := np.isnan(self._items.results[found, 0])).any():
                self._work_out(responses, rows[missing], found[missing])
            settled = self._items.results[found]
            has_result = np.isfinite(settled[:, 0])
            known[rows[has_result]] = settled[has_result]
        for row in np.flatnonzero(np.isin(responses.seq, self._amended)):
            known[row] = np.concatenate(self.over_range(responses.calibrations[row]))
        return known[:, :CURVE], known[:, CURVE:]

    def _amendment(self, line: Iterable[Calibration]) -> Amendment | None:
        found = (one for event in line for one in self.amendments.get(event.seq) or ())
        return max(found, key=lambda one: one.seq, default=None)

    @lazy
    def _amended(self) -> Integers:
        return np.array(list(self.amendments), np.int64)

    @lazy
    def _lost(self) -> dict[str, int]:
        """By the origin of each record that is lost, the seq of its withdrawal."""
        return {
            origin: withdrawal.seq
            for history in map(self.scale.history, set(self.scale.changed_subjects))
            for origin, withdrawal in history.withdrawals.items()
            if is_lost(history, origin)
        }

    def _counting(self, settlement: Settlement) -> Integers:
        """The places of the items whose settlement has kept its grounds."""
        lost = self._lost
        withdrawn = [lost.get(cause, 0) for cause in settlement.causes]
        if withdrawn and all(withdrawn) and max(withdrawn) > settlement.seq:
            return np.zeros(0, np.int64)
        standing = settlement.standing
        if lapsed := [seq for seq, origin in settlement.recalibrations.items() if origin in lost]:
            standing = standing & ~np.isin(settlement.items, lapsed)
        return np.flatnonzero(standing)

    @lazy
    def _items(self) -> SettledItems:
        places = [self._counting(one) for one in self.settlements]
        pairs = list(zip(self.settlements, places, strict=True))
        seq = np.concatenate([one.items[place] for one, place in pairs])
        newest = len(seq) - 1 - np.unique(seq[::-1], return_index=True)[1]
        return SettledItems(
            seq[newest],
            np.repeat(np.arange(len(places)), [len(place) for place in places])[newest],
            np.concatenate(places)[newest],
            np.concatenate([one.results[place] for one, place in pairs])[newest],
        )

    def _find(self, seqs: Integers) -> tuple[Integers, Integers]:
        """The places in `seqs` of those that are settled, and their places in `_items`."""
        settled = self._items.seq
        found = settled.searchsorted(seqs)
        rows = np.flatnonzero(found < len(settled))
        rows = rows[settled[found[rows]] == seqs[rows]]
        return rows, found[rows]

    @lazy
    def _last_steps(self) -> dict[int, int]:
        return {one.changes: one.seq for one in self.settlements}

    def _scale_at(self, settlement: Settlement) -> Scale:
        """Steps with no change between them share a view, so its standards are fitted once."""
        seq = self._last_steps[settlement.changes]
        if seq not in self._views:
            self._views[seq] = self.scale.view(seq=seq)
        return self._views[seq]

    def _work_out(self, responses: ResponseTable, rows: Integers, found: Integers) -> None:
        items = self._items
        steps = items.settlement[found]
        by_scale: dict[Scale, list[int]] = {}
        for step in np.unique(steps).tolist():
            by_scale.setdefault(self._scale_at(self.settlements[step]), []).append(step)
        for scale, alike in by_scale.items():
            chosen = np.isin(steps, alike)
            items.results[found[chosen]] = _results(scale, responses, rows[chosen])
            for step in alike:
                own = found[steps == step]
                self.settlements[step].results[items.place[own]] = items.results[own]


def _results(scale: Scale, responses: ResponseTable, rows: Integers) -> Array:
    """The results of some rows of a batch, over their ranges. Infinite where there is none."""
    table, first = np.full((len(rows), WIDTH), np.inf), responses.calibrations[0]
    if not set(first.mass_sets).isdisjoint(scale.changed_subjects):
        for place, row in enumerate(rows.tolist()):
            one = responses.calibrations[row]
            if (value := scale.corrected(one)) is not None:
                variance = variance_over_range(value.sources.covariance, one.low, one.high)
                table[place] = [*value.curve @ over_range(one.low, one.high), *variance]
        return table
    for run in batch.runs(responses, list(batch.turning_points(scale, first.references))):
        places = slice(*rows.searchsorted([run.start, run.stop]))
        if len(wanted := rows[places]):
            on_days = scale.references_on_day(responses.calibrations[wanted[0]])
            if references := batch.References.of(scale, first.references, on_days):
                span = slice(wanted[0], wanted[-1] + 1)
                results = batch.results(responses, span, None, references)
                both = np.hstack([results.after, results.after_variance])
                table[places] = both[wanted - wanted[0]]
    return table
