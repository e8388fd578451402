"""Withdrawing a record, with or without one that takes its place."""

from itertools import count
from typing import Any

from pressure_scale.errors import ConflictError, InvalidError, RefusalError, at
from pressure_scale.journal.draft import Admitted, Catalog, Draft, Kind, Links
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import (
    involving,
    named,
    resting_on,
    standing,
    subject_of,
    withdrawal_of,
)
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.bench.mass_sets import MASS_SET_VALUES, MASS_SETS
from pressure_scale.operations.gauges.register import GAUGES
from pressure_scale.operations.reports.impacts import concerned
from pressure_scale.records.base import Record
from pressure_scale.records.changes import (
    ChangeRecord,
    ChangeResults,
    StoredGaugeUpdate,
    StoredWithdrawal,
)
from pressure_scale.scale import gauge_status
from pressure_scale.scale.events import Gauge, Withdrawal
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import ID_LENGTH, RecordEntry
from pressure_scale.schemas.changes import ChangeEntry, WithdrawalEntry
from pressure_scale.schemas.echoes import restored
from pressure_scale.schemas.refusals import parsed


def _replacing(
    catalog: Catalog, record: str, fields: dict[str, Any]
) -> tuple[Kind, dict[str, Any]]:
    """The kind and the fields of the entry that takes a record's place."""
    name, _, id = record.partition("/")
    if name == GAUGES.name:
        raise InvalidError("A gauge is corrected by a change of the kind gauge-update.")
    if fields.get("kind") in ("withdrawal", "gauge-update"):
        raise InvalidError(f"A {fields['kind']} replaces nothing. Post it by itself.", "kind")
    if name == MASS_SETS.name:
        # The set stays what calibrations know it as, and gets other first values.
        return MASS_SET_VALUES, {"mass_set": id, **fields}
    return catalog[name], fields


def _replacement(
    catalog: Catalog, entry: WithdrawalEntry | StoredWithdrawal
) -> tuple[Kind, RecordEntry] | None:
    withdrawable = [name for name, kind in catalog.items() if kind.withdrawable]
    if entry.record.partition("/")[0] not in withdrawable:
        listed = ", ".join(withdrawable)
        raise InvalidError(f"Write it as KIND/ID, where KIND is one of {listed}.", "record")
    if entry.replacement is None:
        return None
    with at("replacement"):
        kind, fields = _replacing(catalog, entry.record, entry.replacement)
        return kind, parsed(kind.adapter, fields)


def normalized(entry: ChangeEntry, catalog: Catalog) -> ChangeEntry:
    """A change with its replacement checked and in SI units, as every stored entry is."""
    if entry.kind != "withdrawal" or (replacement := _replacement(catalog, entry)) is None:
        return entry
    fields = replacement[1].model_dump(mode="json", exclude_unset=True)
    return entry.model_copy(update={"replacement": fields})


def admit(draft: Draft, entry: StoredWithdrawal) -> Admitted:
    replacement = _replacement(draft.catalog, entry)
    kind, _, id = entry.record.partition("/")
    target = draft.state.find(kind, id)
    if target is None:
        raise InvalidError(f"There is no {quoted(id)} among the {kind}.", "record")
    with at("record"):
        _check_target(draft.state, target)
    _check_date(draft, entry, target)
    if replacement is None:
        return Admitted(subject_of(target), entry.date, ChangeResults())
    if isinstance(target.entry, StoredWithdrawal):
        raise InvalidError("Withdraw the withdrawal, and then post another.", "replacement")
    heir_kind, heir = replacement
    if heir.id is None:
        names = (f"{target.id[: ID_LENGTH - 10]}-r{number}" for number in count(1))
        free = next(name for name in names if draft.state.find(heir_kind.name, name) is None)
        heir = heir.model_copy(update={"id": free})
    origin = f"{heir_kind.name}/{heir.id}"
    if draft.state.find(heir_kind.name, heir.id or "") or origin == f"changes/{draft.id}":
        raise ConflictError("It is taken. Give another, or leave it out.", "replacement", "id")

    def replace(draft: Draft) -> None:
        with at("replacement"):
            record = draft.add(heir_kind, heir, slot=target.slot, known=entry.date)
            about = [concerned(draft.state, one)[0] or one.subject for one in (target, record)]
            if about[0] != about[1]:
                raise InvalidError(
                    f"It must be about {about[0]} too. Withdraw {target.origin} without a "
                    "replacement, and record the new one by itself."
                )
            if record.date is not None and record.date > max(entry.date, target.date or entry.date):
                raise InvalidError("It must not be later than the withdrawal.", "date")

    results = ChangeResults(replacement=origin)
    return Admitted(subject_of(target), entry.date, results, then=replace)


