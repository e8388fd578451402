"""Units as people type them, read into SI. What could be misread is refused."""

import math
import re
from dataclasses import dataclass, replace
from enum import Enum
from functools import lru_cache
from typing import Literal

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted, split_quantity, tidy

Mode = Literal["gauge", "absolute"]


class Dimension(Enum):
    """What a quantity measures. The value is its name in messages."""

    PRESSURE = "pressure"
    AREA = "area"
    LENGTH = "length"
    VOLUME = "volume"
    MASS = "mass"
    FORCE = "force"
    DENSITY = "density"
    ACCELERATION = "acceleration"
    TEMPERATURE = "temperature"
    TEMPERATURE_DIFFERENCE = "temperature difference"
    PER_KELVIN = "change per kelvin"
    PER_PRESSURE = "change per pressure"
    PER_PRESSURE_SQUARED = "change per pressure squared"
    RELATIVE = "relative value"
    ANGLE = "angle"
    SURFACE_TENSION = "surface tension"
    PER_YEAR = "change per year"


@dataclass(frozen=True, slots=True)
class Unit:
    """SI value = (number × 10^exponent + offset) × factor. Powers of ten lose no digit."""

    exponent: int = 0
    factor: float = 1.0
    offset: float = 0.0
    mode: Mode | None = None

    def to_si(self, numeral: str) -> float:
        """The value of a numeral, as `split_quantity` or `repr` gives it, in this unit."""
        scaled = numeral
        if self.exponent:
            digits, _, power = numeral.lower().partition("e")
            scaled = f"{digits}e{int(power or 0) + self.exponent}"
        value = (float(scaled) + self.offset) * self.factor
        if not math.isfinite(value):
            raise InvalidError(f"{quoted(numeral)} is too large a number.")
        return value


SI = Unit()

_G = 9.80665
_INCH = 0.0254
_POUND = 0.45359237


def _table(*rows: tuple[str, int | float | Unit]) -> dict[str, Unit]:
    """Rows of (spellings, size), where an int is a power of ten and a float is a factor."""
    table = {}
    for names, size in rows:
        if not isinstance(size, Unit):
            size = Unit(exponent=size) if isinstance(size, int) else Unit(factor=size)
        table.update(dict.fromkeys(names.split(), size))
    return table


_COLUMNS = {"mm": 1e-3, "cm": 1e-2, "m": 1.0, "in": _INCH, "ft": 12 * _INCH}
# The densities behind the factors of NIST SP 811, in kg/m³; water at 20 °C is ISO's 998.2071.
_LIQUIDS = {
    "Hg": {"": 13595.1, "conventional": 13595.1, "0C": 13595.1, "32F": 13595.1, "60F": 13556.8},
    "H2O": {
        "conventional": 1000.0,
        "4C": 999.972,
        "39.2F": 999.972,
        "60F": 999.001,
        "20C": 998.2071,
        "68F": 998.2071,
    },
}

