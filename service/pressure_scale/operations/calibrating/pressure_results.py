"""The errors, stated uncertainties and verdicts of a calibration by pressure.

They are worked out here alone. Answers, pages, the terminal and certificates show its `steps`.
"""

import math
from dataclasses import asdict, replace
from decimal import Decimal

import numpy as np

from pressure_scale.formats.certificates.capability import Scope, coverage
from pressure_scale.journal.kinds import calibration_of
from pressure_scale.journal.state import State
from pressure_scale.metrology.decisions import probability_of_conformity, worst
from pressure_scale.metrology.equation_budget import EquationRow, combined, rows_at
from pressure_scale.metrology.steps import Step
from pressure_scale.operations.bench.budgets import budgeted
from pressure_scale.operations.calibrating.laboratory_rules import laboratory_of, scope_of
from pressure_scale.operations.calibrating.pressure_tolerances import Requirement, requirement_of
from pressure_scale.records.base import Record, fields_of
from pressure_scale.records.certificates import CertificateRecord
from pressure_scale.records.pressure_calibrations import PressureCalibrationRecord
from pressure_scale.scale.assessment import COVERAGE
from pressure_scale.scale.events import Calibration
from pressure_scale.scale.measurements.apparatus import Apparatus
from pressure_scale.scale.measurements.indicated import Indicated
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.pressure_calibrations import (
    AppliedLimit,
    AppliedRule,
    BudgetedErrorPoint,
    ErrorPolynomial,
    ErrorStep,
    PressureResult,
)


def certificates_of(state: State, record: Record) -> list[CertificateRecord]:
    """The certificates that state a calibration's result and are not void, newest first."""
    void = {
        one.results.certificate for one in state.records("certificate-voidings", record.subject)
    }
    return [
        one
        for one in reversed(state.records("certificates", record.subject))
        if one.results.calibrations[-1] == record.seq and one.seq not in void
    ]


def issued_result(
    state: State, record: PressureCalibrationRecord, calibration: Calibration
) -> PressureResult:
    """On the scale of its day, and within the capability that its certificate states.

    Until it has one, the capability is today's: the result is what a certificate would state.
    """
    unamended = (one.seq for one in certificates_of(state, record) if one.results.amended is None)
    certified = next(unamended, None)
    then = state.scale.view(seq=record.seq, known_on=calibration.date)
    result = result_on(state, then, record, calibration, certified)
    assert result is not None
    return result


def result_on(
    state: State,
    scale: Scale,
    record: PressureCalibrationRecord,
    calibration: Calibration,
    certified: int | None = None,
) -> PressureResult | None:
    """The errors as they follow from a scale. None if the reference or the masses are lost.

    The capability is today's, or that in force for the certificate whose seq is `certified`.
    """
    (use,) = calibration.references
    value = scale.value(use.gauge, calibration.position, use.absolute)
    entry, results, events = record.entry, record.results, scale.mass_events(calibration)
    apparatus = Apparatus.restored(record.origin, results.apparatus, events)
    if value is None or apparatus is None:
        return None
    indicated = Indicated.of(entry, results.evaluation, apparatus, value.area, value.sources)
    medium = scale.gauge(entry.gauge).medium
    scope = scope_of(laboratory_of(state, certified), "pressure", medium, entry.mode)
    return result_of(indicated, scope, requirement_of(state, record))


def same_result(state: State, *records: PressureCalibrationRecord) -> bool:
    """Whether two calibrations have the same errors, uncertainties, tolerances and verdicts."""
    verdicts, numbers = [], []
    for record in records:
        calibration = calibration_of(state.scale, record)
        if not (calibration and (result := result_on(state, state.scale, record, calibration))):
            return False
        verdicts.append([step.conformity for step in result.steps])
        numbers.append([(x.p, x.error, x.U, x.tolerance or 0) for x in result.steps])
        numbers[-1] += [(x.reading, x.p, x.u, x.fitted_error or 0) for x in result.points]
    one, other = numbers
    if verdicts[0] != verdicts[1] or len(one) != len(other):
        return False
    return np.allclose(one, other, rtol=1e-11, atol=1e-7)


