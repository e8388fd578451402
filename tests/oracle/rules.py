"""One link of a chain on GTC: the fit, and what it inherits. Shares no code with the product.

A curve is four coefficients, of 1/p, 1, p and p². A value has a curve of floats for its area, and
a curve of GTC's uncertain numbers for its relative error. GTC alone keeps track of correlation.
"""

from dataclasses import dataclass, field, replace
from math import sqrt

import GTC
import numpy as np
from scipy import stats

INVERSE, CONSTANT, LINEAR, SQUARE = range(4)
MODELS = {"constant": [CONSTANT], "linear": [CONSTANT, LINEAR], "quadratic": [1, 2, 3]}
UNIT = np.eye(4)


def powers(p):
    return np.asarray(p, dtype=float)[..., None] ** np.array([-1, 0, 1, 2])


def no_error():
    return np.zeros(4, dtype=object)


def error_along(shape, source):
    return np.array([float(size) * source if size else 0.0 for size in shape], dtype=object)


def combine(weights, errors):
    """A matrix of floats times a vector of uncertain numbers."""
    sums = [sum(w * e for w, e in zip(row, errors, strict=True) if w) for row in weights.tolist()]
    return np.array(sums, dtype=object)


@dataclass(frozen=True)
class Value:
    """`causes` names every record that it rests on, and `holds` how much it has of each shift."""

    curve: np.ndarray
    error: np.ndarray
    causes: frozenset = frozenset()
    holds: dict = field(default_factory=dict)

    def area(self, p):
        return powers(p) @ self.curve

    def error_at(self, p):
        return combine(powers([p]), self.error)[0]

    def u_rel(self, p):
        return GTC.uncertainty(self.error_at(p))

    def scaled(self, factor, error, *causes):
        """Times `factor`, with one more error that is the same at all pressures."""
        more = error_along(UNIT[CONSTANT], error)
        return replace(
            self,
            curve=self.curve * factor,
            error=self.error + more,
            causes=self.causes | set(causes),
        )


class Sources(dict):
    """Independent errors of unit size, made when first named."""

    def __missing__(self, name):
        self[name] = GTC.ureal(0, 1, label=str(name))
        return self[name]

    def of_expression(self, expression, own_name, group):
        size = {c: expression.get(c, 0) / expression["k"] for c in ("c1", "c2", "c3", "c4")}
        shapes = {
            "c1": UNIT[INVERSE],
            "c2": UNIT[CONSTANT],
            "c3": UNIT[LINEAR] - expression.get("p_ave", 0) * UNIT[CONSTANT],
            "c4": UNIT[LINEAR],
        }
        name = ("group", group) if group else own_name
        sign = expression.get("sign", 1)
        return sum(error_along(sign * size[c] * shapes[c], self[name, c]) for c in shapes)


def stated_curve(entry):
    return entry["a0"] * np.array([0, 1, entry.get("b1", 0), entry.get("b2", 0)])


@dataclass(frozen=True)
class Point:
    p: float
    ratio: float
    u_rel: float | None
    reference: Value


