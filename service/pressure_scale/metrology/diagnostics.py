"""What a fit's residuals, and the plan of its points, should make a metrologist look at again."""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Sequence

import numpy as np
from numpy.typing import NDArray

from pressure_scale.metrology.curves import INVERSE, LINEAR, SQUARE, Array
from pressure_scale.metrology.fit import SIGNIFICANCE, Fit
from pressure_scale.metrology.numerals import counted
from pressure_scale.metrology.units import format_pressure

FALSE_ALARM = 0.01
"""The chance that sound points get a warning of an outlier, and likewise of structure."""
NEGLIGIBLE = 5e-8
"""A relative effect too small to warn of, however significant."""
SAME_PRESSURE = 0.01
"""Points within this share of each other repeat one nominal pressure."""
LEAST_SERIES, LEAST_PRESSURES = 3, 6
"""The fewest series and pressures that a calibration should have (EURAMET cg-3, 5.3)."""

_TARE = "they go as 1/p, as a force error does. Check the loads, or fit a tare."
_CREEP = "they move from one series to the next. Check that the temperatures had settled."


def fit_warnings(
    fit: Fit, name: Callable[[int], str], references: Sequence[Hashable] | None = None
) -> list[str]:
    """Every warning on a fit.

    `name(i)` says where the user finds its point i, as "Row 14", and `references[i]` what that
    point was measured against.
    """
    levels = pressure_levels(fit.p)
    outliers = _outliers(fit)
    warnings = [
        f"{name(index)} at {format_pressure(fit.p[index])} is an outlier: it lies "
        f"{deviation * 1e6:+.3g} ppm from the curve of the other points. "
        "Check it, and exclude it if you find a reason."
        for index, deviation in outliers.items()
    ]
    sound = np.ones(fit.n, dtype=bool)
    sound[list(outliers)] = False
    repeats = _repeats(levels, references or [None] * fit.n)
    found = (_structure(fit, sound, levels, repeats), _chi_squared(fit), _coverage(levels))
    return warnings + [warning for warning in found if warning]


def pressure_levels(p: Array) -> list[list[int]]:
    """The points of each nominal pressure."""
    levels: list[list[int]] = []
    size = np.abs(p)
    for index in np.argsort(size).tolist():
        if levels and size[index] <= size[levels[-1][0]] * (1 + SAME_PRESSURE):
            levels[-1].append(index)
        else:
            levels.append([index])
    return levels


def offset_of(fit: Fit, members: NDArray[np.bool_]) -> tuple[Array, float] | None:
    """How far some points lie from the curve of the others, if they share its shape.

    The offset is the residuals times the weights that are returned, with its type A uncertainty.
    None where the curve could follow it, or nothing is left to judge it by.
    """
    weights, span = fit.design.weights, _span(_columns(fit))
    column, values = members * weights, fit.residuals * weights
    free = column - span @ (span.T @ column)
    if fit.dof < 2 or free @ free < 1e-9 * (column @ column):
        return None
    variance = _variance(np.column_stack([span, column]), values)
    return free * weights / (free @ free), math.sqrt(variance / (free @ free))


def _repeats(levels: list[list[int]], references: Sequence[Hashable]) -> Array:
    """For each point, how often its pressure had been measured before against its reference."""
    repeats = np.zeros(len(references))
    for members in levels:
        seen: Counter[Hashable] = Counter()
        for index in sorted(members):
            repeats[index] = seen[references[index]]
            seen[references[index]] += 1
    return repeats


def _columns(fit: Fit) -> Array:
    """The free terms, weighted. With a given b1 the constant term is 1 + b1 p."""
    columns = fit.design.powers[:, list(fit.options.terms)]
    columns[:, 0] += (fit.options.b1 or 0.0) * fit.p
    return columns * fit.design.weights[:, None]


def _span(columns: Array) -> Array:
    """Orthonormal columns that can follow whatever the given columns can."""
    vectors, sizes, _ = np.linalg.svd(
        columns / np.linalg.norm(columns, axis=0), full_matrices=False
    )
    span: Array = vectors[:, sizes > 1e-9]
    return span


def _further_terms(fit: Fit) -> dict[str, Array]:
    """The shapes that the user could add to the fit, each under what it says of the residuals."""
    terms, x = fit.options.terms, fit.p / np.abs(fit.p).max()
    shapes: dict[str, Array] = {}
    if LINEAR not in terms:
        given = fit.options.b1 is not None
        advice = "Check the b1 that the fit was given." if given else "Try the linear model."
        shapes[f"they slope with pressure. {advice}"] = x[:, None]
    if SQUARE not in terms:
        shapes["they bend. Try the quadratic model."] = np.column_stack([x, x**2])
    if INVERSE not in terms and fit.options.tare == "none":
        shapes[_TARE] = 1 / x[:, None]
    return shapes


def _variance(columns: Array, values: Array) -> float:
    span = _span(columns)
    residuals = values - span @ (span.T @ values)
    dof = len(values) - span.shape[1]
    return float(residuals @ residuals) / dof if dof else math.inf


