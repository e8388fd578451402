"""What an amendment changes."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from pressure_scale.formats.certificates import content as units
from pressure_scale.formats.certificates.content import Quantity, Section, term
from pressure_scale.formats.certificates.language import (
    say,
)
from pressure_scale.formats.certificates.rounding import (
    MISSING,
    plain,
    rounded_uncertainty,
    to_last_digit,
)
from pressure_scale.formats.certificates.verdicts import verdict_in_words
from pressure_scale.metrology.decisions import worst
from pressure_scale.metrology.steps import SAME_STEP
from pressure_scale.schemas.certificates import StatedPoint

NOISE = 1e-12


def at_same_pressure(stated: Sequence[StatedPoint], point: StatedPoint) -> StatedPoint | None:
    """The earlier error at a point: that of its reading, or else the nearest at its pressure.

    A corrected or excluded reading moves the mean reading of a step, and leaves its pressure.
    """
    p = point.p - point.value
    near = [
        one
        for one in stated
        if one.p == point.p or abs(one.p - one.value - p) <= SAME_STEP * abs(p) + NOISE
    ]
    return min(near, key=lambda one: abs(one.p - point.p), default=None)


def difference(
    old: Sequence[StatedPoint | None],
    new: Sequence[StatedPoint],
    areas: bool,
    changed: list[str],
    further: Sequence[str] = (),
) -> Section:
    """The result before and now, row by row. `changed` names the particulars that differ.

    `further` says what else differs, beside an area.
    """
    pairs = list(zip(old, new, strict=True))
    names = ", ".join(changed)
    text = [say("These particulars are changed: {names}.", names=names)] if changed else []
    text += further
    held, stated_now = (
        worst(one.conformity for one in old if one),
        worst(one.conformity for one in new),
    )
    if held and stated_now and held != stated_now:
        was, becomes = verdict_in_words(held), verdict_in_words(stated_now)
        text.append(say("The verdict changes from “{before}” to “{now}”.", before=was, now=becomes))
    if all(
        before and abs(before.value - now.value) <= NOISE * abs(now.value) and before.U == now.U
        for before, now in pairs
    ):
        text.append(
            say("The effective area and its uncertainty are unchanged.")
            if further
            else say("The results and their uncertainties are unchanged.")
        )
        return Section(say("Amendment"), term("amendment"), tuple(text))

    symbol, unit = ("A", units.MM2) if areas else ("e", units.PA)

    def stated(title: str, ref_type: str, points: Sequence[StatedPoint | None]) -> Quantity:
        expanded = tuple(rounded_uncertainty(one.U) if one else MISSING for one in points)
        values = tuple(
            to_last_digit(one.value, digit) if one else MISSING
            for one, digit in zip(points, expanded, strict=True)
        )
        return Quantity(title, symbol, term(ref_type), unit, values, expanded)

    def change(before: StatedPoint | None, now: StatedPoint) -> Decimal:
        if before is None:
            return MISSING
        size = before.value if areas else 1.0
        return to_last_digit((now.value - before.value) / size, rounded_uncertainty(now.U / size))

    pressures = units.pressure_unit(float(np.abs([one.p for one in new]).max()))
    table = (
        Quantity(
            say("Pressure") if areas else say("Reading"),
            "p" if areas else "x",
            "basic_referenceValue" if areas else "basic_measuredValue",
            pressures,
            tuple(
                plain(one.p, 7) if areas else to_last_digit(one.p, rounded_uncertainty(one.U))
                for one in new
            ),
        ),
        stated(say("Previous area") if areas else say("Previous error"), "previousValue", old),
        stated(say("Amended area") if areas else say("Amended error"), "amendedValue", new),
        Quantity(
            say("Difference"),
            "(Delta A slash A)" if areas else "Delta e",
            term("difference"),
            units.PPM if areas else units.PA,
            tuple(change(*pair) for pair in pairs),
        ),
    )
    text.append(say("The results change as follows. The difference is amended less previous."))
    if areas:
        text.append(
            say(
                "A pressure worked out with the previous area is too high by the same relative "
                "difference, or too low where that is negative. Reference pressures in the "
                "tables of measurements remain as they were worked out at the time."
            )
        )
    return Section(say("Amendment"), term("amendment"), tuple(text), table=table)