class LeastSquares:
    """The areas at `points`, fitted as a sum of the curves in `terms`."""

    def __init__(self, points, terms, weighted):
        self.p = np.array([point.p for point in points])
        self.areas = np.array([point.ratio * point.reference.area(point.p) for point in points])
        self.weighted = weighted
        self.u = np.array([point.u_rel if weighted else 1.0 for point in points])
        # Scatter is relative, so it grows with a b1 that is known beforehand.
        self.u = self.u * (powers(self.p) @ terms[0])
        design = powers(self.p) @ terms.T / self.u[:, None]
        norms = np.linalg.norm(design, axis=0)
        # Takes numbers at the points, each over its u, to the curve that fits them.
        self.solution = terms.T @ (np.linalg.pinv(design / norms) / norms[:, None])
        self.weights = self.solution / self.u
        self.curve = self.weights @ self.areas
        residuals = (self.areas - powers(self.p) @ self.curve) / self.curve[CONSTANT]
        self.squares = np.sum((residuals / self.u) ** 2)
        self.dof = len(points) - len(terms)

    def type_a(self, kind, sources, name):
        """Each point has an error of its own, of the size that is stated or that is seen."""
        scatter = 1.0 if self.weighted else sqrt(self.squares / self.dof)
        if kind == "single":
            scatter *= sqrt(len(self.p))
        return combine(self.solution * scatter, [sources[name, i] for i in range(len(self.p))])

    def passed(self, points, shapes):
        """What the fit makes of those shapes of the references' errors."""
        kept = UNIT[shapes].sum(axis=0)
        at_points = [combine(powers([q.p]) * kept, q.reference.error)[0] for q in points]
        return combine(self.weights, at_points)

    def carried(self, points, shapes):
        """Those shapes as they are, each reference with its share of the points."""
        error = no_error()
        for shape in shapes:
            error[shape] = sum(q.reference.error[shape] for q in points) / len(points)
        return error


def simplest_model(entry, points):
    """The first model that no richer one beats in an F test at 5 %."""
    tare = [INVERSE] if entry.get("tare") == "fit" else []
    weighted = entry.get("weighted", False)
    fits = [LeastSquares(points, UNIT[free + tare], weighted) for free in MODELS.values()]

    def beats(rich, simple):
        extra = simple.dof - rich.dof
        f = (simple.squares - rich.squares) / extra / (rich.squares / rich.dof)
        return stats.f.sf(f, extra, rich.dof) < 0.05

    return next(
        model
        for i, model in enumerate(MODELS)
        if not any(beats(rich, fits[i]) for rich in fits[i + 1 :])
    )


def calibrate(entry, points, distortion_points, sources):
    """The value that a calibration gives its gauge."""
    name, weighted = entry["id"], entry.get("weighted", False)
    type_a = None if "reported" in entry else entry.get("type_a", "mean")
    free = MODELS[entry["model"]] + ([INVERSE] if entry.get("tare") == "fit" else [])

    b1 = None
    if distortion_points:
        line = LeastSquares(distortion_points, UNIT[[CONSTANT, LINEAR]], weighted)
        b1 = line.curve[LINEAR] / line.curve[CONSTANT]
        b1_error = line.passed(distortion_points, [CONSTANT, LINEAR, SQUARE])[LINEAR]
        if type_a:
            b1_error += line.type_a(type_a, sources, (name, "distortion"))[LINEAR]
    elif "b1" in entry:
        b1, b1_error = entry["b1"]["value"], entry["b1"]["u"] * sources[name, "b1"]

    if b1 is None:
        terms, through = UNIT[free], free
    else:
        free = [shape for shape in free if shape != LINEAR]
        terms, through = UNIT[free], sorted({*free, LINEAR, SQUARE})
        terms[0, LINEAR] = b1

    fit = LeastSquares(points, terms, weighted)
    error = fit.passed(points, through)
    error += fit.carried(points, [shape for shape in range(4) if shape not in through])
    if b1 is not None:
        error += error_along(UNIT[LINEAR] - fit.weights @ fit.p, b1_error)
    if type_a:
        error += fit.type_a(type_a, sources, (name, "area"))
    if entry.get("tare") == "uncertainty":
        second = LeastSquares(points, np.vstack([terms, UNIT[INVERSE]]), weighted)
        size = abs(second.curve[INVERSE]) / fit.curve[CONSTANT] / sqrt(3)
        error += error_along(size * UNIT[INVERSE], sources[name, "tare"])
    for i, component in enumerate(entry.get("components", [])):
        error += sources.of_expression(component, (name, i), component.get("correlation_group"))
    causes = [point.reference.causes for point in points + distortion_points]
    holds = {
        shift: np.average([q.reference.holds.get(shift, 0) for q in points], weights=fit.u**-2)
        for point in points
        for shift in point.reference.holds
    }
    return Value(fit.curve, error, frozenset({name}.union(*causes)), holds)
