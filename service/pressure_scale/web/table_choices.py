"""What is set beside a table as it was read (parts/table.html), as the options to read it with."""

import hashlib
import re
from collections.abc import Callable
from typing import Any

from pressure_scale.errors import RefusalError, at
from pressure_scale.metrology.numerals import spans
from pressure_scale.operations.calibrating.uploads import Upload
from pressure_scale.schemas.table_readings import AUTO, SKIP, TableAsRead
from pressure_scale.schemas.tables import TableOptions, rows_in
from pressure_scale.web.forms import Form

_FILE, _HEADINGS = "read:file", "read:headings"
_ROW = re.compile("[0-9]{1,7}")
_ROWS = {"skip": "read:skip_rows", "read": "read:read_rows"}


def read_as_set(
    form: Form, data: bytes, options: dict[str, Any], read: Callable[[TableOptions], Upload]
) -> Upload:
    """Read a table with what the form has set for it. `options` are the form's ordinary fields."""
    _take_columns(form)
    _take_rows(form)
    file = hashlib.sha256(data).hexdigest()
    if form.typed.get(_FILE, file) != file:
        _keep_what_fits(form, _headings(lambda: read(form.parse(TableOptions, options))))
    form.typed[_FILE] = file
    chosen = {
        "columns": {
            f"column {letter}": one for letter, one in _typed(form, "setting").items() if one
        },
        **{f"{verb}_rows": form.typed.get(name) or None for verb, name in _ROWS.items()},
    }
    try:
        upload = read(form.parse(TableOptions, options | chosen))
    except RefusalError as error:
        _show(form, error.extensions.get("table"))
        raise
    _show(form, upload.table.found.as_read() if upload.table else None)
    return upload


def _show(form: Form, table: TableAsRead | None) -> None:
    form.table = table
    if table is not None:
        form.typed[_HEADINGS] = _digest(table)


def _typed(form: Form, what: str) -> dict[str, str]:
    """The fields `read:WHAT:…`, by their column's letter or their row."""
    prefix = f"read:{what}:"
    named = (name for name in form.typed if name.startswith(prefix))
    return {name.removeprefix(prefix): form.typed[name].strip() for name in named}


def _drop(form: Form, *whats: str) -> None:
    prefixes = tuple(f"read:{what}:" for what in whats)
    form.typed = {name: text for name, text in form.typed.items() if not name.startswith(prefixes)}


def _take_columns(form: Form) -> None:
    """A column is set only where something was changed from what was shown."""
    meanings, units, factors = (_typed(form, what) for what in ("meaning", "unit", "k"))
    for letter, shown in _typed(form, "shown").items():
        set_by, was_meaning, was_k, was_unit = [*shown.split("|", 3), "", "", ""][:4]
        meaning, unit, k = (one.get(letter, "") for one in (meanings, units, factors))
        if (meaning, unit, k) == (was_meaning, was_unit, was_k):
            continue
        if meaning in (SKIP, AUTO, ""):
            form.typed[f"read:setting:{letter}"] = meaning
            continue
        same = meaning == was_meaning
        parts = [
            # Naming it again would turn an expanded uncertainty's U into u.
            "" if same and set_by == "heading" else meaning,
            f"(k={k})" if k and (same or k != was_k) else "",
            f"[{unit}]" if unit and (same or unit != was_unit) else "",
        ]
        form.typed[f"read:setting:{letter}"] = " ".join(filter(None, parts))
    _drop(form, "meaning", "unit", "k", "shown")


def _take_rows(form: Form) -> None:
    """Move the rows that were picked in the table into the lists of rows to skip and to read."""
    picked = {int(row): verb for row, verb in _typed(form, "row").items() if _ROW.fullmatch(row)}
    _drop(form, "row")
    for verb, name in _ROWS.items() if picked else ():
        with at(f"Rows to {verb}"):
            rows = rows_in(form.typed.get(name)) - picked.keys()
        rows |= {row for row, one in picked.items() if one == verb}
        form.typed[name] = spans(rows, len(rows))


def _keep_what_fits(form: Form, headings: str | None) -> None:
    """Another file's rows have other numbers. Its columns are the same if its header is."""
    cleared = [form.typed.pop(name, "") for name in _ROWS.values()]
    if any(cleared):
        form.notes.append("The table has changed, so the rows to skip and to read are cleared.")
    if headings != form.typed.get(_HEADINGS) and any(_typed(form, "setting").values()):
        _drop(form, "setting")
        form.notes.append("This table has another header, so its columns are not set as before.")


def _headings(read: Callable[[], Upload]) -> str | None:
    try:
        upload = read()
    except RefusalError as error:
        table = error.extensions.get("table")
        return _digest(table) if table else None
    return _digest(upload.table.found.as_read()) if upload.table else None


def _digest(table: TableAsRead) -> str:
    headings = [(one.column, one.heading) for one in table.columns if one.heading]
    return hashlib.sha256(ascii(headings).encode()).hexdigest()
