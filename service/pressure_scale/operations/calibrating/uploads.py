"""Recording an entry whose points, observations or pieces come as a table."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import TypeAdapter

from pressure_scale.errors import Faults, InvalidError, RefusalError
from pressure_scale.formats import tables
from pressure_scale.formats.tables.finding import shown
from pressure_scale.formats.tables.values import Table
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.calibrating.table_choices import choices_of, remember
from pressure_scale.schemas.base import Entry
from pressure_scale.schemas.crossfloats import Crossfloat
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.refusals import parsed
from pressure_scale.schemas.tables import TableOptions

E = TypeVar("E", bound=Entry)
A = TypeVar("A", bound=Recorded)
Fields = dict[str, Any]

_LISTED = re.compile(r"((?:crossfloats\[\d+\](?:\.|, ))?\w+)\[(\d+)\]( \([^()]*\))?(\.(?=\w))?")
_CHOICES = ("mode", "basis")
SAME_TEMPERATURE = 0.005


@dataclass(frozen=True)
class Upload:
    """An entry's fields, completed from a table."""

    fields: Fields
    rows: dict[str, Sequence[int]]
    """The table's rows of each list that came from it, named like `crossfloats[0].points`."""
    warnings: list[str]
    table: Table | None = None

    def record(
        self, writing: Writing, entry: type[E], add: Callable[[Writing, E], Outcome[A]]
    ) -> Outcome[A]:
        """Write it as any other entry. Refusals and warnings name the table's rows."""
        return self.write(
            writing, lambda _, fields: add(writing, parsed(TypeAdapter(entry), fields))
        )

    def write(self, writing: Writing, add: Callable[[Writing, Fields], Outcome[A]]) -> Outcome[A]:
        """Once it is stored, the columns that the request has set are remembered."""
        with shown(self.table):
            try:
                outcome = add(writing, self.fields)
            except RefusalError as error:
                self._refuse_by_row(error)
                raise
        answer = outcome.answer
        answer.warnings = [*self.warnings, *map(self._by_row, answer.warnings)]
        if self.table is not None:
            answer.table = self.table.found.as_read()
            answer.warnings += remember(writing, self.table.found.header)
        return outcome

    def _refuse_by_row(self, error: RefusalError) -> None:
        for fault in error.faults:
            fault.cause = self._by_row(fault.cause)
            fault.place = (self._by_row(", ".join(fault.place)),) if fault.place else ()
        faults = Faults()
        faults.add(error)
        faults.refuse()

    def _by_row(self, text: str) -> str:
        def row(found: re.Match[str]) -> str:
            rows, index = self.rows.get(found[1].replace(", ", "."), ()), int(found[2])
            if index >= len(rows):
                return found[0]
            return f"Row {rows[index]}{found[3] or ''}{', ' if found[4] else ''}"

        return _LISTED.sub(row, text)


def with_crossfloats(lab: Laboratory, entry: Fields, data: bytes, options: TableOptions) -> Upload:
    """A calibration or a check. A crossfloat's fields may stand at the top, for all of them."""
    choices, gauge = choices_of(options, lab), _text(entry, "gauge")
    table = tables.read_crossfloats(data, options.sheet, options.decimal, choices, gauge=gauge)
    with shown(table.table):
        whole = _completed(lab, entry, table)
        fields = {name: one for name, one in whole.items() if name not in Crossfloat.model_fields}
        common = {name: one for name, one in whole.items() if name not in fields}
        listed = fields.get("crossfloats") or []
        if not isinstance(listed, list) or not all(isinstance(one, dict) for one in listed):
            raise InvalidError("This must be a list of mappings.", "crossfloats")
        crossfloats = [common | one for one in listed]
        rows: dict[str, Sequence[int]] = {}
        for read, numbers in zip(table.crossfloats, table.rows, strict=True):
            waiting = [i for i, one in enumerate(crossfloats) if _awaits(one, read)]
            if not waiting:
                waiting = [len(crossfloats)]
                crossfloats.append(common)
            crossfloats[waiting[0]] = _joined(crossfloats[waiting[0]], read)
            _heed_noted_mode(table.table, crossfloats[waiting[0]])
            rows[f"crossfloats[{waiting[0]}].{table.table.found.layout.kind}"] = numbers
    return Upload(fields | {"crossfloats": crossfloats}, rows, table.warnings, table.table)


