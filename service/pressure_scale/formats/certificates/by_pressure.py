"""The findings of a calibration by pressure: EURAMET cg-3's method A (6.2), or a transducer."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.polynomial import polynomial

from pressure_scale.formats.certificates import content as units
from pressure_scale.formats.certificates.bench import Bench
from pressure_scale.formats.certificates.capability import Capability, coverage, floor
from pressure_scale.formats.certificates.content import (
    Findings,
    Labels,
    Plot,
    Quantity,
    Section,
    Unit,
    term,
)
from pressure_scale.formats.certificates.equations import conversion_equation, error_equation
from pressure_scale.formats.certificates.rounding import (
    plain,
    rounded_uncertainty,
    to_last_digit,
)
from pressure_scale.metrology.curves import Array
from pressure_scale.metrology.indications import STANDARD_GRAVITY, conformity
from pressure_scale.metrology.lazy import lazy


@dataclass(frozen=True, eq=False)
class ErrorResult:
    """One row for each point, in Pa."""

    method: str
    reading: Array
    p: Array
    u: Array
    """Of the error, reading − p."""
    dof: float
    procedure: tuple[str, ...]
    s: Array
    tolerance: Array | None = None
    coefficients: tuple[float, ...] = ()
    """Of a transducer's error as a polynomial in its reading, lowest power first."""
    loads: tuple[str, ...] = ()
    stated_gravity: float = STANDARD_GRAVITY
    capabilities: Sequence[Capability] = ()

    @property
    def error(self) -> Array:
        return self.reading - self.p

    @lazy
    def k(self) -> Decimal:
        return coverage(self.dof)

    @lazy
    def expanded(self) -> tuple[Decimal, ...]:
        """The uncertainties that the certificate states."""
        size, k = np.abs(self.p), float(self.k)
        return tuple(
            map(rounded_uncertainty, k * self.u, k * size * floor(self.capabilities, size))
        )

    def rounded(self, values: Array) -> tuple[Decimal, ...]:
        return tuple(map(to_last_digit, values.tolist(), self.expanded))


def error_findings(result: ErrorResult, bench: Bench) -> Findings:
    if result.method == "balance":
        method = "Generated pressure by crossfloat (EURAMET cg-3, method A)"
        guides = ["EURAMET cg-3"]
        further = _for_a_balance(result, bench)
    else:
        method = "Error of indication by comparison with a pressure balance"
        guides, further = [], [_polynomial(result)]
    conditions = bench.section(float(result.k))
    norms, sections = (*guides, "ISO/IEC 17025"), (_errors(result), *further)
    return Findings(method, norms, result.procedure, conditions, sections, result.k)


def _errors(result: ErrorResult) -> Section:
    unit = units.pressure_unit(float(np.abs(result.reading).max()))
    balance = result.method == "balance"
    table: list[Quantity | Labels] = [
        Quantity(
            "Nominal pressure" if balance else "Reading",
            "x",
            "basic_measuredValue",
            unit,
            result.rounded(result.reading),
        ),
        Quantity(
            "Mean reference pressure" if balance else "Reference pressure",
            'p_"r"',
            "basic_referenceValue",
            unit,
            result.rounded(result.p),
        ),
    ]
    if balance:
        deviations = result.rounded(result.s)
        table.append(
            Quantity("Standard deviation", "s", term("standardDeviation"), units.PA, deviations)
        )
    errors = result.rounded(result.error)
    table.append(
        Quantity("Error", "e", "basic_measurementError", units.PA, errors, result.expanded)
    )
    text = (
        "The error is the nominal pressure of the weights less the pressure that they generate."
        if balance
        else "The error is the reading less the reference pressure."
    ) + f" Its expanded uncertainty has the coverage factor k = {result.k}."
    notes = []
    if np.any(floor(result.capabilities, np.abs(result.p)) * np.abs(result.p) > result.u):
        notes.append("The uncertainty is raised to the laboratory's stated capability.")
    if result.tolerance is not None:
        verdicts = tuple(
            conformity(error, float(expanded), limit)
            for error, expanded, limit in zip(
                result.error.tolist(), result.expanded, result.tolerance.tolist(), strict=True
            )
        )
        limits = result.rounded(result.tolerance)
        table += [
            Quantity("Tolerance", "T", term("tolerance"), units.PA, limits),
            Labels("Conformity", verdicts),
        ]
        counts = [f"{verdicts.count(one)} {one}" for one in ("pass", "undecided", "fail")]
        notes.append(
            f"Of {len(verdicts)} points, {', '.join(counts)}. Decision rule: a point passes if "
            "|e| + U is within the tolerance, fails if |e| − U is not, and is undecided otherwise."
        )
    return Section(
        "Result",
        term("result"),
        (text,),
        table=tuple(table),
        notes=tuple(notes),
        plot=_plot(result, unit),
    )


def _plot(result: ErrorResult, unit: Unit) -> Plot:
    size, expanded = 10.0**unit.exponent, np.array(result.expanded, dtype=float)
    x, error = result.reading / size, result.error
    line: units.Rows = ()
    if result.coefficients:
        readings = np.linspace(result.reading.min(), result.reading.max(), 50)
        fitted = np.asarray(polynomial.polyval(readings, result.coefficients), dtype=float)
        line = units.rows(readings / size, fitted)
    return Plot(
        "The errors (circles) with their expanded uncertainties (bars)"
        + (", and the fitted polynomial (line)." if line else "."),
        f"Pressure / {unit.symbol}",
        "Error / Pa",
        units.rows(x, error),
        line,
        bars=units.rows(x, error - expanded, error + expanded),
    )


def _for_a_balance(result: ErrorResult, bench: Bench) -> list[Section]:
    equation, legend = conversion_equation(bench.mode)
    gravity = (plain(result.stated_gravity),)
    sections = [
        Section(
            "Equation of use",
            term("equationOfUse"),
            (
                "The results hold at the reference level, the reference temperature and the "
                "stated gravity. In other conditions, the same weights generate the pressure",
            ),
            (equation,),
            legend,
            (Quantity("Stated gravity", 'g_"s"', term("statedGravity"), units.M_PER_S2, gravity),),
        )
    ]
    if any(result.loads):
        unit = units.pressure_unit(float(np.abs(result.reading).max()))
        readings = tuple(map(plain, result.reading.tolist()))
        table = (
            Quantity("Nominal pressure", "x", "basic_measuredValue", unit, readings),
            Labels("Weights", tuple(load or "none listed" for load in result.loads)),
        )
        sections.append(Section("Weights at each point", term("weights"), table=table))
    return sections


def _polynomial(result: ErrorResult) -> Section:
    """Each coefficient keeps enough digits to give the error to a tenth of the least U."""
    reach = float(np.abs(result.reading).max()) or 1.0
    least = float(min(filter(None, result.expanded), default=Decimal(1)))
    quantities = []
    for power, value in enumerate(result.coefficients):
        stated = to_last_digit(value, rounded_uncertainty(least / reach**power))
        exponent = 3 * math.floor(stated.adjusted() / 3) if power and stated else 0
        quantities.append(
            Quantity(
                f"Coefficient of power {power}",
                f"e_{power}",
                term(f"errorCoefficient{power}"),
                units.power_of_pascal(1 - power, exponent),
                (stated,),
            )
        )
    return Section(
        "Equation of use",
        term("equationOfUse"),
        ("Between the points, the pressure is the reading x less the error",),
        (error_equation(len(result.coefficients) - 1),),
        quantities=tuple(quantities),
    )
