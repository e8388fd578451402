"""What a certificate says. The PDF and the DCC are both written from this, and add nothing."""

import math
from dataclasses import dataclass, field
from datetime import date, datetime
from decimal import Decimal
from typing import NamedTuple

from pressure_scale.formats.certificates.language import (
    Style,
    joined,
    numeral,
    phrase,
    say,
)
from pressure_scale.metrology import units
from pressure_scale.metrology.curves import Array

VOCABULARY = "pressureScale"
"""The prefix of our own `refType` names in a DCC."""


def term(name: str) -> str:
    return f"{VOCABULARY}_{name}"


class Unit(NamedTuple):
    """An SI unit as D-SI spells it, and the multiple of it that the PDF shows."""

    dsi: str
    symbol: str
    exponent: int = 0

    def show(self, value: Decimal) -> str:
        """An SI value as a number of this unit, digit for digit."""
        if value.is_nan():
            return "–"
        number = value.scaleb(-self.exponent)
        text = "0" if not number and number.adjusted() >= 0 else f"{number:f}"
        return numeral(text).replace("-", "−")

    def show_with_symbol(self, value: Decimal) -> str:
        return f"{self.show(value)} {self.symbol}".rstrip()


ONE = Unit(r"\one", "")
PPM = Unit(r"\one", "× 10⁻⁶", -6)
PERCENT = Unit(r"\one", "%", -2)
PA = Unit(r"\pascal", "Pa")
KPA = Unit(r"\pascal", "kPa", 3)
MM2 = Unit(r"\metre\tothe{2}", "mm²", -6)
PER_PA = Unit(r"\pascal\tothe{-1}", "× 10⁻¹² Pa⁻¹", -12)
PER_PA2 = Unit(r"\pascal\tothe{-2}", "× 10⁻¹⁸ Pa⁻²", -18)
NEWTON = Unit(r"\newton", "mN", -3)
CELSIUS = Unit(r"\degreecelsius", "°C")
PER_KELVIN = Unit(r"\kelvin\tothe{-1}", "× 10⁻⁶ K⁻¹", -6)
KG = Unit(r"\kilogram", "kg")
KG_PER_M3 = Unit(r"\kilogram\metre\tothe{-3}", "kg/m³")
M_PER_S2 = Unit(r"\metre\second\tothe{-2}", "m/s²")
N_PER_M = Unit(r"\newton\metre\tothe{-1}", "N/m")
MM = Unit(r"\metre", "mm", -3)
MM3 = Unit(r"\metre\tothe{3}", "mm³", -9)


def power_of(unit: Unit, power: int, exponent: int) -> Unit:
    """10^exponent unit^power."""
    raised = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
    factor = f"× 10{str(exponent).translate(raised)}" if exponent else ""
    if power in (0, 1):
        base = unit if power else ONE
        return Unit(base.dsi, f"{factor} {base.symbol}".strip(), exponent)
    name = unit.symbol if unit.symbol.isalpha() else f"({unit.symbol})"
    symbol = f"{factor} {name}{str(power).translate(raised)}".strip()
    return Unit(rf"{unit.dsi}\tothe{{{power}}}", symbol, exponent)


def pressure_unit(p: float) -> Unit:
    """The multiple of the pascal that suits pressures up to p."""
    symbol, size = units.pressure_unit(p)
    return Unit(PA.dsi, symbol, round(math.log10(size)))


@dataclass(frozen=True)
class Judgement:
    """The conformity of a column of figures, in the words of the DCC's schema."""

    overall: str
    statuses: tuple[str, ...]
    tolerances: tuple[Decimal, ...]
    acceptance_limits: tuple[Decimal, ...]
    """The tolerances less the guard band. Both limits hold on either side of 0."""


@dataclass(frozen=True)
class Quantity:
    """A figure, or a column of figures, in SI units and rounded as it is to be stated."""

    name: str
    symbol: str
    """Typst mathematics. It is evaluated, so it never holds a user's text."""
    ref_type: str
    unit: Unit
    values: tuple[Decimal, ...]
    uncertainties: tuple[Decimal, ...] = ()
    """Expanded, with the certificate's coverage factor."""
    judgement: Judgement | None = None
    k: Decimal | None = None
    """The coverage factor, where its section states one of its own."""


@dataclass(frozen=True)
class Labels:
    """A column of text."""

    name: str
    values: tuple[str, ...]


class Equation(NamedTuple):
    typst: str
    """Evaluated, like `Quantity.symbol`."""
    latex: str


Legend = tuple[tuple[Equation, str], ...]
"""Symbols, and what they mean. The meanings are phrases, which the writers translate."""
Rows = tuple[tuple[float, ...], ...]


def rows(*columns: Array) -> Rows:
    return tuple(zip(*(column.tolist() for column in columns), strict=True))


@dataclass(frozen=True)
class Plot:
    """Points, a line through them, and the expanded uncertainty as a band or as bars."""

    caption: str
    x_label: str
    y_label: str
    points: Rows = ()
    line: Rows = ()
    band: Rows = ()
    """x, lower and upper edge."""
    bars: Rows = ()


