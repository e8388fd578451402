"""The column that numbers a transducer's rising and falling series."""

import re
from typing import Any

from pressure_scale.formats.tables.values import Record, Table

_NUMBER = re.compile(r"(?:m ?)?([1-6])(?:[.,]0+)?", re.IGNORECASE)


def number_series(table: Table, rows: list[tuple[Record, dict[str, Any]]]) -> None:
    """Give each observation its `series`, written as 3 or M3.

    A column of that name may also count whole cycles, or hold a laboratory's own labels. It is then
    left out with a warning, and the series follow from the order of the rows.
    """
    if "series" not in table.indices or any("test" in entry for _, entry in rows):
        table.leave_out("series", "A balance has no rising and falling series.")
        return
    kept = [(record, entry) for record, entry in rows if not entry.get("excluded")]
    labels = [record.text("series") for record, _ in kept]
    if not any(labels):
        return
    numbers, seen = [], set()
    for (record, entry), label in zip(kept, labels, strict=True):
        found = _NUMBER.fullmatch(label or "")
        if found is None:
            _leave_out(table, f"row {record.row} has no number from 1 to 6")
            return
        load = entry.get("reference")
        step = (found[1], load and (frozenset(load.get("pieces", ())), load.get("trim")))
        if step in seen:
            _leave_out(table, f"row {record.row} repeats a load of series {found[1]}")
            return
        seen.add(step)
        numbers.append(int(found[1]))
    for (_, entry), number in zip(kept, numbers, strict=True):
        entry["series"] = number


def _leave_out(table: Table, cause: str) -> None:
    table.leave_out("series", "It does not number rising and falling series.")
    table.warn(
        f"The column of series is not read, as {cause}. Series 1, 3 and 5 rise, and 2, 4 and 6 "
        "fall. The order of the rows is used instead."
    )
