"""Where a record stands in time: by date, then by order of writing, as one integer."""

from datetime import date

Position = int
DAY_BITS = 32
LAST = (1 << DAY_BITS) - 1


def position(day: date, seq: int) -> Position:
    return day.toordinal() << DAY_BITS | seq


def start_of(day: date) -> Position:
    return position(day, 0)


def end_of(day: date) -> Position:
    return position(day, LAST)


def ordinal_of(place: Position) -> int:
    return place >> DAY_BITS


def date_of(place: Position) -> date:
    return date.fromordinal(place >> DAY_BITS)


def slot_of(place: Position) -> int:
    """A position's number in the order of writing, which a replacement takes over."""
    return place & LAST
