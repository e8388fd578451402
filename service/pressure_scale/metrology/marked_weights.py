"""The pressures that a deadweight tester's carrier and weights make (EURAMET cg-3, eq. 3.2).

A weight's pressure is p(carrier + weight) − p(carrier). So what acts on the carrier alone, such as
surface tension or a tare, is in neither its value nor its uncertainty.
"""

import math
from collections.abc import Sequence

import numpy as np

from pressure_scale.metrology.budget import effective_dof
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.equation_budget import KnownArea
from pressure_scale.metrology.sources import Source
from pressure_scale.metrology.terms import Term


def combinations(weights: int, with_full: bool) -> Array:
    """What each result takes of the loads: the carrier, it with each weight, and a full load."""
    matrix = np.eye(1 + weights + with_full)
    matrix[1 : 1 + weights, 0] = -1.0
    return matrix


def uncertainties(
    terms: Sequence[Term], known: KnownArea, combined: Array
) -> list[tuple[float, float]]:
    """The standard uncertainty of each combination of pressures, with its degrees of freedom.

    An error that is in the area too, as that of the tester's own masses is, counts once.
    """
    sources: dict[str, Source] = {source.key: source for source in known.sources.labels}
    effects = dict(zip(known.sources.rows, known.effects.T, strict=True))
    for term in terms:
        key = term.source.key
        sources.setdefault(key, term.source)
        effects[key] = effects.get(key, np.zeros(len(combined))) + term.effect
    # The sources of one fit share one estimate of scatter, and so their degrees of freedom.
    variances: dict[tuple[str, str, float], Array] = {}
    for key, source in sources.items():
        row = (source.origin, source.name, source.dof)
        variances[row] = variances.get(row, 0.0) + (combined @ effects[key]) ** 2
    dofs = [dof for _, _, dof in variances]
    return [
        (math.hypot(*parts), effective_dof(zip(parts, dofs, strict=True)))
        for parts in np.sqrt(list(variances.values())).T.tolist()
    ]
