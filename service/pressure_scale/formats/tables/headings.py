"""What a column's heading says: its quantity, its unit, and its coverage factor."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.lazy import lazy
from pressure_scale.metrology.numerals import quoted, tidy
from pressure_scale.metrology.units import Dimension, Unit, find_unit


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

    @property
    def heading(self) -> str:
        return f"{self.name} [{self.example}]" if self.example else self.name

    def unit(self, text: str) -> tuple[Unit, Dimension]:
        if scaled := _POWER_OF_TEN.fullmatch(text):
            unit, dimension = self.unit(scaled[2])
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
        try:
            return bool(self.dimensions and self.unit(text))
        except InvalidError:
            return False


@dataclass(frozen=True, slots=True)
class Heading:
    column: Column
    text: str
    unit: str = ""
    k: float | None = None

    @property
    def name(self) -> str:
        """As typed, without a unit in brackets."""
        return re.split(r"[\[(/]", self.text)[0]

    @property
    def capital_u(self) -> bool:
        return bool(re.search(r"(?<![A-Za-z])U(?![A-Za-z])|(?i:expanded)", self.text))


@dataclass(frozen=True)
class Layout:
    """One kind of table. Its header has a column from each group of `required`."""

    kind: str
    columns: Sequence[Column]
    required: Sequence[Sequence[str]]
    strict: bool
    """Whether an unknown column of numbers is refused, as it may be a misspelt correction."""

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
        if len(text) > _LONGEST or text.startswith("#"):
            return None
        stated = _COVERAGE.search(text)
        k = float(stated[1].replace(",", ".")) if stated else None
        unknown_unit = None
        for name, unit, marked in _splits(tidy(_COVERAGE.sub("", text).replace("²", "2"))):
            column = self._by_words.get(words(name))
            if column is None:
                continue
            heading = Heading(column, text, "" if unit.lower() in _NO_UNIT else unit, k)
            if not heading.unit or column.has_unit(unit):
                return heading
            if marked and column.dimensions and unknown_unit is None:
                unknown_unit = heading
        return unknown_unit

    def missing(self, names: set[str]) -> list[Sequence[str]]:
        return [group for group in self.required if names.isdisjoint(group)]

    def describe(self, groups: Sequence[Sequence[str]]) -> str:
        return " and ".join(quoted(self.by_name[group[0]].heading) for group in groups)


_LONGEST = 80
_POWER_OF_TEN = re.compile(r"(?:10\^|1[eE])(-?[0-9]{1,2}) ([^0-9].*)")
_NO_UNIT = {"", "-", "1", "test/ref", "test/reference"}
_COVERAGE = re.compile(r"[\s,_]*(?<![a-z])k\s*=\s*([1-9](?:[.,][0-9]+)?)[\s,]*", re.IGNORECASE)
_SYNONYMS = {
    word: meaning
    for meaning, others in {
        "reference": "ref standard std",
        "test": "dut uut",
        "temperature": "t temp",
        "pressure": "p",
        "area": "a ap ae aeff",
        "density": "rho ρ",
        "pieces": "weights masses load",
        "u": "uncertainty unc",
        "rel": "relative",
        "": "of in effective eff expanded gauge",
    }.items()
    for word in others.split()
}
_NOTES = {"note", "notes", "comment", "comments", "remark", "remarks", "description", "nominal"}
_LABELS = {"series", "run", "number", "no", "n", "point", "index", "time", "direction", "operator"}


def words(name: str) -> tuple[str, ...]:
    """A name without its case, punctuation, synonyms and order of words."""
    name = re.sub(r"(?:standard|std)[\W_]+unc", "unc", name.casefold())
    found = (_SYNONYMS.get(word, word) for word in re.findall(r"[^\W_]+|[%‰°℃℉*]", name))
    return tuple(sorted(filter(None, found))) or (("gauge",) if name.strip() == "gauge" else ())


def is_remark(text: str) -> bool:
    """Whether a heading names a column that is kept for people, and holds nothing to compute."""
    found = set(words(text[:_LONGEST]))
    return text.startswith("#") or bool(found & _NOTES or (found and found <= _LABELS))


def _splits(text: str) -> Iterator[tuple[str, str, bool]]:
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
