"""A DCC of a pressure balance, as a characterization.

Our own certificates name each coefficient. No vocabulary for pressure balances is agreed, so in
other laboratories' certificates a coefficient is known by its unit and its name.
"""

import math
import re
from dataclasses import asdict
from typing import Any

import numpy as np

from pressure_scale.errors import InvalidError
from pressure_scale.formats.certificates.capability import covering
from pressure_scale.formats.certificates.content import term
from pressure_scale.formats.certificates.dcc_reader import Dcc, Reading, listed
from pressure_scale.formats.certificates.dcc_validity import (
    area_tables,
    calibrated_range,
    expiry_of,
)
from pressure_scale.metrology.budget import implied_dof
from pressure_scale.metrology.expression import Expression
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.units import Dimension

COEFFICIENTS = {
    "a0": Dimension.AREA,
    "b1": Dimension.PER_PRESSURE,
    "b2": Dimension.PER_PRESSURE_SQUARED,
    "tare": Dimension.FORCE,
    "c1": Dimension.PRESSURE,
    "c2": Dimension.RELATIVE,
    "c3": Dimension.PER_PRESSURE,
    "p_ave": Dimension.PRESSURE,
    "c4": Dimension.PER_PRESSURE,
}
_AT_ZERO = re.compile(r"\ba_?[0₀]\b|_a0\b|zero|null")
_NOT_A_VALUE = re.compile("nominal|nennwert|uncertaint|unsicherheit|previous|vorherig")
_DISTORTION = re.compile(r"distortion|deformation|verformung|druckkoeff|lambda|λ|\bb_?[12₁₂]\b")
_T_REF = re.compile(r"(reference|referenz|bezugs)[ _-]?temperatur|\bt_?ref\b")
_TARE = re.compile(r"\btar[ea]\b")


def coefficient_term(name: str) -> str:
    return term(name.replace("p_ave", "pAve"))


def characterization_of(
    dcc: Dcc, t_ref: float | None = None, item: str | None = None
) -> tuple[dict[str, Any], list[str]]:
    """The fields of a characterization, and warnings of what had to be assumed."""
    readings = [one for one in _of_item(dcc, item) if not _is_as_found(one)]
    warnings: list[str] = []
    if any(reading.has(term("unrounded")) for reading in readings):
        fields = _own(readings)
    else:
        fields = _foreign(dcc, readings, warnings)
    dof = fields.pop("dof")
    validity = {
        "range": calibrated_range(readings),
        "valid_until": expiry_of(dcc.root),
        "dof": None if math.isinf(dof) else max(dof, 1.0),
    }
    fields |= {name: stated for name, stated in validity.items() if stated is not None}
    return {"date": dcc.date, "t_ref": _t_ref(readings, t_ref), **fields}, warnings


def _is_as_found(reading: Reading) -> bool:
    """Such a result no longer holds: the gauge has been worked on since."""
    return any(term("asFound") in group.get("refType", "").split() for group in reading.groups)


def _of_item(dcc: Dcc, name: str | None) -> list[Reading]:
    """The quantities of one item, and those that are for no item in particular."""
    if name is None:
        return list(dcc.readings)
    found = [item for item in dcc.items if name in (item.xml_id, item.name, *item.identifications)]
    if len(found) != 1:
        names = listed([quoted(item.xml_id or item.name) for item in dcc.items])
        raise InvalidError(
            f"{quoted(name)} is not exactly one of the DCC's items: {names}.", "item"
        )
    ids = {item.xml_id for item in dcc.items}
    return [
        reading
        for reading in dcc.readings
        if next((id for id in reading.references if id in ids), None) in (None, found[0].xml_id)
    ]


def _one(found: list[Reading], what: str) -> Reading | None:
    if len(found) > 1:
        raise InvalidError(
            f"The DCC states more than one {what}: {listed([each.place for each in found])}. If "
            "they are for different items, name one as `item`."
        )
    return found[0] if found else None


def _own(readings: list[Reading]) -> dict[str, Any]:
    values = {}
    for name, dimension in COEFFICIENTS.items():
        named = [r for r in readings if r.has(coefficient_term(name))]
        whole = _one([r for r in named if r.has(term("unrounded"))], name)
        if whole is None or whole.dimension is not dimension or not whole.is_single:
            raise InvalidError(
                f"The DCC's unrounded coefficients lack {name}, as one {dimension.value}."
            )
        values[name] = whole.value
        for stated in named:
            # A stated figure differs from the whole one by less than a unit of its last digit.
            allowed = (stated.u or 0.0) / 2 or 0.011 * abs(whole.value)
            if abs(stated.value - whole.value) > allowed:
                raise InvalidError(
                    "This differs from its unrounded value, so the DCC was altered.", stated.place
                )
    area = {name: values.pop(name) for name in ("a0", "b1", "b2", "tare")}
    k = max((r.value for r in readings if r.has(term("coverageFactor"))), default=2.0)
    return {**area, "uncertainty": {**values, "k": 1}, "dof": implied_dof(k, 0.95)}


