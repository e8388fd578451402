"""The form that corrects each kind of record. It has the sections of the form that enters one."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from pressure_scale.operations.calibrating import uploads
from pressure_scale.schemas.crossfloats import Crossfloat
from pressure_scale.schemas.observations import BenchFields
from pressure_scale.web import fields
from pressure_scale.web.filling import Fields, Places, own_place
from pressure_scale.web.forms import Field, Section, choice, today
from pressure_scale.web.pages import (
    calibrations,
    changes,
    characterizations,
    checks,
    gauge_forms,
    mass_sets,
    pressure_calibrations,
)
from pressure_scale.web.uploads import Reader
from pressure_scale.web.wording import entered, pressure

KEEP, REPLACE = ("rows", "keep"), ("rows", "replace")
ROWS = ("points", "observations", "pieces")
"""The lists of an entry that come from a table."""
_FIXED = ("id", "gauge", "mass_set", "reason")
_TABLE = {one.name for section in fields.table("") for one in section.fields}


@dataclass(frozen=True)
class CorrectionForm:
    sections: Sequence[Section]
    switches: dict[str, str] = field(default_factory=dict)
    """The fields that only choose which others apply, as they stand for this record."""
    where: Places = own_place
    reader: Reader | None = None
    """Reads a table that takes the place of the record's rows."""

    def places(self, name: str) -> list[str]:
        return [] if name in self.switches or name in _TABLE else self.where(name)


def _without(sections: Iterable[Section], names: Iterable[str] = _FIXED) -> list[Section]:
    left = (
        replace(part, fields=[one for one in part.fields if one.name not in names])
        for part in sections
    )
    return [part for part in left if part.fields]


def _with_rows(sections: Sequence[Section], rows: Section) -> list[Section]:
    """The table is asked for only if the record's rows are to be replaced."""
    ways = {"keep": "Keep them", "replace": "Replace them by a new table"}
    asked = [part for part in sections if _TABLE & {one.name for one in part.fields}]
    first = sections.index(asked[0])
    return [
        *sections[:first],
        Section("", [choice("rows", "Its table's rows", ways, default="keep")]),
        *([replace(rows, folded=True, when=KEEP)] if rows.fields else []),
        *(replace(part, when=REPLACE) for part in asked),
        *(part for part in sections[first:] if part not in asked),
    ]


def _exclusions(lists: dict[str, list[Fields]]) -> Section:
    listed = []
    for name, rows in lists.items():
        steps = name.split(".")
        within = f"Crossfloat {int(steps[1]) + 1}, " if len(lists) > 1 else ""
        for index, row in enumerate(rows):
            label = f"{within}{steps[-1].removesuffix('s')} {index + 1}".capitalize()
            listed.append(Field(f"{name}.{index}.excluded", label, hint=_described(row)))
    return Section(
        "Exclude rows", listed, "Say why, to exclude one. Clear that to take it back in."
    )


def _described(row: Fields) -> str:
    said = [pressure(row[name]) for name in ("p", "reading") if name in row]
    said += [entered(row[name], name) for name in ("area", "ratio") if name in row]
    return ", ".join(said) or " + ".join(row.get("test", {}).get("pieces", ()))


def _crossfloated(sections: Sequence[Section], entry: Fields) -> CorrectionForm:
    """A field of the bench stands for all the crossfloats. Several have a reference each."""
    crossfloats = entry["crossfloats"]
    observed = [index for index, one in enumerate(crossfloats) if "observations" in one]
    others = [index for index in range(len(crossfloats)) if index not in observed]

    def where(name: str) -> list[str]:
        first = name.partition(".")[0]
        if first not in Crossfloat.model_fields:
            return [name]
        some = observed if first in BenchFields.model_fields else []
        some = others if first == "reference_used" else some
        return [f"crossfloats.{index}.{name}" for index in some or range(len(crossfloats))]

    lists = {
        f"crossfloats.{index}.{name}": one[name]
        for index, one in enumerate(crossfloats)
        for name in ROWS
        if name in one
    }
    parts = _with_rows(_without(sections), _exclusions(lists))
    if len(crossfloats) > 1:
        each = [
            fields.gauge(
                f"crossfloats.{n}.reference", f"Reference of crossfloat {n + 1}", need=False
            )
            for n in range(len(crossfloats))
        ]
        note = "A field in which they differ is blank, and typing in it sets it for them all."
        first, *rest = _without(parts, ["reference"])
        parts = [first, Section("Its crossfloats", each, note), *rest]
    holds = "reported" if "reported" in entry else "observations" if observed else "points"
    return CorrectionForm(parts, {"holds": holds, "rows": "keep"}, where, uploads.with_crossfloats)


