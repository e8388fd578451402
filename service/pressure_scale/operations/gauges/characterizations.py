"""Recording and reading characterizations, the roots of the scale."""

import orjson

from pressure_scale.errors import at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Draft
from pressure_scale.journal.kinds import Admitted, Kind, Links, placing
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.operations.gauges import stated_values
from pressure_scale.operations.gauges.expressions import (
    check_curve,
    check_expression,
    curve_of,
    stated_value,
)
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.scale import events
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import Characterization, CharacterizationEntry
from pressure_scale.store.journal import Record


def _admit(draft: Draft, entry: CharacterizationEntry) -> Admitted:
    gauge = draft.gauge(entry.gauge)
    check_curve(curve_of(entry), gauge)
    with at("uncertainty"):
        check_expression(entry.uncertainty, gauge)
    warnings = stated_values.warnings_on(draft, gauge.id, entry.date, entry.a0)
    return Admitted(entry.gauge, entry.date, warnings=warnings)


def _apply(scale: Scale, record: Record) -> Scale:
    entry = CHARACTERIZATIONS.entry(record)
    group, gauge = entry.correlation_group, scale.gauge(entry.gauge)
    curve, sources = stated_value(
        gauge, record.origin, curve_of(entry), entry.uncertainty, group, entry.t_ref
    )
    return scale.with_event(
        events.Characterization(
            **placing(record), curve=curve, sources=sources, correlation_group=group
        )
    )


CHARACTERIZATIONS: Kind[CharacterizationEntry] = Kind(
    "characterizations",
    CharacterizationEntry,
    _admit,
    _apply,
    lambda entry: Links(entry.date, finds=entry.gauge),
    rank=20,
)


def characterization_answer(
    context: Context, record: Record, with_impact: bool = True
) -> Characterization:
    fields = recorded(context, record, with_impact=with_impact)
    withdrawn = is_withdrawn(context.state, record)
    return Characterization(**orjson.loads(record.entry), **fields, withdrawn=withdrawn)


def add_characterization(
    writing: Writing, entry: CharacterizationEntry
) -> Outcome[Characterization]:
    return writing.add(CHARACTERIZATIONS, entry, characterization_answer)


def get_characterization(context: Context, id: str) -> Characterization:
    return characterization_answer(context, context.record("characterizations", id))


def list_characterizations(
    context: Context, paging: Paging, gauge: str | None = None
) -> Page[Characterization]:
    records = context.records("characterizations", gauge and context.gauge(gauge).id)
    return paging.page(records, lambda record: characterization_answer(context, record, False))
