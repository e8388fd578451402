"""Rounding for certificates (JCGM 100, 7.2.6). Decimals keep their trailing zeros."""

import math
from decimal import ROUND_CEILING, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal

MISSING = Decimal("NaN")
_WIDE = Context(prec=700)
"""Holds any float to the last digit of any other."""


def unrounded(value: float) -> Decimal:
    """The shortest decimal that reads back as the same float."""
    return Decimal(repr(float(value)))


def significant(value: float, digits: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """A value with exactly so many significant digits."""
    # Twelve digits first, so that rounding up does not act on the noise of arithmetic.
    rounded = Context(prec=digits, rounding=rounding).create_decimal(f"{value:.11e}")
    return rounded if rounded else Decimal(0)


def rounded_up(value: float, digits: int) -> Decimal:
    return significant(value, digits, ROUND_CEILING)


def rounded_uncertainty(expanded: float, capability: float = 0.0) -> Decimal:
    """U to two significant digits: the nearest such number that is not below the capability."""
    return max(significant(expanded, 2), rounded_up(capability, 2))


def to_last_digit(value: float, of: Decimal) -> Decimal:
    """A value to the last digit of its uncertainty. With no uncertainty, to ten digits."""
    if math.isnan(value):
        return MISSING
    if not of:
        return significant(value, 10)
    rounded = unrounded(value).quantize(of, ROUND_HALF_EVEN, _WIDE)
    return rounded if rounded else abs(rounded)


def plain(value: float) -> Decimal:
    """A value that was typed and not measured, with no trailing zeros and at most ten digits."""
    return significant(value, 10).normalize()
