"""Recording and reading mass sets, and their values from later weighings."""

import math

from msgspec.structs import asdict

from pressure_scale.errors import ConflictError, InvalidError
from pressure_scale.journal.context import Context, Outcome, Paging, Writing
from pressure_scale.journal.draft import Admitted, Draft, Kind, Links
from pressure_scale.journal.state import State
from pressure_scale.journal.withdrawn import is_withdrawn, standing, unspent_id
from pressure_scale.metrology.diagnostics import NEGLIGIBLE
from pressure_scale.metrology.gls import ACTION
from pressure_scale.metrology.masses import (
    BRASS_DENSITY,
    CONVENTIONAL_DENSITY,
    Piece,
    Weighing,
    density_from_volume,
    true_mass,
)
from pressure_scale.metrology.numerals import quoted, with_u
from pressure_scale.metrology.terms import Input
from pressure_scale.operations.gauges.details import NAMES
from pressure_scale.operations.gauges.stated_values import overtaken
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.base import Record
from pressure_scale.records.mass_sets import (
    StoredMassSet,
    StoredMassSetValues,
    StoredPiece,
    StoredWeighing,
    WeighingRecord,
    WeighingResults,
)
from pressure_scale.scale import mass_sets
from pressure_scale.scale.events import Event
from pressure_scale.scale.mass_sets import MassValues, subject_of
from pressure_scale.scale.measurements.conditions import given
from pressure_scale.scale.placing import placing
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.stability.masses import movements
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.mass_sets import (
    MassSet,
    MassSetEntry,
    MassSetValues,
    MassSetValuesEntry,
    PieceValue,
    ValuesInForce,
    WeighingEntry,
)

# No weight wears or gathers this much, so a larger step is a wrong unit or a wrong piece.
MOST_CHANGE = 0.01


def _results(entry: StoredWeighing) -> WeighingResults:
    reference = {
        "true-mass": None,
        "conventional": CONVENTIONAL_DENSITY,
        "apparent-brass": entry.reference_density or BRASS_DENSITY,
    }[entry.basis]
    return WeighingResults(reference_density=reference)


def weighing_of(
    mass_set: str, id: str, entry: StoredWeighing, results: WeighingResults
) -> Weighing:
    reference = results.reference_density
    pieces = tuple(_piece(one, reference, entry.correlation) for one in entry.pieces)
    air, group = entry.air_density_at_weighing, entry.correlation_group
    return Weighing(mass_set, id, pieces, air, group, reference)


def _piece(entry: StoredPiece, reference: float | None, correlation: float) -> Piece:
    stated, density = given(entry.mass), given(entry.density)
    if entry.volume is not None:
        density = density_from_volume(stated.value, given(entry.volume), reference)
    mass = Input(true_mass(stated.value, density.value, reference), stated.u, stated.distribution)
    shared = math.sqrt(correlation) * stated.u if entry.u_shared is None else entry.u_shared
    return Piece(entry.id, mass, density, shared, entry.always_loaded)


def _exact_pieces(entry: StoredWeighing) -> list[str]:
    exact = [piece.id for piece in entry.pieces if not piece.mass.standard]
    return [f"These masses have no uncertainty: {', '.join(exact[:20])}."] if exact else []


def _moved_pieces(before: Weighing, after: Weighing) -> list[str]:
    moved = [
        f"{id} by {with_u(change.value - 1, change.u)}"
        for id, change in movements(before, after).items()
        if max(ACTION * change.u, NEGLIGIBLE) < abs(change.value - 1) <= MOST_CHANGE
    ]
    advice = "If the earlier values were wrong, post a mass-correction, so that uses are assessed."
    return [f"Pieces have moved: {', '.join(moved[:20])}. {advice}"] if moved else []


def _admit_set(draft: Draft, entry: StoredMassSet) -> Admitted:
    return Admitted(subject_of(draft.id), entry.date, _results(entry), _exact_pieces(entry))


