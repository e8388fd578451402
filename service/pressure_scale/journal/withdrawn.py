"""Whether a record is still in force."""

from collections.abc import Sequence
from itertools import count

from pressure_scale.journal.state import State
from pressure_scale.records.base import Record
from pressure_scale.scale.events import Determination, Event, Withdrawal
from pressure_scale.schemas.base import ID_LENGTH

MOST_NAMED = 5


def subject_of(record: Record) -> str:
    """The history that holds a record's withdrawal. Gauges' ids have no slash."""
    return record.subject or f"{record.kind}/"


def withdrawal_of(state: State, record: Record) -> Withdrawal | None:
    return state.scale.history(subject_of(record)).withdrawals.get(record.origin)


def is_withdrawn(state: State, record: Record) -> bool:
    return withdrawal_of(state, record) is not None


def standing(state: State, record: Record) -> Record | None:
    """The record itself or, if it was withdrawn, the one in force that has taken its place."""
    if not is_withdrawn(state, record):
        return record
    history = state.scale.history(subject_of(record))
    if (event := history.successor(record.origin)) is not None:
        return state.by_seq(event.seq)
    # A record of a kind that puts no event in the scale is known by its slot alone.
    later = (one for one in state.records(record.kind) if one.slot == record.slot)
    return next((one for one in later if not is_withdrawn(state, one)), None)


def unspent_id(state: State, kind: str, id: str) -> str:
    """A default id or, while that belongs to a withdrawn record, the same with -r1, -r2 and on."""
    names = (f"{id[: ID_LENGTH - 10]}-r{number}" if number else id for number in count())
    holders = ((name, state.find(kind, name)) for name in names)
    return next(name for name, one in holders if one is None or not is_withdrawn(state, one))


def involving(state: State, gauge: str) -> list[Record]:
    """The records that give a gauge a value, measure it, or use it, withdrawn ones too."""
    scale = state.scale
    events = [one for one in scale.history(gauge).events if isinstance(one, Determination)]
    records = [state.by_seq(one.seq) for one in (*events, *scale.users(gauge))]
    for kind in state.kinds.values():
        if kind.filed_apart is not None:
            records += [one for one in state.records(kind.name) if gauge in kind.filed_apart(one)]
    return sorted(set(records), key=lambda record: record.seq)


def resting_on(state: State, gauge: str) -> list[Record]:
    return [record for record in involving(state, gauge) if not is_withdrawn(state, record)]


def named(records: Sequence[Record | Event]) -> str:
    """The first few, for a message."""
    names = ", ".join(one.origin for one in records[:MOST_NAMED])
    return names if len(records) <= MOST_NAMED else f"{names} and {len(records) - MOST_NAMED} more"
