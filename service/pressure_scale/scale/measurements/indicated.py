"""A calibration by pressure, worked out on one value of its reference."""

import math
from dataclasses import dataclass, replace

import numpy as np

from pressure_scale.errors import at
from pressure_scale.metrology.balance import Pressures
from pressure_scale.metrology.crossfloat import balanced
from pressure_scale.metrology.curves import Area, Array, basis
from pressure_scale.metrology.equation_budget import EquationRow, KnownArea, combined
from pressure_scale.metrology.fit import FitOptions, Model
from pressure_scale.metrology.indications import (
    ErrorFit,
    at_stated_conditions,
    fit_errors,
)
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.masses import CONVENTIONAL_DENSITY
from pressure_scale.metrology.response import Response, Series
from pressure_scale.metrology.sources import NO_SOURCES, Effect, Sources
from pressure_scale.metrology.steps import (
    Step,
    by_scatter,
    by_series,
    zero_deviation,
    zero_readings,
)
from pressure_scale.metrology.terms import Term, merged, own_source
from pressure_scale.records.bench import Tilts
from pressure_scale.records.pressure_calibrations import (
    Evaluation,
    PressureCalibrationRecord,
    StoredPressureCalibration,
)
from pressure_scale.scale.events import Calibration, Event
from pressure_scale.scale.measurements.apparatus import Apparatus, mass_set_subjects
from pressure_scale.scale.measurements.conditions import (
    balance_of,
    conditions_of,
    given,
    residuals,
    temperatures,
)
from pressure_scale.scale.measurements.crossfloats import uses_of
from pressure_scale.scale.measurements.methods import RecordedMethod
from pressure_scale.scale.measurements.observations import present
from pressure_scale.scale.measurements.terms import component_terms, known_area
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale


