"""The statement of a calibration of the effective area."""

import math
from dataclasses import asdict

import numpy as np

from pressure_scale.formats.certificates.content import pressure_unit
from pressure_scale.formats.certificates.customer_units import (
    pressure_in_words,
)
from pressure_scale.formats.certificates.language import (
    joined,
    phrase,
    printed_in,
    say,
)
from pressure_scale.formats.certificates.method_b import (
    AreaResult,
    Equilibria,
    area_findings,
    round_pressures,
)
from pressure_scale.formats.certificates.rounding import plain
from pressure_scale.journal.state import State
from pressure_scale.metrology.budget import budget
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.masses import Loads
from pressure_scale.metrology.response import Response
from pressure_scale.operations.calibrating.laboratory_rules import laboratory_of, scope_of
from pressure_scale.operations.certificates.conditions import bench_of
from pressure_scale.operations.certificates.statements import (
    Statement,
    Subject,
    balance_in_words,
    left_out,
    outside_reference,
    scope_warnings,
)
from pressure_scale.records.certificates import Particulars
from pressure_scale.records.crossfloats import CalibrationRecord, Crossfloat, StoredCalibration
from pressure_scale.scale.measurements.apparatus import Apparatus
from pressure_scale.schemas.certificates import StatedPoint
from pressure_scale.schemas.values import Result, Uncertainty

_CURVES = {
    "constant": phrase("a constant"),
    "linear": phrase("a straight line"),
    "quadratic": phrase("a parabola"),
}


def area_statement(state: State, subject: Subject, particulars: Particulars) -> Statement:
    scale, calibration, _, value = subject
    gauge = scale.gauge(calibration.subject)
    record: CalibrationRecord = state.by_seq(calibration.seq)
    entry = record.entry
    response = scale.response(calibration)
    assert response is not None
    low, high = min(low for low, _ in response.spans), max(high for _, high in response.spans)
    pairs = zip(entry.crossfloats, record.results.modes_stated, strict=True)
    modes = [one.mode for one, stated in pairs if stated and one.transfers == "area"]
    bench = bench_of(state, gauge.id, _for_area(entry), modes, particulars)
    moments = Moments.of(value.sources, gauge.high)
    pressures = round_pressures(low, high)
    procedure, warnings = _procedure(entry, response), []
    if gauge.absolute_mode_u:
        procedure.append(
            say(
                "For use in absolute mode, add a relative standard uncertainty of "
                "{u:.3g} × 10⁻⁶ in quadrature.",
                u=gauge.absolute_mode_u * 1e6,
            )
        )
    if gaps := [(max(a, low), min(b, high)) for a, b in value.gaps if a < high and b > low]:
        procedure.append(_extrapolation(gaps))
        with printed_in("en"):
            warnings.append(_extrapolation(gaps))
    scope = scope_of(laboratory_of(state), "area", gauge.medium, bench.mode)
    result = AreaResult(
        value.area,
        moments.expression(gauge.low, gauge.high),
        moments.covariance,
        min(budget(value.sources, p).dof for p in pressures.tolist()),
        low,
        high,
        tuple(procedure),
        None if entry.reported else _equilibria(state, subject, entry, response),
        scope.capabilities,
        scope.claimed,
    )
    areas, expanded = result.table(pressures)
    points = [
        StatedPoint(p=p, value=area, U=float(stated), in_scope=held)
        for p, area, stated, held in zip(
            pressures.tolist(), areas.tolist(), expanded, result.in_scope(pressures), strict=True
        )
    ]
    warnings += scope_warnings(points)
    stated = Result(**asdict(value.area), uncertainty=Uncertainty(**asdict(result.stated)))
    item = balance_in_words(gauge.medium)
    return Statement(item, area_findings(result, bench), points, stated, warnings)


def _extrapolation(gaps: list[tuple[float, float]]) -> str:
    def end(p: float) -> str:
        return pressure_in_words(plain(p, 7), pressure_unit(p))

    spans = joined(say("{low} to {high}", low=end(low), high=end(high)) for low, high in gaps)
    return say("From {spans}, a standard's value is extrapolated.", spans=spans)


def _equilibria(
    state: State, subject: Subject, entry: StoredCalibration, response: Response
) -> Equilibria | None:
    """The measured areas, moved as the result is where a change has scaled or replaced it."""
    scale, calibration, _, value = subject
    references = [scale.value_of(on_day) for on_day in scale.references_on_day(calibration)]
    curves = [reference.curve for reference in references if reference is not None]
    if len(curves) < len(references):
        return None
    fit = response.fits(curves).area
    areas = fit.measured * value.area.at(fit.p) / fit.area.at(fit.p)
    used = state.by_seq(calibration.seq).results.apparatus
    apparatus = Apparatus.restored(calibration.origin, used, scale.mass_events(calibration))
    masses, temperatures = [], []
    for crossfloat in _for_area(entry):
        if not (apparatus and crossfloat.observations and crossfloat.mass_sets):
            return Equilibria(fit.p, areas)
        loads = [one.test for one in crossfloat.observations if not one.excluded]
        if loads:
            weighing = apparatus.weighings[crossfloat.mass_sets.test]
            pieces, trims = [one.pieces for one in loads], [one.trim for one in loads]
            masses += Loads.of(weighing, pieces, trims).mass.tolist()
            temperatures += [one.temperature for one in loads]
    return Equilibria(fit.p, areas, np.array(masses), np.array(temperatures))


def _for_area(entry: StoredCalibration) -> list[Crossfloat]:
    return [one for one in entry.crossfloats if one.transfers == "area"]


def _procedure(entry: StoredCalibration, response: Response) -> list[str]:
    def references(transfers: str) -> str:
        used = [one for one in entry.crossfloats if one.transfers == transfers]
        return joined(dict.fromkeys(one.reference or outside_reference(one) for one in used))

    text = [
        say(
            "The balance was compared with {references}. At each equilibrium, its effective area "
            "follows from the reference pressure and the force on its piston.",
            references=references("area"),
        )
    ]
    if entry.reported is not None:
        text.append(say("The result is on record as it was reported, without its single points."))
    else:
        text += _fit(entry, response)
    if entry.b1 is not None:
        text.append(say("The distortion coefficient was given, and not fitted."))
    elif names := references("distortion"):
        text.append(say("The distortion coefficient comes from {references}.", references=names))
    if entry.tare == "uncertainty":
        text.append(say("A tare force was sought in a second fit, and counted as an uncertainty."))
    return text


def _fit(entry: StoredCalibration, response: Response) -> list[str]:
    count, curve = len(response.points.p), say(_CURVES[response.options.model])
    taken = sum(len(one.points or one.observations or ()) for one in _for_area(entry))
    fitted = (
        phrase("The {count} areas were fitted to {curve} by weighted least squares.")
        if entry.weighted
        else phrase("The {count} areas were fitted to {curve} by least squares.")
    )
    sentences = [
        say(fitted, count=count, curve=curve),
        *left_out(taken - count),
        say("The type A uncertainty is that of a single measurement.")
        if entry.type_a == "single"
        else say("The type A uncertainty is that of the fitted curve."),
    ]
    text = [" ".join(sentences)]
    if entry.type_a == "mean":
        text.append(
            say(
                "In this the evaluation departs from EURAMET cg-3, which takes the type A "
                "uncertainty of a single measurement. That would be {ratio:.1f} times as large.",
                ratio=math.sqrt(count),
            )
        )
    return text
