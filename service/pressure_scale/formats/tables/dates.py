"""Dates as spreadsheets and people spell them. 01/02/2024 is read only if its column tells how."""

import datetime
import re
from collections.abc import Iterable
from contextlib import suppress

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted

SERIAL = "serial"
"""The unit of a column of dates that are a spreadsheet's numbers of days."""
ORDERS = ("dmy", "mdy", "ymd")

_MONTHS = (
    *("january", "february", "march", "april", "may", "june", "july", "august"),
    *("september", "october", "november", "december"),
)
_TIME = re.compile(r"[t ,]+[0-9]{1,2}:[0-9]{2}.*")
_NOISE = re.compile(r"\b(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|\bof\b|(?<=[0-9])(?:st|nd|rd|th)\b")
_YEAR_FIRST = re.compile(
    r"([0-9]{4})(?:[-/.年] ?([0-9]{1,2})[-/.月] ?([0-9]{1,2})[.日]?|([0-9]{2})([0-9]{2}))"
)
_SHORT_FIRST = re.compile(r"([0-9]{1,2})([-/.]) ?([0-9]{1,2})\2 ?([0-9]{4}|[0-9]{2})")
_DAYS = re.compile(r"([1-7][0-9]{4})(?:[.,][0-9]+)?")
_DAY_ZERO = datetime.date(1899, 12, 30)


def stated_order(unit: str) -> str | None:
    """What a heading says of its dates: "dmy" for "DD/MM/YYYY" or "dmy", or "serial"."""
    order = re.sub(r"(.)\1+", r"\1", re.sub(r"[-/. ]", "", unit.lower()))
    return order if order in (*ORDERS, SERIAL) else None


def proved_order(texts: Iterable[str]) -> str | None:
    """The one order of day, month and year in which all the dates of a column can be read."""
    possible = set(ORDERS)
    for text in set(texts):
        if readings := _readings(_bare(text)):
            possible &= readings.keys()
    return possible.pop() if len(possible) == 1 else None


def parse_date(text: str, order: str | None = None) -> datetime.date:
    """A time after the date is dropped."""
    bare = _bare(text)
    if days := _DAYS.fullmatch(bare):
        day = _DAY_ZERO + datetime.timedelta(int(days[1]))
        if order == SERIAL:
            return day
        # Workbooks count from 1900 or from 1904, and the number does not tell which.
        raise InvalidError(
            f"{quoted(text)} is not a date, but may be a spreadsheet's serial number for {day}. "
            f'If it is, format the cells as dates, or set this column to "date [{SERIAL}]".'
        )
    if readings := _readings(bare):
        return _one_of(readings, order, text)
    try:
        if found := _YEAR_FIRST.fullmatch(bare):
            return datetime.date(*(int(part) for part in found.groups() if part))
        (name,), (first, last) = re.findall("[a-z]+", bare), re.findall("[0-9]{1,4}", bare)
        (month,) = (n for n, month in enumerate(_MONTHS, 1) if month.startswith(name))
        first, last = (last, first) if len(first) == 4 or order == "ymd" else (first, last)
        return datetime.date(_year(last), month, int(first))
    except ValueError:
        raise InvalidError(f"{quoted(text)} is not a date. Write it like 2024-02-01.") from None


def _one_of(readings: dict[str, datetime.date], order: str | None, text: str) -> datetime.date:
    if order in readings:
        return readings[order]
    if order in ORDERS:
        raise InvalidError(f"{quoted(text)} is not a date in this column's order, {order}.")
    # Those who write points between the numbers put the day first.
    if "." in _bare(text) and "dmy" in readings:
        return readings["dmy"]
    days = dict.fromkeys(readings.values())
    if len(days) > 1:
        raise InvalidError(
            f"{quoted(text)} is ambiguous. Write {' or '.join(map(str, days))}, or give the "
            f"order as the column's unit: {' or '.join(readings)}."
        )
    return next(iter(days))


def _readings(bare: str) -> dict[str, datetime.date]:
    """The dates that three short numbers may stand for, by their order."""
    found = _SHORT_FIRST.fullmatch(bare)
    if found is None:
        return {}
    numbers, readings = (found[1], found[3], found[4]), {}
    for order in ORDERS:
        part = dict(zip(order, numbers, strict=True))
        # Where the year comes first, every number is padded to two digits.
        if order != "ymd" or all(len(number) == 2 for number in numbers):
            with suppress(ValueError):
                readings[order] = datetime.date(_year(part["y"]), int(part["m"]), int(part["d"]))
    return readings


def _bare(text: str) -> str:
    return _NOISE.sub("", _TIME.sub("", " ".join(text[:60].lower().split()))).strip(" ,")


def _year(digits: str) -> int:
    if len(digits) not in (2, 4):
        raise ValueError(digits)
    year = int(digits)
    return year if len(digits) == 4 else year + (2000 if year < 69 else 1900)
