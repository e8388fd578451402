"""A file that comes with a form: shown as a dry run first, and saved only as it was shown."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from pressure_scale.errors import InvalidError
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.operations.calibrating.uploads import Upload
from pressure_scale.schemas.tables import TableOptions
from pressure_scale.web.exclusions import row_labels
from pressure_scale.web.forms import Form
from pressure_scale.web.table_choices import read_as_set
from pressure_scale.web.visit import Visit

Fields = dict[str, Any]
Reader = Callable[[Laboratory, Fields, bytes, TableOptions], Upload]


@dataclass(frozen=True)
class Review:
    answer: Any
    seal: str
    """Of all that is shown. Saving sends it back."""
    stored: bool
    """Or found to be there already."""
    rows: Mapping[str, Sequence[str]] = field(default_factory=dict)

    def row(self, crossfloat: int, index: int) -> str | None:
        """Of the table that a point came from."""
        lists = (f"crossfloats[{crossfloat}].{name}" for name in ("points", "observations"))
        return next((self.rows[one][index] for one in lists if one in self.rows), None)


def upload_of(visit: Visit, form: Form, given: Fields, read: Reader) -> Upload:
    """The entry's own fields, completed from the form's table."""
    fields = dict(given)
    chosen, pasted = fields.pop("table", None), fields.pop("cells", None)
    options = {name: fields.pop(name) for name in TableOptions.model_fields if name in fields}
    if chosen and pasted and "table" in form.chosen:
        raise InvalidError("Clear the pasted cells, to use the file.", "cells")
    if not (chosen or pasted):
        raise InvalidError("Choose a file, or paste its cells.", "table")
    if pasted:
        form.forget("table")
    # A leading tab is an empty cell, so pasted cells are taken as they were typed.
    data = form.typed["cells"].encode() if pasted else chosen.data
    return read_as_set(form, data, options, partial(read, visit.lab, fields, data))


def reviewed(
    visit: Visit,
    write: Callable[[Writing], Outcome[Any]],
    given: Any = None,
    varying: Sequence[str] = (),
) -> Review:
    """Saves if asked to, unless the form or the scale now gives anything else than was shown.

    `given` is shown beside the answer. `varying` are the answer's fields that follow the clock.
    """
    answer = write(visit.dry_run).answer
    shown = answer.model_dump_json(exclude={"revision", "blame", "impacts", *varying})
    seal = _digest(f"{shown}{given!a}".encode())
    if "save" in visit.typed and not visit.watch.adds_records:
        visit.watch.stored = False
        return Review(answer, seal, True)
    if visit.typed.get("save") != seal:
        return Review(answer, seal, False)
    if visit.watch.open_question:
        visit.watch.refused = True
        return Review(answer, seal, False)
    writing = replace(visit.writing, expected_revision=answer.revision)
    return Review(write(writing).answer, seal, True)


def reviewed_table(
    visit: Visit, upload: Upload, entry_type: Any, add: Callable[[Writing, Any], Outcome[Any]]
) -> Review:
    review = reviewed(visit, lambda writing: upload.record(writing, entry_type, add))
    return replace(review, rows=row_labels(upload))


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
