"""A gauge's whole chain, laid out so that trials can run down it."""

from typing import NamedTuple

import networkx as nx
import numpy as np

from pressure_scale.metrology.curves import CONSTANT, Array
from pressure_scale.metrology.monte_carlo import Draws, Trials, refit
from pressure_scale.metrology.response import Fits, Response
from pressure_scale.metrology.sources import Sources
from pressure_scale.scale.evaluation import ValueOnDay
from pressure_scale.scale.events import Calibration, Determination, Root
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import Position

# Trials run in batches of about this many numbers in all, which bounds the memory.
BATCH_NUMBERS = 2_000_000
LEAST_BATCH, MOST_BATCH = 100, 10_000


class Used(NamedTuple):
    """A determination as it was used: scaled by shifts and drifts, and with their sources."""

    determination: Determination
    curve: Array
    factor: float
    added: Sources

    @classmethod
    def of(cls, scale: Scale, on_day: ValueOnDay | None, absolute: bool) -> "Used":
        assert on_day is not None
        determination = on_day.in_force.determination
        found, used = scale.fitted(determination), scale.value_of(on_day, absolute)
        assert found is not None
        assert used is not None
        added = used.sources - found.sources
        pairs = zip(added.labels, added.shapes, strict=True)
        factor = float(used.curve[CONSTANT] / found.curve[CONSTANT])
        return cls(determination, used.curve, factor, Sources.of(p for p in pairs if p[1].any()))


class Link(NamedTuple):
    calibration: Calibration
    references: list[Used]
    response: Response
    fits: Fits


class TrialChain:
    def __init__(self, scale: Scale, gauge: str, position: Position, absolute: bool) -> None:
        self.value = scale.required(gauge, position, absolute)
        self.result = Used.of(scale, scale.on_day(gauge, position), absolute)
        self.roots: list[Root] = []
        self.links: list[Link] = []
        for determination in nx.topological_sort(scale.graph.upstream(self.result.determination)):
            if not isinstance(determination, Calibration):
                self.roots.append(determination)
                continue
            uses = zip(
                scale.references_on_day(determination), determination.references, strict=True
            )
            references = [Used.of(scale, on_day, use.absolute) for on_day, use in uses]
            response = scale.response(determination)
            assert response is not None
            fits = response.fits([reference.curve for reference in references])
            self.links.append(Link(determination, references, response, fits))

    @property
    def size(self) -> int:
        """The points and sources of one trial, to which its work is proportional."""
        points = sum(len(series.p) for link in self.links for series in link.response.series)
        return points + len(self.value.sources.labels) + 1

    def run(self, count: int, seed: int) -> Trials:
        random = np.random.default_rng(seed)
        batch = min(max(BATCH_NUMBERS // self.size, LEAST_BATCH), MOST_BATCH)
        trials = Trials(np.empty((4, count)), np.empty((4, count)))
        for start in range(0, count, batch):
            some = self._batch(Draws(random, min(batch, count - start)))
            trials.curves[:, start : start + batch] = some.curves
            trials.errors[:, start : start + batch] = some.errors
        return trials

    def _batch(self, draws: Draws) -> Trials:
        found: dict[Determination, Trials] = {
            root: Trials.stated(root.curve, root.sources, draws) for root in self.roots
        }

        def trials(used: Used) -> Trials:
            return found[used.determination].scaled(used.factor, used.added, draws)

        for calibration, references, response, fits in self.links:
            found[calibration] = refit(response, fits, [*map(trials, references)], draws)
        return trials(self.result)
