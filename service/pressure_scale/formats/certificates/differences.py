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
from pressure_scale.schemas.certificates import StatedPoint

NOISE = 1e-12


def difference(
    old: Sequence[StatedPoint | None], new: Sequence[StatedPoint], areas: bool, changed: list[str]
) -> Section:
    """The result before and now, row by row. `changed` names the particulars that differ."""
    pairs = list(zip(old, new, strict=True))
    names = ", ".join(changed)
    text = [say("These particulars are changed: {names}.", names=names)] if changed else []
    if all(
        before and abs(before.value - now.value) <= NOISE * abs(now.value) and before.U == now.U
        for before, now in pairs
    ):
        text.append(say("The results and their uncertainties are unchanged."))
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
            tuple(plain(one.p) for one in new),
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
