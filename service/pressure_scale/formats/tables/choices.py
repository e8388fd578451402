"""What a user says of a table, where its own cells do not tell."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables.cells import letters
from pressure_scale.formats.tables.headings import (
    LONGEST,
    Heading,
    Layout,
    splits,
    without_coverage,
    without_temperature,
)
from pressure_scale.metrology.numerals import quoted, tidy
from pressure_scale.schemas.table_readings import AUTO, SKIP, SetBy

_LETTERS = re.compile(r"(column )?([A-Z]{1,2})", re.IGNORECASE)
_UNIT_ALONE = re.compile(r"\[(.*)\]|")


@dataclass(frozen=True)
class Choices:
    columns: Mapping[str, str] = field(default_factory=dict)
    """What each column is, written as a heading, by its own heading or its letter."""
    header_row: int | None = None
    """0 for a table that has no header."""
    skip_rows: Collection[int] = ()
    read_rows: Collection[int] = ()
    remembered: Mapping[str, Mapping[str, str]] = field(default_factory=dict)
    """Earlier choices by the key of their header, and then by the column's letter."""


NO_CHOICES = Choices()


def check_meanings(columns: Mapping[str, str], layouts: Sequence[Layout]) -> None:
    for name, meaning in columns.items():
        if not any(_fits(meaning, layout) for layout in layouts):
            known = dict.fromkeys(column.name for one in layouts for column in one.columns)
            raise InvalidError(
                f"{quoted(meaning)} is no column of this kind of table. "
                f"Use {SKIP}, {AUTO}, or one of {', '.join(known)}.",
                "columns",
                quoted(name),
            )


def _fits(meaning: str, layout: Layout) -> bool:
    unit_alone = _UNIT_ALONE.fullmatch(without_coverage(meaning)[0])
    return bool(meaning in (SKIP, AUTO) or unit_alone or layout.heading(meaning))


def indices_of(name: str, titles: Sequence[str]) -> list[int]:
    """The columns that a name may stand for, as a heading or as a letter."""
    folded = tidy(name).casefold()
    named = [index for index, title in enumerate(titles) if title == name] or [
        index for index, title in enumerate(titles) if tidy(title).casefold() == folded
    ]
    letter = _LETTERS.fullmatch(name.strip())
    if letter and (letter[1] or not named or name.isupper()):
        lettered = [i for i in range(len(titles)) if letters(i) == letter[2].upper()]
        return lettered if letter[1] else sorted({*named, *lettered})
    return named


def as_chosen(
    meaning: str,
    title: str,
    own: Heading | None,
    layout: Layout,
    set_by: SetBy,
) -> Heading | None:
    """A column as it was set. What the choice leaves unsaid is taken from the column's heading."""
    rest, k = without_coverage(meaning)
    if unit_alone := _UNIT_ALONE.fullmatch(rest):
        if own is None:
            return None
        unit = (unit_alone[1] or "").strip()
        return replace(own, unit=unit or own.unit, k=k or own.k, set_by=set_by)
    chosen = layout.heading(meaning)
    if chosen is None:
        return None
    rest, own_k = without_coverage(title[:LONGEST])
    rest, temperature = without_temperature(tidy(rest))
    if chosen.temperature is None and chosen.column.at_temperature:
        chosen = replace(chosen, temperature=temperature)
    units = (unit for _, unit, _ in splits(rest) if unit and chosen.column.has_unit(unit))
    chosen = replace(
        chosen, text=title, unit=chosen.unit or next(units, ""), k=k or own_k, set_by=set_by
    )
    if own is None or own.column is not chosen.column:
        said = re.search(r"(?i)(?<![a-z])abs(?:olute?)?(?![a-z])", title)
        return replace(chosen, mode=chosen.mode or ("absolute" if said else None))
    return replace(chosen, mode=chosen.mode or own.mode, series=own.series)
