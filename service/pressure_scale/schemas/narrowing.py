"""How an answer's old fields stay within what the client of release 0.1.0 accepts and understands.

That client checks an answer by its own rules for input, and ignores fields that it does not know.
The functions here take a field as plain JSON data, and return the nearest value on the safe side.
"""

import math
from collections.abc import Callable, Mapping
from typing import Any, ClassVar

from pydantic import ConfigDict, SerializerFunctionWrapHandler, model_serializer

from pressure_scale.schemas.echoes import AS_ENTERED, Echo

Data = dict[str, Any]

# The limits and fields of release 0.1.0. They must not follow today's schemas.
_LEAST_PRESSURE = 1e-3
_LEAST_K = 0.5
_LARGEST_TERMS = {"c1": 1e7, "c2": 0.05, "c4": 1e-7}
_GAUGE_FIELDS = frozenset(
    {"role", "medium", "instrument", "range", "t_ref", "thermal_expansion", "piston_volume"}
    | {"circumference", "absolute_mode_u", "tolerance", "rated_stability", "calibration_interval"}
    | {"name", "serial", "owner"}
)


def _describe(schema: Data, model: type["NarrowedEcho"]) -> None:
    properties = schema["properties"]
    for name in model.narrowed:
        note = f"Where release 0.1.0 cannot express it, it is narrowed: see `{AS_ENTERED}`."
        described = properties[name].get("description", "")
        properties[name]["description"] = f"{described} {note}".lstrip()
    properties[AS_ENTERED] = {
        "type": "object",
        "description": "The true values of the fields that are narrowed, by their names. Those "
        "fields hold the nearest value on the safe side that release 0.1.0 can express. Absent if "
        "none is narrowed.",
    }


class NarrowedEcho(Echo):
    """The object holds the true values. Only its JSON is narrowed, and is read back whole."""

    narrowed: ClassVar[Mapping[str, Callable[[Any], Any]]] = {}
    """The fields that can hold more than they could in release 0.1.0, and what narrows each."""

    model_config = ConfigDict(json_schema_extra=_describe)

    # A return annotation would replace the answer's fields in the OpenAPI description.
    @model_serializer(mode="wrap", when_used="json")
    def _narrow(self, handler: SerializerFunctionWrapHandler):  # type: ignore[no-untyped-def]
        fields, entered = handler(self), {}
        for name, narrow in self.narrowed.items():
            if (true := fields.get(name)) and (safe := narrow(true)) != true:
                fields[name], entered[name] = safe, true
        return fields | {AS_ENTERED: entered} if entered else fields


def range_from_zero(limits: list[float]) -> list[float]:
    """The part of a gauge's range that is not below 0."""
    return [max(limit, 0.0) for limit in limits]


def components_in_quadrature(components: list[Data]) -> list[Data]:
    return [_in_quadrature(one) for one in components]


def references_in_quadrature(crossfloats: list[Data]) -> list[Data]:
    """Crossfloats, with the uncertainty of each stated reference in quadrature."""
    return [
        one | {"stated_reference": _with_uncertainty_in_quadrature(one["stated_reference"])}
        if one.get("stated_reference")
        else one
        for one in crossfloats
    ]


def capabilities_above_zero(capabilities: list[Data]) -> list[Data]:
    """Each from the least pressure on, with its uncertainty in quadrature."""
    return [
        _with_uncertainty_in_quadrature(one) | {"range": [max(low, _LEAST_PRESSURE), high]}
        for one in capabilities
        for low, high in [one["range"]]
        if high > _LEAST_PRESSURE
    ]


def tolerance_as_sum(tolerance: Data) -> Data:
    """The greatest of some parts becomes their mean, which is nowhere above it."""
    if tolerance.get("combine") != "greater":
        return tolerance
    parts = [name for name in ("absolute", "of_reading", "of_span") if tolerance.get(name)]
    return tolerance | {name: tolerance[name] / len(parts) for name in parts} | {"combine": None}


def change_of_known_fields(entry: Data) -> Data:
    """A change's entry. An update of a gauge keeps the fields that a gauge had in release 0.1.0."""
    if "set" not in entry:
        return entry
    known = {name: value for name, value in entry["set"].items() if name in _GAUGE_FIELDS}
    if known.get("range"):
        known["range"] = range_from_zero(known["range"])
    return entry | {"set": known}


def _with_uncertainty_in_quadrature(holder: Data) -> Data:
    stated = holder.get("uncertainty")
    return holder | {"uncertainty": _in_quadrature(stated)} if stated else holder


def _in_quadrature(expression: Data) -> Data:
    """A linear sum of n terms is nowhere above √n times their sum in quadrature."""
    if expression.get("combine") != "linear":
        return expression
    terms = {name: expression[name] for name in _LARGEST_TERMS if expression.get(name)}
    needed = math.sqrt(len(terms) or 1)
    # What a term's limit does not leave room for is taken out of k.
    factor = min([needed, *(_LARGEST_TERMS[name] / term for name, term in terms.items())])
    raised = {name: min(factor * term, _LARGEST_TERMS[name]) for name, term in terms.items()}
    k = max(expression["k"] * (factor / needed), _LEAST_K)
    return expression | raised | {"k": k, "combine": None, "exact": len(terms) < 2}
