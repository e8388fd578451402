"""Reading the rows that release 0.1.0 wrote. This module is frozen with that release.

Those rows hold only the fields that a user gave, and results as lists of numbers. They are never
rewritten, as their hashes must hold. Here they get the defaults of 0.1.0, whatever today's are.
"""

import datetime
from collections.abc import Callable
from typing import Any

Fields = dict[str, Any]

# A plain value is a default. A mapping describes the field's own fields, or those of its items.
_EXPRESSION = {"c1": 0.0, "c2": 0.0, "c3": 0.0, "p_ave": 0.0, "c4": 0.0, "exact": True}
_COMPONENTS = _EXPRESSION | {"sign": 1}
_AREA = {"b1": 0.0, "b2": 0.0, "tare": 0.0}
_LOAD = {"pieces": (), "trim": 0.0}
_CROSSFLOATS = {
    "transfers": "area",
    "mode": "gauge",
    "reference_used": _AREA,
    "stated_reference": {"includes_gravity": False, "uncertainty": _EXPRESSION},
    "observations": {"dp": 0.0, "reference": _LOAD, "test": _LOAD},
}
_GAUGE = {"instrument": "piston-gauge"}
_WEIGHING = {"air_density_at_weighing": 1.2, "correlation": 1.0, "pieces": {"always_loaded": False}}
_DEFAULTS: dict[str, Fields] = {
    "gauges": _GAUGE,
    "characterizations": _AREA | {"uncertainty": _EXPRESSION},
    "mass-sets": _WEIGHING,
    "mass-set-values": _WEIGHING,
    "calibrations": {
        "type_a": "mean",
        "tare": "none",
        "weighted": False,
        "components": _COMPONENTS,
        "crossfloats": _CROSSFLOATS,
    },
    "checks": {"components": _COMPONENTS, "crossfloats": _CROSSFLOATS},
    "pressure-calibrations": {
        "components": _COMPONENTS,
        "tolerance": {"absolute": 0.0, "of_reading": 0.0, "of_span": 0.0},
        "observations": {"dp": 0.0, "reference": _LOAD, "test": {"pieces": ()}},
    },
    "uses": {"mode": "gauge"},
    "comparisons": {"u_transfer": 0.0},
    "laboratory": {"capabilities": {"uncertainty": _EXPRESSION}},
    "recall-steps": {"skipped": 0, "remaining": 0},
}
_CHANGE_DEFAULTS: dict[str, Fields] = {
    "recharacterization": {"detach": False, "correlation_group": None, "uncertainty": _EXPRESSION},
    "drift": {"u": 0.0},
}
_EMPTY_IF_ABSENT = ("components", "capabilities")


def _fill(fields: Fields, defaults: Fields) -> Fields:
    for name, default in defaults.items():
        if not isinstance(default, dict):
            fields.setdefault(name, default)
        elif (given := fields.get(name)) is not None:
            for one in given if isinstance(given, list) else [given]:
                _fill(one, default)
        elif name in _EMPTY_IF_ABSENT:
            fields[name] = []
    return fields


def entry_fields(kind: str, fields: Fields) -> Fields:
    """A stored entry, with the defaults that it left out."""
    if kind in ("changes", "change-sets"):
        for change in fields.get("changes", [fields]):
            _fill(change, _CHANGE_DEFAULTS.get(change["kind"], {}))
    if kind == "recall-steps" and "state" in fields["asked"]:
        fields["asked"].setdefault("references", {})
    return _fill(fields, _DEFAULTS.get(kind, {}))


def results_fields(kind: str, derived: Fields, read_entry: Callable[[], Fields]) -> Fields:
    """The `derived` column, in the fields of today's results. Most kinds need no entry."""
    if "curves" in derived:
        _reduced_with(derived)
    if kind in ("calibrations", "pressure-calibrations", "uses"):
        derived["issued"] = _issued(derived["issued"])
    if kind == "calibrations":
        derived["modes_stated"] = ["mode" in one for one in read_entry()["crossfloats"]]
    elif kind == "pressure-calibrations":
        entry = read_entry()
        derived["evaluation"] = {
            "stated_gravity": entry.get("stated_gravity") or 9.80665,
            "degree": 1 if entry.get("degree") is None else entry["degree"],
        }
    elif kind in ("mass-sets", "mass-set-values"):
        entry = read_entry()
        brass = entry.get("reference_density") or 8390.9
        by_basis = {"true-mass": None, "conventional": 8000.0, "apparent-brass": brass}
        derived["reference_density"] = by_basis[entry["basis"]]
    elif kind == "changes":
        if "since" in derived:
            day, slot = divmod(derived["since"], 1 << 32)
            derived["since"] = {"date": datetime.date.fromordinal(day), "slot": slot}
        _fill(derived, {"details": _GAUGE})
    elif kind == "certificates" and "amended" in derived:
        derived["amended"] = _issued(derived["amended"])
    elif kind == "recall-steps":
        derived["references"] = {int(seq): name for seq, name in derived["references"].items()}
    return derived


def _reduced_with(derived: Fields) -> None:
    derived["references"] = [
        {"gauge": gauge, "absolute": absolute, "curve": _curve(terms)}
        for (gauge, absolute), terms in zip(derived["references"], derived["curves"], strict=True)
    ]
    if "loaded" in derived:
        kept = {name: derived[name] for name in ("loaded", "pistons", "gas_densities")}
        derived["apparatus"] = kept | {"usual_air": {"pressure": 101325.0, "co2": 0.0004}}


def _curve(terms: list[float]) -> Fields:
    return dict(zip(("inverse", "a0", "linear", "square"), terms, strict=True))


def _issued(numbers: list[float]) -> Fields:
    return {"curve": _curve(numbers[:4]), "covariance": numbers[4:14], "c4_squared": numbers[14]}
