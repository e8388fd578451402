"""The client and the terminal as plain data: each callable by name, with its parameters."""

import inspect
import typing

import typer

import pressure_scale.client
from pressure_scale.cli.main import app_with_commands


def _parameter(position=None, required=False, default=None, accepts=()):
    return {"position": position, "required": required, "default": default, "accepts": [*accepts]}


def _choices(hint):
    if typing.get_origin(hint) is typing.Literal:
        return [*typing.get_args(hint)]
    return [choice for part in typing.get_args(hint) for choice in _choices(part)]


def _method(function):
    hints, parameters = typing.get_type_hints(function), {}
    for position, one in enumerate(list(inspect.signature(function).parameters.values())[1:]):
        if one.kind is one.VAR_KEYWORD:
            (options,) = typing.get_args(hints[one.name])
            for name in typing.get_type_hints(options):
                parameters[name] = _parameter(required=name in options.__required_keys__)
        else:
            required = one.default is one.empty and one.kind is not one.VAR_POSITIONAL
            place = None if one.kind is one.KEYWORD_ONLY else position
            default = None if one.default is one.empty else repr(one.default)
            parameters[one.name] = _parameter(place, required, default, _choices(hints[one.name]))
    returned = hints["return"]
    names = [getattr(one, "__name__", str(one)) for one in (returned, *typing.get_args(returned))]
    return {"parameters": parameters, "gives": names}


def client():
    package = pressure_scale.client
    public = (name for name in dir(package.Client) if name == "__init__" or name[0] != "_")
    described = {f"Client.{name}": _method(getattr(package.Client, name)) for name in public}
    for name in package.__all__:
        bases = [base.__name__ for base in getattr(package, name).__mro__]
        described[name] = {"parameters": {}, "gives": [b for b in bases if b.endswith("Error")]}
    return described


def _commands(command, name):
    if hasattr(command, "commands"):
        for word, below in command.commands.items():
            yield from _commands(below, f"{name} {word}")
        return
    parameters, position = {}, 0
    for one in command.params:
        accepts = _choices(typing.get_type_hints(command.callback)[one.name])
        accepts += ["many"] if one.multiple or one.nargs == -1 else []
        accepts += ["no value"] if getattr(one, "is_flag", False) else []
        accepts += [f"${one.envvar}"] if one.envvar else []
        default = None if one.default is None else str(one.default)
        if one.param_type_name == "argument":
            position += 1
            parameters[f"argument {position}"] = _parameter(None, one.required, default, accepts)
        else:
            for flag in (*one.opts, *one.secondary_opts):
                parameters[flag] = _parameter(None, one.required, default, accepts)
    yield name, {"parameters": parameters, "gives": []}


def terminal():
    return dict(_commands(typer.main.get_command(app_with_commands()), "pressure-scale"))


def breaks(old, new):
    """What a program that was written against `old` would trip over in `new`."""
    for name, before in old.items():
        if name not in new:
            yield f"{name} is gone"
            continue
        if not set(before["gives"]) <= set(new[name]["gives"]):
            yield f"{name} gives {new[name]['gives']}"
        was, now = before["parameters"], new[name]["parameters"]
        yield from (f"{name} has lost {one}" for one in was if one not in now)
        for one, parameter in now.items():
            earlier = was.get(one)
            if parameter["required"] and not (earlier and earlier["required"]):
                yield f"{name} now requires {one}"
            if earlier is None:
                continue
            if earlier["position"] not in (None, parameter["position"]):
                yield f"{name} has moved {one}"
            if not earlier["required"] and earlier["default"] != parameter["default"]:
                yield f"{name} has another default for {one}"
            if lost := set(earlier["accepts"]) - set(parameter["accepts"]):
                yield f"{name} no longer takes {sorted(lost)} for {one}"
