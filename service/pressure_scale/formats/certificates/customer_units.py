"""A certificate's figures in the customer's unit of pressure (EURAMET cg-3, 6.2.2)."""

import math
import re
from dataclasses import replace
from decimal import Decimal

from pressure_scale.formats.certificates.content import PA, Quantity, Unit, power_of
from pressure_scale.formats.certificates.language import numeral, say, style
from pressure_scale.formats.certificates.rounding import converted, plain, rounded_up
from pressure_scale.metrology import units

_POWER_OF_PASCAL = re.compile(r"\\pascal(?:\\tothe\{(-?\d+)\})?")


def size_of(name: str) -> float:
    """A unit of pressure in Pa."""
    return units.find_unit(name, units.Dimension.PRESSURE).to_si("1")


def converted_uncertainty(stated: Decimal, size: float) -> Decimal:
    """Rounded up, so that it falls neither below the stated U nor below the capability."""
    return rounded_up(float(stated) / size, 2)


def unit_size() -> float:
    """The customer's unit in Pa, or 1 if there is none."""
    name = style().unit
    return size_of(name) if name else 1.0


def _is_si(name: str) -> bool:
    return name.endswith("Pa")


def in_si(quantity: Quantity) -> Quantity:
    """The SI figures, in the customer's multiple of the pascal if that is what was asked for."""
    name = style().unit
    if name and _is_si(name) and quantity.unit.dsi == PA.dsi:
        return replace(quantity, unit=Unit(PA.dsi, name, round(math.log10(unit_size()))))
    return quantity


def in_customer_unit(quantity: Quantity) -> Quantity | None:
    """None if the unit is SI, or if the quantity is no pressure and no power of one.

    Values are rounded once, from the unrounded result.
    """
    name, found = style().unit, _POWER_OF_PASCAL.fullmatch(quantity.unit.dsi)
    if name is None or _is_si(name) or found is None:
        return None
    power = int(found[1] or 1)
    size = unit_size() ** power
    values = tuple(converted(value, size) for value in quantity.values)
    expanded = tuple(converted_uncertainty(one, size) for one in quantity.uncertainties)
    exponent = 0
    if power != 1:
        exponent = 3 * (max((one.adjusted() for one in values if one), default=0) // 3)
    # D-SI puts a bar before a unit that it does not know.
    dsi = r"\bar" if name == "bar" else "|" + re.sub(r"[\s()°]", "", name)
    unit = power_of(Unit(dsi, numeral(name)), power, exponent)
    return replace(quantity, unit=unit, values=values, uncertainties=expanded, judgement=None)


def pressure_in_words(value: Decimal, unit: Unit = PA) -> str:
    """A pressure for a sentence: "6895 Pa (1.000 psi)"."""
    quantity = in_si(Quantity("", "", "", unit, (value,)))
    text, other = quantity.unit.show_with_symbol(value), in_customer_unit(quantity)
    return f"{text} ({other.unit.show_with_symbol(other.values[0])})" if other else text


def conversion_factor() -> str | None:
    name = style().unit
    if name is None or _is_si(name):
        return None
    return say(
        "Pressures are also stated in {unit}, with 1 {unit} = {size}. The figures in SI units "
        "are the binding ones.",
        unit=numeral(name),
        size=PA.show_with_symbol(plain(unit_size())),
    )
