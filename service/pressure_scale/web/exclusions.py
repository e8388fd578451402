"""The reasons typed beside a preview's rows. Each stays with its point when the table is edited."""

import hashlib
import re
from collections import Counter, defaultdict
from typing import Any

from pressure_scale.operations.calibrating.uploads import Upload
from pressure_scale.web.forms import Form

SHOWN = "shown:points"
"""A hidden field with the row and a digest of each point that was shown."""
_CROSSFLOAT = re.compile(r"crossfloats\[(\d+)\]\.(\w+)")


def row_labels(upload: Upload) -> dict[str, list[str]]:
    """Each point's row. Of series side by side, the second point of row 7 is 7.2."""
    seen: Counter[int] = Counter()
    labels = defaultdict(list)
    for name, rows in upload.rows.items():
        for row in rows:
            seen[row] += 1
            labels[name].append(f"{row}.{seen[row]}" if seen[row] > 1 else str(row))
    return dict(labels)


def exclude_points(form: Form, upload: Upload) -> None:
    """Put the typed reasons in the upload's points. A blank one takes an excluded point back in."""
    points: dict[str, dict[str, Any]] = {}
    for name, rows in row_labels(upload).items():
        if listed := _CROSSFLOAT.fullmatch(name):
            read = upload.fields["crossfloats"][int(listed[1])][listed[2]]
            points.update(zip(rows, read, strict=True))
    shown = form.typed.get(SHOWN, "")
    form.typed[SHOWN] = " ".join(f"{row}={_digest(point)}" for row, point in points.items())
    if shown != form.typed[SHOWN]:
        _move_reasons(form, _rows_by_digest(shown), _rows_by_digest(form.typed[SHOWN]))
    for row, point in points.items():
        if (reason := form.typed.get(f"excluded:{row}")) is not None:
            point.pop("excluded", None)
            point.update({"excluded": reason.strip()} if reason.strip() else {})


def _move_reasons(form: Form, before: dict[str, list[str]], now: dict[str, list[str]]) -> None:
    """Equal points are told apart by their order, unless their number has changed."""
    typed = dict(form.typed)
    form.forget("excluded")
    for digest, rows in before.items():
        for index, row in enumerate(rows):
            if not (reason := typed.get(f"excluded:{row}", "").strip()):
                continue
            if len(now[digest]) == len(rows):
                form.typed[f"excluded:{now[digest][index]}"] = reason
            else:
                form.notes.append(
                    f"Row {row} of the earlier table was excluded (“{reason}”), and cannot be "
                    "found in this one. Exclude its point again if that still holds."
                )


def _rows_by_digest(shown: str) -> dict[str, list[str]]:
    rows = defaultdict(list)
    for point in shown.split():
        row, _, digest = point.partition("=")
        rows[digest].append(row)
    return rows


def _digest(point: dict[str, Any]) -> str:
    return hashlib.sha256(ascii(sorted(point.items())).encode()).hexdigest()[:12]
