"""Recording years of old calibrations from one table."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from typing import Any

from msgspec.structs import replace

from pressure_scale.errors import ConflictError, InvalidError, RefusalError, at
from pressure_scale.formats import tables
from pressure_scale.formats.tables.history import HistoryTable, OldResult
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.calibrating.calibration_kind import CALIBRATIONS
from pressure_scale.operations.calibrating.table_choices import choices_of
from pressure_scale.operations.calibrating.uploads import SAME_TEMPERATURE, Upload
from pressure_scale.operations.documents.admitting import Failures, collector_paused
from pressure_scale.operations.documents.gauge_names import GaugeNames
from pressure_scale.operations.documents.history_answers import history_answer
from pressure_scale.operations.documents.order import Listed, in_date_order
from pressure_scale.operations.gauges.details import details
from pressure_scale.records.base import as_stored
from pressure_scale.records.crossfloats import StoredCalibration
from pressure_scale.scale.events import Gauge
from pressure_scale.schemas.base import ID_LENGTH
from pressure_scale.schemas.moving_in import HistoryImported
from pressure_scale.schemas.tables import TableOptions

_BETWEEN_NAMES = re.compile(r"\s*[,;+&]\s*|\s+and\s+")
# A table has no lists of crossfloats, so its faults do not name them.
_NESTING = re.compile(r"(?:crossfloats\[\d+\]|reported)(?:\.|$)")


@dataclass(frozen=True, kw_only=True)
class HistoryUpload(Upload):
    history: HistoryTable


def with_history(
    lab: Laboratory, entry: dict[str, Any], data: bytes, options: TableOptions
) -> HistoryUpload:
    history = tables.read_history(data, options.sheet, options.decimal, choices_of(options, lab))
    return HistoryUpload(entry, {}, history.table.warnings, history.table, history=history)


def upload_history(
    writing: Writing,
    upload: HistoryUpload,
    check: Callable[[HistoryImported], None] | None = None,
) -> Outcome[HistoryImported]:
    """All or nothing, in date order. `check` may refuse the answer before anything is stored."""

    def record(*_: object) -> Outcome[HistoryImported]:
        with collector_paused(), writing.draft() as draft:
            rows = _Rows(draft, upload.history)
            listed = map(rows.entry, writing.tracked("Checking rows", upload.history.results))
            entries = list(in_date_order(list(filter(None, listed))))
            taken = rows.failures.admit(writing, draft, entries)
            rows.refuse()
            answer = history_answer(writing, draft, taken)
            if check is not None:
                check(answer)
            return writing.outcome(draft, answer)

    return upload.write(writing, record)


class _Rows:
    """Turns rows into calibrations' entries, and gathers the faults of all of them."""

    def __init__(self, draft: Draft, history: HistoryTable) -> None:
        self.draft, self.table = draft, history.table
        self.names, self.failures = GaugeNames(draft.base), Failures()
        self._first_rows: dict[object, int] = {}
        if history.refusal is not None:
            self.failures.faults.add(history.refusal)
        for name in history.unread_gauges:
            with suppress(InvalidError):
                self.failures.lose(CALIBRATIONS, {"gauge": self.names.find(name)})

    def refuse(self) -> None:
        try:
            self.failures.faults.refuse()
        except RefusalError as refusal:
            for fault in refusal.faults:
                fault.place = tuple(filter(None, (_NESTING.sub("", one) for one in fault.place)))
            raise

    def entry(self, result: OldResult) -> Listed | None:
        """None for a row that is at fault."""
        gauge = None
        with self.failures.faults:
            gauge = self._gauge(result)
            reported = result.reported
            fields = {
                "id": result.id or f"{gauge.id[: ID_LENGTH - 15]}-{result.date}",
                "gauge": gauge.id,
                "date": result.date,
                "model": _model(reported),
                "crossfloats": self._crossfloats(result, gauge),
                "reported": reported,
            }
            listed = self.failures.listed(
                CALIBRATIONS, result.row, fields, result.row, id_is_made_up=True
            )
            with at(f"Row {result.row}"):
                return listed and self._named(listed, result, gauge)
        self.failures.lose(CALIBRATIONS, {"gauge": gauge and gauge.id})
        return None

    def _found(self, name: str, column: str, result: OldResult) -> Gauge:
        try:
            id = self.names.required(name, is_asset_number=column == "asset_number")
            return self.draft.gauge(id)
        except InvalidError as error:
            raise self.table.refusal(column, error.cause, result.row) from None

    def _gauge(self, result: OldResult) -> Gauge:
        number = result.asset_number
        if result.gauge is None:
            gauge = self._found(number or "", "asset_number", result)
        else:
            gauge = self._found(result.gauge, "gauge", result)
            known = details(self.draft.base, gauge.id).asset_number if number else None
            if known not in (None, number):
                cause = f"{gauge.id} has the asset number {quoted(known or '')}."
                raise self.table.refusal("asset_number", cause, result.row)
        stated = self.table.headings["a0"].temperature
        if stated is not None and abs(stated - gauge.t_ref) > SAME_TEMPERATURE:
            cause = (
                f"This area is at {stated:g} °C, and {gauge.id}'s reference temperature is "
                f"{gauge.t_ref:g} °C. Give it at {gauge.t_ref:g} °C."
            )
            raise self.table.refusal("a0", cause, result.row)
        return gauge

    def _crossfloats(self, result: OldResult, gauge: Gauge) -> list[dict[str, Any]]:
        """One for each reference, over the part of the stated range that it covers."""
        names = [result.references]
        if result.references not in self.draft.scale.gauges and _BETWEEN_NAMES.search(names[0]):
            with at(f"Row {result.row}"):
                whole = self.names.find(result.references)
            names = [whole] if whole else [*filter(None, _BETWEEN_NAMES.split(result.references))]
        found = (self._found(name, "reference", result) for name in names or [result.references])
        references = list({one.id: one for one in found}.values())
        if len(references) > 1 and "reference_used" in result.crossfloat:
            cause = "One value cannot be that of several references. Leave it blank."
            raise self.table.refusal("reference_a0", cause, result.row)
        with at(f"Row {result.row}"):
            ranges = _ranges(result, gauge, references)
        return [
            {"reference": reference.id, "range": limits, **result.crossfloat}
            for reference, limits in zip(references, ranges, strict=True)
        ]

    def _named(self, listed: Listed, result: OldResult, gauge: Gauge) -> Listed:
        """A row with no id is the gauge's calibration of that date, so it is never taken twice."""
        first = self._first_rows.setdefault(result.id or (gauge.id, result.date), result.row)
        advice = 'If they are two calibrations, give each an id in a column "calibration".'
        if first != result.row:
            same = f"the id {result.id}" if result.id else f"{gauge.id} on {result.date}"
            raise InvalidError(f"Row {first} has {same} too. {advice}")
        if result.id is not None:
            return listed
        state = self.draft.base
        same_day = [
            one for one in state.records(CALIBRATIONS.name, gauge.id) if one.date == result.date
        ]
        entry = as_stored(listed.entry, StoredCalibration) if same_day else None
        id = next(
            (one.id for one in same_day if replace(one.entry, id=listed.entry.id) == entry), None
        )
        standing = [one for one in same_day if not is_withdrawn(state, one)]
        if id is None and standing:
            raise ConflictError(
                f"{gauge.id} has another result of this date on record, {standing[0].id}. If that "
                f"is wrong, correct it. {advice}"
            )
        stem = str(listed.entry.id)
        names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
        id = id or next(name for name in names if state.find(CALIBRATIONS.name, name) is None)
        return (
            listed
            if id == stem
            else listed._replace(entry=listed.entry.model_copy(update={"id": id}))
        )


def _model(reported: dict[str, Any]) -> str:
    return "quadratic" if reported.get("b2") else "linear" if reported.get("b1") else "constant"


def _ranges(
    result: OldResult, gauge: Gauge, references: Sequence[Gauge]
) -> list[tuple[float, float]]:
    """A limit that the row leaves open is where the gauge or its reference ends."""
    lowest, highest = min(one.low for one in references), max(one.high for one in references)
    ranges = []
    for reference in references:
        low, high = max(gauge.low, reference.low), min(gauge.high, reference.high)
        if low >= high:
            raise InvalidError(
                f"{gauge.id} and {reference.id} have no pressure in common: one ends at "
                f"{format_pressure(high)}, and the other starts at {format_pressure(low)}."
            )
        # A stated limit beyond all the references is kept as it is, and so is refused.
        if result.low is not None:
            low = result.low if reference.low == lowest else max(result.low, low)
        if result.high is not None:
            high = result.high if reference.high == highest else min(result.high, high)
        ranges.append((low, high))
    return ranges
