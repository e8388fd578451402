"""The pressures that a deadweight tester's weights make, against the values marked on them.

They are worked out here alone. The answer, the page and certificates show them.
"""

from dataclasses import dataclass

import numpy as np

from pressure_scale.errors import InvalidError, at
from pressure_scale.formats.certificates.capability import CAPABILITY_K, coverage, floor
from pressure_scale.formats.certificates.rounding import rounded_uncertainty
from pressure_scale.journal.context import Context
from pressure_scale.journal.state import State
from pressure_scale.metrology.balance import Balance
from pressure_scale.metrology.decisions import worst
from pressure_scale.metrology.indications import STANDARD_GRAVITY
from pressure_scale.metrology.marked_weights import combinations, uncertainties
from pressure_scale.metrology.masses import CONVENTIONAL_AIR, Loads, Weighing
from pressure_scale.metrology.terms import ZERO
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.bench.conditions import check_surroundings, piston_of
from pressure_scale.operations.bench.mass_sets import marks_of
from pressure_scale.operations.calibrating.judging import Judge
from pressure_scale.operations.calibrating.laboratory_rules import laboratory_of, scope_of
from pressure_scale.records.base import as_stored
from pressure_scale.records.bench import Fluid, InAir, Surroundings
from pressure_scale.records.crossfloats import Crossfloat
from pressure_scale.records.decisions import rule_of
from pressure_scale.records.marked_weights import StoredTester
from pressure_scale.records.values import Measured
from pressure_scale.scale import fallbacks, mass_sets
from pressure_scale.scale.events import Calibration, Event
from pressure_scale.scale.gauge_status import expired
from pressure_scale.scale.measurements.conditions import conditions_of
from pressure_scale.scale.measurements.terms import known_area
from pressure_scale.scale.time import end_of
from pressure_scale.scale.value import Value
from pressure_scale.schemas.marked_weights import (
    MarkedLoad,
    MarkedWeights,
    MarkedWeightsOfGauge,
    MarkedWeightsRequest,
)

# Gravity differs by 0.5 % over the earth, so a larger error is a wrong unit or a wrong piston.
_MOST_ERROR = 0.02
_RANGE_GRACE = 1.02


def crossfloats_of(state: State, source: Event | None) -> list[Crossfloat]:
    """Those that gave a gauge its area. A stated value has none."""
    if not isinstance(source, Calibration):
        return []
    return [one for one in state.by_seq(source.seq).entry.crossfloats if one.transfers == "area"]


def mass_set_for(request: StoredTester, crossfloats: list[Crossfloat]) -> str:
    used = {one.mass_sets.test for one in crossfloats if one.mass_sets}
    if request.mass_set is None and len(used) != 1:
        raise InvalidError("The calibration does not tell the tester's set. Name it.", "mass_set")
    return request.mass_set or used.pop()


def _fluid_for(request: StoredTester, crossfloats: list[Crossfloat]) -> Fluid | None:
    fluids = [one.fluid for one in crossfloats if one.fluid]
    agreed = fluids and all(one == fluids[0] for one in fluids)
    return request.fluid or (fluids[0] if agreed else None)


@dataclass(frozen=True)
class Tester:
    """A gauge with a value of its area, and a weighing of its own weights."""

    state: State
    gauge: str
    value: Value
    mass_events: tuple[Event, ...]
    marks: dict[str, float]
    crossfloats: list[Crossfloat]

    def judged(self, request: StoredTester) -> tuple[MarkedWeights, list[str]]:
        """With warnings for the laboratory."""
        gauge, weighing = self.state.scale.gauge(self.gauge), mass_sets.corrected(self.mass_events)
        marks = self.marks
        with at("mass_set"):
            groups, warnings = _groups(weighing, marks, gauge.high)
        kinds = [kind for kind, _ in groups]
        loads = Loads.of(weighing, [pieces for _, pieces in groups], [0.0] * len(groups))
        balance = self._balance(request, loads)
        made = balance.pressures(self.value.area)
        combined = combinations(kinds.count("weight"), "full" in kinds)
        known = known_area(balance, made, self.value.area, self.value.sources)
        found = uncertainties(made.terms, known, combined)
        dof = min(dof for _, dof in found)
        rule, share = rule_of(request.decision_rule), request.accuracy_class or gauge.tolerance
        rule, share = (rule, share) if rule and share else (None, None)
        judge = Judge(rule, coverage(dof), dof)
        scope = scope_of(laboratory_of(self.state), "pressure", gauge.medium, "gauge")
        pressures, masses, volumes = (combined @ one for one in (made.p, loads.mass, loads.volume))
        # A weight's pressure is no better, as a fraction, than the pressure at which it floats.
        least = CAPABILITY_K * floor(scope.capabilities, made.p) * pressures
        rows = []
        for index, (kind, pieces) in enumerate(groups):
            marked, p, u = (
                sum(marks.get(id, 0.0) for id in pieces),
                pressures[index],
                found[index][0],
            )
            stated = float(rounded_uncertainty(float(judge.k) * u, least[index]))
            tolerance = share and share * marked
            rows.append(
                MarkedLoad(
                    kind=kind,
                    pieces=pieces,
                    marked=marked,
                    p=p,
                    error=marked - p,
                    u=u,
                    U=stated,
                    mass=masses[index],
                    density=masses[index] / volumes[index],
                    at_capability=bool(least[index] > float(judge.k) * u),
                    in_scope=scope.holds(float(made.p[index])),
                    extrapolated=self.value.extrapolated(float(made.p[index])),
                    tolerance=tolerance,
                    **judge(float(marked - p), stated, tolerance),
                )
            )
        conditions = balance.conditions
        result = MarkedWeights(
            mass_set=weighing.mass_set,
            weighed=self.mass_events[0].date,
            gravity=conditions.gravity.value,
            temperature=balance.temperature[0],
            air_density=conditions.air_density[0],
            surface_tension=conditions.fluid.surface_tension.value
            if balance.piston.wetted
            else None,
            k=float(judge.k),
            loads=rows,
            accuracy_class=share,
            decision_rule=judge.applied,
            conformity=worst(row.conformity for row in rows),
        )
        return result, warnings + _implausible(rows)

    def _balance(self, request: StoredTester, loads: Loads) -> Balance:
        piston, count = piston_of(self.state, self.gauge), len(loads.trim)
        temperature = piston.t_ref if request.temperature is None else request.temperature
        with at("temperature"):
            self.state.scale.gauge(self.gauge).expansion(temperature)
        around = Surroundings(fluid=_fluid_for(request, self.crossfloats))
        check_surroundings(around, "gauge", [piston], None)
        gravity = Measured(value=request.gravity or STANDARD_GRAVITY)
        air = [InAir(air_density=request.air_density or CONVENTIONAL_AIR)] * count
        conditions = conditions_of("request", around, "gauge", gravity, air)
        return Balance(
            piston, loads, np.full(count, temperature), conditions, np.zeros(count), ZERO
        )