def _outliers(fit: Fit) -> dict[int, float]:
    """Points that the others cannot account for, with their relative deviations.

    Each is judged by its externally studentized residual, with Bonferroni's allowance for the
    number of points. The worst few are set aside in turn, so that two cannot hide each other.
    """
    from scipy.special import stdtr

    columns, weights = _columns(fit), fit.design.weights
    kept = np.arange(fit.n)
    rounds = min(1 + fit.dof // 8, 3)
    suspects: dict[int, float] = {}
    outliers: dict[int, float] = {}
    values = fit.residuals * weights
    for _ in range(rounds):
        span = _span(columns[kept])
        dof = len(kept) - span.shape[1] - 1
        if dof < 1:
            break
        residuals = values[kept] - span @ (span.T @ values[kept])
        freedom = 1 - (span * span).sum(axis=1)
        # A point that alone fixes a term has no residual, and cannot be judged.
        freedom[freedom < 1e-9] = math.inf
        gains = residuals**2 / freedom
        worst = int(gains.argmax())
        index = int(kept[worst])
        suspects[index] = float(residuals[worst] / freedom[worst] / weights[index])
        if abs(suspects[index]) < NEGLIGIBLE:
            break
        variance = max((residuals @ residuals - gains[worst]) / dof, 1e-12 * gains[worst])
        chance = 2 * len(kept) * stdtr(dof, -math.sqrt(gains[worst] / variance))
        if chance < FALSE_ALARM / rounds:
            outliers = dict(suspects)
        kept = np.delete(kept, worst)
    if outliers:
        # Points that one more term explains as well are structure.
        without = _variance(
            *(np.delete(part, list(outliers), axis=0) for part in (columns, values))
        )
        for shape in _further_terms(fit).values():
            if _variance(np.hstack([columns, shape * weights[:, None]]), values) <= without:
                return {}
    return outliers


def _structure(
    fit: Fit, sound: NDArray[np.bool_], levels: list[list[int]], repeats: Array
) -> str | None:
    """F tests of the residuals against each shape that the model lacks."""
    from scipy.special import fdtrc

    remedies, x = _further_terms(fit), fit.p / np.abs(fit.p).max()
    unknown = "they follow a curve that no model has. Check the loads at each pressure."
    shapes = {**remedies, unknown: np.column_stack([x, x**2, x**3])}
    if repeats[sound].any():
        shapes[_CREEP] = repeats[:, None]
    weights = fit.design.weights[sound]
    values = fit.residuals[sound] * weights
    own = _columns(fit)[sound]
    span = _span(own)
    values = values - span @ (span.T @ values)
    tests: list[tuple[float, str]] = []

    def test(pattern: Array, further: int, finding: str) -> None:
        dof = len(values) - span.shape[1] - further
        if further > 0 and dof > 0 and np.abs(pattern / weights).max() >= NEGLIGIBLE:
            gain, left = pattern @ pattern, (values - pattern) @ (values - pattern)
            ratio = gain / further / max(left / dof, 1e-12 * gain)
            tests.append((float(fdtrc(further, dof, ratio)), finding))

    for finding, shape in shapes.items():
        richer = _span(np.hstack([own, shape[sound] * weights[:, None]]))
        test(richer @ (richer.T @ values), richer.shape[1] - span.shape[1], finding)

    level = np.empty(fit.n, dtype=int)
    for number, members in enumerate(levels):
        level[members] = number
    level = np.unique(level[sound], return_inverse=True)[1]
    means = np.bincount(level, values * weights) / np.bincount(level, weights**2)
    test(
        means[level] * weights,
        len(means) - span.shape[1],
        "repeats agree better with each other than with the curve. Check the pieces of each load.",
    )
    significant = [found for found in tests if found[0] < FALSE_ALARM / len(tests)]
    if not significant:
        return None
    # A shape that the user can add to the fit is the more useful finding.
    curable = [found for found in significant if found[1] in remedies]
    best, *others = (finding for _, finding in sorted(curable or significant))
    # Over a narrow range 1/p looks like a slope or a bend, and only the bench can tell which it is.
    rival = f" Or else {others[0]}" if others and best == _TARE else ""
    creeps = best != _CREEP and any(finding == _CREEP for _, finding in significant)
    creep = f" Also, {_CREEP}" if creeps else ""
    return f"The residuals show structure: {best}{rival}{creep}"


def _chi_squared(fit: Fit) -> str | None:
    probability = fit.chi2_probability
    if probability is None or probability >= SIGNIFICANCE:
        return None
    return (
        f"The χ² test fails: {fit.chi2:.4g} for {fit.dof} degrees of freedom. The points scatter "
        f"{math.sqrt(fit.squares / fit.dof):.2g} times as much as their u_rel allows, so type A is "
        "too small. Check u_rel and the model, or fit without weights."
    )


def _coverage(levels: list[list[int]]) -> str | None:
    repeated = sum(len(members) >= LEAST_SERIES for members in levels)
    if repeated >= LEAST_PRESSURES:
        return None
    return (
        f"EURAMET cg-3 asks for at least {LEAST_SERIES} series of {LEAST_PRESSURES} points each. "
        f"This fit has {counted(len(levels), 'pressure')}, {repeated} of them measured "
        f"{LEAST_SERIES} times or more."
    )