def result_of(
    indicated: Indicated, scope: Scope, requirement: Requirement | None
) -> PressureResult:
    places = {index: place for place, index in enumerate(indicated.loaded)}
    references = [
        rows_at(indicated.terms, indicated.known, places[first]) if first in places else []
        for first in (step.observations[0] for step in indicated.steps)
    ]
    budgets = [
        rows + indicated.own_rows(step)
        for rows, step in zip(references, indicated.steps, strict=True)
    ]
    dof = min(combined(rows)[1] for rows in budgets)
    k = coverage(dof)
    steps = [
        _stated(step, combined(rows)[0], k, math.inf if k == 2 else dof, scope, requirement)
        for step, rows in zip(indicated.steps, budgets, strict=True)
    ]
    fit = indicated.fit
    polynomial = fit and ErrorPolynomial(
        coefficients=fit.coefficients.tolist(),
        u=fit.u_coefficients.tolist(),
        s=fit.s,
        dof=fit.dof,
    )
    return PressureResult(
        points=_points(indicated, steps, references, budgets),
        polynomial=polynomial,
        conformity=worst(step.conformity for step in steps),
        evaluation=indicated.evaluation.kind or ("pooled" if fit else "scatter"),
        steps=sorted(steps, key=lambda step: step.p),
        k=float(k),
        zeroed=bool(indicated.zeros),
        zero_deviation=indicated.zero_deviation,
        tolerance=requirement and AppliedLimit(**fields_of(requirement.limit)),
        decision_rule=requirement
        and AppliedRule(kind=requirement.rule.kind, guard_band=requirement.rule.band(1.0) or None),
    )


def _stated(
    step: Step, u: float, k: Decimal, dof: float, scope: Scope, requirement: Requirement | None
) -> ErrorStep:
    stated, at_capability = scope.stated(u, k, step.p)
    error, expanded = step.reading - step.p, float(stated)
    tolerance = requirement.tolerance(step.reading, vented=not step.p) if requirement else None
    verdict = probability = None
    if requirement and tolerance is not None:
        verdict = requirement.rule.verdict(error, expanded, tolerance)
        probability = probability_of_conformity(error, expanded / float(k), tolerance, dof)
    return ErrorStep(
        **{name: value for name, value in asdict(step).items() if name != "dof"},
        error=error,
        u=u,
        U=expanded,
        at_capability=at_capability,
        in_scope=scope.holds(abs(step.p)),
        tolerance=tolerance,
        conformity=verdict,
        probability=probability,
    )


def _points(
    indicated: Indicated,
    steps: list[ErrorStep],
    references: list[list[EquationRow]],
    budgets: list[list[EquationRow]],
) -> list[BudgetedErrorPoint]:
    """The errors as they were read, each with the uncertainty and the verdict of its step."""
    numbers = {index: number for number, step in enumerate(steps) for index in step.observations}
    fit, points = indicated.fit, []
    for place, group in enumerate(indicated.groups):
        number = numbers[group[0]]
        step, reading = steps[number], float(indicated.readings[group[0]])
        p = float(indicated.pressures[group].mean())
        fitted = u_fitted = None
        if fit is not None:
            fitted = fit.fitted[place] + indicated.zeros.get(group[0], 0.0)
            curve = replace(indicated.steps[number], s=float(fit.u_fitted[place]), dof=fit.dof)
            u_fitted = combined(references[number] + indicated.own_rows(curve))[0]
        points.append(
            BudgetedErrorPoint(
                **budgeted(budgets[number]),
                observations=group,
                reading=reading,
                p=p,
                error=reading - p,
                s=step.s,
                u=step.u,
                U=COVERAGE * step.u,
                U_stated=step.U,
                fitted_error=fitted,
                u_fitted=u_fitted,
                tolerance=step.tolerance,
                conformity=step.conformity,
            )
        )
    return points