def _groups(
    weighing: Weighing, marks: dict[str, float], high: float
) -> tuple[list[tuple[str, list[str]]], list[str]]:
    """The pieces of each result by its kind, and warnings of what is left out."""
    if not marks:
        raise InvalidError(
            f"No piece of {weighing.mass_set} has a marked pressure on that date. Give its table "
            "a column marked_pressure."
        )
    carrier = [piece.id for piece in weighing.pieces if piece.always_loaded]
    if marks.keys().isdisjoint(carrier):
        raise InvalidError(
            f"{weighing.mass_set} has no marked carrier. Make the piston and carrier "
            "always_loaded, and give one of them the pressure that they make together."
        )
    loose = [piece.id for piece in weighing.pieces if not piece.always_loaded]
    weights = [id for id in loose if id in marks]
    groups, warnings = [("carrier", carrier), *(("weight", [id]) for id in weights)], []
    if unmarked := [id for id in loose if id not in marks]:
        warnings.append(f"These pieces have no mark, and are left out: {', '.join(unmarked[:20])}.")
    # The area changes with pressure, so the weights together do not make the sum of their own.
    whole, stacked = sum(marks.get(id, 0.0) for id in carrier), []
    for id in sorted(weights, key=lambda id: -marks[id]):
        if whole + marks[id] <= high * _RANGE_GRACE:
            whole += marks[id]
            stacked.append(id)
    if len(stacked) > 1:
        groups.append(("full", carrier + [id for id in weights if id in stacked]))
    if len(stacked) < len(weights):
        warnings.append(
            f"Together the weights exceed the range. The full load is {format_pressure(whole)}."
        )
    return groups, warnings


def _implausible(rows: list[MarkedLoad]) -> list[str]:
    far = [row for row in rows if row.kind != "full" and abs(row.error) > _MOST_ERROR * row.marked]
    if not far:
        return []
    names = ", ".join(id for row in far[:20] for id in row.pieces)
    return [
        f"These are over {_MOST_ERROR * 100:g} % from their marked pressure: {names}. Check its "
        "unit, and that the marks are for this piston."
    ]


def get_marked_weights(
    context: Context, id: str, sent: MarkedWeightsRequest
) -> MarkedWeightsOfGauge:
    gauge, scale, position = context.gauge(id), context.scale, end_of(context.as_of)
    value, request = scale.on(gauge.id, context.as_of), as_stored(sent, StoredTester)
    in_force = scale.history(gauge.id).in_force_at(position)
    crossfloats = crossfloats_of(context.state, in_force.determination if in_force else None)
    mass_set = mass_set_for(request, crossfloats)
    with at("mass_set"):
        events = mass_sets.required(scale, mass_set, position)
    marks = marks_of(context.state, events[0])
    tester = Tester(context.state, gauge.id, value, events, marks, crossfloats)
    result, warnings = tester.judged(request)
    warnings += expired(scale, gauge.id, position)
    warnings += map(str, fallbacks.of_gauge(scale, gauge.id, position))
    return MarkedWeightsOfGauge(
        **dict(result),
        as_of=context.as_of,
        revision=context.state.revision,
        gauge=gauge.id,
        warnings=warnings,
    )
