"""The stability of a mass set."""

from pressure_scale.journal.context import Context
from pressure_scale.operations.stability.histories import history_fields
from pressure_scale.scale.stability.masses import mass_series, weighings
from pressure_scale.scale.time import end_of
from pressure_scale.schemas.stability import MassSetStability, PieceStability


def get_mass_set_stability(context: Context, id: str) -> MassSetStability:
    context.record("mass-sets", id)
    weighed = weighings(context.scale, id, end_of(context.as_of))
    held = [corrected.columns for _, corrected in weighed]
    pieces = list(dict.fromkeys(piece for columns in held for piece in columns))
    throughout = {piece for piece in pieces if all(piece in columns for columns in held)}
    return MassSetStability(
        as_of=context.as_of,
        revision=context.state.revision,
        mass_set=id,
        pieces=[
            PieceStability(piece=piece, **history_fields(mass_series(weighed, {piece})))
            for piece in pieces
        ],
        **history_fields(mass_series(weighed, throughout)),
    )