@dataclass(frozen=True, eq=False)
class Indicated:
    """The arrays hold the observations that are neither vented nor excluded."""

    entry: StoredPressureCalibration
    evaluation: Evaluation
    origin: str
    loaded: list[int]
    """The observation that each element of the arrays stands for."""
    at_reference: Array
    p: Array
    terms: tuple[Term, ...]
    known: KnownArea

    @classmethod
    def of(
        cls,
        entry: StoredPressureCalibration,
        evaluation: Evaluation,
        apparatus: Apparatus,
        area: Area,
        sources: Sources,
    ) -> "Indicated":
        loaded = [
            i for i, one in enumerate(entry.observations) if one.reference and not one.excluded
        ]
        observations, tilt = [entry.observations[i] for i in loaded], entry.tilt or Tilts()
        densities = apparatus.gas_densities.get("0")
        conditions = conditions_of(
            apparatus.origin,
            entry,
            entry.mode,
            entry.gravity,
            observations,
            densities,
            apparatus.usual_air,
        )
        balance = balance_of(
            apparatus.pistons[entry.reference],
            apparatus.weighings[entry.mass_set],
            present([one.reference for one in observations]),
            conditions,
            tilt.reference,
        )
        at_gauge = balance.pressures(area)
        apparatus.keep("0", at_gauge.line)
        known = known_area(balance, at_gauge, area, sources)
        dp = np.array([one.dp for one in observations])
        made: Pressures = balanced(
            at_gauge, given(entry.reference_above_test), dp, given(entry.u_equilibrium)
        )
        if entry.method == "balance":
            states = present([one.test for one in observations])
            made, factor = at_stated_conditions(
                made,
                apparatus.pistons[entry.gauge],
                temperatures(states),
                residuals(states),
                given(tilt.test),
                evaluation.stated_gravity,
                entry.weights_density or CONVENTIONAL_DENSITY,
            )
            known = replace(known, leverage=known.leverage * factor)
        terms = merged([*made.terms, *component_terms(entry.components, at_gauge)])
        return cls(entry, evaluation, apparatus.origin, loaded, at_gauge.p, made.p, terms, known)

    @lazy
    def groups(self) -> list[list[int]]:
        """The observations of each point: a transducer's one by one, a balance's by reading."""
        groups: dict[float, list[int]] = {}
        for index, one in enumerate(self.entry.observations):
            if not one.excluded:
                key = one.reading if self.entry.method == "balance" else index
                groups.setdefault(key, []).append(index)
        return list(groups.values())

    @lazy
    def pressures(self) -> Array:
        """By observation. A vented transducer is at 0."""
        pressures = np.zeros(len(self.entry.observations))
        pressures[self.loaded] = self.p
        return pressures

    @lazy
    def readings(self) -> Array:
        return np.array([one.reading for one in self.entry.observations])

    @property
    def vented(self) -> list[int]:
        observations = enumerate(self.entry.observations)
        return [index for index, one in observations if not (one.reference or one.excluded)]

    @lazy
    def zeros(self) -> dict[int, float]:
        """By observation, the zero reading that an evaluation by series takes off it."""
        series = self.evaluation.series or {}
        zeros = zero_readings(self.readings, self.vented, series) if series else {}
        return {index: zeros[number] for index, number in series.items() if zeros}

    @lazy
    def zeroed(self) -> Array:
        """The readings, less those zeros."""
        return self.readings - [self.zeros.get(index, 0.0) for index in range(len(self.readings))]

    @lazy
    def zero_deviation(self) -> float | None:
        series = self.evaluation.series
        return zero_deviation(self.readings, self.vented, series) if series else None

    @lazy
    def fit(self) -> ErrorFit | None:
        if self.entry.method == "balance":
            return None
        kept = [index for (index,) in self.groups]
        readings = self.zeroed[kept]
        with at("degree"):
            return fit_errors(readings, readings - self.pressures[kept], self.evaluation.degree)

    @lazy
    def steps(self) -> list[Step]:
        """What gets an error and an uncertainty of its own. Without stored steps, each point."""
        steps, series = self.evaluation.steps, self.evaluation.series
        if steps and series:
            return by_series(self.zeroed, self.pressures, steps, series)
        if steps:
            return by_scatter(self.readings, self.pressures, steps)
        return [
            Step(
                group,
                float(self.readings[group[0]]),
                float(self.pressures[group].mean()),
                *self._scatter(group),
            )
            for group in self.groups
        ]

    def _scatter(self, group: list[int]) -> tuple[float | None, float]:
        """The standard deviation of one observation (cg-3, 7.1.1), and its degrees of freedom."""
        if self.fit is not None:
            return self.fit.s, self.fit.dof
        if len(group) == 1:
            return None, math.inf
        return float(self.pressures[group].std(ddof=1)), len(group) - 1

    def own_rows(self, step: Step) -> list[EquationRow]:
        """What the instrument itself adds. Each width counts as a rectangular distribution."""
        origin, rows = self.origin, []
        if step.s:
            rows.append(EquationRow("type A", origin, "Pa", 0.0, step.s, "normal", 1.0, step.dof))
        widths = {
            "resolution": self.entry.resolution,
            "zero deviation": self.zero_deviation,
            "repeatability": step.repeatability,
            "reproducibility": step.reproducibility,
            "hysteresis": step.hysteresis,
        }
        return rows + [
            EquationRow(name, origin, "Pa", width, width / math.sqrt(12), "rectangular", 1.0)
            for name, width in widths.items()
            if width
        ]

    def response(self, issued: Array, curve: Array) -> Response:
        """For the scale to follow: the `issued` pressures over today's, which is 1 at first.

        It rises as the reference's area does, and so as the instrument's errors do. `curve` is the
        reference's, as this was worked out on it.
        """
        size = np.abs(self.p)
        own = np.zeros(len(self.entry.observations))
        for step in self.steps:
            own[step.observations] = combined(self.own_rows(step))[0]
        own, nothing = own[self.loaded], np.zeros_like(size)
        source = own_source(self.origin, "indication")
        parts = (nothing, own) if self.fit else (own / size, nothing)
        effects = [Effect(source, *parts)]
        for term in self.terms:
            effects.append(Effect(term.source, -term.scaled / self.p, -term.fixed * size / self.p))
        # Each point is taken twice, so that even the fewest leave the fit a degree of freedom.
        twice = [Effect(e.source, np.tile(e.relative, 2), np.tile(e.inverse, 2)) for e in effects]
        ratio = issued / self.p / (basis(size) @ curve)
        series = Series(0, np.tile(size, 2), np.tile(ratio, 2), effects=tuple(twice))
        return Response(self.origin, FitOptions(_richest_model(size)), (series,), 1, reported=True)


class PressureMethod(RecordedMethod[PressureCalibrationRecord]):
    """The measurements of a calibration by pressure."""

    __slots__ = ()

    def response(self, events: tuple[Event, ...]) -> Response | None:
        if isinstance(found := self.at_hand(events), Response):
            return found
        record, results = self.record, self.record.results
        apparatus = Apparatus.restored(record.origin, results.apparatus, events)
        if apparatus is None:
            return None
        curve = results.references[0].curve.terms
        indicated = Indicated.of(
            record.entry, results.evaluation, apparatus, Area.of(curve), NO_SOURCES
        )
        return indicated.response(np.array(results.pressures), curve)


def with_pressure_calibration(scale: Scale, record: PressureCalibrationRecord) -> Scale:
    results = record.results
    calibration = Calibration(
        **placing(record),
        references=uses_of(results),
        method=PressureMethod(record),
        low=results.span[0],
        high=results.span[1],
        mass_sets=mass_set_subjects(results.apparatus),
        defines=False,
        stands_in=True,
    )
    return scale.with_event(calibration)


def _richest_model(size: Array) -> Model:
    ordered = np.sort(size)
    steps = np.unique(np.round((ordered - ordered[0]) / (0.05 * ordered[-1])))
    return "constant" if len(steps) == 1 else "linear" if len(steps) < 5 else "quadratic"