@dataclass(frozen=True)
class Section:
    """Its parts appear in the order of these fields."""

    title: str
    ref_type: str
    text: tuple[str, ...] = ()
    equations: tuple[Equation, ...] = ()
    legend: Legend = ()
    quantities: tuple[Quantity, ...] = ()
    table: tuple[Quantity | Labels, ...] = ()
    notes: tuple[str, ...] = ()
    plot: Plot | None = None


@dataclass(frozen=True)
class Party:
    name: str
    address: str | None = None
    country: str | None = None
    email: str | None = None
    phone: str | None = None


@dataclass(frozen=True)
class Item:
    id: str
    kind: str
    name: str | None = None
    serial: str | None = None
    manufacturer: str | None = None
    model: str | None = None
    asset_number: str | None = None


@dataclass(frozen=True)
class Link:
    """One step of the chain of traceability: a standard, and where its value came from."""

    gauge: str
    record: str
    date: date
    basis: str


@dataclass(frozen=True)
class Amendment:
    """What a certificate replaces, and why."""

    reason: str
    replaces: str
    """In words: a certificate and its date, or a result that has no certificate on file."""
    certificate: str | None = None
    sha256: str | None = None
    """Of the replaced certificate's DCC."""


class Conformity(NamedTuple):
    """The verdict on the item as a whole."""

    verdict: str
    status: str
    """The same, in the words of the DCC's schema."""
    declaration: str


@dataclass(frozen=True)
class Findings:
    """The technical part of a certificate, which depends on the method."""

    method: str
    norms: tuple[str, ...]
    procedure: tuple[str, ...]
    conditions: Section
    results: tuple[Section, ...]
    k: Decimal
    unrounded: tuple[Quantity, ...] = ()
    """The coefficients with all their digits, for software. Only the DCC has them."""
    calibrated_range: tuple[Decimal, Decimal] | None = None
    conformity: Conformity | None = None
    outside_scope: bool = False
    """Whether any result is marked as outside the laboratory's stated capability."""

    @property
    def has_another_k(self) -> bool:
        columns = (column for section in self.results for column in section.table)
        return any(isinstance(one, Quantity) and one.k not in (None, self.k) for one in columns)


@dataclass(frozen=True)
class Part:
    """The calibration of the item, or of one of its piston-cylinders."""

    calibration: str
    calibrated: date
    item: Item
    findings: Findings
    chain: tuple[Link, ...]
    difference: Section | None = None
    """What an amendment changes."""
    stage: str | None = None
    """`as-found` or `as-left`, where the certificate states both."""

    @property
    def stage_in_words(self) -> str | None:
        return {"as-found": say("As found"), "as-left": say("As left")}.get(self.stage or "")

    @property
    def name(self) -> str:
        """What tells it from the certificate's other parts."""
        return f"{self.item.id} – {self.stage_in_words}" if self.stage else self.item.id


@dataclass(frozen=True)
class Certificate:
    number: str
    issued: datetime
    laboratory: Party
    customer: Party
    parts: tuple[Part, ...]
    authorized_by: str
    instrument: str | None = None
    """What the parts are parts of."""
    description: str | None = None
    accreditation: str | None = None
    location: str | None = None
    """Where the calibration was made, if not at the laboratory."""
    order: str | None = None
    received: date | None = None
    remarks: tuple[str, ...] = ()
    amends: Amendment | None = None
    style: Style = field(default_factory=Style)
    """The language in which the findings were worded, and the customer's unit."""
    paper: str = "a4"
    logo: bytes | None = None
    """A PNG."""

    @property
    def coverage(self) -> str:
        factors = {part.name: numeral(str(part.findings.k)) for part in self.parts}
        k, *others = set(factors.values())
        sentences = say(
            "Each uncertainty U is the standard uncertainty, evaluated according to the Guide to "
            "the expression of uncertainty in measurement (JCGM 100), times the coverage factor "
            "k = {k}. The coverage probability is about 95 %. U holds for the time "
            "of calibration, and has no allowance for later drift.",
            k=joined(f"{factor} ({id})" for id, factor in factors.items()) if others else k,
        )
        if any(part.findings.has_another_k for part in self.parts):
            return f"{sentences} {say('Where a section states another k, that one holds there.')}"
        return sentences

    @property
    def replacement(self) -> str | None:
        if self.amends is None:
            return None
        return say(
            "Amendment to {old}, which this certificate replaces. Reason: {reason}",
            old=self.amends.replaces,
            reason=self.amends.reason,
        )


TRACEABILITY = phrase(
    "The results are traceable to the International System of Units (SI) through these "
    "standards, each with the value that was in force when it was used."
)
OUTSIDE_SCOPE = phrase(
    "Results that are marked “outside” lie outside the laboratory's stated scope, and any "
    "accreditation does not cover them."
)
SCOPE = phrase(
    "The results relate only to the item calibrated. This certificate may be reproduced only in "
    "full, unless the laboratory approves otherwise in writing."
)
