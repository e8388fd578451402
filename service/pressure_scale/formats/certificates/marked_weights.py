"""What a certificate says of a deadweight tester's weights that are marked in pressure."""

from decimal import Decimal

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
    scope_columns,
    verdict_columns,
)
from pressure_scale.schemas.marked_weights import MarkedLoad, MarkedWeights

_MASS_DIGIT = Decimal("1e-7")


def weights_addition(result: MarkedWeights) -> Addition:
    loads, rule, k = result.loads, applied_rule(result.decision_rule), plain(result.k)
    errors, expanded = [one.error for one in loads], [one.U for one in loads]
    verdicts = [one.conformity for one in loads]
    limits = [one.tolerance for one in loads]
    judged = judgement(rule, verdicts, errors, expanded, limits) if rule else None
    stated = tuple(significant(one, 2) for one in expanded)
    unit = units.pressure_unit(min(one.marked for one in loads))
    marked = tuple(plain(one.marked, 7) for one in loads)
    made = tuple(map(to_last_digit, (one.p for one in loads), stated))
    rounded = tuple(map(to_last_digit, errors, stated))
    table: list[Quantity | Labels] = [
        Labels(say("Load"), tuple(map(_name, loads))),
        Quantity(say("Marked pressure"), 'p_"n"', "basic_nominalValue", unit, marked),
        Quantity(say("Generated pressure"), "p", term("generatedPressure"), unit, made),
        Quantity(say("Error"), "e", "basic_measurementError", units.PA, rounded, stated, judged, k),
    ]
    conformity = None
    if rule and judged and result.conformity and result.accuracy_class:
        table += verdict_columns(judged, units.PA, verdicts, [one.probability for one in loads])
        tolerance = say(
            "The weights are judged against the class {share:.6g} % of the marked pressure, "
            "before their errors are rounded.",
            share=result.accuracy_class * 100,
        )
        declaration = f"{tolerance} {count_sentence(verdicts)} {rule_sentence(rule)}"
        conformity = Conformity(result.conformity, judged.overall, declaration)
    table += scope_columns([one.in_scope for one in loads])
    text = say(
        "The pressures follow from the effective area and the masses by the equation of use, in "
        "gauge mode and under the stated conditions. A weight's pressure is what it adds to that "
        "of the carrier, which includes the piston. The error is the marked pressure less the "
        "generated one."
    )
    coverage = say("Its expanded uncertainty has the coverage factor k = {k}.", k=k)
    section = Section(
        say("Weights marked in pressure"),
        term("markedWeights"),
        (f"{text} {coverage}",),
        quantities=_conditions(result),
        table=tuple(table),
        notes=(*_notes(loads), *([conformity.declaration] if conformity else [])),
    )
    outside = any(one.in_scope is False for one in loads)
    return Addition((section, _masses(result)), conformity, outside)


def _name(load: MarkedLoad) -> str:
    return {"carrier": say("Carrier"), "full": say("Full load")}.get(load.kind, load.pieces[0])


def _conditions(result: MarkedWeights) -> tuple[Quantity, ...]:
    rows = (
        (say("Stated gravity"), "g", "statedGravity", units.M_PER_S2, result.gravity),
        (say("Stated temperature"), "t", "statedTemperature", units.CELSIUS, result.temperature),
        (
            say("Stated air density"),
            'rho_"a"',
            "statedAirDensity",
            units.KG_PER_M3,
            result.air_density,
        ),
        (
            say("Stated surface tension"),
            "sigma",
            "statedSurfaceTension",
            units.N_PER_M,
            result.surface_tension,
        ),
    )
    return tuple(
        Quantity(title, symbol, term(name), unit, (plain(value),))
        for title, symbol, name, unit, value in rows
        if value is not None
    )


def _notes(loads: list[MarkedLoad]) -> list[str]:
    notes = [
        say("The full load is {pieces}.", pieces=" + ".join(one.pieces))
        for one in loads
        if one.kind == "full"
    ]
    if names := ", ".join(_name(one) for one in loads if one.extrapolated):
        notes.append(say("The effective area is extrapolated for: {loads}.", loads=names))
    if any(one.at_capability for one in loads):
        notes.append(say("The uncertainty is raised to the laboratory's stated capability."))
    return [" ".join(notes)] if notes else []


def _masses(result: MarkedWeights) -> Section:
    loads = [one for one in result.loads if one.kind != "full"]
    masses = tuple(to_last_digit(one.mass, _MASS_DIGIT) for one in loads)
    densities = tuple(plain(one.density, 5) for one in loads)
    text = say(
        "These are the values of mass set {name} of {date}. The densities are as given, and were "
        "not measured here.",
        name=result.mass_set,
        date=result.weighed,
    )
    table = (
        Labels(say("Load"), tuple(map(_name, loads))),
        Quantity(say("True mass of load"), "m", term("load"), units.KG, masses),
        Quantity(say("Density"), "rho", term("density"), units.KG_PER_M3, densities),
    )
    return Section(say("Masses of the weights"), term("masses"), (text,), table=table)
