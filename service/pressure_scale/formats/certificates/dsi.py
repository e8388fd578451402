r"""The unit strings of the Digital System of Units (D-SI), such as `\milli\metre\tothe{2}`."""

import re
from typing import NamedTuple

from pressure_scale.metrology.units import Dimension, Unit

Powers = tuple[int, int, int, int]
"""Of the kilogram, the metre, the second and the kelvin."""

_PREFIXES = {
    "femto": -15,
    "pico": -12,
    "nano": -9,
    "micro": -6,
    "milli": -3,
    "centi": -2,
    "deci": -1,
    "deca": 1,
    "hecto": 2,
    "kilo": 3,
    "mega": 6,
    "giga": 9,
    "tera": 12,
}
_NONE: Powers = (0, 0, 0, 0)
_PASCAL: Powers = (1, -1, -2, 0)
_UNITS: dict[str, tuple[int, Powers]] = {
    "one": (0, _NONE),
    "percent": (-2, _NONE),
    "ppm": (-6, _NONE),
    "kilogram": (0, (1, 0, 0, 0)),
    "gram": (-3, (1, 0, 0, 0)),
    "metre": (0, (0, 1, 0, 0)),
    "meter": (0, (0, 1, 0, 0)),
    "litre": (-3, (0, 3, 0, 0)),
    "second": (0, (0, 0, 1, 0)),
    "kelvin": (0, (0, 0, 0, 1)),
    "degreecelsius": (0, (0, 0, 0, 1)),
    "newton": (0, (1, 1, -2, 0)),
    "pascal": (0, _PASCAL),
    "bar": (5, _PASCAL),
}
_DIMENSIONS: dict[tuple[int, ...], Dimension] = {
    _NONE: Dimension.RELATIVE,
    _PASCAL: Dimension.PRESSURE,
    (-1, 1, 2, 0): Dimension.PER_PRESSURE,
    (-2, 2, 4, 0): Dimension.PER_PRESSURE_SQUARED,
    (0, 2, 0, 0): Dimension.AREA,
    (0, 3, 0, 0): Dimension.VOLUME,
    (1, 0, 0, 0): Dimension.MASS,
    (1, -3, 0, 0): Dimension.DENSITY,
    (1, 1, -2, 0): Dimension.FORCE,
    (0, 0, 0, 1): Dimension.TEMPERATURE,
}
# PTB's own examples write a slash for the backslash, and vary the letter case.
_FACTOR = re.compile(
    rf"(\\per)?(?:\\({'|'.join(_PREFIXES)}))?\\({'|'.join(_UNITS)})"
    r"(?:\\tothe\{([-+]?[1-9])\})?(?=\\|$)"
)


class DsiUnit(NamedTuple):
    dimension: Dimension
    unit: Unit


def read_unit(text: str) -> DsiUnit | None:
    """None for a unit that no pressure balance or weight has a use for, or that is misspelt."""
    text = text.strip().lower().replace("/", "\\").replace("|", "\\")
    exponent, powers, position, below = 0, [0, 0, 0, 0], 0, False
    while position < len(text) <= 200:
        factor = _FACTOR.match(text, position)
        if factor is None:
            return None
        below = below or bool(factor[1])
        power = int(factor[4] or 1) * (-1 if below else 1)
        size, base = _UNITS[factor[3]]
        exponent += (size + _PREFIXES.get(factor[2], 0)) * power
        powers = [total + part * power for total, part in zip(powers, base, strict=True)]
        position = factor.end()
    dimension = _DIMENSIONS.get(tuple(powers))
    if dimension is None or not position:
        return None
    absolute = dimension is Dimension.TEMPERATURE and "celsius" not in text
    return DsiUnit(dimension, Unit(exponent, offset=-273.15 if absolute else 0.0))