def _by_pressure(entry: Fields) -> CorrectionForm:
    rows = _exclusions({"observations": entry["observations"]})
    parts = _with_rows(_without(pressure_calibrations.FORM, ("id", "gauge")), rows)
    return CorrectionForm(parts, {"rows": "keep"}, reader=uploads.with_readings)


def _weighing(entry: Fields, mass_set: str, first: bool) -> CorrectionForm:
    each = []
    for index, piece in enumerate(entry["pieces"]):
        name, id = f"pieces.{index}", piece["id"]
        each += [
            fields.sized(f"{name}.mass.value", f"Mass of {id}", "1000.0021 g", need=True),
            fields.sized(f"{name}.mass.u", f"u(mass of {id})", "2 mg"),
            Field(f"{name}.dropped", f"Leave {id} out", kind="flag"),
        ]
    heading = Section("", [*mass_sets.WEIGHED, *(mass_sets.NAMES if first else ())])
    parts = _with_rows([heading, *mass_sets.PIECES], Section("The pieces", each))
    reader = partial(uploads.with_pieces, mass_set=mass_set)
    return CorrectionForm(parts, {"rows": "keep"}, reader=reader)


def _characterization(entry: Fields) -> CorrectionForm:
    """Only the fields of a value that is typed, wherever this one came from."""
    typed = ((), characterizations.TYPED)
    parts = [
        replace(part, when=(), fields=[replace(x, when=()) for x in part.fields if x.when in typed])
        for part in characterizations.FORM
        if part.when in typed
    ]
    return CorrectionForm(_without(parts, (*_FIXED, "from")))


def _change(entry: Fields) -> CorrectionForm:
    """Only the fields of the way in which the change was stated."""
    if entry["kind"] == "status":
        return CorrectionForm(_without([gauge_forms.STATUS]))
    way = entry["kind"]
    if way == "recharacterization":
        way = next((name for name in ("shift", "use") if name in entry), "stated")
    parts = []
    for part in changes.change_sections(0, ""):
        own = [
            replace(one, name=one.name.removeprefix("0."), when=())
            for one in part.fields
            if way in (one.when or part.when or (way,))
        ]
        parts.append(replace(part, fields=own, when=()))
    hint = "Owners read it in their notice."
    reason = Section("", [Field("reason", "The change's own reason", "", hint, "lines", True)])
    return CorrectionForm([*_without(parts, (*_FIXED, "way", "uncorrelated")), reason])


def _use(entry: Fields) -> CorrectionForm:
    listed = [
        today(),
        Field("job", "Job", required=True),
        Field("pressures", "Pressures", "1 MPa, 5 MPa", kind="words", required=True),
        fields.MODE,
        fields.sized("tolerance", "Tolerance", "50 ppm"),
        fields.sized("tolerance_offset", "Added to the tolerance", "10 Pa"),
        fields.owner("Whose job it was."),
        fields.NOTE,
    ]
    return CorrectionForm([Section("", listed)])


def _comparison(entry: Fields) -> CorrectionForm:
    heading = [
        Field("date", "Date", kind="date"),
        Field("reference", "Reference", "weighted-mean", "Or a participant.", required=True),
        Field("t_ref", "Compared at", "20 °C"),
        fields.sized("u_transfer", "u(transfer standard)", "1 ppm"),
        fields.NOTE,
    ]
    parts = [Section("", heading)]
    for number, participant in enumerate(entry["participants"]):
        own = f"participants.{number}"
        listed = [
            Field(f"{own}.name", "Name", required=True),
            Field(f"{own}.excluded", "Excluded because"),
        ]
        for index, point in enumerate(participant["points"]):
            name, p = f"{own}.points.{index}", pressure(point["p"])
            listed += [
                Field(f"{name}.value", f"Value at {p}", required=True),
                Field(f"{name}.u", f"u at {p}", "3 ppm"),
            ]
        parts.append(Section(participant["name"], listed, folded=True))
    return CorrectionForm(parts)


_FORMS: dict[str, Callable[[Fields], CorrectionForm]] = {
    "gauges": lambda entry: CorrectionForm(gauge_forms.DETAILS),
    "characterizations": _characterization,
    "calibrations": partial(_crossfloated, calibrations.FORM),
    "checks": partial(_crossfloated, checks.FORM),
    "pressure-calibrations": _by_pressure,
    "changes": _change,
    "uses": _use,
    "comparisons": _comparison,
}


def correction_form(kind: str, id: str, entry: Fields, first_weighing: bool) -> CorrectionForm:
    if "pieces" in entry and kind != "changes":
        return _weighing(entry, entry.get("mass_set", id), first_weighing)
    return _FORMS[kind](entry)
