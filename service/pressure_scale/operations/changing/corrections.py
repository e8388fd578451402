"""Correcting a record in one step: a withdrawal with its replacement, or an update of a gauge."""

import datetime
import re
from dataclasses import asdict, replace
from itertools import count
from typing import Any

from pressure_scale.errors import ConflictError, ForbiddenError, InvalidError, RefusalError, at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn, named, standing
from pressure_scale.metrology.curves import Area
from pressure_scale.operations.bench.mass_sets import MASS_SET_VALUES, MASS_SETS, names_of
from pressure_scale.operations.calibrating.crossfloats import is_assumed
from pressure_scale.operations.changing.changes import CHANGES, change_answer
from pressure_scale.operations.gauges.details import details
from pressure_scale.operations.gauges.register import GAUGES
from pressure_scale.operations.reports.impacts import FIRST_PAGE
from pressure_scale.records.base import Record, fields_of
from pressure_scale.records.changes import ChangeRecord, StoredGaugeUpdate, StoredWithdrawal
from pressure_scale.records.crossfloats import ReducedResults
from pressure_scale.records.values import Curve
from pressure_scale.scale.time import position
from pressure_scale.schemas.base import ID_LENGTH
from pressure_scale.schemas.changes import Change, CorrectionEntry
from pressure_scale.schemas.refusals import parsed
from pressure_scale.store import journal

Fields = dict[str, Any]


def obstacle(state: State, record: Record) -> str | None:
    """Why a record cannot be corrected, whoever asks."""
    if not state.kinds[record.kind].withdrawable:
        return f"The {record.kind} are not corrected in this way."
    if record.kind == CHANGES.name and isinstance(record.entry, StoredGaugeUpdate):
        return f"An update is put right by correcting gauges/{record.subject}."
    if record.kind == CHANGES.name and isinstance(record.entry, StoredWithdrawal):
        return "A withdrawal is undone by withdrawing it."
    if not is_withdrawn(state, record):
        return None
    if (heir := standing(state, record)) is not None:
        return f"{record.origin} has been replaced already. Correct {heir.origin}."
    return f"{record.origin} has been withdrawn. Enter it again, or undo the withdrawal."


def refusal_of(context: Context, record: Record) -> str | None:
    """Why the caller may not correct a record, whatever the correction moves."""
    caller = context.caller
    if caller.may("manager"):
        return None
    if not caller.may(context.lab.catalog[record.kind].role):
        return f"Correcting {record.origin} needs the role manager, and yours is {caller.role}."
    written = _revision_of(context, record)
    own = written.author_id == caller.id if written.author_id else written.author == caller.name
    return None if own else f"{written.author} entered {record.origin}. Ask them, or a manager."


def _revision_of(context: Context, record: Record) -> journal.Revision:
    with context.lab.engine.connect() as connection:
        revision = journal.read_revision(connection, record.revision)
    assert revision is not None
    return revision


def stored_fields(context: Context, record: Record) -> Fields:
    """All that a record says, without its id, as an entry that would say it again."""
    if record.kind == GAUGES.name:
        fields = fields_of(details(context.state, record.id))
    else:
        exported = context.lab.catalog[record.kind].exported
        fields = exported(record) if exported else fields_of(record.entry)
    if is_first_weighing(context.state, record):
        fields |= names_of(context.state, context.state.by_seq(record.slot))
    return {name: value for name, value in fields.items() if name != "id"}


def is_first_weighing(state: State, record: Record) -> bool:
    """Whether a record is a mass set's own entry, or stands in for that."""
    return state.by_seq(record.slot).kind == MASS_SETS.name


def correct(
    writing: Writing, entry: CorrectionEntry, paging: Paging = FIRST_PAGE
) -> Outcome[Change]:
    with writing.draft(entry.reason) as draft:
        change = _correct(writing, draft, entry)
        return writing.outcome(draft, change_answer(writing.context(draft), change, paging))


def trial(writing: Writing, entry: CorrectionEntry) -> tuple[Context, ChangeRecord]:
    """A dry run that hands back the scale as it would be, and the change."""
    writing = replace(writing, dry_run=True)
    with writing.draft(entry.reason) as draft:
        change = _correct(writing, draft, entry)
        return writing.context(draft), change


