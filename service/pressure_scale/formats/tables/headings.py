"""What a column's heading says: its quantity, its unit, its coverage factor and its mode."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables.dates import stated_order
from pressure_scale.formats.tables.vocabulary import words
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import quoted, tidy
from pressure_scale.metrology.units import SI, Dimension, Mode, Unit, find_unit, parse_quantity
from pressure_scale.schemas.table_readings import SetBy

LONGEST = 120
"""Characters in a heading."""


@dataclass(frozen=True, slots=True)
class Column:
    """A column that a table may have. Without `dimensions` it holds text."""

    name: str
    aliases: str = ""
    """Its other names, between commas. The order of their words is free."""
    dimensions: tuple[Dimension, ...] = ()
    example: str = ""
    """A unit to suggest. A column of numbers without one needs no unit."""
    uncertainty: bool = False
    megapascals: bool = False
    """Whether MPA and mpa can only mean megapascals, as no gauge works in millipascals."""
    dates: bool = False
    """Whether it holds dates. Its unit is then their order, such as dmy."""
    at_temperature: bool = False
    """Whether its heading may go on "at 20 °C". Its reader must then heed that temperature."""

    @property
    def heading(self) -> str:
        return f"{self.name} [{self.example}]" if self.example else self.name

    def unit(self, text: str) -> tuple[Unit, Dimension]:
        if (scaled := _POWER_OF_TEN.fullmatch(tidy(text))) and (
            scaled[2] or Dimension.RELATIVE in self.dimensions
        ):
            unit, dimension = self.unit(scaled[2]) if scaled[2] else (SI, Dimension.RELATIVE)
            return replace(unit, exponent=unit.exponent + int(scaled[1])), dimension
        text = re.sub(r"(?i)^pct$", "%", text.replace("_per_", "/"))
        if self.megapascals and "mPa" not in text:
            text = re.sub(r"(?i)mpa", "MPa", text)
        if text == "Mg":  # No weight is given in megagrams.
            text = "mg"
        errors = []
        for dimension in self.dimensions:
            for spelling in (text, text.replace("_", "/")):
                try:
                    return find_unit(spelling, dimension), dimension
                except InvalidError as error:
                    errors.append(error)
        raise errors[0]

    def has_unit(self, text: str) -> bool:
        if self.dates:
            return stated_order(text) is not None
        try:
            return bool(self.dimensions and self.unit(text))
        except InvalidError:
            return False

    def same_unit(self, one: str, other: str) -> bool:
        known = bool(self.dimensions) and self.has_unit(one) and self.has_unit(other)
        if not known:
            return one == other
        first, second = (replace(self.unit(text)[0], mode=None) for text in (one, other))
        return first == second


@dataclass(frozen=True, slots=True)
class Heading:
    column: Column
    text: str
    unit: str = ""
    k: float | None = None
    coverage: Literal["standard", "expanded"] | None = None
    """What an uncertainty's heading says that it is: u, U, or only "uncertainty"."""
    mode: Mode | None = None
    temperature: float | None = None
    """At which the values hold, in °C."""
    series: str = ""
    """Which of several series side by side the column belongs to."""
    set_by: SetBy = "heading"

    @property
    def name(self) -> str:
        """As typed, without a unit in brackets."""
        return re.split(r"[\[(/]", self.text)[0]