def _check_date(draft: Draft, entry: StoredWithdrawal, target: Record) -> None:
    """A record that is dated ahead can be withdrawn before its day.

    So can one of the same write, or such a history could not be imported once the day has passed.
    """
    learnt = target.known or target.date
    if learnt is None or entry.date >= learnt:
        return
    if target.known or (learnt <= draft.today and target.seq <= draft.base.seq):
        raise InvalidError(f"It must not be earlier than {target.origin}, of {learnt}.", "date")


def can_withdraw(state: State, record: Record) -> bool:
    try:
        _check_target(state, record)
    except RefusalError:
        return False
    return state.kinds[record.kind].withdrawable


def _check_target(state: State, target: Record) -> None:
    if (earlier := withdrawal_of(state, target)) is not None:
        raise ConflictError(f"{target.origin} was withdrawn already, by {earlier.origin}.")
    if target.kind == GAUGES.name and (resting := resting_on(state, target.id)):
        raise InvalidError(
            f"{target.id} is in {named(resting)}. Withdraw those first. A gauge that is only no "
            "longer used is retired, by a change of the kind status."
        )
    if isinstance(target.entry, StoredGaugeUpdate):
        raise InvalidError("An update is undone by another update.")
    if isinstance(target.entry, StoredWithdrawal):
        _check_undoing(state, target)


def _check_undoing(state: State, withdrawal: Record[StoredWithdrawal, ChangeResults]) -> None:
    """What it took out must still mean what it did."""
    undone, scale = state.get(*withdrawal.entry.record.split("/")), state.scale
    if isinstance(undone.entry, StoredWithdrawal):
        raise InvalidError(f"It undid {undone.origin}. Post that withdrawal anew.")
    heir = withdrawal.results.replacement
    if heir and (later := withdrawal_of(state, state.get(*heir.split("/")))):
        raise InvalidError(
            f"Its replacement, {heir}, was withdrawn in turn. Withdraw {later.origin} first."
        )
    if not heir and (again := standing(state, undone)):
        raise InvalidError(f"{again.origin} has taken the place of {undone.id}. Withdraw it first.")
    gauge = concerned(state, undone)[0]
    if undone.kind != GAUGES.name and gauge_status.is_withdrawn(scale, gauge):
        raise InvalidError(f"The gauge {gauge} has been withdrawn since. Undo that first.")
    for old in scale.updated_after(withdrawal.seq):
        if _meaning(old) != _meaning(scale.gauge(old.id)) and undone in involving(state, old.id):
            raise InvalidError(
                f"{old.id} has been updated since, so {undone.origin} may mean something else "
                "now. Record it anew."
            )


def _meaning(gauge: Gauge) -> tuple[float, ...]:
    return gauge.t_ref, gauge.transducer, gauge.low, gauge.high, gauge.absolute_mode_u


def event(scale: Scale, record: ChangeRecord, entry: StoredWithdrawal) -> Withdrawal:
    return Withdrawal(
        **placing(record, change=True),
        target=entry.record,
        replacement=record.results.replacement,
        entered=entry.entered_on.toordinal() if entry.entered_on else 0,
    )


def links(entry: StoredWithdrawal, catalog: Catalog) -> Links:
    """A replacement gives or changes what the record that it replaces did."""
    if entry.replacement is None:
        return Links(entry.date, needs=(entry.record,))
    kind, fields = _replacing(catalog, entry.record, entry.replacement)
    assert kind.links is not None
    own = kind.links(restored(kind.schema, fields), catalog)
    return Links(entry.date, changes=own.finds or own.changes, needs=(entry.record, *own.needs))
