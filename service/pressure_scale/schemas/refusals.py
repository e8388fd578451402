"""Pydantic's complaints as refusals that name the field."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from pressure_scale.errors import MOST_FAULTS, InvalidError
from pressure_scale.schemas.spellings import respelt

T = TypeVar("T")
WORDING = {
    "missing": "This field is required.",
    "extra_forbidden": "There is no such field. Check its spelling.",
    "model_type": "This must be a mapping of fields.",
    "model_attributes_type": "This must be a mapping of fields.",
    "list_type": "This must be a list.",
}


def refusal(errors: Sequence[Mapping[str, Any]]) -> InvalidError:
    """One refusal for a list of pydantic's errors."""
    first, *others = (
        InvalidError(_cause(error), *filter(None, [_place(error["loc"])]))
        for error in errors[:MOST_FAULTS]
    )
    first.others = others
    return first


def parsed(adapter: TypeAdapter[T], given: Any) -> T:
    """The entry that a person typed. A choice may be in any letter case, and a flag yes or no."""
    try:
        return adapter.validate_python(given)
    except ValidationError as error:
        errors = error.errors(include_url=False)
    if (mended := respelt(given, errors)) is None:
        raise refusal(errors)
    return parsed(adapter, mended)


def _place(location: Sequence[str | int]) -> str:
    steps = (f"[{step}]" if isinstance(step, int) else f".{step[:100]}" for step in location)
    return "".join(steps).removeprefix(".")


def _cause(error: Mapping[str, Any]) -> str:
    cause = WORDING.get(error["type"]) or str(error["msg"]).removeprefix("Value error, ")
    return cause if cause.endswith((".", "?")) else f"{cause}."
