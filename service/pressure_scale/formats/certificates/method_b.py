"""The findings of a calibration of the effective area: EURAMET cg-3, method B (section 6.3)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

import numpy as np

from pressure_scale.formats.certificates import content as units
from pressure_scale.formats.certificates.bench import Bench
from pressure_scale.formats.certificates.capability import (
    CAPABILITY_K,
    Capability,
    Scope,
    coverage,
    floor,
    within_capability,
)
from pressure_scale.formats.certificates.content import Findings, Plot, Quantity, Section, term
from pressure_scale.formats.certificates.customer_units import (
    pressure_in_words,
    unit_size,
)
from pressure_scale.formats.certificates.dcc_areas import coefficient_term
from pressure_scale.formats.certificates.equations import (
    EXPRESSION,
    area_equation,
    pressure_equations,
)
from pressure_scale.formats.certificates.language import (
    phrase,
    say,
)
from pressure_scale.formats.certificates.rounding import (
    plain,
    rounded_uncertainty,
    rounded_up,
    significant,
    to_last_digit,
    unrounded,
)
from pressure_scale.formats.certificates.verdicts import scope_columns
from pressure_scale.metrology.curves import CONSTANT, INVERSE, LINEAR, SQUARE, Area, Array
from pressure_scale.metrology.diagnostics import pressure_levels
from pressure_scale.metrology.expression import Expression
from pressure_scale.metrology.lazy import lazy

MOST_ROWS = 200
"""Beyond this many equilibria only their means are listed."""

_COEFFICIENTS = {
    "a0": (phrase("Effective area at zero pressure"), "A_0", units.MM2),
    "b1": (phrase("Pressure distortion coefficient"), "b_1", units.PER_PA),
    "b2": (phrase("Second-order distortion coefficient"), "b_2", units.PER_PA2),
    "tare": (phrase("Tare force"), 'F_"t"', units.NEWTON),
    "c1": (phrase("Term that falls with pressure"), "c_1", units.PA),
    "c2": (phrase("Constant term"), "c_2", units.PPM),
    "c3": (phrase("Term that grows away from a mean pressure"), "c_3", units.PER_PA),
    "p_ave": (phrase("That mean pressure"), 'p_"ave"', units.KPA),
    "c4": (phrase("Term that grows with pressure"), "c_4", units.PER_PA),
}


@dataclass(frozen=True, eq=False)
class Equilibria:
    """The points of the fit. Loads and temperatures are known for raw observations only."""

    p: Array
    area: Array
    load: Array | None = None
    temperature: Array | None = None


@dataclass(frozen=True, eq=False)
class AreaResult:
    area: Area
    expression: Expression
    covariance: Array
    """Of the relative error's coefficients of 1/p, 1, p and p²."""
    dof: float
    low: float
    high: float
    """The calibrated range."""
    procedure: tuple[str, ...]
    equilibria: Equilibria | None = None
    capabilities: Sequence[Capability] = ()
    scope_claimed: bool = False
    """Whether the laboratory states any capability, even if none bears on this calibration."""

    @lazy
    def k(self) -> Decimal:
        return coverage(self.dof)

    @lazy
    def stated(self) -> Expression:
        """The uncertainty that the certificate states."""
        return within_capability(
            self.expression, self.capabilities, self.low, self.high, float(self.k)
        )

    @property
    def circumference(self) -> float:
        """That of the effective area, which stands in where the piston's own is not known."""
        return 2 * math.sqrt(math.pi * self.area.a0)

    def in_scope(self, p: Array) -> list[bool | None]:
        return list(map(Scope(self.capabilities, self.scope_claimed).holds, p.tolist()))

    def table(self, p: Array) -> tuple[Array, tuple[Decimal, ...]]:
        """The area at each pressure, and the expanded uncertainty that is stated for it."""
        area, k = self.area.at(p), float(self.k)
        least = CAPABILITY_K * floor(self.capabilities, p)
        return area, tuple(map(rounded_uncertainty, k * self.stated.at(p) * area, least * area))


def area_findings(result: AreaResult, bench: Bench) -> Findings:
    use, legend = pressure_equations(bench.mode, bench.wetted, bool(bench.volume))
    if bench.wetted and bench.circumference is None:
        bench = replace(bench, circumference=(float(significant(result.circumference, 5)), 0.0))
    sections = [
        _coefficients(result),
        _expression(result),
        _areas(result),
        Section(
            say("Equation of use"),
            term("equationOfUse"),
            (say("With its axis vertical, the balance generates the pressure"),),
            use,
            legend,
        ),
    ]
    if result.equilibria:
        sections += _measurements(result, result.equilibria)
    whole = {
        name: getattr(result.area if hasattr(result.area, name) else result.stated, name)
        for name in _COEFFICIENTS
    }
    return Findings(
        say("Effective area by crossfloat (EURAMET cg-3, method B)"),
        ("EURAMET cg-3", "ISO/IEC 17025"),
        result.procedure,
        bench.section(float(result.k)),
        tuple(sections),
        result.k,
        tuple(_coefficient(name, unrounded(value)) for name, value in whole.items()),
        calibrated_range=_span(result),
        outside_scope=False in result.in_scope(round_pressures(result.low, result.high)),
    )