@dataclass(frozen=True)
class Layout:
    """One kind of table. Its header has a column from each group of `required`."""

    kind: str
    columns: Sequence[Column]
    required: Sequence[Sequence[str]]
    strict: bool
    """Whether an unknown column of numbers is refused, as it may be a misspelt correction."""
    side_by_side: Sequence[str] = ()
    """The columns that may come once for each series, as in "area 1" and "area 2"."""

    @lazy
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}

    @lazy
    def _by_words(self) -> dict[tuple[str, ...], Column]:
        return {
            words(name): column
            for column in self.columns
            for name in [column.name, *filter(None, column.aliases.split(","))]
        }

    def heading(self, text: str) -> Heading | None:
        """The column that a heading names. A unit in brackets is taken as it is, known or not."""
        if len(text) > LONGEST or len(text.split()) > _MOST_WORDS or text.startswith("#"):
            return None
        rest, k = without_coverage(text)
        rest, temperature = without_temperature(tidy(rest.replace("²", "2")))
        unknown_unit = None
        for name, unit, marked in splits(rest):
            heading = self._named(name, text)
            if heading is None or (temperature is not None and not heading.column.at_temperature):
                continue
            unit = "" if unit.lower() in _NO_UNIT else unit
            heading = replace(heading, unit=unit, k=k, temperature=temperature)
            if not unit or heading.column.has_unit(unit):
                return heading
            if marked and heading.column.dimensions and unknown_unit is None:
                unknown_unit = heading
        return unknown_unit

    def _named(self, name: str, text: str) -> Heading | None:
        found, series = words(name), ""
        column = self._column(found)
        if column is None and self.side_by_side and (label := _SERIES.search(name)):
            found = words(name[: label.start()] + " " + name[label.end() :])
            column, series = self._column(found), (label[1] or label[2]).lower()
            if column and column.name not in self.side_by_side:
                return None
        if column is None:
            return None
        mode: Mode | None = None
        if "absolute" in found:
            mode = "absolute"
        elif "gauge" in found and {*found} <= {"gauge", "pressure", "nominal", "applied"}:
            mode = "gauge"
        return Heading(column, text, coverage=_coverage(name), mode=mode, series=series)

    def _column(self, found: tuple[str, ...]) -> Column | None:
        """The word "gauge" may be added to any name, and "absolute" to that of a pressure."""
        if column := self._by_words.get(found):
            return column
        column = self._by_words.get(tuple(w for w in found if w not in ("gauge", "absolute")))
        if column and "absolute" in found and Dimension.PRESSURE not in column.dimensions:
            return None
        return column

    def missing(self, names: set[str]) -> list[Sequence[str]]:
        return [group for group in self.required if names.isdisjoint(group)]

    def describe(self, groups: Sequence[Sequence[str]]) -> str:
        return " and ".join(quoted(self.by_name[group[0]].heading) for group in groups)


_MOST_WORDS = 14
_POWER_OF_TEN = re.compile(r"(?:[x×*·] ?)?(?:10\^|10(?=-)|1?[eE])([-+]?[0-9]{1,2})(?: ?(\D.*))?")
_NO_UNIT = {"", "-", "1", "test/ref", "test/reference", "y/n", "yes/no"}
COVERAGE = re.compile(r"(?<![a-z])k\s*=\s*([1-9](?:[.,][0-9]+)?)", re.IGNORECASE)
_AT_TEMPERATURE = re.compile(
    r"(?:\b(?:at|bei|à)\b|@|\(|,) ?(?:t ?= ?)?"
    r"([0-9]{2}(?:[.,][0-9]{1,2})? ?(?:[°º] ?|deg ?)?[CF])\b",
    re.IGNORECASE,
)
_SERIES = re.compile(
    r"(?:(?:series|serie|run|cycle|reihe)[\W_]*|(?<=[\s_#(])|(?<=[a-z]{3}))([1-9][0-9]?)(?![0-9])"
    r"|(?<![a-z])(up|down|rising|falling|increasing|decreasing|ascending|descending|cw|ccw)(?![a-z])",
    re.IGNORECASE,
)


def without_coverage(text: str) -> tuple[str, float | None]:
    """A text without its "k = 2", and that factor."""
    stated = COVERAGE.search(text)
    if stated is None:
        return text, None
    before, after = text[: stated.start()].rstrip(" ,_"), text[stated.end() :].lstrip(" ,")
    rest = re.sub(r"\(\s*\)|\[\s*\]", "", f"{before} {after}")
    return rest.strip(), float(stated[1].replace(",", "."))


def without_temperature(text: str) -> tuple[str, float | None]:
    stated = _AT_TEMPERATURE.search(text)
    if stated is None:
        return text, None
    rest = text[: stated.start()] + ("(" if stated[0][0] == "(" else "") + text[stated.end() :]
    typed = stated[1].replace(",", ".").replace(" ", "")
    return rest, round(parse_quantity(typed, Dimension.TEMPERATURE), 9)


def _coverage(name: str) -> Literal["standard", "expanded"] | None:
    if re.search(r"(?i)(?:standard|std)[\W_]+unc", name):
        return "standard"
    if re.search(r"(?<![A-Za-z])U(?![A-Za-z])|(?i:expanded|erweitert)", name):
        return "expanded"
    return "standard" if re.search(r"(?<![A-Za-z])u(?![A-Za-z])", name) else None


def splits(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to read a heading as (name, unit, whether brackets or a slash mark the unit)."""
    text = re.sub(r"\(\s*\)|\[\s*\]", "", text).strip()
    yield text, "", False
    for gap in reversed(list(re.finditer(r"[\s_,/]*[\[(]|[\s_,/]+", text))):
        name, unit = text[: gap.start()], text[gap.end() :]
        if re.search(r"[\[(][^\])]*$", name):
            continue
        if gap[0][-1] in "[(":
            unit = re.sub(r"[\])]$", "", unit)
        yield name, unit.strip(), any(mark in gap[0] for mark in "[(/")