def _admit_values(draft: Draft, entry: StoredMassSetValues) -> Admitted:
    """A weighing replaces all the values, so it must not lose the piston on the way."""
    subject, warnings = subject_of(entry.mass_set), _exact_pieces(entry)
    if draft.state.find("mass-sets", entry.mass_set) is None:
        cause = f"There is no mass set {quoted(entry.mass_set)}. Record it first."
        raise InvalidError(cause, "mass_set")
    history = draft.scale.history(subject).in_force
    events = mass_sets.in_force(history, entry.mass_set, draft.position(entry.date))
    before = {one.id: one for one in mass_sets.corrected(events).pieces} if events else {}
    always_loaded = sum(piece.always_loaded for piece in before.values())
    weighing = weighing_of(entry.mass_set, draft.id, entry, _results(entry))
    after = weighing.pieces
    if events:
        warnings += _moved_pieces(mass_sets.corrected(events), weighing)
    for index, (stated, piece) in enumerate(zip(draft.sent.pieces, after, strict=True)):
        old = before.pop(piece.id, None)
        if old and old.always_loaded and "always_loaded" not in stated.model_fields_set:
            cause = f"{quoted(piece.id)} was always loaded. Say whether it still is."
            raise InvalidError(cause, f"pieces[{index}].always_loaded")
        if old and abs(piece.mass.value / old.mass.value - 1) > MOST_CHANGE:
            warnings.append(f"Piece {piece.id} was {old.mass.value:.7g} kg. Check its new mass.")
    lost = [piece.id for piece in before.values() if piece.always_loaded]
    if lost and sum(piece.always_loaded for piece in after) < always_loaded:
        raise InvalidError(
            f"{quoted(lost[0])} is always loaded, and is missing. A weighing lists all the"
            " pieces, also those that keep their values.",
            "pieces",
        )
    if before:
        warnings.append(f"These pieces have no value from now on: {', '.join(list(before)[:20])}.")
    later = mass_sets.reaching_back(history, weighing, draft.position(entry.date))
    return Admitted(subject, entry.date, _results(entry), warnings + overtaken(later))


def _apply(scale: Scale, record: WeighingRecord) -> Scale:
    entry = record.entry
    mass_set = entry.mass_set if isinstance(entry, StoredMassSetValues) else record.id
    weighing = weighing_of(mass_set, record.origin, entry, record.results)
    return scale.with_event(MassValues(**placing(record), weighing=weighing))


MASS_SETS: Kind[StoredMassSet, WeighingResults] = Kind(
    name="mass-sets",
    schema=MassSetEntry,
    stored_type=StoredMassSet,
    results_type=WeighingResults,
    admit=_admit_set,
    apply=_apply,
    links=lambda entry, _: Links(entry.date, finds=subject_of(entry.id or "")),
    rank=10,
    withdrawable=True,
)
MASS_SET_VALUES: Kind[StoredMassSetValues, WeighingResults] = Kind(
    name="mass-set-values",
    schema=MassSetValuesEntry,
    stored_type=StoredMassSetValues,
    results_type=WeighingResults,
    admit=_admit_values,
    apply=_apply,
    links=lambda entry, _: Links(entry.date, finds=subject_of(entry.mass_set)),
    rank=11,
    withdrawable=True,
)


def marks_of(state: State, values: Event) -> dict[str, float]:
    """The pressures marked on a weighing's pieces. One that lists none keeps the earlier marks."""
    history = state.scale.history(values.subject).in_force
    earlier = [
        one for one in history if isinstance(one, MassValues) and one.position < values.position
    ]
    for event in reversed([*earlier, values]):
        pieces = state.by_seq(event.seq).entry.pieces
        if marks := {one.id: one.marked_pressure for one in pieces if one.marked_pressure}:
            return marks
    return {}