def _span(result: AreaResult) -> tuple[Decimal, Decimal]:
    return plain(result.low, 4), plain(result.high, 4)


def _coefficient(name: str, value: Decimal, *uncertainty: Decimal) -> Quantity:
    title, symbol, unit = _COEFFICIENTS[name]
    if name == "p_ave":
        unit = units.pressure_unit(float(value))
    return Quantity(say(title), symbol, coefficient_term(name), unit, (value,), uncertainty)


def _coefficients(result: AreaResult) -> Section:
    expression, k = result.stated, result.k
    area = result.area
    u = np.sqrt(np.diag(result.covariance))
    # A0 is never stated better than the area at its best, if the capability has raised that.
    least = 0.0
    if expression != result.expression:
        least = float(expression.at(np.geomspace(result.low, result.high, 400)).min())
    rows = [
        ("a0", area.a0, u[CONSTANT] * area.a0, least * area.a0),
        ("b1", area.b1, u[LINEAR], 0.0),
        ("b2", area.b2, u[SQUARE], 0.0),
        ("tare", area.tare, u[INVERSE] * area.a0, 0.0),
    ]
    quantities = []
    for name, value, standard, capability in rows:
        expanded = rounded_uncertainty(float(k) * standard, float(k) * capability)
        if value:
            stated = (expanded,) if expanded else ()
            quantities.append(_coefficient(name, to_last_digit(value, expanded), *stated))
    unit = units.pressure_unit(result.high)
    quantities.append(
        Quantity(say("Calibrated range"), "p", "basic_validityRange", unit, _span(result))
    )
    return Section(
        say("Result"),
        term("result"),
        (say("At the reference temperature, the effective area at the pressure p is"),),
        (area_equation(area),),
        quantities=tuple(quantities),
        notes=(say("Each figure after ± is an expanded uncertainty."),),
    )


def _expression(result: AreaResult) -> Section:
    expression, k = result.stated, result.k
    quantities = [Quantity(say("Coverage factor"), "k", term("coverageFactor"), units.ONE, (k,))]
    for name in ("c1", "c2", "c3", "p_ave", "c4"):
        if value := getattr(expression, name):
            stated = significant(value, 5) if name == "p_ave" else rounded_up(value, 3)
            quantities.append(_coefficient(name, stated))
    notes = [say("Coefficients that are not listed are zero.")]
    if expression != result.expression:
        notes.append(say("The uncertainty is raised to the laboratory's stated capability."))
    elif not expression.exact:
        notes.append(say("The expression is a close upper bound of the evaluated uncertainty."))
    if k != 2:
        notes.append(
            say("k is Student's t for {dof:.1f} effective degrees of freedom.", dof=result.dof)
        )
    return Section(
        say("Uncertainty"),
        term("uncertainty"),
        (
            say(
                "In the calibrated range, the relative expanded uncertainty of the effective "
                "area is"
            ),
        ),
        (EXPRESSION,),
        quantities=tuple(quantities),
        notes=(" ".join(notes),),
    )


def round_pressures(low: float, high: float) -> Array:
    """The ends of a range, and up to ten pressures between that are round in the unit in use."""
    ends = [float(significant(low, 4)), float(significant(high, 4))]
    if high - low < 1e-3 * high:
        return np.unique(ends)
    decade = unit_size() * 10.0 ** math.floor(math.log10((high - low) / unit_size() / 10))
    step = next(decade * n for n in (1, 2, 5, 10, 20) if (high - low) / (decade * n) <= 10)
    inner = step * np.arange(math.ceil(low / step + 0.2), math.floor(high / step - 0.2) + 1)
    return np.unique([*ends, *inner])


def _areas(result: AreaResult) -> Section:
    expression, k = result.stated, result.k
    p = round_pressures(result.low, result.high)
    area, expanded = result.table(p)
    relative, least = float(k) * expression.at(p), CAPABILITY_K * floor(result.capabilities, p)
    values = tuple(map(to_last_digit, area, expanded))
    return Section(
        say("Effective area over the range"),
        term("areas"),
        table=(
            _pressures(say("Pressure"), "p", tuple(plain(one, 7) for one in p), result.high),
            Quantity(
                say("Effective area"), "A", term("effectiveArea"), units.MM2, values, expanded
            ),
            Quantity(
                say("Relative expanded uncertainty"),
                "(U(A) slash A)",
                term("relativeUncertainty"),
                units.PPM,
                tuple(map(rounded_uncertainty, relative, least)),
            ),
            *scope_columns(result.in_scope(p)),
        ),
        plot=_plot(result),
    )


