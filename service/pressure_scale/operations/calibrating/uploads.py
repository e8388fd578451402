"""Recording an entry whose points, observations or pieces come as a table."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from pydantic import TypeAdapter

from pressure_scale.errors import InvalidError, RefusalError
from pressure_scale.formats import tables
from pressure_scale.journal.context import Outcome
from pressure_scale.metrology.numerals import quoted
from pressure_scale.schemas.base import Entry
from pressure_scale.schemas.crossfloats import Crossfloat
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.refusals import parsed
from pressure_scale.schemas.tables import TableOptions

E = TypeVar("E", bound=Entry)
A = TypeVar("A", bound=Recorded)
Fields = dict[str, Any]

_LISTED = re.compile(r"((?:crossfloats\[\d+\](?:\.|, ))?\w+)\[(\d+)\]( \([^()]*\))?(\.(?=\w))?")


@dataclass(frozen=True)
class Upload:
    """An entry's fields, completed from a table."""

    fields: Fields
    rows: dict[str, Sequence[int]]
    """The table's rows of each list that came from it, named like `crossfloats[0].points`."""
    warnings: list[str]

    def record(self, entry: type[E], add: Callable[[E], Outcome[A]]) -> Outcome[A]:
        """Write it as any other entry. Refusals and warnings name the table's rows."""
        return self.write(lambda fields: add(parsed(TypeAdapter(entry), fields)))

    def write(self, add: Callable[[Fields], Outcome[A]]) -> Outcome[A]:
        try:
            outcome = add(self.fields)
        except RefusalError as error:
            for fault in error.faults:
                fault.cause = self._by_row(fault.cause)
                fault.place = (self._by_row(", ".join(fault.place)),) if fault.place else ()
            raise
        outcome.answer.warnings = [*self.warnings, *map(self._by_row, outcome.answer.warnings)]
        return outcome

    def _by_row(self, text: str) -> str:
        def row(found: re.Match[str]) -> str:
            rows, index = self.rows.get(found[1].replace(", ", "."), ()), int(found[2])
            if index >= len(rows):
                return found[0]
            return f"Row {rows[index]}{found[3] or ''}{', ' if found[4] else ''}"

        return _LISTED.sub(row, text)


def with_crossfloats(entry: Fields, data: bytes, options: TableOptions) -> Upload:
    """A calibration or a check. A crossfloat's fields may stand at the top, for all of them."""
    table = tables.read_crossfloats(data, options.sheet, options.decimal)
    fields = {name: given for name, given in entry.items() if name not in Crossfloat.model_fields}
    common = {name: given for name, given in entry.items() if name not in fields}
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
        rows[f"crossfloats[{waiting[0]}].{table.table.found.layout.kind}"] = numbers
    return Upload(_dated(fields, table) | {"crossfloats": crossfloats}, rows, table.warnings)


def with_readings(entry: Fields, data: bytes, options: TableOptions) -> Upload:
    """A calibration by pressure."""
    table = tables.read_readings(data, options.sheet, options.decimal)
    fields = _joined(_dated(entry, table), table.crossfloats[0])
    return Upload(fields, {"observations": table.rows[0]}, table.warnings)


def with_gauges(data: bytes, options: TableOptions) -> Upload:
    """A scale document, to `write` as an import."""
    table = tables.read_gauges(data, options.sheet, options.decimal)
    return Upload(table.document, dict(table.rows), table.warnings)


def with_pieces(
    entry: Fields, data: bytes, options: TableOptions, mass_set: str | None = None
) -> Upload:
    """A new mass set or, with `mass_set`, new values for that one."""
    table = tables.read_mass_set(data, options.sheet, options.decimal)
    read = dict(table.mass_set)
    if mass_set is not None and (named := read.pop("id", mass_set)) != mass_set:
        raise InvalidError(f"The table is of the set {quoted(named)}, not of {quoted(mass_set)}.")
    if "date" in entry:
        read.pop("date", None)
    return Upload(_joined(entry, read), {"pieces": table.rows}, table.warnings)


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
        if given not in (None, found) and (given, found) != ("negative-gauge", "gauge"):
            raise InvalidError(
                f"The entry says {quoted(str(given))}, and the table {quoted(found)}.", name
            )
    return read | {name: given for name, given in entry.items() if given is not None}


def _dated(entry: Fields, table: tables.CrossfloatTable) -> Fields:
    """Without a date of its own, an entry is dated by the table's last row in time."""
    if entry.get("date") is None and (dates := table.table.dates()):
        return entry | {"date": dates[-1].isoformat()}
    return entry
