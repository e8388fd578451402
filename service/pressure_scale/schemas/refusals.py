"""Pydantic's complaints as refusals that name the field."""

from collections.abc import Mapping, Sequence
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from pressure_scale.errors import InvalidError

T = TypeVar("T")
MOST_SHOWN = 5
WORDING = {
    "missing": "This field is required.",
    "extra_forbidden": "There is no such field. Check its spelling.",
    "model_type": "This must be a mapping of fields.",
    "model_attributes_type": "This must be a mapping of fields.",
    "list_type": "This must be a list.",
}


def refusal(errors: Sequence[Mapping[str, Any]]) -> InvalidError:
    """One refusal for a list of pydantic's errors."""
    (place, cause), *others = [(_place(error["loc"]), _cause(error)) for error in errors]
    shown = [f"{where}: {why}" if where else why for where, why in others[: MOST_SHOWN - 1]]
    if len(others) > len(shown):
        shown.append(f"And {len(others) - len(shown)} more.")
    return InvalidError(" ".join([cause, *shown]), *filter(None, [place]))


def parsed(adapter: TypeAdapter[T], given: Any) -> T:
    try:
        return adapter.validate_python(given)
    except ValidationError as error:
        raise refusal(error.errors(include_url=False)) from None


def _place(location: Sequence[str | int]) -> str:
    steps = (f"[{step}]" if isinstance(step, int) else f".{step[:100]}" for step in location)
    return "".join(steps).removeprefix(".")


def _cause(error: Mapping[str, Any]) -> str:
    cause = WORDING.get(error["type"]) or str(error["msg"]).removeprefix("Value error, ")
    return cause if cause.endswith((".", "?")) else f"{cause}."
