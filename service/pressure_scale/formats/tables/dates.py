"""Dates as spreadsheets and people spell them. 01/02/2024 is read only if its column tells how."""

import datetime
import re
from collections.abc import Iterable

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july", "august"),
    *("september", "october", "november", "december"),
)
_TIME = re.compile(r"[t ,]+[0-9]{1,2}:[0-9]{2}.*")
_NOISE = re.compile(r"\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|\bof\b|(?<=[0-9])(?:st|nd|rd|th)\b")
_YEAR_FIRST = re.compile(r"([0-9]{4})(?:[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})|([0-9]{2})([0-9]{2}))")
_YEAR_LAST = re.compile(r"([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([0-9]{4}|[0-9]{2})")


def day_comes_first(texts: Iterable[str]) -> bool | None:
    """What the dates of one column prove about their order, if they agree."""
    proofs = set()
    for text in texts:
        if found := _YEAR_LAST.fullmatch(_bare(text)):
            first, second = int(found[1]), int(found[3])
            if max(first, second) > 12:
                proofs.add(first > 12)
    return proofs.pop() if len(proofs) == 1 else None


def parse_date(text: str, day_first: bool | None = None) -> datetime.date:
    """A time after the date is dropped."""
    bare = _bare(text)
    try:
        if found := _YEAR_FIRST.fullmatch(bare):
            return datetime.date(*(int(part) for part in found.groups() if part))
        if found := _YEAR_LAST.fullmatch(bare):
            first, second, year = int(found[1]), int(found[3]), _year(found[4])
            if max(first, second) > 12 or first == second:
                day_first = first > 12
            elif day_first is None and found[2] == ".":
                day_first = True
            if day_first is not None:
                return datetime.date(year, *((second, first) if day_first else (first, second)))
            one, other = datetime.date(year, second, first), datetime.date(year, first, second)
            raise InvalidError(f"{quoted(text)} is ambiguous. Write {one} or {other}.")
        (name,), (day, last) = re.findall("[a-z]+", bare), re.findall("[0-9]{1,4}", bare)
        (month,) = (n for n, month in enumerate(_MONTHS, 1) if month.startswith(name))
        day, last = (last, day) if len(day) == 4 else (day, last)
        return datetime.date(_year(last), month, int(day))
    except InvalidError:
        raise
    except ValueError:
        raise InvalidError(f"{quoted(text)} is not a date. Write it like 2024-02-01.") from None


def _bare(text: str) -> str:
    return _NOISE.sub("", _TIME.sub("", " ".join(text[:60].lower().split()))).strip(" ,")


def _year(digits: str) -> int:
    return datetime.datetime.strptime(digits, "%y" if len(digits) == 2 else "%Y").year
