"""Taking another laboratory's DCC into the scale."""

from collections.abc import Sequence

from pressure_scale.errors import InvalidError
from pressure_scale.formats.certificates.dcc_areas import characterization_of
from pressure_scale.formats.certificates.dcc_masses import mass_set_of
from pressure_scale.formats.certificates.dcc_reader import Dcc, listed, read_dcc
from pressure_scale.formats.certificates.dcc_validity import medium_of
from pressure_scale.journal.context import Outcome, Writing
from pressure_scale.journal.withdrawn import is_withdrawn, unspent_id
from pressure_scale.metrology.numerals import quoted
from pressure_scale.operations.bench.mass_sets import MASS_SET_VALUES, MASS_SETS, mass_set_answer
from pressure_scale.operations.gauges.characterizations import (
    CHARACTERIZATIONS,
    characterization_answer,
)
from pressure_scale.operations.gauges.details import details
from pressure_scale.operations.reports.impacts import recorded
from pressure_scale.records.base import Record
from pressure_scale.schemas.gauges import Characterization
from pressure_scale.schemas.mass_sets import MassSet
from pressure_scale.schemas.refusals import parsed


def _source(dcc: Dcc) -> str:
    return f"Certificate {dcc.id[:300]} of {dcc.laboratory[:300]}"


def import_dcc_characterization(
    writing: Writing,
    data: bytes,
    gauge: str,
    id: str | None = None,
    t_ref: float | None = None,
    item: str | None = None,
    correlation_group: str | None = None,
    correlation: float | None = None,
) -> Outcome[Characterization]:
    dcc = read_dcc(data)
    fields, warnings = characterization_of(dcc, t_ref, item)
    fields |= {"id": id or f"{gauge[:89]}-{dcc.date}", "gauge": gauge, "source": _source(dcc)}
    if correlation_group is not None:
        fields["correlation_group"] = correlation_group
    if correlation is not None:
        fields["correlation"] = correlation
    entry = parsed(CHARACTERIZATIONS.adapter, fields)
    with writing.draft(f"Import of DCC {quoted(dcc.id)}") as draft:
        entry.id = id or unspent_id(draft.state, CHARACTERIZATIONS.name, entry.id)
        stored = draft.state.find(CHARACTERIZATIONS.name, entry.id)
        if stored is not None and stored.results.paper is None:
            # Release 0.1.0 read none of these, and the same file again is still the same record.
            entry = entry.model_copy(update=dict.fromkeys(("range", "valid_until", "dof")))
        record = draft.add(CHARACTERIZATIONS, entry)
        own, certified = draft.scale.gauge(gauge).medium, medium_of(dcc.root)
        if certified not in (None, own):
            warnings.append(
                f"{gauge} works in a {own}, but the DCC is for a {certified}. Check the gauge: an "
                "area depends on the medium."
            )
        serial = details(draft.state, gauge).serial
        marks = [mark for one in dcc.items for mark in one.identifications]
        if serial and marks and serial.strip() not in marks:
            warnings.append(
                f"{gauge}'s serial is {quoted(serial)}, but the DCC is for "
                f"{listed([quoted(mark) for mark in marks])}."
            )
        answer = characterization_answer(writing.context(draft), record)
        answer.warnings += [*dcc.assumptions(), *warnings]
        return writing.outcome(draft, answer)


def import_dcc_mass_set(
    writing: Writing,
    data: bytes,
    id: str,
    basis: str | None = None,
    density: float | None = None,
    u_density: float = 0.0,
    always_loaded: Sequence[str] = (),
    correlation_group: str | None = None,
) -> Outcome[MassSet]:
    """A new set or, if there is one of that id, its new values."""
    dcc = read_dcc(data)
    fields = mass_set_of(dcc, basis, {"value": density, "u": u_density} if density else None)
    names = [piece["id"] for piece in fields["pieces"]]
    for name in always_loaded:
        if name not in names:
            known = listed([quoted(one) for one in names])
            raise InvalidError(f"The DCC has no {quoted(name)}, but {known}.", "always_loaded")
    fields["source"] = _source(dcc)
    if correlation_group is not None:
        fields["correlation_group"] = correlation_group
    with writing.draft(f"Import of DCC {quoted(dcc.id)}") as draft:
        stored = draft.state.find(MASS_SETS.name, id)
        first = stored.entry if stored else None
        loaded = {
            *always_loaded,
            *(p.id for p in (first.pieces if first else ()) if p.always_loaded),
        }
        for piece in fields["pieces"]:
            piece["always_loaded"] = piece["id"] in loaded
        if stored is None or (
            stored.entry.source == fields["source"] and not is_withdrawn(draft.state, stored)
        ):
            record: Record = draft.add(MASS_SETS, parsed(MASS_SETS.adapter, fields | {"id": id}))
        else:
            name = unspent_id(draft.state, MASS_SET_VALUES.name, f"{id[:89]}-{dcc.date}")
            fields |= {"id": name, "mass_set": id}
            record = draft.add(MASS_SET_VALUES, parsed(MASS_SET_VALUES.adapter, fields))
        context = writing.context(draft)
        answer = mass_set_answer(context, stored or record)
        answer = answer.model_copy(update=recorded(context, record))
        answer.warnings += dcc.assumptions()
        return writing.outcome(draft, answer)
