"""Reading an uncertainty as certificates print it: `20 Pa + 18 ppm`, or a root sum of squares."""

import re
from contextlib import suppress
from typing import NamedTuple

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted, split_quantity, tidy
from pressure_scale.metrology.units import Dimension, find_unit, parse_quantity

LONGEST = 300
LARGEST_BARE = 1e-3
"""A larger number without a unit is more likely to be in ppm or in Pa than a fraction."""

_ADVICE = "Write it like 20 Pa + 18 ppm + 0.1 ppm/MPa, or sqrt((20 Pa)^2 + (18 ppm)^2)."
_START = re.compile(r"(?:[Uu](?:\(\w\))?(?: ?/ ?\w)? ?= ?)?(?:± ?|\+/- ?)?")
_ROOT = re.compile(r"(?:sqrt|√) ?[(\[](.*)[)\]]", re.IGNORECASE)
_BRACKETED = re.compile(r"\(([^()]*)\)")
_SQUARED = re.compile(r"\((.*)\) ?(?:\^|\*\*)2")
_PLUS = re.compile(r"(?<![0-9.][eE])(?<!\^)\+")
_PRESSURE_FACTOR = re.compile(
    r"(?: ?(?P<over>/) ?| ?[x×*·⋅] ?| )p(?P<squared>\^2)?$| (?:of )?(?:the )?(?:reading|rdg)\.?$"
)
# What may follow each kind of term, in U(p) or in U(p)/p.
_TERMS = {
    Dimension.PRESSURE: ("c1", ("", "/p")),
    Dimension.RELATIVE: ("c2", ("", "p")),
    Dimension.PER_PRESSURE: ("c4", ("", "p", "p²")),
}


class Formula(NamedTuple):
    coefficients: dict[str, float]
    """Those of c1, c2 and c4 that it has, in SI units."""
    linear: bool
    """Whether it has several terms that add linearly."""


def read_formula(text: str) -> Formula:
    """Each term is known by its unit: a pressure, a share of it, or a share per pressure."""
    if len(text) > LONGEST:
        raise InvalidError(f"{quoted(text)} is too long for a formula.")
    body = _START.sub("", tidy(text), count=1)
    inner = (root := _ROOT.fullmatch(body)) or _BRACKETED.fullmatch(body)
    coefficients: dict[str, float] = {}
    for term in map(str.strip, _PLUS.split(inner[1] if inner else body)):
        squared = _SQUARED.fullmatch(term)
        if bool(squared) != bool(root):
            raise InvalidError(f"Cannot read {quoted(term)}. {_ADVICE}")
        name, size = _read_term(squared[1].strip() if squared else term)
        if name in coefficients:
            raise InvalidError(
                f"{quoted(term)} has the same kind of unit as an earlier term. {_ADVICE}"
            )
        coefficients[name] = size
    return Formula(coefficients, not root and len(coefficients) > 1)


def _read_term(term: str) -> tuple[str, float]:
    quantity, factor = term, ""
    if found := _PRESSURE_FACTOR.search(term):
        quantity = term[: found.start()]
        factor = "/" * bool(found["over"]) + "p" + "²" * bool(found["squared"])
    try:
        numeral, unit = split_quantity(quantity)
    except InvalidError as error:
        raise InvalidError(f"{error.cause} {_ADVICE}") from None
    if not unit:
        if factor in ("", "p") and abs(float(numeral)) < LARGEST_BARE:
            return "c2", float(numeral)
        raise InvalidError(f"{quoted(term)} needs a unit. {_ADVICE}")
    for dimension, (name, factors) in _TERMS.items():
        with suppress(InvalidError):
            find_unit(unit, dimension)
            if factor in factors:
                return name, parse_quantity(quantity, dimension)
    raise InvalidError(f"Cannot read {quoted(term)}. {_ADVICE}")
