"""The findings of a calibration by pressure: EURAMET cg-3's method A (6.2), or a transducer."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

import numpy as np
from numpy.polynomial import polynomial

from pressure_scale.formats.certificates import content as units
from pressure_scale.formats.certificates.bench import Bench
from pressure_scale.formats.certificates.content import (
    Conformity,
    Findings,
    Judgement,
    Labels,
    Plot,
    Quantity,
    Section,
    Unit,
    term,
)
from pressure_scale.formats.certificates.customer_units import (
    pressure_in_words,
)
from pressure_scale.formats.certificates.equations import (
    SERIES_EQUATIONS,
    SERIES_LEGEND,
    conversion_equation,
    error_equation,
)
from pressure_scale.formats.certificates.language import (
    joined,
    say,
)
from pressure_scale.formats.certificates.rounding import (
    plain,
    rounded_uncertainty,
    rounded_up,
    significant,
    to_last_digit,
)
from pressure_scale.formats.certificates.verdicts import (
    count_sentence,
    judgement,
    rule_sentence,
    scope_columns,
    verdict_columns,
)
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.decisions import Rule
from pressure_scale.metrology.indications import STANDARD_GRAVITY
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.masses import CONVENTIONAL_DENSITY
from pressure_scale.schemas.pressure_calibrations import ErrorLimit, ErrorStep, PressureResult


@dataclass(frozen=True, eq=False)
class ErrorResult:
    """A calibration's result as the API gives it, and what the certificate says beside it."""

    method: str
    found: PressureResult
    procedure: tuple[str, ...]
    series: Mapping[int, int] = field(default_factory=dict)
    """By observation."""
    loads: Mapping[int, str] = field(default_factory=dict)
    """A balance's own weights, by observation."""
    resolution: float | None = None
    stated_gravity: float = STANDARD_GRAVITY
    weights_density: float = CONVENTIONAL_DENSITY

    @lazy
    def steps(self) -> list[ErrorStep]:
        """By rising pressure. A balance's and single readings are listed as they were made."""
        if self.method == "balance" or self.found.evaluation == "pooled":
            return sorted(self.found.steps, key=lambda step: step.observations[0])
        return self.found.steps

    def column(self, name: str) -> Array:
        """A field of the steps, with NaN where it was not measured."""
        return np.array([getattr(step, name) for step in self.steps], dtype=float)

    @lazy
    def k(self) -> Decimal:
        return plain(self.found.k) if self.found.k == 2 else significant(self.found.k, 3)

    @lazy
    def expanded(self) -> tuple[Decimal, ...]:
        return tuple(significant(step.U, 2) for step in self.steps)

    @lazy
    def unit(self) -> Unit:
        return units.pressure_unit(float(np.abs(self.column("reading")).max()))

    @lazy
    def judgement(self) -> Judgement | None:
        if (rule := _rule(self.found)) is None:
            return None
        return judgement(
            rule,
            [step.conformity for step in self.steps],
            [step.error for step in self.steps],
            [step.U for step in self.steps],
            [step.tolerance for step in self.steps],
        )

    def rounded(self, name: str) -> tuple[Decimal, ...]:
        return tuple(map(to_last_digit, self.column(name).tolist(), self.expanded))


def error_findings(result: ErrorResult, bench: Bench) -> Findings:
    found, guides = result.found, []
    if result.method == "balance":
        method = say("Generated pressure by crossfloat (EURAMET cg-3, method A)")
        guides, further = ["EURAMET cg-3"], _for_a_balance(result, bench)
    elif found.evaluation == "series":
        method = say("Error of indication by comparison with a pressure balance, after DKD-R 6-1")
        further = [_series(result), _polynomial(result), _readings(result)]
    else:
        method = say("Error of indication by comparison with a pressure balance")
        further = [_polynomial(result), *[_readings(result)] * (found.evaluation == "scatter")]
    conformity = None
    if found.conformity and result.judgement:
        conformity = Conformity(found.conformity, result.judgement.overall, _declaration(result))
    pressures = result.rounded("p")
    return Findings(
        method,
        (*guides, "ISO/IEC 17025"),
        result.procedure,
        bench.section(float(result.k)),
        (_errors(result), *further),
        result.k,
        calibrated_range=(min(pressures), max(pressures)),
        conformity=conformity,
        outside_scope=any(step.in_scope is False for step in result.steps),
    )


