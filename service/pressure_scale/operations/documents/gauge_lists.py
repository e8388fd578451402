"""Recording an uploaded list of gauges: new ones are added, and those that differ are updated."""

import math
from collections.abc import Iterator
from typing import Any

from pressure_scale.errors import ConflictError, ForbiddenError, InvalidError, at
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.metrology.numerals import counted, quoted
from pressure_scale.operations.calibrating.uploads import Upload
from pressure_scale.operations.changing.changes import CHANGES
from pressure_scale.operations.documents.admitting import (
    Failures,
    collector_paused,
    imported,
    warnings_of,
)
from pressure_scale.operations.documents.gauge_names import GaugeNames
from pressure_scale.operations.documents.order import Listed, in_date_order
from pressure_scale.operations.gauges.characterizations import CHARACTERIZATIONS
from pressure_scale.operations.gauges.details import details
from pressure_scale.operations.gauges.register import GAUGES
from pressure_scale.records.base import as_stored, fields_of
from pressure_scale.records.gauges import RatedStability, StoredGauge
from pressure_scale.records.values import Measured
from pressure_scale.scale.gauge_status import is_withdrawn
from pressure_scale.schemas.documents import GaugeDifference, Imported

REASON = "Updated from an uploaded list of gauges"
# A number that has been through another unit and a spreadsheet keeps this many of its digits.
SAME = 1e-12


def upload_gauges(writing: Writing, upload: Upload) -> Outcome[Imported]:
    """All or nothing. A blank cell leaves its field as it is."""
    return upload.write(writing, lambda *_: _record(writing, upload))


def _record(writing: Writing, upload: Upload) -> Outcome[Imported]:
    with collector_paused(), writing.draft() as draft:
        rows = _Rows(draft, set(upload.rows["unnamed"]))
        for fields, row in zip(upload.fields["gauges"], upload.rows["gauges"], strict=True):
            rows.take_gauge(fields, row)
        stated = upload.fields["characterizations"]
        for fields, row in zip(stated, upload.rows["characterizations"], strict=True):
            rows.take_value(fields, row)
        if rows.differences and not writing.caller.may(CHANGES.role):
            first = rows.differences[0]
            raise ForbiddenError(
                f"The list differs from the record in {counted(len(rows.differences), 'field')}, "
                f"first in {first.gauge}'s {first.field}. Updating a gauge takes a {CHANGES.role}.",
                f"Row {first.row}",
            )
        # A value is judged by its gauge's fields as the list leaves them.
        taken = rows.failures.admit(writing, draft, [*rows.gauges, *in_date_order(rows.values)])
        rows.failures.faults.refuse()
        answer = imported(writing, draft, taken, warnings_of(draft, taken))
        if rows.unchanged:
            answer.unchanged[GAUGES.list_name] = rows.unchanged
        answer.updates = rows.differences
        return writing.outcome(draft, answer)


class _Rows:
    """The entries that the rows of a list come to."""

    def __init__(self, draft: Draft, unnamed: set[int]) -> None:
        self.unnamed = unnamed
        """The rows whose id is made from their asset number."""
        self.draft, self.names, self.failures = draft, GaugeNames(draft.base), Failures()
        self.gauges: list[Listed] = []
        """New gauges, and updates of known ones."""
        self.values: list[Listed] = []
        self.differences: list[GaugeDifference] = []
        self.unchanged = 0
        self._ids: dict[int, str] = {}
        self._first: dict[str, tuple[int, dict[str, Any]]] = {}

    def take_gauge(self, fields: dict[str, Any], row: int) -> None:
        with self.failures.faults:
            with at(f"Row {row}"):
                self._ids[row] = id = (
                    self._by_number(fields) if row in self.unnamed else fields["id"]
                )
                first_row, first = self._first.setdefault(id, (row, fields))
                if first != fields:
                    raise ConflictError(f"Row {first_row} is {id} too, with other fields.")
            # A gauge may be repeated, with another of its values in each row.
            listed = self.failures.listed(GAUGES, row, fields | {"id": id}, row)
            if listed is None or first_row != row:
                return
            if id in self.draft.base.scale.gauges:
                self._compare(id, listed, row)
            else:
                self.gauges.append(listed)

    def take_value(self, fields: dict[str, Any], row: int) -> None:
        if id := self._ids.get(row):
            named = fields | {"gauge": id, "id": f"{id}-{fields['date']}"}
            self.values += filter(None, [self.failures.listed(CHARACTERIZATIONS, row, named, row)])

    def _by_number(self, fields: dict[str, Any]) -> str:
        """A row that is named only by its asset number is the gauge that has that number."""
        id, number, state = str(fields["id"]), fields["asset_number"], self.draft.base
        known = details(state, id).asset_number if id in state.scale.gauges else None
        if (found := self.names.numbered(number)) is None and known is not None:
            raise InvalidError(
                f"Its asset number makes the id {id}, which is that of the asset {quoted(known)}. "
                "Give it an id of its own."
            )
        return found or id

    def _compare(self, id: str, listed: Listed, row: int) -> None:
        old, new = details(self.draft.base, id), as_stored(listed.entry, StoredGauge)
        differing = [*_differing(old, new, listed.entry.model_fields_set)]
        if not differing:
            self.unchanged += 1
            return
        if is_withdrawn(self.draft.scale, id):
            raise ConflictError(f"{id} has been withdrawn. Give it another id.", f"Row {row}")
        before, after = fields_of(old), fields_of(new)
        self.differences += [
            GaugeDifference(
                row=row, gauge=id, field=name, before=before.get(name), after=after[name]
            )
            for name in differing
        ]
        update = {"kind": "gauge-update", "gauge": id, "date": self.draft.today, "reason": REASON}
        update["set"] = {name: after[name] for name in differing}
        self.gauges += filter(None, [self.failures.listed(CHANGES, row, update, row)])


def _differing(old: StoredGauge, new: StoredGauge, stated: set[str]) -> Iterator[str]:
    for name in StoredGauge.__struct_fields__:
        if name in stated and not _same(getattr(old, name), getattr(new, name)):
            yield name


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, Measured) and isinstance(new, Measured):
        return _same((old.value, old.standard), (new.value, new.standard))
    if isinstance(old, RatedStability) and isinstance(new, RatedStability):
        return _same((old.U, old.k, old.years), (new.U, new.k, new.years))
    if isinstance(old, tuple) and isinstance(new, tuple):
        return all(map(_same, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=SAME)
    return bool(old == new)
