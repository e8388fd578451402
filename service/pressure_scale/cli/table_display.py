"""A table as it was read, in a few lines."""

from collections import defaultdict

from pressure_scale.cli import display
from pressure_scale.metrology.numerals import counted, quoted, spans
from pressure_scale.schemas.table_readings import ColumnAsRead, TableAsRead


def show_reading(table: TableAsRead) -> None:
    sheet = f" of the sheet {quoted(table.sheet)}" if table.sheet else ""
    display.say(f"Read {counted(table.rows_read, 'row')} of {table.kind}{sheet}:")
    for column in table.columns:
        display.say(f"  Column {column.column}, {quoted(column.heading)}: {_meaning(column)}")
    left_out = defaultdict(list)
    for row in table.rows:
        if row.left_out:
            left_out[row.left_out].append(row.row)
    for reason, rows in left_out.items():
        display.say(f"  {'Row' if len(rows) == 1 else 'Rows'} {spans(rows)}: left out. {reason}")


def _meaning(column: ColumnAsRead) -> str:
    if column.meaning is None:
        return f"left out. {column.left_out}"
    named = f"{column.meaning} in {column.unit}" if column.unit else column.meaning
    k = f"k = {column.k:g}" if column.k else None
    remembered = "as remembered" if column.set_by == "remembered" else None
    return ", ".join(filter(None, [named, k, column.remark, remembered]))
