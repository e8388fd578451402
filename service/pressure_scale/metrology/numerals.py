"""Numbers as people write them: decimal commas, grouped digits, powers of ten.

A numeral is kept as text until its unit is known, so that "9.80528 cm2" becomes the float
nearest to 9.80528e-4, and not the product of two rounded floats.
"""

import re
from collections.abc import Iterable
from typing import Literal

from pressure_scale.errors import InvalidError

DecimalMark = Literal[".", ","]

LONGEST = 200
"""The most characters that a number with its unit may have."""

_PLAIN = re.compile(
    r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?)(?: ([A-Za-wyz/%][!-~]*))?"
)
_WRITTEN = re.compile(
    r"""(?P<sign>[-+]?)\ ?
    (?P<digits>[.,]?[0-9](?:[0-9.,']|\ (?=[0-9]+(?![0-9/])))*)
    (?:[eE](?P<e>[-+]?[0-9]{1,3})(?![0-9])
      |\ ?[x×*·⋅]\ ?10(?:\^|\*\*|(?=-))(?P<power>[-+]?[0-9]{1,3})(?![0-9]))?
    \ ?(?P<unit>.*)""",
    re.VERBOSE,
)
_SUPERSCRIPTS = re.compile("[⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_LOWERED = str.maketrans("⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "+-0123456789")
_SIGNS = str.maketrans({"−": "-", "–": "-", "’": "'", "\u200b": None, "\ufeff": None})
# The full-width forms that East Asian keyboards type.
_SIGNS |= {code + 0xFEE0: chr(code) for code in range(0x21, 0x7F)}
_WHOLE = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([ '.,])[0-9]{3}(?:\1[0-9]{3})*")
_FRACTION = re.compile(r"[0-9]*|(?:[0-9]{3} )+[0-9]{1,4}")
_EITHER = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")


def quoted(text: str) -> str:
    """A user's text for a message, cut to a readable length, with its control characters shown."""
    shown = text if len(text) <= 60 else text[:57] + "…"
    return '"' + "".join(c if c.isprintable() else repr(c)[1:-1] for c in shown) + '"'


def counted(count: int, one: str, several: str = "") -> str:
    return f"{count:,}".replace(",", "\u202f") + " " + (one if count == 1 else several or f"{one}s")


def spans(numbers: Iterable[int], most: int = 20) -> str:
    """Rows as they are typed: "3-9, 12"."""
    runs: list[list[int]] = []
    for number in sorted(set(numbers)):
        if runs and runs[-1][-1] == number - 1:
            runs[-1][1:] = [number]
        else:
            runs.append([number])
    shown = ", ".join("-".join(map(str, run)) for run in runs[:most])
    return shown + (", …" if len(runs) > most else "")


def tidy(text: str) -> str:
    """The text with one kind of space and of minus sign, and superscripts written with ^."""
    text = _SUPERSCRIPTS.sub(lambda run: "^" + run[0].translate(_LOWERED), text)
    return " ".join(text.translate(_SIGNS).split())


def split_quantity(text: str, decimal: DecimalMark | None = None) -> tuple[str, str]:
    """The numeral in the form that `float` reads, and the text of the unit after it.

    Without a `decimal` mark, a lone point is the decimal mark, and so is a lone comma unless it
    could also group thousands.
    """
    if len(text) > LONGEST:
        raise InvalidError(f"{quoted(text)} is too long for a number.")
    if decimal != "," and (plain := _PLAIN.fullmatch(text)):
        return plain[1], plain[2] or ""
    written = _WRITTEN.fullmatch(tidy(text))
    if written is None:
        raise InvalidError(f"{quoted(text)} is not a number. Write it like 1.5 or 4.2e-6.")
    digits = written["digits"]
    exponent = written["e"] or written["power"]
    mark = decimal or _mark_of(digits)
    if mark is None and "," in digits and not exponent:
        raise InvalidError(
            f"{quoted(text)} is ambiguous: the comma may mark decimals or thousands. "
            f"Write {digits.replace(',', '.')} or {digits.replace(',', '')}."
        )
    whole, _, fraction = digits.partition(mark or ("," if "," in digits else "."))
    if not (_WHOLE.fullmatch(whole) and _FRACTION.fullmatch(fraction)):
        advice = "1234,5, with a decimal comma" if decimal == "," else "1234.5"
        raise InvalidError(f"The digits of {quoted(text)} are unclear. Write it like {advice}.")
    numeral = f"{written['sign']}{re.sub('[^0-9]', '', whole) or 0}.{fraction.replace(' ', '')}"
    return (f"{numeral}e{exponent}" if exponent else numeral), written["unit"]


def decimal_mark(text: str) -> DecimalMark | None:
    """The decimal mark that a number proves to be in use, if it proves one."""
    written = _WRITTEN.fullmatch(tidy(text[:LONGEST]))
    if written is None or not any(mark in written["digits"] for mark in ".,"):
        return None
    digits = written["digits"]
    if _EITHER.fullmatch(digits) and (written["e"] or written["power"]):
        return "," if "," in digits else "."
    return _mark_of(digits)


def reads_both_ways(text: str) -> bool:
    """Whether a number is like "1,234" or "1.234", whose mark may also group thousands."""
    written = _WRITTEN.fullmatch(tidy(text[:LONGEST]))
    return bool(written and _EITHER.fullmatch(written["digits"])) and decimal_mark(text) is None


def _mark_of(digits: str) -> DecimalMark | None:
    """The decimal mark in these digits. None for "1,234" and "1.234", which read both ways."""
    if _EITHER.fullmatch(digits):
        return None
    last: DecimalMark = "," if digits.rfind(",") > digits.rfind(".") else "."
    if digits.count(last) > 1:
        return "." if last == "," else ","
    return last


def ppm(relative: float) -> str:
    return f"{round(relative * 1e6, 2) + 0.0:+.2f} ppm"


def with_u(value: float, u: float, per: str = "") -> str:
    return f"{ppm(value)}{per} (u = {u * 1e6:.2f})"
