"""A stored entry as the text of a form's fields, and the form's edits back in that entry.

Only what was edited is written back. So a number keeps all its digits, and a field that the form
does not show stays as it is.
"""

from collections.abc import Callable, Iterable
from contextlib import suppress
from copy import deepcopy
from typing import Any

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import split_quantity
from pressure_scale.metrology.units import Dimension, is_relative, parse_quantity
from pressure_scale.records.base import as_stored
from pressure_scale.records.values import Spread
from pressure_scale.web.forms import Field, Form, Section

Fields = dict[str, Any]
Places = Callable[[str], list[str]]
"""Where a form's field stands in the entry: in one place, in several, or in none."""

_BLANK_IF_ZERO = ("b1", "b2", "tare", "c1", "c2", "c3", "c4", "p_ave", "u")
_TERMS = ("c1", "c2", "c3", "c4", "p_ave", "combine", "exact")
"""What a formula takes the place of."""
_OTHER_FORMS = {"u": ("U", "k", "limits"), "U": ("u", "limits"), "limits": ("u", "U", "k")}


def own_place(name: str) -> list[str]:
    return [name]


def filled(
    sections: Iterable[Section], entry: object, places: Places = own_place
) -> dict[str, str]:
    """Each number takes the unit of its field's example. Places that differ leave it blank."""
    texts = {}
    for one in (one for section in sections for one in section.fields):
        found = {_text(one, entry, place) for place in places(one.name)}
        if len(found) == 1 and (text := found.pop()):
            texts[one.name] = text
    return texts


def with_edits(entry: Fields, form: Form, places: Places = own_place) -> Fields:
    """A field that was cleared, or no longer applies, is removed; so is a part left all blank."""
    entry, shown = deepcopy(entry), {one.name: one for one in form.fields}
    values = {name: form.read(one) for name, one in shown.items() if one.kind != "file"}
    gone = [one.name for one in Form(form.sections, form.held).fields if one.name not in shown]
    stated = [name for name, value in values.items() if value is not None]
    edited = [one.name for one in form.edited]
    for name in (*gone, *edited, *_shares_of(edited, values)):
        value, part = values.get(name), name.rpartition(".")[0]
        left = any(f"{one}.".startswith(f"{part}.") for one in stated) if value is None else True
        emptied = bool(part) and not left
        for place in places(name):
            # A listed row has more to it than the fields that a form shows.
            whole = emptied and not name.endswith((".excluded", ".dropped", ".reference"))
            _put(entry, (place.rpartition(".")[0] if whole else place).split("."), value)
    pruned: Fields = _pruned(entry)
    return pruned


def _shares_of(edited: list[str], values: Fields) -> list[str]:
    """An uncertainty that the form shows in ppm stays that share of a value that is edited."""
    parts = {name.removesuffix(".value") for name in edited}
    names = (f"{part}.{spread}" for part in parts for spread in _OTHER_FORMS)
    return [name for name in names if is_relative(str(values.get(name) or ""))]


def changed(before: Fields, after: Fields) -> Fields:
    """The fields that differ, each whole, and None for one that is removed."""
    return {name: after.get(name) for name in before | after if before.get(name) != after.get(name)}


def _at(branch: Any, steps: Iterable[str]) -> Any:
    for step in steps:
        if isinstance(branch, list | tuple):
            branch = branch[int(step)] if int(step) < len(branch) else None
        elif isinstance(branch, dict):
            branch = branch.get(step)
        elif not (step == "value" and isinstance(branch, float)):
            branch = getattr(branch, step, None)
    return branch


def _text(field: Field, entry: object, place: str) -> str:
    *above, last = place.split(".")
    part = _at(entry, above)
    value = _at(part, [last])
    if last == "u" and isinstance(part, dict) and "value" in part:
        # However an uncertainty was stated, its field takes the standard one.
        value = as_stored(part, Spread).standard
    if isinstance(value, dict):
        value = value["value"] if "value" in value else as_stored(value, Spread).standard
    if value is None or value is False or (value == 0 and last in _BLANK_IF_ZERO):
        return ""
    if isinstance(value, list):
        return ", ".join(f"{one:.12g} Pa" if isinstance(one, float) else one for one in value)
    if not isinstance(value, float):
        return "yes" if value is True else str(value)
    if last in _OTHER_FORMS and is_relative(field.example) and (of := _at(part, ["value"])):
        value /= abs(of)
    if unit := split_quantity(field.example)[1] if field.example else "":
        for dimension in Dimension:
            with suppress(InvalidError):
                size = parse_quantity(f"1 {unit}", dimension) - parse_quantity(
                    f"0 {unit}", dimension
                )
                return f"{value / size:.12g} {unit}"
    return f"{value:.12g}"


def _put(branch: Any, steps: list[str], value: Any) -> None:
    step, *rest = steps
    key: Any = int(step) if isinstance(branch, list) else step
    if isinstance(branch, list):
        branch += [None] * (key + 1 - len(branch))
    old = _at(branch, [step])
    if rest:
        if not isinstance(old, dict | list):
            if old is None and value is None:
                return
            old = [] if rest[0].isdigit() else {} if old is None else {"value": old}
        branch[key] = old
        _put(old, rest, value)
    elif isinstance(old, dict) and "value" in old and value is not None:
        old["value"] = value
    else:
        branch[key] = value
        for other in _OTHER_FORMS.get(step, ()) if "value" in branch else ():
            branch.pop(other, None)
        for term in _TERMS if step == "formula" and value else ():
            branch.pop(term, None)


def _pruned(branch: Any) -> Any:
    if isinstance(branch, list):
        return [_pruned(one) for one in branch if one is not None]
    if isinstance(branch, dict):
        return {name: _pruned(one) for name, one in branch.items() if one is not None}
    return branch
