"""The tightest expression that is nowhere below a table of uncertainties."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.expression import Expression, LinearSum

AS_TIGHT = 2e-3
"""A simpler form is taken where it is looser than the best by no more than this."""
_SIMPLEST_FIRST = (("c2",), ("c1", "c2"), ("c2", "c4"), ("c1", "c2", "c4"))
_POWERS = {"c1": -1, "c2": 0, "c4": 1}


def covering_table(p: Array, u: Array) -> Expression:
    """For relative uncertainties u at rising pressures p.

    Between two rows it stays at or above the smaller of them. Otherwise a term in 1/p and one in
    p could meet both rows, and claim next to nothing between them.
    """
    between = np.geomspace(p[:-1], p[1:], 2 + max(3, 60 // len(p)), axis=1)[:, 1:-1]
    held = np.concatenate([p, between.ravel()])
    least = np.concatenate([u, np.minimum(u[:-1], u[1:]).repeat(between.shape[1])])
    forms = [_lifted(form, held, least) for form in _candidates(held, least, len(p))]
    looseness = [float((ratio := form.at(p) / u).max() + ratio.mean()) / 2 for form in forms]
    enough = min(looseness) + AS_TIGHT
    return next(form for form, loose in zip(forms, looseness, strict=True) if loose <= enough)


def _candidates(p: Array, least: Array, rows: int) -> Iterator[Expression]:
    """Each form at its tightest. A sum is linear in its terms, and quadrature in their squares."""
    shapes = {name: p**power / least for name, power in _POWERS.items()}
    for names in _SIMPLEST_FIRST:
        columns = np.column_stack([shapes[name] for name in names])
        for form, power in ((Expression, 2), (LinearSum, 1)):
            sizes = dict(zip(names, _amounts(columns**power, rows) ** (1 / power), strict=True))
            c1, c2, c4 = (float(sizes.get(name, 0.0)) for name in _POWERS)
            yield form(c1=c1, c2=c2, c4=c4)
    # Squares about several centres add up to one square about their mean, and a constant.
    centres = np.linspace(0, p.max(), 101)
    sloped = (p[:, None] - centres) / least[:, None]
    amounts = _amounts(np.column_stack([shapes["c1"], shapes["c2"], sloped]) ** 2, rows)
    if slope := amounts[2:].sum():
        p_ave = float(amounts[2:] @ centres / slope)
        constant = amounts[1] + amounts[2:] @ (centres - p_ave) ** 2
        c1, c2, c3 = np.sqrt([amounts[0], constant, slope]).tolist()
        yield Expression(c1, c2, c3, p_ave)


def _amounts(columns: Array, rows: int) -> Array:
    """x ≥ 0 with columns · x ≥ 1, and the least largest plus mean value over the first `rows`."""
    from scipy.optimize import linprog

    sizes = np.maximum(columns.max(axis=0), 1e-300)
    scaled, points = columns / sizes, len(columns)
    limits = np.block([[-scaled, np.zeros((points, 1))], [scaled[:rows], -np.ones((rows, 1))]])
    bounds = np.concatenate([-np.ones(points), np.zeros(rows)])
    solved = linprog([*scaled[:rows].mean(axis=0), 1.0], A_ub=limits, b_ub=bounds)
    # Any amounts make a valid candidate, as each is lifted onto the table afterwards.
    found = np.ones(len(sizes)) if solved.x is None else solved.x[:-1]
    amounts: Array = np.where(found > 1e-12 * found.max(), found, 0.0) / sizes
    return amounts


def _lifted(form: Expression, p: Array, least: Array) -> Expression:
    """Scaled to touch the table from above, whatever the solver's tolerance has left."""
    lift = float((least / form.at(p)).max())
    return replace(form, c1=form.c1 * lift, c2=form.c2 * lift, c3=form.c3 * lift, c4=form.c4 * lift)
