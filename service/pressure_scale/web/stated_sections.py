"""Parts of a certificate as a page shows them, so that the two agree digit for digit."""

from typing import NamedTuple

from pressure_scale.formats.certificates.additions import Addition
from pressure_scale.formats.certificates.area_changes import change_addition
from pressure_scale.formats.certificates.content import Labels, Quantity
from pressure_scale.formats.certificates.customer_units import in_customer_unit, in_si
from pressure_scale.formats.certificates.language import printed_in
from pressure_scale.formats.certificates.marked_weights import weights_addition
from pressure_scale.schemas.area_changes import AreaChange
from pressure_scale.schemas.marked_weights import MarkedWeights


class Shown(NamedTuple):
    title: str
    verdict: str | None
    facts: list[tuple[str, str]]
    headings: list[str]
    """As the macro `table` takes them."""
    rows: list[tuple[str, ...]]
    notes: tuple[str, ...]


def change_shown(change: AreaChange, unit: str | None = None) -> Shown:
    with printed_in("en", unit):
        return _shown(change_addition(change))


def weights_shown(weights: MarkedWeights, unit: str | None = None) -> Shown:
    with printed_in("en", unit):
        return _shown(weights_addition(weights))


def _shown(addition: Addition) -> Shown:
    section = addition.sections[0]
    columns = [column for part in section.table for column in _columns(part)]
    return Shown(
        section.title,
        addition.conformity.verdict if addition.conformity else None,
        [(one.name, one.unit.show_with_symbol(one.values[0])) for one in section.quantities],
        [heading for heading, _ in columns],
        list(zip(*(cells for _, cells in columns), strict=True)),
        (*section.text, *section.notes),
    )


def _columns(part: Quantity | Labels) -> list[tuple[str, list[str]]]:
    if isinstance(part, Labels):
        return [(part.name, [*part.values])]
    part = in_customer_unit(part) or in_si(part)
    symbol = part.unit.symbol.removeprefix("× ")
    return [
        (f"{name} / {symbol}>", [*map(part.unit.show, values)])
        for name, values in ((part.name, part.values), ("U", part.uncertainties))
        if values
    ]
