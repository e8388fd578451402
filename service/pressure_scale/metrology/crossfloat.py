"""A crossfloat reduced: from loads, temperatures and heights to areas and their type B budget."""

from dataclasses import dataclass

import numpy as np

from pressure_scale.metrology.balance import Balance, Line, Pressures
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.sources import Effect
from pressure_scale.metrology.terms import ZERO, Input, Term, Values, merged, own_source


@dataclass(frozen=True, eq=False)
class Reduction:
    """The test gauge's area at its t_ref, at each pressure at its level.

    `p` is the size of that pressure, also in negative gauge mode. The effects of `terms` are
    relative to the area here, not in Pa.
    """

    p: Array
    area: Array
    head: Array
    line: Line
    test: Balance
    terms: tuple[Term, ...]

    def effects(self, points: list[int]) -> tuple[Effect, ...]:
        """The terms at some of the points, in the form that a fit takes."""
        ones = np.ones_like(self.p)
        return tuple(
            Effect(term.source, (term.scaled * ones)[points], (term.fixed * self.p)[points])
            for term in self.terms
        )


def balanced(
    reference: Pressures, reference_above_test: Input, dp: Values, u_equilibrium: Input
) -> Pressures:
    """The test gauge's pressure: the reference's at the test's level, plus the difference dp."""
    at_test = reference.lower_by(reference_above_test)
    source = own_source(at_test.line.conditions.origin, "equilibrium")
    equilibrium = Term.of(source, "Pa", u_equilibrium, fixed=1.0, value=dp)
    return Pressures(at_test.p + dp, at_test.line, [*at_test.terms, equilibrium])


def reduce_crossfloat(
    reference: Pressures,
    test: Balance,
    reference_above_test: Input = ZERO,
    dp: Values = 0.0,
    u_equilibrium: Input = ZERO,
) -> Reduction:
    """A = force / pressure, so an input acts by what it does to the test's side less the other."""
    made = balanced(reference, reference_above_test, dp, u_equilibrium)
    area = test.area(made.p, made.line)
    signed = made.p - test.residual_pressure
    terms = merged(
        [
            *(term.times(-1 / signed) for term in made.terms),
            *(term.times(1 / signed) for term in test.terms(area, np.abs(signed), made.line)),
        ]
    )
    head = made.line.gradient * reference_above_test.value
    return Reduction(np.abs(made.p), area, head, made.line, test, terms)
