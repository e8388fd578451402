"""How the pages write numbers, and where they find a record."""

import datetime
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import Any
from urllib.parse import quote, urlencode

from pressure_scale.formats.certificates.by_pressure import requirement_in_words
from pressure_scale.formats.certificates.customer_units import converted_uncertainty, size_of
from pressure_scale.formats.certificates.rounding import (
    converted,
    plain,
    significant,
    to_last_digit,
)
from pressure_scale.formats.certificates.verdicts import stated_probability
from pressure_scale.metrology.numerals import counted
from pressure_scale.metrology.units import pressure_unit
from pressure_scale.schemas.checks import CheckVerdict
from pressure_scale.schemas.pressure_calibrations import PressureResult
from pressure_scale.schemas.recalibrations import ProposedDrift
from pressure_scale.web.stated_sections import change_shown, weights_shown

NOTHING = "–"
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_OWN_PAGES = (
    "gauges",
    "mass-sets",
    "calibrations",
    "pressure-calibrations",
    "checks",
    "certificates",
    "changes",
    "recalls",
)
_UNITS = {
    **dict.fromkeys(("shift", "c2", "tolerance", "absolute_mode_u", "u_rel"), (1e6, "ppm")),
    **dict.fromkeys(("a0", "area"), (1e6, "mm²")),
    **dict.fromkeys(("p", "p_ave", "range"), (1e-3, "kPa")),
    **dict.fromkeys(("b1", "c3", "c4"), (1, "/Pa")),
    "c1": (1, "Pa"),
    "t_ref": (1, "°C"),
}
_SIGNS = {"bad": "✕", "warn": "▲", "good": "✓", "quiet": "○"}
_TONES = {
    "bad": "recall untraceable overdue moved drift step inconsistent fail open beyond-action void",
    "warn": "notify due out-of-service undecided notified change scatter two-beyond-warning run "
    "suspect in-doubt retraction-due fallen-back",
    "good": "none in-service current consistent pass closed amended recalibrated accepted steady "
    "valid supported",
}


def number(value: float | None, form: str = ".4g") -> str:
    if value is None:
        return NOTHING
    text = f"{value:{form}}"
    digits, _, power = text.partition("e")
    if not float(digits):
        digits = digits.lstrip("+-")
    raised = f"\u202f×\u202f10{str(int(power)).translate(_RAISED)}" if power else ""
    return digits.removesuffix(".").replace("-", "−") + raised


def ppm(relative: float | None, signed: bool = False) -> str:
    return number(None if relative is None else relative * 1e6, "+.2f" if signed else ".2f")


def mm2(area: float | None) -> str:
    return number(None if area is None else area * 1e6, "#.9g")


def percent(share: float | None) -> str:
    return NOTHING if share is None else f"{number(share * 100, '.1f')}\u00a0%"


def probability(share: float | None) -> str:
    return NOTHING if share is None else percent(float(stated_probability(share)))


def rounded_to(value: float, expanded: float) -> float:
    """A value to the last digit of its stated U, for another filter to write."""
    return float(to_last_digit(value, significant(expanded, 2)))


def beside(value: float | None, expanded: float, signed: bool = False) -> str:
    """A value to the last digit of its stated U, as a certificate rounds it."""
    if value is None:
        return NOTHING
    rounded = to_last_digit(value, significant(expanded, 2))
    return f"{rounded:{'+' if signed and rounded else ''}f}".replace("-", "−")


def requirement(result: PressureResult) -> str:
    return requirement_in_words(result)


def pressure(pa: float | None, digits: int = 7) -> str:
    if pa is None:
        return NOTHING
    unit, size = pressure_unit(abs(pa))
    return f"{number(float(f'{pa / size:.{digits}g}'), '.12g')}\u00a0{unit}"


def in_unit(pa: float, unit: str, expanded: float | None = None, digits: int = 7) -> str:
    """A pressure as a certificate states it in the customer's unit."""
    figure = plain(pa, digits) if expanded is None else to_last_digit(pa, significant(expanded, 2))
    return _with_unit(converted(figure, size_of(unit)), unit)


def uncertainty_in(expanded: float, unit: str) -> str:
    return _with_unit(converted_uncertainty(significant(expanded, 2), size_of(unit)), unit)


def _with_unit(figure: Decimal, unit: str) -> str:
    return f"{figure:f}\u00a0{unit}".replace("-", "−")


def span(limits: Sequence[float]) -> str:
    return " to ".join(pressure(limit, 5) for limit in limits)


def moment(time: datetime.datetime | str) -> str:
    if isinstance(time, str):
        time = datetime.datetime.fromisoformat(time)
    return f"{time.astimezone(datetime.UTC):%Y-%m-%d %H:%M} UTC"


def words(name: str) -> str:
    return name.replace("-", " ").replace("_", " ")


def entered(value: object, name: str) -> str:
    """A stored field, with the unit that people use for it. No digit is dropped."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, float):
        return str(value)
    factor, unit = _UNITS.get(name, (1, ""))
    return f"{number(value * factor, '.12g')} {unit}".strip()


def numbered(rows: Sequence[object]) -> list[tuple[int, object]]:
    return list(enumerate(rows, 1))


def singular(kind: str) -> str:
    return words(kind).removesuffix("s")


def check_state(check: CheckVerdict) -> str:
    if check.consistent is None or check.status != "current":
        return check.status
    return "consistent" if check.consistent else "inconsistent"


def tone(state: str) -> str:
    return next((name for name, states in _TONES.items() if state in states.split()), "quiet")


def marked(state: str) -> str:
    """A state in words, with a sign, so that colour is never needed to tell it."""
    return f"{_SIGNS[tone(state)]}\u00a0{words(state)}"


def address(*steps: str, **query: Any) -> str:
    """A page's address. Parameters without a value are left out."""
    given = {name: value for name, value in query.items() if value not in (None, "")}
    path = "/" + "/".join(quote(step, safe="") for step in steps)
    return f"{path}?{urlencode(given, doseq=True)}" if given else path


def record_address(origin: str, **query: Any) -> str:
    """The page of the record `KIND/ID`."""
    kind, _, id = origin.partition("/")
    return address(*(() if kind in _OWN_PAGES else ("records",)), kind, id, **query)


def what_if_address(drift: ProposedDrift) -> str:
    """The what-if page, with a proposed drift filled in and tried."""
    fields = drift.model_dump(exclude={"kind"}) | {"way": drift.kind}
    fields |= {name: f"{getattr(drift, name) * 1e6:.3f} ppm" for name in ("shift", "u")}
    return address("what-if", **{f"0.{name}": value for name, value in fields.items()}, run=1)


FILTERS: dict[str, Callable[..., object]] = {
    write.__name__: write
    for write in (
        *(number, ppm, mm2, percent, pressure, span, counted, moment),
        *(in_unit, uncertainty_in),
        *(probability, rounded_to, beside, requirement, numbered),
        *(change_shown, weights_shown),
        *(words, entered, singular, check_state, tone, marked, record_address, what_if_address),
    )
}
