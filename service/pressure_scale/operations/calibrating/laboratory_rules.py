"""What the laboratory's details mean for a calibration: its scope, and its usual type A."""

from typing import Literal

from pressure_scale.formats.certificates.capability import Capability, Scope
from pressure_scale.journal.state import State
from pressure_scale.records.certificates import StoredLaboratory
from pressure_scale.scale.measurements.stated import expression_of


def laboratory_of(state: State, seq: int | None = None) -> StoredLaboratory | None:
    """The details in force, or those that were in force when the record `seq` was written."""
    newest_first = reversed(state.records("laboratory"))
    return next((one.entry for one in newest_first if seq is None or one.seq < seq), None)


def scope_of(laboratory: StoredLaboratory | None, quantity: str, medium: str, mode: str) -> Scope:
    claimed = laboratory.capabilities if laboratory else []
    capabilities = [
        Capability(*one.range, expression_of(one.uncertainty))
        for one in claimed
        if one.quantity in (None, quantity)
        and one.medium in (None, medium)
        and one.mode in (None, mode)
    ]
    return Scope(capabilities, bool(claimed))


def usual_type_a(state: State) -> Literal["mean", "single"]:
    laboratory = laboratory_of(state)
    return (laboratory.type_a if laboratory else None) or "mean"
