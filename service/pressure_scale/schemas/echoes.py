"""Answers that repeat a stored entry, which today's rules for input must not judge again."""

import datetime
from collections.abc import Callable
from functools import cache, partial
from types import NoneType, UnionType
from typing import Annotated, Any, Self, Union, get_args, get_origin

from pydantic import BaseModel, ModelWrapValidatorHandler, model_validator

from pressure_scale.schemas.base import Answer

Builder = Callable[[Any], Any]
AS_ENTERED = "as_entered"
"""The member of an answer's JSON that holds the true values of its narrowed fields."""


class Echo(Answer):
    """It is built without validators, in the service and in the client. List it first of bases."""

    def __init__(self, /, **fields: Any) -> None:
        self.__setstate__(_model(type(self), fields).__getstate__())

    @model_validator(mode="wrap")
    @classmethod
    def _unchecked(cls, given: Any, handler: ModelWrapValidatorHandler[Self]) -> Self:
        if isinstance(given, cls):
            return given
        return cls(**given) if isinstance(given, dict) else handler(given)


def restored(schema: Any, stored: Any) -> Any:
    """A stored entry, or its fields, as an instance of its input schema, unchecked."""
    return _builder(schema)(stored)


def _model(model: type[BaseModel], given: Any) -> BaseModel:
    if isinstance(given, model):
        return given
    builders, required = _builders(model)
    if not isinstance(given, dict):
        given = {name: getattr(given, name) for name in builders if hasattr(given, name)}
    elif AS_ENTERED in given:
        given = given | given[AS_ENTERED]
    if missing := required - given.keys():
        raise ValueError(f"{model.__name__} lacks {', '.join(sorted(missing))}.")
    built = {
        name: None if value is None else builders[name](value)
        for name, value in given.items()
        if name in builders
    }
    return model.model_construct(**built)


@cache
def _builders(model: type[BaseModel]) -> tuple[dict[str, Builder], set[str]]:
    """One for each field, and the names of the fields that are required."""
    fields = model.model_fields
    required = {name for name, field in fields.items() if field.is_required()}
    return {name: _builder(field.annotation) for name, field in fields.items()}, required


def _builder(annotation: Any) -> Builder:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return _builder(arguments[0])
    if origin in (Union, UnionType):
        options = [one for one in arguments if one is not NoneType]
        if len(options) == 1:
            return _builder(options[0])
        if all("kind" in getattr(one, "model_fields", ()) for one in options):
            return _by_kind(options)
    if origin is list:
        item = _builder(arguments[0])
        return lambda given: [item(one) for one in given]
    if origin is tuple:
        return tuple
    if annotation in (datetime.date, datetime.datetime):
        return lambda given: annotation.fromisoformat(given) if isinstance(given, str) else given
    if origin is None and isinstance(annotation, type) and issubclass(annotation, BaseModel):
        return partial(_model, annotation)
    return lambda given: given


def _by_kind(options: list[type[BaseModel]]) -> Builder:
    models = {get_args(one.model_fields["kind"].annotation)[0]: one for one in options}
    return lambda given: _model(
        models[given["kind"] if isinstance(given, dict) else given.kind], given
    )
