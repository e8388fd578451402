"""Which writes moved a result after it was issued, as their impact reports tell."""

import datetime
from collections.abc import Iterable, Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

import numpy as np

from pressure_scale.journal.context import Context
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.records.base import Record
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.impact import impact
from pressure_scale.scale.report import Report
from pressure_scale.scale.scale import Scale
from pressure_scale.store.trail import read_reports


class Moved(NamedTuple):
    write: Record
    """The record that holds the impact report."""
    row: tuple[Any, ...]
    """The result's row of that report."""
    entered_late: bool
    causes: list[Record]


def moves_of(context: Context, results: Sequence[Record]) -> list[Moved]:
    """Each write that moved one of these results, in order of writing."""
    moves = list(_reported(context, results))
    late = {one.row[0] for one in moves if one.entered_late}
    for result in results:
        if result.slot != result.seq and result.seq not in late:
            moves += _before_replacing(context.state, result)
    return sorted(moves, key=lambda one: one.write.seq)


def _before_replacing(state: State, heir: Record) -> Iterator[Moved]:
    """A replacement that changes nothing is in no report, though earlier changes act on it."""
    scale = state.scale.view(seq=heir.seq)
    calibration = calibration_of(scale, heir)
    if calibration is not None and (causes := _learnt_before_entry(state, heir)):
        for row in impact(scale, scale, [calibration]).rows.tolist():
            yield Moved(state.by_seq(_write_of(heir)), row, True, causes)


def _reported(context: Context, results: Sequence[Record]) -> Iterator[Moved]:
    """Each row that an impact report has for one of these results."""
    if not results:
        return
    state, seqs = context.state, [one.seq for one in results]
    with context.lab.engine.connect() as connection:
        for seq, stored in read_reports(connection, min(map(_write_of, results)), state.seq):
            rows, write = Report.from_bytes(stored).rows, state.by_seq(seq)
            for row in rows[np.isin(rows["seq"], seqs)].tolist():
                result, together = state.by_seq(row[0]), _written_with(state, write)
                if _write_of(result) == seq:
                    yield Moved(write, row, True, _learnt_before_entry(state, result))
                else:
                    yield Moved(write, row, False, together or [write])


def results_of(context: Context, gauges: Iterable[str]) -> list[Record]:
    """The gauges' calibrations, by area and by pressure, withdrawn ones too."""
    events = (event for gauge in gauges for event in context.scale.history(gauge).events)
    return [context.state.by_seq(one.seq) for one in events if isinstance(one, Calibration)]


def _write_of(record: Record) -> int:
    return record.results.within or record.seq


def _written_with(state: State, write: Record) -> list[Record]:
    """The changes of a set, or the replacement of a withdrawal."""
    following = map(state.by_seq, range(write.seq + 1, state.seq + 1))
    return list(takewhile(lambda one: one.results.within == write.seq, following))


def _learnt_before_entry(state: State, record: Record) -> list[Record]:
    """The changes that act on a result which was entered after them, and is dated before them."""
    scale = state.scale.view(seq=record.seq)
    calibration = calibration_of(scale, record)
    assert calibration is not None
    later = [
        event
        for subject in _ever_above(scale, calibration)
        for event in scale.history(subject).events
        if event.known > calibration.day and event.seq < _write_of(record)
    ]
    causes, before = [], _inputs(scale.view(known_on=calibration.date), calibration)
    for known in sorted({event.known for event in later}):
        after = _inputs(scale.view(known_on=datetime.date.fromordinal(known)), calibration)
        if after != before:
            causes += sorted(event.seq for event in later if event.known == known)
        before = after
    return [state.by_seq(seq) for seq in causes]


def _ever_above(scale: Scale, calibration: Calibration) -> set[str]:
    """Its own gauge, and the gauges and mass sets of its chain, as issued and as it is now."""
    as_issued = scale.view(known_on=calibration.date)
    chains = (one.graph.upstream(calibration) for one in (scale, as_issued))
    values = [value for chain in chains for value in chain]
    mass_sets = (id for one in values if isinstance(one, Calibration) for id in one.mass_sets)
    return {*(value.subject for value in values), *mass_sets}


def _inputs(scale: Scale, calibration: Calibration) -> object:
    """What a result rests on. It differs between two scales if a change between them reaches it."""
    references = [scale.signature(one) for one in scale.references_on_day(calibration)]
    own = scale.current_on_day(calibration) if scale.sees(calibration) else None
    return references, scale.mass_events(calibration), own