def _errors(result: ErrorResult) -> Section:
    steps, balance = result.steps, result.method == "balance"
    single = result.found.evaluation == "pooled"
    table: list[Quantity | Labels] = [
        Quantity(
            say("Nominal pressure")
            if balance
            else say("Reading")
            if single
            else say("Mean reading"),
            "x",
            "basic_measuredValue",
            result.unit,
            result.rounded("reading"),
        ),
        Quantity(
            say("Reference pressure") if single else say("Mean reference pressure"),
            'p_"r"',
            "basic_referenceValue",
            result.unit,
            result.rounded("p"),
        ),
    ]
    if result.found.evaluation == "scatter":
        deviations = result.rounded("s")
        table.append(
            Quantity(
                say("Standard deviation"), "s", term("standardDeviation"), units.PA, deviations
            )
        )
    errors, judged = result.rounded("error"), result.judgement
    table.append(
        Quantity(
            say("Error"), "e", "basic_measurementError", units.PA, errors, result.expanded, judged
        )
    )
    text = [
        say(
            "The error is the nominal pressure of the weights less the pressure that they generate."
        )
        if balance
        else say("The error is the reading less the reference pressure."),
        say("Its expanded uncertainty has the coverage factor k = {k}.", k=result.k),
    ]
    if result.found.zeroed:
        text.append(
            say(
                "The reading at zero that began each cycle is taken off, so the errors hold for an "
                "instrument that is zeroed before use."
            )
        )
    notes = []
    if any(step.at_capability for step in steps):
        notes.append(say("The uncertainty is raised to the laboratory's stated capability."))
    if judged:
        verdicts = [step.conformity for step in steps]
        table += verdict_columns(judged, units.PA, verdicts, [step.probability for step in steps])
        notes.append(_declaration(result))
    table += scope_columns([step.in_scope for step in steps])
    return Section(
        say("Result"),
        term("result"),
        (" ".join(text),),
        table=tuple(table),
        notes=tuple(notes),
        plot=_plot(result),
    )


def _rule(found: PressureResult) -> Rule | None:
    applied = found.decision_rule
    if applied is None or applied.kind == "none" or found.conformity is None:
        return None
    return Rule(applied.kind, applied.guard_band or 1.0)


def _declaration(result: ErrorResult) -> str:
    counted = count_sentence([step.conformity for step in result.steps])
    return f"{counted} {requirement_in_words(result.found)}"


def requirement_in_words(found: PressureResult) -> str:
    """The decision rule and the tolerance of a result that has a verdict."""
    rule = _rule(found)
    assert rule is not None
    assert found.tolerance is not None
    tolerance = say(
        "The tolerance is {limit}. Errors are judged before they are rounded.",
        limit=_limit_in_words(found.tolerance),
    )
    return f"{rule_sentence(rule)} {tolerance}"


def _limit_in_words(limit: ErrorLimit) -> str:
    parts = []
    if limit.of_reading:
        parts.append(say("{share:.6g} % of the reading", share=limit.of_reading * 100))
    if limit.of_span:
        parts.append(say("{share:.6g} % of the span", share=limit.of_span * 100))
    if limit.absolute:
        unit = units.pressure_unit(limit.absolute)
        parts.append(pressure_in_words(plain(limit.absolute, 7), unit))
    if limit.combine == "greater" and len(parts) > 1:
        return say("the greater of {limits}", limits=joined(parts))
    return " + ".join(parts) or "0"


def _series(result: ErrorResult) -> Section:
    table = [
        Quantity(say("Reference pressure"), 'p_"r"', term("step"), result.unit, result.rounded("p"))
    ]
    for title, name, symbol in (
        (say("Hysteresis"), "hysteresis", "h"),
        (say("Repeatability"), "repeatability", "b'"),
        (say("Reproducibility"), "reproducibility", "b"),
    ):
        if not np.isnan(result.column(name)).all():
            table.append(Quantity(title, symbol, term(name), units.PA, result.rounded(name)))
    quantities = []
    if (deviation := result.found.zero_deviation) is not None:
        stated = (to_last_digit(deviation, min(result.expanded)),)
        quantities.append(
            Quantity(say("Zero deviation"), "f_0", term("zeroDeviation"), units.PA, stated)
        )
    if result.resolution:
        digit = (plain(result.resolution, 6),)
        quantities.append(Quantity(say("Resolution"), "r", term("resolution"), units.PA, digit))
    return Section(
        say("Hysteresis and repeatability"),
        term("series"),
        (
            say(
                "Series 1, 3 and 5 rise, and 2, 4 and 6 fall. A rising series and the falling one "
                "after it are a cycle. At each step, with the errors of the single series,"
            ),
        ),
        SERIES_EQUATIONS,
        SERIES_LEGEND,
        tuple(quantities),
        tuple(table),
        (say("What was not measured is left out of these formulae."),),
    )


