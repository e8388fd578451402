"""Certificates' numbers, and the patterns from which a laboratory takes them."""

import datetime
import re
from collections.abc import Iterable
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted

_PLACEHOLDER = re.compile(r"\{([^{}]*)\}")
_COUNTER = re.compile(r"\{(n{1,9})\}")
_DATES = {"year": "%Y", "yy": "%y", "month": "%m"}


def _one_line(given: Any) -> Any:
    text = str(given) if type(given) is int else given
    if not isinstance(text, str):
        return text
    text = " ".join(text.split())
    if not text.isprintable():
        raise InvalidError("The text holds an invisible character. Remove it.")
    if not text:
        raise InvalidError("The text is empty.")
    return text


def _pattern(text: str) -> str:
    rest = _COUNTER.sub("", text)
    for name in _PLACEHOLDER.findall(rest):
        if name not in _DATES:
            raise InvalidError(
                f"{quoted('{' + name + '}')} is not known. Use {{year}}, {{yy}}, {{month}}, and "
                "{nnn} for a counter of three digits."
            )
    if len(_COUNTER.findall(text)) != 1 or re.search("[{}]", _PLACEHOLDER.sub("", rest)):
        raise InvalidError("A pattern has one counter, in braces, as in {year}/{nnn}.")
    return text


Number = Annotated[str, Field(max_length=100), BeforeValidator(_one_line)]
NumberPattern = Annotated[
    str, Field(max_length=60), BeforeValidator(_one_line), AfterValidator(_pattern)
]


def file_stem(number: str) -> str:
    """A number as the name of a file: 2026/017 is 2026-017."""
    return re.sub(r"[^A-Za-z0-9._-]+", "-", number)


def next_in_pattern(pattern: str, day: datetime.date, used: Iterable[str]) -> str:
    """One more than the highest of the used numbers that fit the pattern on that day."""
    before, digits, after = (
        _PLACEHOLDER.sub(lambda found: f"{day:{_DATES[found[1]]}}", part)
        for part in _COUNTER.split(pattern)
    )
    fitting = re.compile(f"{re.escape(before)}([0-9]{{1,12}}){re.escape(after)}", re.IGNORECASE)
    highest = max((int(found[1]) for one in used if (found := fitting.fullmatch(one))), default=0)
    return f"{before}{highest + 1:0{len(digits)}}{after}"
