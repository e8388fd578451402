"""An uncertainty budget at one pressure, with its degrees of freedom (JCGM 100, annex G)."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from pressure_scale.metrology.sources import Sources

NORMAL_FACTORS = {2.576: "99", 2.58: "99", 3.0: "99.7"}
"""Coverage factors that stand for a normal distribution, with its probability in per cent."""


@dataclass(frozen=True, slots=True)
class Row:
    origin: str
    name: str
    u_rel: float
    dof: float


@dataclass(frozen=True, slots=True)
class Budget:
    rows: tuple[Row, ...]
    """The budget's rows, with the largest contribution first."""

    @property
    def u_rel(self) -> float:
        return math.hypot(*(row.u_rel for row in self.rows))

    @property
    def dof(self) -> float:
        return effective_dof((row.u_rel, row.dof) for row in self.rows)

    def share(self, u_rel: float) -> float:
        """The part of the variance that a contribution makes."""
        total = self.u_rel
        return (u_rel / total) ** 2 if total else 0.0


def budget(sources: Sources, p: float) -> Budget:
    """The budget at p. Sources of one origin and name share a row, as a fit's type A does."""
    variances: dict[tuple[str, str, float], float] = {}
    for source, effect in zip(sources.labels, sources.at(p).tolist(), strict=True):
        row = (source.origin, source.name, source.dof)
        variances[row] = variances.get(row, 0.0) + effect * effect
    rows = [Row(origin, name, math.sqrt(v), dof) for (origin, name, dof), v in variances.items()]
    return Budget(tuple(sorted(rows, key=lambda row: -row.u_rel)))


def effective_dof(contributions: Iterable[tuple[float, float]]) -> float:
    """Welch–Satterthwaite, over (u, dof) pairs: u⁴ / Σ (uᵢ⁴ / νᵢ)."""
    pairs = list(contributions)
    total = math.hypot(*(u for u, _ in pairs))
    spread = sum((u / total) ** 4 / dof for u, dof in pairs) if total else 0.0
    return 1 / spread if spread > 1e-12 else math.inf


def coverage_factor(dof: float, probability: float = 0.95) -> float:
    """Student's t for a two-sided interval."""
    from scipy.special import ndtri, stdtrit

    tail = (1 + probability) / 2
    return float(ndtri(tail) if math.isinf(dof) else stdtrit(dof, tail))


def implied_dof(k: float, probability: float | None = None) -> float:
    """The degrees of freedom at which Student's t is k.

    They are infinite where k is the normal factor, rounded up as 2 is. Without a `probability`,
    k is for 95 %, unless it is one of the `NORMAL_FACTORS`.
    """
    if k <= 2 or (probability is None and k in NORMAL_FACTORS):
        return math.inf
    from scipy.special import stdtridf

    probability = probability or 0.95
    if k <= 1.02 * coverage_factor(math.inf, probability):
        return math.inf
    return float(stdtridf((1 + probability) / 2, k))
