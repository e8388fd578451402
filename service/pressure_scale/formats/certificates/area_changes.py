"""What a certificate says of the change of an area since its last calibration."""

from pressure_scale.formats.certificates import content as units
from pressure_scale.formats.certificates.additions import Addition, applied_rule
from pressure_scale.formats.certificates.content import (
    Conformity,
    Labels,
    Quantity,
    Section,
    term,
)
from pressure_scale.formats.certificates.language import say
from pressure_scale.formats.certificates.rounding import plain, significant, to_last_digit
from pressure_scale.formats.certificates.verdicts import (
    count_sentence,
    judgement,
    rule_sentence,
    verdict_columns,
)
from pressure_scale.schemas.area_changes import AreaChange


def change_addition(change: AreaChange) -> Addition:
    points, rule, k = change.points, applied_rule(change.decision_rule), plain(change.k)
    changes, expanded = [one.change for one in points], [one.U for one in points]
    verdicts = [one.conformity for one in points]
    limits = [change.tolerance] * len(points)
    judged = judgement(rule, verdicts, changes, expanded, limits) if rule else None
    stated = tuple(significant(one, 2) for one in expanded)
    values = tuple(map(to_last_digit, changes, stated))
    pressures, unit = tuple(plain(one.p, 7) for one in points), units.pressure_unit(points[-1].p)
    table: list[Quantity | Labels] = [
        Quantity(say("Pressure"), "p", "basic_referenceValue", unit, pressures),
        Quantity(say("Change"), "d", term("areaChange"), units.PPM, values, stated, judged, k),
    ]
    conformity = None
    if rule and judged and change.conformity and change.tolerance:
        table += verdict_columns(judged, units.PPM, verdicts, [one.probability for one in points])
        tolerance = say(
            "The change of the effective area since {date} is judged against a tolerance of "
            "{tolerance:.6g} × 10⁻⁶, before it is rounded.",
            date=change.since,
            tolerance=change.tolerance * 1e6,
        )
        declaration = f"{tolerance} {count_sentence(verdicts)} {rule_sentence(rule, 'd')}"
        conformity = Conformity(change.conformity, judged.overall, declaration)
    text = say(
        "The change d is the effective area of this calibration over that of {record} of {date}, "
        "less 1. Corrections of the standards are applied to both. What the two have in common "
        "cancels, so the change may be known better than either area.",
        record=change.previous.partition("/")[2],
        date=change.since,
    )
    coverage = say("Its expanded uncertainty has the coverage factor k = {k}.", k=k)
    section = Section(
        say("Change since the last calibration"),
        term("change"),
        (f"{text} {coverage}",),
        table=tuple(table),
        notes=(conformity.declaration,) if conformity else (),
    )
    return Addition((section,), conformity)
