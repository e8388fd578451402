"""Recording and reading characterizations, the roots of the scale."""

from pressure_scale.errors import at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.operations.gauges import stated_values
from pressure_scale.operations.gauges.attachments import attach
from pressure_scale.operations.gauges.paper_answers import exported, paper_answer, plain_fields
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.gauges import (
    CharacterizationRecord,
    CharacterizationResults,
    StoredCharacterization,
)
from pressure_scale.scale import events
from pressure_scale.scale.measurements.papers import root_fields
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import Characterization, CharacterizationEntry


def _admit(draft: Draft, entry: StoredCharacterization) -> Admitted:
    gauge = draft.gauge(entry.gauge)
    paper, warnings = stated_values.admitted(draft, gauge, entry)
    return Admitted(entry.gauge, entry.date, CharacterizationResults(paper=paper), warnings)


def _apply(scale: Scale, record: CharacterizationRecord) -> Scale:
    entry = record.entry
    root = root_fields(scale.gauge(entry.gauge), record.origin, entry, record.results.paper)
    return scale.with_event(events.Characterization(**placing(record), **root))


CHARACTERIZATIONS: Kind[StoredCharacterization, CharacterizationResults] = Kind(
    name="characterizations",
    schema=CharacterizationEntry,
    stored_type=StoredCharacterization,
    results_type=CharacterizationResults,
    admit=_admit,
    apply=_apply,
    links=lambda entry, _: Links(entry.date, finds=entry.gauge),
    rank=20,
    exported=exported,
    withdrawable=True,
)


def characterization_answer(
    context: Context, record: CharacterizationRecord, with_impact: bool = True
) -> Characterization:
    fields = recorded(context, record, with_impact=with_impact)
    withdrawn = is_withdrawn(context.state, record)
    entry, stored = record.entry, record.results.paper
    paper = paper_answer(entry, stored, context.scale.gauge(entry.gauge))
    return Characterization(
        **plain_fields(entry, stored), **fields, paper=paper, withdrawn=withdrawn
    )


def add_characterization(
    writing: Writing, entry: CharacterizationEntry, scan: tuple[str, bytes] | None = None
) -> Outcome[Characterization]:
    """`scan` is the name and the contents of a file, which is stored with it or not at all."""
    with writing.draft() as draft:
        record = draft.add(CHARACTERIZATIONS, entry)
        if scan is not None:
            with at("scan"):
                attach(draft, record.origin, scan[1], scan[0] or None)
        return writing.outcome(draft, characterization_answer(writing.context(draft), record))


def get_characterization(context: Context, id: str) -> Characterization:
    return characterization_answer(context, context.record("characterizations", id))


def list_characterizations(
    context: Context, paging: Paging, gauge: str | None = None
) -> Page[Characterization]:
    records = context.records("characterizations", gauge and context.gauge(gauge).id)
    return paging.page(records, lambda record: characterization_answer(context, record, False))
