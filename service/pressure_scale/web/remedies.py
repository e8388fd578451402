"""Which of Correct… and Withdraw… a record's page offers: those that would not be refused."""

from typing import NamedTuple

from pressure_scale.journal.context import Context
from pressure_scale.journal.withdrawn import is_withdrawn, standing
from pressure_scale.operations.certificates.states import standing_certificates
from pressure_scale.operations.changing import corrections, withdrawals
from pressure_scale.records.changes import StoredGaugeUpdate
from pressure_scale.web.wording import address


class Remedies(NamedTuple):
    correct: str | None
    withdraw: str | None
    """These two are addresses."""
    withdrawn: bool
    successor: str | None
    """The record in force that has taken its place, as `KIND/ID`."""
    certificates: list[str]
    """Those that stand for it, or for a withdrawn record whose place it has taken."""


def remedies(context: Context, origin: str, of_successor: bool = False) -> Remedies:
    """With `of_successor`, those of the record that stands in for it, if there is one."""
    state = context.state
    record = state.get(*origin.split("/"))
    heir = standing(state, record)
    record = (heir or record) if of_successor else record
    manager, correct, withdraw = context.caller.may("manager"), None, None
    is_update = record.kind == "changes" and isinstance(record.entry, StoredGaugeUpdate)
    if manager and heir and (is_update or record.kind == "gauges"):
        correct = address("gauges", record.subject or "", "update")
    elif not (corrections.obstacle(state, record) or corrections.refusal_of(context, record)):
        correct = address("correct", record.kind, record.id)
    if manager and withdrawals.can_withdraw(state, record):
        withdraw = address("what-if", **{"0.way": "withdrawal", "0.record": record.origin})
    successor = heir.origin if heir and heir is not record else None
    certified = state.kinds[record.kind].certified and context.caller.may("viewer")
    certificates = [one.id for one in standing_certificates(state, record)] if certified else []
    return Remedies(correct, withdraw, is_withdrawn(state, record), successor, certificates)
