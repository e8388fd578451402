"""A change that corrects the values of a mass set."""

from pressure_scale.errors import InvalidError, at
from pressure_scale.journal.draft import Admitted, Catalog, Draft, Links
from pressure_scale.metrology.masses import PieceCorrection, Weighing
from pressure_scale.metrology.numerals import quoted
from pressure_scale.records.changes import (
    ChangeRecord,
    ChangeResults,
    CorrectedPiece,
    StoredMassCorrection,
)
from pressure_scale.scale import mass_sets
from pressure_scale.scale.events import Change
from pressure_scale.scale.mass_sets import MassCorrection, MassValues, subject_of
from pressure_scale.scale.measurements.conditions import given
from pressure_scale.scale.placing import placing, since_of, stored_since
from pressure_scale.scale.scale import Scale
from pressure_scale.scale.time import start_of

MOST_CORRECTION = 0.05


def admit(draft: Draft, entry: StoredMassCorrection) -> Admitted:
    if (entry.pieces is None) == (entry.shift is None):
        raise InvalidError("Give either pieces, or a shift of them all.")
    if entry.since is not None and entry.since > entry.date:
        raise InvalidError("It must not be later than `date`.", "since")
    subject, position = subject_of(entry.mass_set), draft.position(entry.date)
    with at("mass_set"):
        latest = mass_sets.required(draft.scale, entry.mass_set, position)[0]
    since = latest.position if entry.since is None else start_of(entry.since)
    values = [
        event
        for event in draft.scale.history(subject).in_force
        if isinstance(event, MassValues) and event.position < position
    ]
    first = max((i for i, one in enumerate(values) if one.position <= since), default=0)
    reached = [one.weighing for one in values[first:]]
    for index, piece in enumerate(entry.pieces or ()):
        with at(f"pieces[{index}]"):
            _check_piece(piece, reached)
    pieces = None
    if entry.pieces is None:
        pieces = sorted({id for weighing in reached for id in weighing.columns})
    return Admitted(subject, entry.date, ChangeResults(since=stored_since(since), pieces=pieces))


def _check_piece(entry: CorrectedPiece, reached: list[Weighing]) -> None:
    holders = [weighing for weighing in reached if entry.id in weighing.columns]
    if not holders:
        raise InvalidError(f"{reached[0].mass_set} has no piece {quoted(entry.id)}.", "id")
    if entry.mass is None:
        return
    if len({weighing.reference_density for weighing in holders}) > 1:
        raise InvalidError(
            "The weighings from `since` on have different bases. Correct each by itself.", "mass"
        )
    old = holders[-1].masses[holders[-1].columns[entry.id]]
    if abs(entry.mass.value / old - 1) > MOST_CORRECTION:
        raise InvalidError(
            f"It was {old:.7g} kg. Check the unit, or withdraw and replace the weighing.", "mass"
        )


def event(scale: Scale, record: ChangeRecord, entry: StoredMassCorrection) -> Change:
    pieces = dict.fromkeys(record.results.pieces or (), PieceCorrection(shift=entry.shift or 0.0))
    for one in entry.pieces or ():
        pieces[one.id] = PieceCorrection(
            given(one.mass) if one.mass else None,
            given(one.density) if one.density else None,
            one.shift or 0.0,
        )
    return MassCorrection(
        **placing(record, change=True), since=since_of(record.results), pieces=pieces
    )


def links(entry: StoredMassCorrection, catalog: Catalog) -> Links:
    return Links(entry.date, changes=subject_of(entry.mass_set))
