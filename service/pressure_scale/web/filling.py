"""An entry as the text of a form's fields, so that it can be edited."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import split_quantity
from pressure_scale.metrology.units import Dimension, parse_quantity
from pressure_scale.records.values import Measured
from pressure_scale.web.forms import Field, Section


def filled(sections: Iterable[Section], entry: object) -> dict[str, str]:
    """Each number takes the unit of its field's example."""
    values = ((one, _value(entry, one.name)) for section in sections for one in section.fields)
    return {one.name: _text(one, value) for one, value in values if value is not None}


def _value(branch: Any, name: str) -> Any:
    for step in name.split("."):
        if isinstance(branch, list | tuple):
            branch = branch[int(step)] if int(step) < len(branch) else None
        else:
            # However an uncertainty was stated, its field takes the standard one.
            measured = isinstance(branch, Measured) and step == "u"
            branch = (branch.standard or None) if measured else getattr(branch, step, None)
    return branch


def _text(field: Field, value: Any) -> str:
    if not isinstance(value, float):
        return str(value)
    if unit := split_quantity(field.example)[1]:
        for dimension in Dimension:
            with suppress(InvalidError):
                return f"{value / parse_quantity(f'1 {unit}', dimension):.12g} {unit}"
    return f"{value:.12g}"