def _pressures(name: str, symbol: str, values: tuple[Decimal, ...], high: float) -> Quantity:
    return Quantity(name, symbol, "basic_referenceValue", units.pressure_unit(high), values)


def _plot(result: AreaResult) -> Plot:
    unit = units.pressure_unit(result.high)

    def rows(p: Array, *areas: Array) -> units.Rows:
        deviations = ((area / result.area.a0 - 1) * 1e6 for area in areas)
        return units.rows(p / 10.0**unit.exponent, *deviations)

    p = np.union1d(*(space(result.low, result.high, 30) for space in (np.linspace, np.geomspace)))
    area = result.area.at(p)
    half = float(result.k) * result.stated.at(p) * area
    measured = result.equilibria
    return Plot(
        say(
            "The stated effective area (line) with its expanded uncertainty (band), and the "
            "measured areas (circles)."
        )
        if measured
        else say("The stated effective area (line) with its expanded uncertainty (band)."),
        f"{say('Pressure')} / {unit.symbol}",
        "(A / A₀ − 1) / 10⁻⁶",
        rows(measured.p, measured.area) if measured else (),
        rows(p, area),
        rows(p, area - half, area + half),
    )


def _measurements(result: AreaResult, points: Equilibria) -> list[Section]:
    """The tables of cg-3, 6.3.3 and 6.3.4. Measured figures keep one digit more than U does."""
    relative = float(result.k) * float(result.stated.at(points.p).min())
    area_digit = rounded_uncertainty(relative * result.area.a0 / 10)
    pressure_digit = rounded_uncertainty(relative * float(points.p.min()) / 10)
    difference = points.p * (points.area / result.area.at(points.p) - 1)

    def column(
        name: str, symbol: str, ref_type: str, unit: units.Unit, values: Array, digit: Decimal
    ) -> Quantity:
        cells = tuple(to_last_digit(value, digit) for value in values.tolist())
        return Quantity(name, symbol, ref_type, unit, cells)

    def pressures(name: str, values: Array) -> Quantity:
        cells = tuple(to_last_digit(value, pressure_digit) for value in values.tolist())
        return _pressures(name, 'p_"r"', cells, result.high)

    def areas(name: str, values: Array) -> Quantity:
        return column(name, "A", term("measuredArea"), units.MM2, values, area_digit)

    def differences(name: str, symbol: str, ref_type: str, values: Array) -> Quantity:
        return column(name, symbol, ref_type, units.PA, values, pressure_digit)

    gap, error = '(p_"m" - p_"r")', "basic_measurementError"
    explanation = say(
        "The difference is the pressure that the balance generates by this certificate, less the "
        "reference pressure. It shows the repeatability, and any force that the equation omits."
    )
    sections = []
    groups = pressure_levels(points.p)
    if len(groups) < len(points.p):

        def means(values: Array) -> Array:
            return np.array([values[group].mean() for group in groups])

        spread = [difference[g].std(ddof=1) if len(g) > 1 else math.nan for g in groups]
        counts = tuple(Decimal(len(group)) for group in groups)
        table = (
            pressures(say("Mean reference pressure"), means(points.p)),
            Quantity(say("Equilibria"), "n", term("count"), units.ONE, counts),
            areas(say("Mean effective area"), means(points.area)),
            differences(say("Mean difference"), gap, error, means(difference)),
            differences(
                say("Standard deviation"), "s", term("standardDeviation"), np.array(spread)
            ),
        )
        sections.append(Section(say("Repeatability"), term("means"), (explanation,), table=table))
    if len(points.p) <= MOST_ROWS:
        columns = [pressures(say("Reference pressure"), points.p)]
        if points.load is not None:
            columns.append(
                column(
                    say("True mass of load"),
                    "m",
                    term("load"),
                    units.KG,
                    points.load,
                    Decimal("1e-7"),
                )
            )
        if points.temperature is not None:
            t, digit = points.temperature, Decimal("0.01")
            columns.append(
                column(say("Temperature"), "t", "basic_temperature", units.CELSIUS, t, digit)
            )
        columns += [
            areas(say("Effective area"), points.area),
            differences(say("Difference"), gap, error, difference),
        ]
        mean, deviation = (
            pressure_in_words(to_last_digit(float(value), pressure_digit))
            for value in (difference.mean(), difference.std(ddof=1))
        )
        sections.append(
            Section(
                say("Measurements"),
                term("measurements"),
                () if sections else (explanation,),
                table=tuple(columns),
                notes=(
                    say(
                        "The mean difference is {mean}, and its standard deviation {s}.",
                        mean=mean,
                        s=deviation,
                    ),
                ),
            )
        )
    return sections