_UNITS: dict[Dimension, dict[str, Unit]] = {
    Dimension.PRESSURE: _table(
        ("Pa pascal pascals N/m2", 0),
        ("kPa kilopascal kilopascals kN/m2", 3),
        ("MPa megapascal megapascals N/mm2 MN/m2", 6),
        ("bar bars", 5),
        ("psi lbf/in2 lb/in2 lbs/in2", _POUND * _G / _INCH**2),
        ("ksi kpsi", 1000 * _POUND * _G / _INCH**2),
        ("uPa", -6),
        ("mPa", -3),
        ("hPa mbar millibar", 2),
        ("GPa", 9),
        ("ubar", -1),
        ("kbar", 8),
        ("atm", 101325.0),
        ("at kgf/cm2 kp/cm2 kg/cm2", 98066.5),
        ("Torr", 101325 / 760),
        ("mTorr", 101325 / 760e3),
        *(
            (column + liquid + state, height * density * _G)
            for column, height in _COLUMNS.items()
            for liquid, states in _LIQUIDS.items()
            for state, density in states.items()
        ),
    ),
    Dimension.AREA: _table(("m2", 0), ("cm2", -4), ("mm2", -6), ("um2", -12), ("in2", _INCH**2)),
    Dimension.LENGTH: _table(
        ("m", 0),
        ("cm", -2),
        ("mm", -3),
        ("um", -6),
        ("nm", -9),
        ("in inch", _INCH),
        ("ft", 12 * _INCH),
    ),
    Dimension.VOLUME: _table(
        ("m3", 0), ("cm3 mL cc", -6), ("mm3 uL", -9), ("dm3 L", -3), ("in3", _INCH**3)
    ),
    Dimension.MASS: _table(
        ("kg kilogram kilograms", 0),
        ("g gram grams gm", -3),
        ("mg milligram milligrams", -6),
        ("ug microgram micrograms", -9),
        ("lb lbs lbm pound pounds", _POUND),
        ("oz", _POUND / 16),
    ),
    Dimension.FORCE: _table(
        ("N", 0), ("mN", -3), ("uN", -6), ("kN", 3), ("kgf", _G), ("lbf", _POUND * _G)
    ),
    Dimension.DENSITY: _table(
        ("kg/m3 kgm-3 g/L mg/cm3", 0),
        ("g/cm3 gcm-3 g/mL g/cc kg/L kg/dm3", 3),
        ("lb/in3", _POUND / _INCH**3),
        ("lb/ft3", _POUND / (12 * _INCH) ** 3),
    ),
    Dimension.ACCELERATION: _table(
        ("m/s2 ms-2 N/kg", 0),
        ("cm/s2 Gal", -2),
        ("mGal", -5),
        ("uGal", -8),
        ("mm/s2", -3),
        ("um/s2", -6),
        ("ft/s2", 12 * _INCH),
    ),
    Dimension.TEMPERATURE: _table(
        ("°C C celsius", 0),
        ("K kelvin", Unit(offset=-273.15)),
        ("°F F fahrenheit", Unit(factor=5 / 9, offset=-32.0)),
    ),
    Dimension.TEMPERATURE_DIFFERENCE: _table(("K °C C kelvin", 0), ("mK", -3), ("°F F", 5 / 9)),
    Dimension.RELATIVE: _table(
        ("ppm", -6), ("% percent %RH", -2), ("ppb", -9), ("‰", -3), ("fraction", 0)
    ),
    Dimension.ANGLE: _table(
        ("rad", 0),
        ("mrad mm/m", -3),
        ("urad", -6),
        ("° deg degree degrees", math.pi / 180),
        ("arcmin ′", math.pi / 10800),
        ('arcsec ″ "', math.pi / 648000),
    ),
    Dimension.SURFACE_TENSION: _table(
        ("N/m Nm-1", 0), ("mN/m dyn/cm", -3), ("lbf/in", _POUND * _G / _INCH)
    ),
}
_YEARS = _table(("year yr y a", 0))
_RATES = {
    Dimension.PER_KELVIN: "/K or ppm/K",
    Dimension.PER_PRESSURE: "/Pa, /MPa or ppm/MPa",
    Dimension.PER_PRESSURE_SQUARED: "/Pa2 or /MPa2",
    Dimension.PER_YEAR: "/year or ppm/year",
}
# Letter case is free, except in spellings that name, or could name, another unit.
_CASE_MATTERS = {"mpa": "MPa or mPa"}
# A capital M is mega, unless all the letters are capitals. MN is a unit as it stands.
_MEGA = re.compile(r"MN(?:/m)?|Mm|M(?=.*[a-z])(?i:bar|torr|g|g/cm3|gal|rad|l|k|n)")
_FOLDED = {
    dimension: {name.lower(): unit for name, unit in table.items()}
    for dimension, table in _UNITS.items()
}
_SPELLINGS = str.maketrans(
    {"µ": "u", "μ": "u", "Μ": "U", "º": "°", "˚": "°", "℃": "°C", "℉": "°F", "\u212a": "K"}
    | {"₂": "2", "^": None, "*": None, "·": None, "⋅": None, " ": None}
)
_LENGTH_IN_WORDS = re.compile(
    r"\b(?:(inch(?:es)?\b|in\.)|(?:(milli)|(centi)|())met(?:re|er)s?\b)", re.IGNORECASE
)
_LENGTHS = {1: "in", 2: "mm", 3: "cm", 4: "m"}
_POWER_IN_WORDS = re.compile(r"\b(?:(sq|square)|cu|cubic)\.? ?(in|ft|[cm]?m)\b\.?", re.IGNORECASE)
_MODE = re.compile(r"(.+?)[,_]?\(?(gauge|gage|g|absolute|abs|a|d)\.?\)?", re.IGNORECASE)
_LIQUID = re.compile(r"(mm|cm|m|in|ft)(?:(hg)|h2o|wc|wg)[_@(]*(?:at)?(.*?)\)?", re.IGNORECASE)


