"""Rounding for certificates (JCGM 100, 7.2.6). Decimals keep their trailing zeros."""

import math
from collections.abc import Callable
from decimal import ROUND_CEILING, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal

MISSING = Decimal("NaN")
_WIDE = Context(prec=700)
"""Holds any float to the last digit of any other."""
_CONVERTED_DIGITS = 7


class Rounded(Decimal):
    """A rounded figure that remembers its source, so that another unit does not round it twice."""

    in_unit: Callable[[float], Decimal]
    """The same figure, rounded alike, in a unit of that size."""


def _rounded(figure: Decimal, in_unit: Callable[[float], Decimal]) -> Decimal:
    rounded = Rounded(figure)
    rounded.in_unit = in_unit
    return rounded


def converted(figure: Decimal, size: float) -> Decimal:
    """A figure in a unit of that size."""
    if isinstance(figure, Rounded):
        return figure.in_unit(size)
    return figure if figure.is_nan() else plain(float(figure) / size, _CONVERTED_DIGITS)


def unrounded(value: float) -> Decimal:
    """The shortest decimal that reads back as the same float."""
    return _rounded(Decimal(repr(float(value))), lambda size: unrounded(value / size))


def significant(value: float, digits: int, rounding: str = ROUND_HALF_UP) -> Decimal:
    """A value with exactly so many significant digits."""
    # Twelve digits first, so that rounding up does not act on the noise of arithmetic.
    rounded = Context(prec=digits, rounding=rounding).create_decimal(f"{value:.11e}")
    return _rounded(rounded or Decimal(0), lambda size: significant(value / size, digits, rounding))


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
    return _rounded(
        rounded or abs(rounded),
        lambda size: to_last_digit(value / size, rounded_up(float(of) / size, _digits(of))),
    )


def _digits(figure: Decimal) -> int:
    return len(figure.as_tuple().digits)


def plain(value: float, digits: int = 10) -> Decimal:
    """A value that was typed and not measured, with no trailing zeros and at most ten digits."""
    return _rounded(
        significant(value, digits).normalize(),
        lambda size: plain(value / size, min(digits, _CONVERTED_DIGITS)),
    )
