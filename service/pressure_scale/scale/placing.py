"""Where a record's event stands in the scale."""

from typing import TypedDict

from pressure_scale.records.base import Record
from pressure_scale.records.changes import ChangeResults, Since
from pressure_scale.scale.time import Position, date_of, position, slot_of


class Placing(TypedDict):
    kind: str
    id: str
    subject: str
    seq: int
    position: Position
    known: int


def placing(record: Record, *, change: bool = False) -> Placing:
    """The fields that every event of the scale takes from its record."""
    assert record.date is not None
    assert record.subject is not None
    known = record.known or (record.date if change else None)
    return {
        "kind": record.kind,
        "id": record.id,
        "subject": record.subject,
        "seq": record.seq,
        "position": position(record.date, record.slot),
        "known": known.toordinal() if known else 0,
    }


def stored_since(start: Position) -> Since:
    return Since(date=date_of(start), slot=slot_of(start))


def since_of(results: ChangeResults) -> Position:
    """The position that a correction reaches back to."""
    assert results.since is not None
    return position(results.since.date, results.since.slot)
