"""Recording and reading characterizations, the roots of the scale."""

from msgspec.structs import asdict

from pressure_scale.errors import at
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.journal.withdrawn import is_withdrawn
from pressure_scale.operations.gauges import stated_values
from pressure_scale.operations.gauges.expressions import check_curve, check_expression
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.gauges import CharacterizationRecord, StoredCharacterization
from pressure_scale.scale import events
from pressure_scale.scale.measurements.stated import curve_of, stated_value
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.gauges import Characterization, CharacterizationEntry


def _admit(draft: Draft, entry: StoredCharacterization) -> Admitted:
    gauge = draft.gauge(entry.gauge)
    check_curve(curve_of(entry), gauge)
    with at("uncertainty"):
        check_expression(entry.uncertainty, gauge)
    warnings = stated_values.warnings_on(draft, gauge.id, entry.date, entry.a0)
    warnings += stated_values.without_uncertainty(gauge.id, entry.uncertainty)
    return Admitted(entry.gauge, entry.date, warnings=warnings)


def _apply(scale: Scale, record: CharacterizationRecord) -> Scale:
    entry = record.entry
    group, gauge = entry.correlation_group, scale.gauge(entry.gauge)
    curve, sources = stated_value(
        gauge, record.origin, curve_of(entry), entry.uncertainty, group, entry.t_ref
    )
    return scale.with_event(
        events.Characterization(
            **placing(record), curve=curve, sources=sources, correlation_group=group
        )
    )


CHARACTERIZATIONS: Kind[StoredCharacterization] = Kind(
    name="characterizations",
    schema=CharacterizationEntry,
    stored_type=StoredCharacterization,
    admit=_admit,
    apply=_apply,
    links=lambda entry, _: Links(entry.date, finds=entry.gauge),
    rank=20,
    withdrawable=True,
)


def characterization_answer(
    context: Context, record: CharacterizationRecord, with_impact: bool = True
) -> Characterization:
    fields = recorded(context, record, with_impact=with_impact)
    withdrawn = is_withdrawn(context.state, record)
    return Characterization(**asdict(record.entry), **fields, withdrawn=withdrawn)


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
