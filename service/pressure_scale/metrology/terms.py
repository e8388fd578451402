"""The inputs of a measurement equation, and what each does to its result."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.sources import Source

Distribution = Literal["normal", "rectangular"]
Values = Array | float
"""One value for all the points, or one for each."""


@dataclass(frozen=True, slots=True)
class Input:
    """A value with its standard uncertainty."""

    value: float = 0.0
    u: float = 0.0
    distribution: Distribution = "normal"


ZERO = Input()


@dataclass(frozen=True, eq=False)
class Term:
    """One row of a budget: what one standard uncertainty of an input does to a pressure.

    The effect, in Pa, is `scaled + fixed`. The second part does not grow with the pressure, so it
    goes as 1/p in an area.
    """

    source: Source
    name: str
    unit: str
    value: Values
    u: Values
    distribution: Distribution
    scaled: Values
    fixed: Values

    @classmethod
    def of(
        cls,
        source: Source,
        unit: str,
        given: Input,
        *,
        scaled: Values = 0.0,
        fixed: Values = 0.0,
        value: Values | None = None,
    ) -> "Term":
        """A term from its sensitivity's two parts. `value` is for an input read at each point."""
        return cls(
            source._replace(rectangular=True) if given.distribution == "rectangular" else source,
            source.name,
            unit,
            given.value if value is None else value,
            given.u,
            given.distribution,
            scaled * given.u,
            fixed * given.u,
        )

    @property
    def effect(self) -> Values:
        return self.scaled + self.fixed

    def times(self, factor: Values) -> "Term":
        return replace(self, scaled=self.scaled * factor, fixed=self.fixed * factor)


def own_source(origin: str, name: str, gauge: str | None = None) -> Source:
    """An error that belongs to one record, and within it perhaps to one gauge."""
    name = f"{name} of {gauge}" if gauge else name
    return Source(f"{origin}/{name}", origin, name)


def merged(terms: Iterable[Term]) -> tuple[Term, ...]:
    """One term for each source that has an uncertainty: the effects of the same error add."""
    by_key: dict[str, Term] = {}
    for term in terms:
        if not np.any(term.u):
            continue
        first = by_key.setdefault(term.source.key, term)
        if first is term:
            continue
        total = replace(first, scaled=first.scaled + term.scaled, fixed=first.fixed + term.fixed)
        if not np.array_equal(first.u, term.u):
            # One error in two quantities, as in two loads: the row is that of the error itself.
            total = replace(total, name=first.source.name, unit="1", value=0.0, u=1.0)
        by_key[term.source.key] = total
    return tuple(by_key.values())