def parse_quantity(text: str, dimension: Dimension) -> float:
    """The SI value of "350 kPa" or "3.5e5". Temperatures are in °C, relative values fractions."""
    numeral, unit = split_quantity(text)
    if not unit:
        return SI.to_si(numeral)
    try:
        return find_unit(unit, dimension).to_si(numeral)
    except InvalidError as error:
        raise InvalidError(f"Cannot read {quoted(text)}. {error.cause}") from None


def is_relative(text: str) -> bool:
    """Whether a quantity is stated as a share, as "2 ppm" and "0.1 %" are."""
    unit = _unit_of(text, Dimension.RELATIVE)
    return unit is not None and unit != SI


def stated_mode(text: str) -> Mode | None:
    """The mode that a pressure's unit states, as psig, bara and "kPa (abs)" do."""
    unit = _unit_of(text, Dimension.PRESSURE)
    return unit.mode if unit else None


def format_pressure(pa: float) -> str:
    """A pressure to seven digits, in the SI unit that suits its size: "360 kPa"."""
    rounded = float(f"{pa:.7g}")
    name, size = pressure_unit(rounded)
    return f"{rounded / size:.7g} {name}"


def pressure_unit(pa: float) -> tuple[str, float]:
    """The SI unit that suits a pressure, and its size in Pa."""
    for name, size in (("GPa", 1e9), ("MPa", 1e6), ("kPa", 1e3)):
        if abs(pa) >= size:
            return name, size
    return "Pa", 1.0


_SECOND_NAMES = ("mbar", "kgf/cm2", "kp/cm2", "kg/cm2")


def pressure_symbol(text: str) -> str:
    """The symbol that is printed for a unit of pressure: "PSIG" is psi, and "millibar" mbar."""
    unit, table = find_unit(text, Dimension.PRESSURE), _UNITS[Dimension.PRESSURE]
    alike = [name for name, one in table.items() if one == replace(unit, mode=None)]
    written = _spelling(text).lower().replace("milli", "m")
    # Of two names for one size, such as hPa and mbar, the one that was written is kept.
    name = next((one for one in _SECOND_NAMES if one in alike and one.lower() in written), alike[0])
    liquid = re.fullmatch(r"(.+(?:Hg|H2O))(?:([\d.]+)([CF])|(conventional))", name)
    if liquid:
        state = liquid[4] or f"{liquid[2]} °{liquid[3]}"
        name = f"{liquid[1]} ({state})"
    return name.replace("H2O", "H₂O").replace("cm2", "cm²").replace("uPa", "µPa")


@lru_cache(maxsize=1024)
def find_unit(text: str, dimension: Dimension) -> Unit:
    """The unit of this dimension that a text names."""
    name = re.sub(r"(?i)deg(?:rees?)?\.?(?=[cf])", "°", _spelling(text))
    if unit := _look_up(name, dimension):
        return unit
    advice = _RATES.get(dimension) or ", ".join(_examples(dimension))
    for other in Dimension:
        if _look_up(name, other):
            raise InvalidError(
                f"{quoted(text)} is a unit of {other.value}, not of {dimension.value}. "
                f"Use a unit such as {advice}."
            )
    raise InvalidError(
        f"{quoted(text)} is not a known unit of {dimension.value}. Use a unit such as {advice}."
    )


