"""Using a gauge: the pressure that a load makes, and the load for a pressure."""

from dataclasses import dataclass, replace

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.context import Context
from pressure_scale.metrology.balance import Balance, Conditions, Piston
from pressure_scale.metrology.equation_budget import combined, rows_at
from pressure_scale.metrology.loading import choose_load
from pressure_scale.metrology.manometers import stated_terms
from pressure_scale.metrology.masses import Loads, Weighing
from pressure_scale.metrology.sources import NO_SOURCES, Sources
from pressure_scale.metrology.terms import merged
from pressure_scale.operations.bench.budgets import budgeted
from pressure_scale.operations.bench.conditions import (
    check_air,
    check_load,
    check_piston,
    check_surroundings,
    piston_of,
    trim_warnings,
)
from pressure_scale.operations.gauges.expressions import check_components
from pressure_scale.operations.stability.forecasts import warnings_on
from pressure_scale.records.base import as_stored
from pressure_scale.records.bench import InAir, Load, PistonState, Surroundings
from pressure_scale.records.values import Component, Measured
from pressure_scale.scale import fallbacks, mass_sets
from pressure_scale.scale.events import Gauge
from pressure_scale.scale.gauge_status import expired, out_of_service
from pressure_scale.scale.measurements.conditions import (
    conditions_of,
    given,
    residuals,
    temperatures,
)
from pressure_scale.scale.measurements.terms import component_terms, known_area
from pressure_scale.scale.stability.outlook import outlook
from pressure_scale.scale.time import end_of
from pressure_scale.scale.value import Value
from pressure_scale.schemas.pressures import GeneratedPressure, LoadRequest, PressureRequest

ORIGIN = "request"


class _Setting(Surroundings, frozen=True, kw_only=True):
    """A request's conditions, in the types that a record's have."""

    gravity: Measured
    tilt: Measured | None
    gauge_above_target: Measured | None
    components: list[Component]


@dataclass(frozen=True)
class _Use:
    """A gauge as a request sets it up, ready for any load."""

    context: Context
    request: PressureRequest | LoadRequest
    setting: _Setting
    state: PistonState
    gauge: Gauge
    value: Value
    piston: Piston
    weighing: Weighing
    conditions: Conditions
    warnings: list[str]
    stability: Sources = NO_SOURCES
    """Kept apart from the value's sources, to be a row of its own."""

    @classmethod
    def of(cls, context: Context, id: str, request: PressureRequest | LoadRequest) -> "_Use":
        gauge, mode, scale = context.gauge(id), request.mode, context.scale
        value, piston = (
            scale.on(id, context.as_of, mode == "absolute"),
            piston_of(context.state, id),
        )
        with at("mass_set"):
            events = mass_sets.required(scale, request.mass_set, end_of(context.as_of))
        setting, air = as_stored(request, _Setting), as_stored(request, InAir)
        state = as_stored(request, PistonState)
        check_air(air, mode)
        check_piston(context.state, id, state, mode)
        check_components(setting.components, gauge)
        warnings = check_surroundings(setting, mode, [piston], setting.gauge_above_target)
        warnings += filter(None, [out_of_service(scale, id, end_of(context.as_of))])
        warnings += expired(scale, id, end_of(context.as_of))
        warnings += map(str, fallbacks.of_gauge(scale, id, end_of(context.as_of)))
        conditions = conditions_of(ORIGIN, setting, mode, setting.gravity, [air])
        weighing = mass_sets.corrected(events)
        return cls(
            context, request, setting, state, gauge, value, piston, weighing, conditions, warnings
        )

    def aged(self, p: float) -> "_Use":
        """With the stability that was asked for, as it is near this pressure."""
        if self.request.stability is None:
            return self
        scale, day = self.context.scale, self.context.as_of
        with at("stability"):
            ahead = outlook(scale, self.gauge.id, abs(p), day, self.request.stability)
        factor, sources = ahead.on(day)
        value, warnings = self.value.times(factor, NO_SOURCES), warnings_on(ahead, day)
        return replace(self, value=value, stability=sources, warnings=self.warnings + warnings)

    def balance(self, loads: Loads) -> Balance:
        state, tilt = [self.state], given(self.setting.tilt)
        return Balance(
            self.piston, loads, temperatures(state), self.conditions, residuals(state), tilt
        )

    def pressure_of(self, loads: Loads) -> float:
        at_gauge = self.balance(loads).pressures(self.value.area)
        return float(at_gauge.lower_by(given(self.setting.gauge_above_target)).p[0])

    def answer(self, loads: Loads) -> GeneratedPressure:
        request, setting, balance = self.request, self.setting, self.balance(loads)
        at_gauge = balance.pressures(self.value.area)
        size = abs(float(at_gauge.p[0]))
        with at("pieces"):
            self.gauge.check_pressure(size)
        made = at_gauge.lower_by(given(setting.gauge_above_target))
        p = float(made.p[0])
        if p * self.conditions.sign <= 0:
            raise InvalidError("The head takes up all of the pressure.", "gauge_above_target")
        components = component_terms(setting.components, at_gauge)
        terms = merged([*made.terms, *components, *stated_terms(self.stability, at_gauge.p)])
        rows = rows_at(terms, known_area(balance, at_gauge, self.value.area, self.value.sources), 0)
        u, trim = combined(rows)[0], float(loads.trim[0])
        warnings = self.warnings + trim_warnings([trim])
        if extrapolated := self.value.extrapolated(size):
            warnings.append(f"{self.gauge.id} was not calibrated at this pressure.")
        on_piston = zip(self.weighing.pieces, loads.loaded[0], strict=True)
        return GeneratedPressure(
            **budgeted(rows),
            as_of=self.context.as_of,
            revision=self.context.state.revision,
            gauge=self.gauge.id,
            mode=request.mode,
            p=p,
            u=u,
            u_rel=u / abs(p),
            pieces=[piece.id for piece, loaded in on_piston if loaded],
            trim=trim,
            mass=loads.mass[0],
            area=self.value.at(size),
            air_density=self.conditions.air_density[0],
            head=p - at_gauge.p[0],
            extrapolated=extrapolated,
            warnings=warnings,
        )


def get_pressure(context: Context, id: str, request: PressureRequest) -> GeneratedPressure:
    use = _Use.of(context, id, request)
    check_load(context.state, id, as_stored(request, Load), use.weighing, request.mode)
    loads = Loads.of(use.weighing, [request.pieces], [request.trim])
    return use.aged(use.pressure_of(loads)).answer(loads)


def get_load(context: Context, id: str, request: LoadRequest) -> GeneratedPressure:
    use = _Use.of(context, id, request).aged(request.p)
    with at("p"):
        if request.p * use.conditions.sign <= 0:
            raise InvalidError("It is negative in negative-gauge mode, and positive otherwise.")
        use.gauge.check_pressure(abs(request.p))
        rough = abs(request.p) * use.value.area.a0 / request.gravity.value
        air_density = float(use.conditions.air_density[0])
        loads = choose_load(
            use.weighing, request.p, rough, air_density, use.pressure_of, request.trim_step
        )
    return use.answer(loads)