def _in_force(context: Context, mass_set: str) -> ValuesInForce | None:
    history = context.scale.history(subject_of(mass_set)).in_force
    events = mass_sets.in_force(history, mass_set, end_of(context.as_of))
    if not events:
        return None
    marks = marks_of(context.state, events[0])
    pieces = [
        PieceValue(
            id=piece.id,
            true_mass=piece.mass.value,
            conventional_mass=piece.stated_mass(CONVENTIONAL_DENSITY),
            u=piece.mass.u,
            u_shared=piece.u_shared,
            density=piece.density.value,
            u_density=piece.density.u,
            always_loaded=piece.always_loaded,
            marked_pressure=marks.get(piece.id),
        )
        for piece in mass_sets.corrected(events).pieces
    ]
    corrections = [event.id for event in events[1:]]
    return ValuesInForce(
        defined_by=events[0].origin, date=events[0].date, corrections=corrections, pieces=pieces
    )


def names_of(state: State, mass_set: Record) -> dict[str, str]:
    """Its name, owner and the like, as a correction of its first values has left them."""
    entries = (mass_set.entry, (standing(state, mass_set) or mass_set).entry)
    return {name: text for one in entries for name in NAMES if (text := getattr(one, name))}


def mass_set_answer(context: Context, record: Record) -> MassSet:
    fields = recorded(context, record, with_impact=False)
    entry = asdict(record.entry) | names_of(context.state, record)
    return MassSet(**entry, **fields, current=_in_force(context, record.id))


def values_answer(context: Context, record: Record) -> MassSetValues:
    return MassSetValues(**asdict(record.entry), **recorded(context, record))


def add_mass_set(writing: Writing, entry: MassSetEntry) -> Outcome[MassSet]:
    return writing.add(MASS_SETS, entry, mass_set_answer)


def enter_mass_set(writing: Writing, entry: MassSetEntry) -> Outcome[MassSet]:
    """As `add_mass_set`, but a set whose first values were withdrawn gets these in their place."""
    with writing.draft() as draft:
        first = draft.state.find(MASS_SETS.name, entry.id or "")
        if first is None or not is_withdrawn(draft.state, first):
            record = draft.add(MASS_SETS, entry)
            return writing.outcome(draft, mass_set_answer(writing.context(draft), record))
        name = unspent_id(draft.state, MASS_SET_VALUES.name, f"{first.id[:89]}-{entry.date}")
        fields = entry.model_dump(exclude_unset=True) | {"id": name, "mass_set": first.id}
        values = draft.add(MASS_SET_VALUES, MassSetValuesEntry(**fields))
        context = writing.context(draft)
        shown = asdict(values.entry) | {"id": first.id, "current": _in_force(context, first.id)}
        return writing.outcome(draft, MassSet(**shown, **recorded(context, values)))


def get_mass_set(context: Context, id: str) -> MassSet:
    return mass_set_answer(context, context.record("mass-sets", id))


def list_mass_sets(context: Context, paging: Paging) -> Page[MassSet]:
    return paging.page(context.records("mass-sets"), lambda one: mass_set_answer(context, one))


def add_mass_set_values(writing: Writing, id: str, entry: WeighingEntry) -> Outcome[MassSetValues]:
    """Without an id of its own, a weighing is named after its set and date."""
    with writing.draft() as draft:
        name = entry.id or unspent_id(draft.state, MASS_SET_VALUES.name, f"{id[:89]}-{entry.date}")
        draft.state.get("mass-sets", id)
        fields = entry.model_dump(exclude_unset=True) | {"id": name, "mass_set": id}
        try:
            record = draft.add(MASS_SET_VALUES, MassSetValuesEntry(**fields))
        except ConflictError as error:
            if entry.id is None:
                error.cause = f"{id} has other values of {entry.date}. Give these an id."
            raise
        return writing.outcome(draft, values_answer(writing.context(draft), record))


def list_mass_set_values(context: Context, id: str, paging: Paging) -> Page[MassSetValues]:
    """The weighings after the first, which is the set's own entry."""
    records = context.records("mass-set-values", context.record("mass-sets", id).subject)
    return paging.page(records, lambda record: values_answer(context, record))