def _spelling(text: str) -> str:
    text = re.sub(r"(?i)\bper ", "/", tidy(text))
    text = _LENGTH_IN_WORDS.sub(lambda found: _LENGTHS[found.lastindex or 0], text)
    text = _POWER_IN_WORDS.sub(lambda found: found[2] + ("2" if found[1] else "3"), text)
    return text.translate(_SPELLINGS)


def _unit_of(text: str, dimension: Dimension) -> Unit | None:
    try:
        name = split_quantity(text)[1]
        return _known_unit(name, dimension) if name else None
    except InvalidError:
        return None


@lru_cache(maxsize=1024)
def _known_unit(text: str, dimension: Dimension) -> Unit | None:
    return _look_up(_spelling(text), dimension)


def _examples(dimension: Dimension) -> list[str]:
    first: dict[Unit, str] = {}
    for name, unit in _UNITS[dimension].items():
        first.setdefault(unit, name)
    return list(first.values())[: 2 if dimension is Dimension.RELATIVE else 5]


def _look_up(name: str, dimension: Dimension) -> Unit | None:
    if dimension in _RATES:
        return _rate(name, dimension)
    if dimension is Dimension.PRESSURE:
        return _pressure(name)
    return _named(name, dimension)


def _named(name: str, dimension: Dimension) -> Unit | None:
    if name in _UNITS[dimension]:
        return _UNITS[dimension][name]
    if name.lower() in _CASE_MATTERS:
        raise InvalidError(
            f"The letter case of {quoted(name)} is ambiguous. Write {_CASE_MATTERS[name.lower()]}."
        )
    unit = _FOLDED[dimension].get(name.lower())
    if unit and _MEGA.fullmatch(name):
        milli = next(one for one in _UNITS[dimension] if one.lower() == name.lower())
        raise InvalidError(
            f"The capital M of {quoted(name)} means mega. If milli is meant, write {milli}."
        )
    return unit


def _pressure(name: str) -> Unit | None:
    if unit := _named(name, Dimension.PRESSURE):
        return unit
    if (liquid := _LIQUID.fullmatch(name)) and not (liquid[2] or liquid[3]):
        raise InvalidError(
            f"A column of water depends on its temperature. Write {name}@4C, {name}@20C, "
            f"{name}@60F or {name}@conventional."
        )
    if liquid:
        column = liquid[1] + ("Hg" if liquid[2] else "H2O") + liquid[3].replace("°", "")
        if unit := _named(column, Dimension.PRESSURE):
            return unit
    if (suffixed := _MODE.fullmatch(name)) and (unit := _pressure(suffixed[1])) and not unit.mode:
        modes: dict[str, Mode] = {"g": "gauge", "a": "absolute"}
        return Unit(unit.exponent, unit.factor, mode=modes.get(suffixed[2][0].lower()))
    return None


def _rate(name: str, dimension: Dimension) -> Unit | None:
    """A share per something, written /MPa, 1/MPa, ppm/MPa or MPa-1."""
    power = 2 if dimension is Dimension.PER_PRESSURE_SQUARED else 1
    above, slash, below = name.partition("/")
    ending = ("2" if power == 2 else "") if slash else f"-{power}"
    if not slash:
        above = "ppm" if name.startswith("ppm") else ""
        below = name.removeprefix(above)
    if not below.endswith(ending):
        return None
    below = below.removesuffix(ending)
    share = SI if above in ("", "1") else _named(above, Dimension.RELATIVE)
    if dimension is Dimension.PER_YEAR:
        per = _YEARS.get(below.lower())
    elif dimension is Dimension.PER_KELVIN:
        per = _named(below, Dimension.TEMPERATURE_DIFFERENCE)
    else:
        per = _pressure(below)
    if share is None or per is None:
        return None
    return Unit(share.exponent - power * per.exponent, per.factor**-power)
