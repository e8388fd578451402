"""Keeping the rows of several gauges, or of several calibrations, out of one fit."""

import datetime
import re
from collections import defaultdict
from collections.abc import Hashable, Mapping
from contextlib import suppress
from statistics import median
from typing import TypeVar

from pressure_scale.errors import InvalidError
from pressure_scale.formats.tables import vocabulary
from pressure_scale.formats.tables.cells import Cell, text_of
from pressure_scale.formats.tables.columns import HOW_TO_SET, LABEL, NOTES, UNKNOWN
from pressure_scale.formats.tables.dates import parse_date, proved_order
from pressure_scale.formats.tables.found import Found
from pressure_scale.formats.tables.values import Table
from pressure_scale.metrology.numerals import quoted, spans

K = TypeVar("K", bound=Hashable)

ONE_CALIBRATION = datetime.timedelta(days=7)
"""The longest time over which rows are taken, unasked, to be of one calibration."""
SAME_GAUGE = 20e-6
"""How far apart two series side by side may lie, and still be taken for one gauge's."""
_MEASURED = re.compile(r"[-+−]?[0-9]*[.,][0-9]+(?:[eE][-+]?[0-9]+)?(?: ?\D.*)?")
_DATE_LIKE = re.compile(r"[0-9]+([-/.])[0-9]+\1[0-9]{2}|.*[A-Za-z]{3}.*[0-9]{4}")


def keep_one_gauge(table: Table, wanted: str | None) -> str | None:
    """Leave out the rows of other gauges than the one that is wanted. Tell whose rows are left."""
    names = {record.row: name for record in table if (name := record.text("gauge"))}
    if not names:
        return None
    found, index = table.found, table.indices["gauge"]
    if len(set(names.values())) == len(found.rows) > 2 and all(map(str.isdigit, names.values())):
        table.leave_out("gauge", LABEL)
        return None
    groups = _groups(found, names)
    if len(groups) == 1:
        return next(iter(groups))
    if wanted not in groups or None in groups:
        raise InvalidError(
            f"The table holds several gauges: {_listed(groups)}. Each needs a fit of its own. "
            "Name one of them as the gauge, or skip the rows of the others.",
            *found.place(index),
        )
    del groups[wanted]
    for name, rows in groups.items():
        for row in rows:
            found.leave_row(row, f"It is of the gauge {quoted(name or '')}.")
    table.warn(f"Only the rows of {quoted(wanted or '')} are read, and not {_listed(groups)}.")
    return wanted


def check_one_calibration(table: Table, loads: Mapping[int, str], gauge: str | None) -> None:
    """Refuse rows of different times, or that an unread column may part into gauges.

    `loads` tells, by row, which rows are at the same pressure.
    """
    found = table.found
    if "date" in table.indices:
        table.used.add(index := table.indices["date"])
        if len(set(found.column(index).values())) > 1:
            dated = table.each(lambda one: (one.row, day) if (day := one.date()) else None)
            _check_days(table, index, dict(dated))
    for index, reason in found.unread.items():
        cells = found.column(index)
        if reason not in (UNKNOWN, LABEL, NOTES) or len(set(cells.values())) < 2:
            continue
        texts = {row: text_of(cell) for row, cell in cells.items()}
        if days := _as_dates(cells):
            _check_days(table, index, days)
        elif (reason == UNKNOWN or gauge in texts.values()) and _parts_rows(found, texts, loads):
            raise InvalidError(
                f"This column parts the rows into {_listed(_groups(found, texts))}. If these are "
                "gauges or dates, they need a fit each: set the column to gauge or date. If they "
                f"are not, skip it. {HOW_TO_SET}",
                *found.place(index),
            )


def check_series(table: Table, areas: Mapping[int, list[tuple[float, float]]]) -> None:
    """Columns side by side may be of different gauges. `areas` has each row's (p, area)."""
    if len(table.series) < 2:
        return
    headings = [(index, one) for index, one in table.found.headings.items() if one.series]
    apart = [
        max(area for _, area in row) / min(area for _, area in row) - 1
        for row in areas.values()
        if len(row) > 1 and all(abs(p / row[0][0] - 1) < 0.01 for p, _ in row)
    ]
    if apart and median(apart) > SAME_GAUGE and any(h.set_by == "heading" for _, h in headings):
        raise InvalidError(
            f"The series side by side lie {median(apart) * 1e6:.0f} ppm apart, and may be of "
            "different gauges. Skip all but one, or else set each to what it is, to fit them "
            f"together. {HOW_TO_SET}",
            *table.found.place(headings[-1][0]),
        )
    table.warn(f"The {len(table.series)} series side by side are read as one gauge's.")


def _groups(found: Found, labels: Mapping[int, K]) -> dict[K | None, list[int]]:
    """The rows of each label. A blank cell means "as above", unless all the labels are one."""
    groups, label = defaultdict(list), None
    if len(set(labels.values())) == 1:
        label = next(iter(labels.values()))
    for row in found.rows:
        label = labels.get(row, label)
        groups[label].append(row)
    return dict(groups)


def _listed(groups: Mapping[K, list[int]]) -> str:
    shown = [
        f"{'none' if name is None else quoted(str(name))} "
        f"({'row' if len(rows) == 1 else 'rows'} {spans(rows)})"
        for name, rows in list(groups.items())[:8]
    ]
    return ", ".join(shown) + (f" and {len(groups) - 8} more" if len(groups) > 8 else "")


def _check_days(table: Table, index: int, days: Mapping[int, datetime.date]) -> None:
    found = table.found
    if len(set(days.values())) < 2:
        return
    first, last = min(days.values()), max(days.values())
    if last - first > ONE_CALIBRATION:
        raise InvalidError(
            f"The table holds several dates, over a week apart: {_listed(_groups(found, days))}. "
            "Each calibration needs a fit of its own, so skip the rows of the others. If they are "
            f"all of one calibration, skip this column. {HOW_TO_SET}",
            *found.place(index),
        )
    table.warn(f"The rows have dates from {first} to {last}, and are read as one calibration.")


def _as_dates(cells: Mapping[int, Cell]) -> dict[int, datetime.date]:
    texts = {row: text_of(cell) for row, cell in cells.items()}
    if all(map(_DATE_LIKE.match, texts.values())):
        order = proved_order(texts.values())
        with suppress(InvalidError):
            return {row: parse_date(text, order) for row, text in texts.items()}
    return {}


def _parts_rows(found: Found, texts: Mapping[int, str], loads: Mapping[int, str]) -> bool:
    """Whether a column has a few names, each of which has rows at several pressures."""
    names = set(texts.values())
    if any(map(_MEASURED.fullmatch, names)) or {n.lower() for n in names} <= vocabulary.DIRECTIONS:
        return False
    groups = _groups(found, texts)
    if None in groups or 2 * len(groups) > len(found.rows):
        return False
    spread = [len({loads[row] for row in rows if row in loads}) > 1 for rows in groups.values()]
    return 2 * sum(spread) >= len(groups)