def with_readings(lab: Laboratory, entry: Fields, data: bytes, options: TableOptions) -> Upload:
    """A calibration by pressure."""
    choices, gauge = choices_of(options, lab), _text(entry, "gauge")
    table = tables.read_readings(data, options.sheet, options.decimal, choices, gauge=gauge)
    with shown(table.table):
        fields = _joined(_completed(lab, entry, table), table.crossfloats[0])
    _heed_noted_mode(table.table, fields)
    return Upload(fields, {"observations": table.rows[0]}, table.warnings, table.table)


def with_gauges(lab: Laboratory, entry: Fields, data: bytes, options: TableOptions) -> Upload:
    """A scale document, to `write` as an import. `entry` has the rest of it, such as a title."""
    table = tables.read_gauges(data, options.sheet, options.decimal, choices_of(options, lab))
    return Upload(entry | table.document, dict(table.rows), table.warnings, table.table)


def with_pieces(
    lab: Laboratory, entry: Fields, data: bytes, options: TableOptions, mass_set: str | None = None
) -> Upload:
    """A new mass set or, with `mass_set`, new values for that one."""
    choices, basis = choices_of(options, lab), _text(entry, "basis")
    table = tables.read_mass_set(data, options.sheet, options.decimal, choices, basis=basis)
    read = dict(table.mass_set)
    with shown(table.table):
        if mass_set is not None and (named := read.pop("id", mass_set)) != mass_set:
            cause = f"The table is of the set {quoted(named)}, not of {quoted(mass_set)}."
            raise InvalidError(cause)
        if "date" in entry:
            read.pop("date", None)
        fields = _joined(entry, read)
    note = table.table.noted("conventional|konventionell")
    if note and basis and "basis" not in read and basis.lower() != "conventional":
        table.table.warn(f"{note}, but the masses are recorded on the basis {basis}.")
    return Upload(fields, {"pieces": table.rows}, table.warnings, table.table)


def _text(entry: Fields, name: str) -> str | None:
    return None if entry.get(name) is None else str(entry[name])


def _awaits(crossfloat: Fields, read: Fields) -> bool:
    """Whether a crossfloat of the entry is the one that these rows belong to."""
    if not crossfloat.keys().isdisjoint(("points", "observations", "range")):
        return False
    return "reference" not in read or crossfloat.get("reference") in (None, read["reference"])


def _joined(entry: Fields, read: Fields) -> Fields:
    """What both the entry and the table state has to agree."""
    for name, found in read.items():
        given = entry.get(name)
        if given is not None and isinstance(found, list):
            raise InvalidError("These come from the table. Leave them out of the entry.", name)
        spelt = (
            given.lower().replace(" ", "-")
            if isinstance(given, str) and name in _CHOICES
            else given
        )
        if spelt not in (None, found) and (spelt, found) != ("negative-gauge", "gauge"):
            raise InvalidError(
                f"The entry says {quoted(str(given))}, and the table {quoted(found)}.", name
            )
    return read | {name: given for name, given in entry.items() if given is not None}


def _completed(lab: Laboratory, entry: Fields, table: tables.CrossfloatTable) -> Fields:
    """An entry takes the gauge and the latest date of its table, unless it has its own."""
    if entry.get("date") is None and (dates := table.table.dates()):
        entry = entry | {"date": dates[-1].isoformat()}
    gauge = _text(entry, "gauge") or table.gauge
    if gauge is None:
        return entry
    gauges = lab.snapshot().state.scale.gauges
    if table.gauge not in (None, gauge):
        # A name that is no gauge's id may be this gauge's serial number, or its nickname.
        cause = f"The entry says {quoted(gauge)}, and the table {quoted(table.gauge or '')}."
        if table.gauge in gauges:
            raise InvalidError(cause, "gauge")
        table.table.warn(f"{cause} They are taken to be one gauge.")
    for heading in table.table.found.headings.values():
        stated, t_ref = heading.temperature, gauges[gauge].t_ref if gauge in gauges else None
        if stated is not None and t_ref is not None and abs(stated - t_ref) > SAME_TEMPERATURE:
            raise table.table.refusal(
                heading.column.name,
                f"These areas are at {stated:g} °C, and {gauge}'s reference temperature is "
                f"{t_ref:g} °C. Give them at {t_ref:g} °C.",
            )
    return entry | {"gauge": gauge}


def _heed_noted_mode(table: Table, fields: Fields) -> None:
    note = table.noted(r"absolute?[ -]?(?:mode|pressure|druck)|mode\W+abs")
    if note and fields.get("mode") != "absolute":
        table.warn(f"{note}, but the pressures are not recorded in absolute mode.")