def _correct(writing: Writing, draft: Draft, entry: CorrectionEntry) -> ChangeRecord:
    context, state = writing.context(draft), draft.state
    kind, _, id = entry.record.partition("/")
    if (record := state.find(kind, id)) is None:
        raise InvalidError("There is no such record. Write it as KIND/ID.", "record")
    if refusal := refusal_of(context, record):
        raise ForbiddenError(refusal)
    # A repeated request is worked out as it was the first time, and then found to be stored.
    if (earlier := draft.repeated(CHANGES, entry.id)) is not None:
        context = replace(context, state=state.at(earlier.revision - 1))
    if why := obstacle(context.state, record):
        raise ConflictError(why, "record")
    day = entry.date or (earlier.date if earlier else None) or draft.today
    change = {"id": entry.id, "date": day, "reason": entry.reason}
    if record.kind == GAUGES.name:
        change |= _update(context, record, entry)
    else:
        change |= _withdrawal(context, record, entry)
    try:
        stored = draft.add(CHANGES, parsed(CHANGES.adapter, change), role="technician")
    except RefusalError as error:
        if entry.replacement is None:
            for fault in error.faults:
                fault.place = tuple(re.sub("^replacement", "set", one) for one in fault.place)
        raise
    _check_reach(draft, record, stored)
    return stored


def _update(context: Context, gauge: Record, entry: CorrectionEntry) -> Fields:
    if entry.set is None:
        raise InvalidError("Of a gauge, give the fields that change as `set`.", "replacement")
    update = {"kind": "gauge-update", "gauge": gauge.id, "set": entry.set}
    if "owner" not in entry.set:
        return update
    if context.state.records("certificates", gauge.id):
        # The owner decides who may read the gauge's certificates.
        with at("set.owner"):
            context.caller.require("manager")
    return update | {"owner_change": "correction"}


def _withdrawal(context: Context, record: Record, entry: CorrectionEntry) -> Fields:
    fields = entry.replacement
    if fields is None:
        given = entry.set or {}
        fields = stored_fields(context, record) | given
        # A stated value says with null that it leaves its correlation group.
        kept = {"correlation_group"} if record.kind == CHANGES.name else set()
        fields = {name: one for name, one in fields.items() if one is not None or name in kept}
        fields = _with_assumed_values(context, record, fields)
    heirs = MASS_SET_VALUES.name if record.kind == MASS_SETS.name else record.kind
    stem = re.sub(r"-r\d+$", "", record.id) if record.slot != record.seq else record.id
    names = (f"{stem[: ID_LENGTH - 10]}-r{number}" for number in count(1))
    id = fields.get("id") or next(one for one in names if not context.state.find(heirs, one))
    return {
        "kind": "withdrawal",
        "record": record.origin,
        "replacement": fields | {"id": id},
        "entered_on": _first_entered(context, record),
    }


def _with_assumed_values(context: Context, record: Record, fields: Fields) -> Fields:
    """Areas keep the reference's value that they were first assumed to rest on.

    It is written out where another would be assumed now, as after a correction of that value.
    """
    crossfloats = fields.get("crossfloats")
    if not (isinstance(record.results, ReducedResults) and isinstance(crossfloats, list)):
        return fields
    assert record.date is not None
    known, stated = context.scale.view(known_on=record.date), []
    assumed = [one.reference for one in record.entry.crossfloats if is_assumed(one)]
    for used in record.results.references:
        now = known.value(used.gauge, position(record.date, record.slot), used.absolute)
        if used.gauge in assumed and (now is None or Curve.of(now.curve) != used.curve):
            stated.append((used.gauge, asdict(Area.of(used.curve.terms))))

    def completed(crossfloat: Any) -> Any:
        if isinstance(crossfloat, dict) and "observations" not in crossfloat:
            for gauge, area in stated:
                if crossfloat.get("reference") == gauge:
                    return {"reference_used": area} | crossfloat
        return crossfloat

    return fields | {"crossfloats": [completed(one) for one in crossfloats]}


def _first_entered(context: Context, record: Record) -> datetime.date:
    """The day on which the record, or the first that it stands in for, was written."""
    time = _revision_of(context, context.state.by_seq(record.slot)).time
    return datetime.datetime.fromisoformat(time).astimezone().date()


def _check_reach(draft: Draft, record: Record, change: ChangeRecord) -> None:
    if draft.caller.may("manager") or (report := draft.reports.get(change.seq)) is None:
        return
    seqs = report.rows["seq"].tolist()
    if others := [draft.state.by_seq(n) for n in seqs if n != record.seq and n < change.seq]:
        raise ForbiddenError(
            f"This correction would also move {named(others)}, so it needs a manager. "
            "Nothing was stored."
        )
