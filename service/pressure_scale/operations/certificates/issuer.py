"""The details of the laboratory that issues certificates, and its stated capability."""

from msgspec.structs import asdict

from pressure_scale.errors import NotFoundError
from pressure_scale.journal.context import Context, Outcome, Writing
from pressure_scale.journal.draft import Admitted, Kind, Links
from pressure_scale.journal.state import State
from pressure_scale.operations.calibrating.laboratory_rules import laboratory_of
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.base import Record
from pressure_scale.records.certificates import StoredLaboratory
from pressure_scale.schemas.certificates import LaboratoryDetails, LaboratoryEntry

LABORATORY: Kind[StoredLaboratory] = Kind(
    name="laboratory",
    schema=LaboratoryEntry,
    stored_type=StoredLaboratory,
    admit=lambda draft, entry: Admitted(),
    links=lambda entry, _: Links(),
    rank=0,
    role="manager",
)


def issuer(state: State) -> StoredLaboratory | None:
    return laboratory_of(state)


def _answer(context: Context, record: Record) -> LaboratoryDetails:
    fields = recorded(context, record, with_impact=False)
    return LaboratoryDetails(**asdict(record.entry), **fields)


def set_laboratory(writing: Writing, entry: LaboratoryEntry) -> Outcome[LaboratoryDetails]:
    return writing.add(LABORATORY, entry, _answer)


def get_laboratory(context: Context) -> LaboratoryDetails:
    records = context.state.records(LABORATORY.name)
    if not records:
        raise NotFoundError("The laboratory's details are not set. POST them to /v1/laboratory.")
    return _answer(context, records[-1])