def _readings(result: ErrorResult) -> Section:
    points = result.found.points

    def rounded(name: str) -> tuple[Decimal, ...]:
        return tuple(
            to_last_digit(getattr(one, name), significant(one.U_stated, 2)) for one in points
        )

    table = [
        Quantity(say("Reading"), "x", term("reading"), result.unit, rounded("reading")),
        Quantity(say("Reference pressure"), 'p_"r"', term("pressure"), result.unit, rounded("p")),
        Quantity(
            say("Difference"), '(x - p_"r")', term("readingError"), units.PA, rounded("error")
        ),
    ]
    if result.series:
        numbers = tuple(Decimal(result.series[one.observations[0]]) for one in points)
        table.insert(0, Quantity(say("Series"), "j", term("seriesNumber"), units.ONE, numbers))
    text = (say("The readings as they were taken, with no correction for the zero."),)
    return Section(say("Measurements"), term("measurements"), text, table=tuple(table))


def _plot(result: ErrorResult) -> Plot:
    unit, reading = result.unit, result.column("reading")
    size, expanded = 10.0**unit.exponent, np.array(result.expanded, dtype=float)
    x, error = reading / size, result.column("error")
    line: units.Rows = ()
    if fit := result.found.polynomial:
        readings = np.linspace(reading.min(), reading.max(), 50)
        fitted = np.asarray(polynomial.polyval(readings, fit.coefficients), dtype=float)
        line = units.rows(readings / size, fitted)
    return Plot(
        say(
            "The errors (circles) with their expanded uncertainties (bars), and the fitted "
            "polynomial (line)."
        )
        if line
        else say("The errors (circles) with their expanded uncertainties (bars)."),
        f"{say('Pressure')} / {unit.symbol}",
        f"{say('Error')} / Pa",
        units.rows(x, error),
        line,
        bars=units.rows(x, error - expanded, error + expanded),
    )


def _for_a_balance(result: ErrorResult, bench: Bench) -> list[Section]:
    equation, legend = conversion_equation(bench.mode)
    gravity = (plain(result.stated_gravity),)
    title, values = say("Density of the weights"), (plain(result.weights_density),)
    density = Quantity(title, 'rho_"m"', term("density"), units.KG_PER_M3, values)
    sections = [
        Section(
            say("Equation of use"),
            term("equationOfUse"),
            (
                say(
                    "The results hold at the reference level, the reference temperature and the "
                    "stated gravity. In other conditions, the same weights generate the pressure"
                ),
            ),
            (equation,),
            legend,
            (
                Quantity(
                    say("Stated gravity"), 'g_"s"', term("statedGravity"), units.M_PER_S2, gravity
                ),
                *[density] * (bench.mode != "absolute"),
            ),
        )
    ]
    loads = [result.loads.get(step.observations[0]) for step in result.steps]
    if any(loads):
        unit, readings = result.unit, tuple(plain(step.reading) for step in result.steps)
        table = (
            Quantity(say("Nominal pressure"), "x", "basic_measuredValue", unit, readings),
            Labels(say("Weights"), tuple(load or say("none listed") for load in loads)),
        )
        sections.append(Section(say("Weights at each point"), term("weights"), table=table))
    return sections


def _polynomial(result: ErrorResult) -> Section:
    """Each coefficient keeps enough digits to give the error to a tenth of the least U."""
    assert result.found.polynomial is not None
    coefficients, reading = result.found.polynomial.coefficients, result.column("reading")
    reach = float(np.abs(reading).max()) or 1.0
    least = float(min(filter(None, result.expanded), default=Decimal(1)))
    quantities = []
    for power, value in enumerate(coefficients):
        stated = to_last_digit(value, rounded_uncertainty(least / reach**power))
        exponent = 3 * math.floor(stated.adjusted() / 3) if power and stated else 0
        quantities.append(
            Quantity(
                say("Coefficient of power {power}", power=power),
                f"e_{power}",
                term(f"errorCoefficient{power}"),
                units.power_of(units.PA, 1 - power, exponent),
                (stated,),
            )
        )
    notes = []
    if result.found.evaluation != "pooled":
        departures = result.column("error") - polynomial.polyval(reading, coefficients)
        largest = pressure_in_words(rounded_up(float(np.abs(departures).max()), 2))
        notes.append(
            say(
                "The polynomial departs from the errors of the steps by up to {largest}. The "
                "uncertainties of the steps do not include that.",
                largest=largest,
            )
        )
    return Section(
        say("Equation of use"),
        term("equationOfUse"),
        (say("Between the points, the pressure is the reading x less the error"),),
        (error_equation(len(coefficients) - 1),),
        quantities=tuple(quantities),
        notes=tuple(notes),
    )
