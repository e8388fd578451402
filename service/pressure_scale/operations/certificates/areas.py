"""The statement of a calibration of the effective area."""

import math
from dataclasses import asdict

import numpy as np

from pressure_scale.formats.certificates.method_b import (
    AreaResult,
    Equilibria,
    area_findings,
    round_pressures,
)
from pressure_scale.journal.state import State
from pressure_scale.metrology.budget import budget
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.masses import Loads
from pressure_scale.metrology.response import Response
from pressure_scale.metrology.units import format_pressure
from pressure_scale.operations.calibrating.laboratory_rules import laboratory_of, scope_of
from pressure_scale.operations.certificates.conditions import bench_of
from pressure_scale.operations.certificates.statements import (
    Statement,
    Subject,
    outside_reference,
    scope_warnings,
)
from pressure_scale.records.certificates import Particulars
from pressure_scale.records.crossfloats import CalibrationRecord, Crossfloat, StoredCalibration
from pressure_scale.scale.measurements.apparatus import Apparatus
from pressure_scale.schemas.certificates import StatedPoint
from pressure_scale.schemas.values import Result, Uncertainty

_CURVES = {"constant": "a constant", "linear": "a straight line", "quadratic": "a parabola"}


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
    if gaps := [(max(a, low), min(b, high)) for a, b in value.gaps if a < high and b > low]:
        spans = " and ".join(" to ".join(map(format_pressure, gap)) for gap in gaps)
        warnings.append(f"From {spans}, a standard's value is extrapolated.")
    if gauge.absolute_mode_u:
        procedure.append(
            f"For use in absolute mode, add a relative standard uncertainty of "
            f"{gauge.absolute_mode_u * 1e6:.3g} × 10⁻⁶ in quadrature."
        )
    scope = scope_of(laboratory_of(state), "area", gauge.medium, bench.mode)
    result = AreaResult(
        value.area,
        moments.expression(gauge.low, gauge.high),
        moments.covariance,
        min(budget(value.sources, p).dof for p in pressures.tolist()),
        low,
        high,
        (*procedure, *warnings),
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
    item = f"Pressure balance, {gauge.medium} operated"
    return Statement(item, area_findings(result, bench), points, stated, warnings)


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
        return " and ".join(dict.fromkeys(one.reference or outside_reference(one) for one in used))

    text = [
        f"The balance was compared with {references('area')}. At each equilibrium, its "
        "effective area follows from the reference pressure and the force on its piston."
    ]
    if entry.reported is not None:
        text.append("The result is on record as it was reported, without its single points.")
    else:
        taken = sum(len(one.points or one.observations or ()) for one in _for_area(entry))
        excluded = taken - len(response.points.p)
        kind = "a single measurement" if entry.type_a == "single" else "the fitted curve"
        text.append(
            f"The {len(response.points.p)} areas were fitted to {_CURVES[response.options.model]} "
            f"by {'weighted ' * entry.weighted}least squares"
            + (f", with {excluded} more left out for recorded reasons" if excluded else "")
            + f". The type A uncertainty is that of {kind}."
        )
        if entry.type_a == "mean":
            text.append(
                "In this the evaluation departs from EURAMET cg-3, which takes the type A "
                "uncertainty of a single measurement. That would be "
                f"{math.sqrt(len(response.points.p)):.1f} times as large."
            )
    if entry.b1 is not None:
        text.append("The distortion coefficient was given, and not fitted.")
    elif references("distortion"):
        text.append(f"The distortion coefficient comes from {references('distortion')}.")
    if entry.tare == "uncertainty":
        text.append("A tare force was sought in a second fit, and counted as an uncertainty.")
    return text