def _foreign(dcc: Dcc, readings: list[Reading], warnings: list[str]) -> dict[str, Any]:
    stated = [r for r in readings if not _NOT_A_VALUE.search(r.own_words)]
    areas = [r for r in stated if r.is_result and r.dimension is Dimension.AREA and r.is_single]
    at_zero = [reading for reading in areas if _AT_ZERO.search(reading.words)]
    a0 = _one(at_zero or areas, "area")
    if a0 is None:
        raise InvalidError(f"The DCC states no effective area at zero pressure. {dcc.contents()}")
    if a0.u is None or a0.value <= 0:
        raise InvalidError("An area needs a positive value and an uncertainty.", a0.place)

    slopes = (Dimension.PER_PRESSURE, Dimension.PER_PRESSURE_SQUARED)
    for reading in stated:
        unread = reading.dimension not in slopes and reading is not a0
        if unread and (_DISTORTION.search(reading.own_words) or _TARE.search(reading.own_words)):
            raise InvalidError(
                f"This is in {quoted(reading.unit_text)}, and cannot be read as b1 or b2. Leaving "
                "it out would change the area: enter this characterization by hand.",
                reading.place,
            )
    b1, b2 = (
        _one([r for r in stated if r.dimension is dimension], dimension.value)
        for dimension in slopes
    )
    for slope in filter(None, (b1, b2)):
        if not slope.is_single:
            raise InvalidError("A distortion coefficient needs one value.", slope.place)
    if b1 and not at_zero:
        warnings.append(f"{quoted(a0.name)} is taken to be the area at zero pressure.")
    if b1 is None:
        warnings.append("The DCC states no distortion coefficient, so b1 is 0.")
    elif b1.u is None:
        warnings.append("The DCC states no uncertainty of the distortion coefficient.")
    else:
        warnings.append("The errors of A0 and b1 are taken to be independent.")
    if b2 and b2.u:
        warnings.append("The uncertainty of b2 has no place in the expression, and is left out.")

    expression = Expression(c2=a0.u / a0.value, c4=(b1.u or 0.0) if b1 else 0.0)
    raised = _covering_table(expression, readings)
    if raised != expression:
        warnings.append("The uncertainty is raised to that of the DCC's table of areas.")
    coefficients = asdict(raised)
    del coefficients["exact"]
    return {
        "a0": a0.value,
        "b1": b1.value if b1 else 0.0,
        "b2": b2.value if b2 else 0.0,
        "uncertainty": {**coefficients, "k": 1},
        "dof": min(reading.dof for reading in (a0, b1) if reading),
    }


def _covering_table(expression: Expression, readings: list[Reading]) -> Expression:
    """A table of areas may show an uncertainty, such as one in 1/p, that A0's and b1's lack."""
    for column, areas in area_tables(readings):
        if not areas.uncertainties:
            continue
        p, area = np.abs(column.values), np.array(areas.values)
        if len(p) != len(area) or not (1e-3 < p.min() <= p.max() < 1e12 and area.min() > 1e-12):
            raise InvalidError("These areas do not go with their pressures.", areas.place)
        if max(areas.uncertainties) > area.min() or max(expression.c2, expression.c4) > 1:
            raise InvalidError("The uncertainty is larger than the area.", areas.place)
        least = np.array(areas.uncertainties) / area
        # Two digits of U leave up to 5 % between figures that agree.
        if np.any(least > 1.05 * expression.at(p)):
            expression = covering(expression, p, least)
    return expression


def _t_ref(readings: list[Reading], given: float | None) -> float:
    found = {
        round(reading.value, 9)
        for reading in readings
        if reading.dimension is Dimension.TEMPERATURE and _T_REF.search(reading.words)
    }
    if given is not None and (not found or any(math.isclose(given, t) for t in found)):
        return given
    if given is None and len(found) == 1:
        return found.pop()
    stated = listed([f"{t:g} °C" for t in sorted(found)]) or "no reference temperature"
    raise InvalidError(
        f"The DCC states {stated}. Give the temperature at which its area holds.", "t_ref"
    )
