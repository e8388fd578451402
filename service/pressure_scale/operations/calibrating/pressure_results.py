"""The errors, uncertainties and verdicts of a calibration by pressure."""

from pressure_scale.metrology.equation_budget import combined, rows_at
from pressure_scale.metrology.indications import (
    conformity,
)
from pressure_scale.operations.bench.budgets import budgeted
from pressure_scale.records.pressure_calibrations import ErrorLimit, PressureCalibrationRecord
from pressure_scale.scale.assessment import COVERAGE
from pressure_scale.scale.events import Calibration, Gauge
from pressure_scale.scale.measurements.apparatus import Apparatus
from pressure_scale.scale.measurements.indicated import Indicated
from pressure_scale.scale.measurements.observations import present
from pressure_scale.scale.scale import Scale
from pressure_scale.schemas.pressure_calibrations import (
    BudgetedErrorPoint,
    Conformity,
    ErrorPolynomial,
    PressureResult,
)

CONFORMITIES: tuple[Conformity, ...] = ("pass", "undecided", "fail")


def result_on(
    scale: Scale, record: PressureCalibrationRecord, calibration: Calibration
) -> PressureResult | None:
    """The errors as they follow from a scale. None if the reference or the masses are lost."""
    (use,) = calibration.references
    value = scale.value(use.gauge, calibration.position, use.absolute)
    results, events = record.results, scale.mass_events(calibration)
    apparatus = Apparatus.restored(record.origin, results.apparatus, events)
    if value is None or apparatus is None:
        return None
    indicated = Indicated.of(record.entry, results.evaluation, apparatus, value.area, value.sources)
    return result_of(indicated, scale.gauge(calibration.subject))


def result_of(indicated: Indicated, gauge: Gauge) -> PressureResult:
    places = {index: place for place, index in enumerate(indicated.loaded)}
    fit, points = indicated.fit, []
    for number, group in enumerate(indicated.groups):
        reading = indicated.entry.observations[group[0]].reading
        p = float(indicated.pressures[group].mean())
        type_b = (
            rows_at(indicated.terms, indicated.known, places[group[0]])
            if group[0] in places
            else []
        )
        s, dof = indicated.scatter(group)
        rows = type_b + indicated.own_rows(s, dof)
        u, tolerance = combined(rows)[0], _tolerance(indicated.entry.tolerance, gauge, reading)
        on_curve = type_b + indicated.own_rows(float(fit.u_fitted[number]), dof) if fit else None
        points.append(
            BudgetedErrorPoint(
                **budgeted(rows),
                observations=group,
                reading=reading,
                p=p,
                error=reading - p,
                s=s,
                u=u,
                U=COVERAGE * u,
                fitted_error=fit.fitted[number] if fit else None,
                u_fitted=None if on_curve is None else combined(on_curve)[0],
                tolerance=tolerance,
                conformity=None
                if tolerance is None
                else conformity(reading - p, COVERAGE * u, tolerance),
            )
        )
    polynomial = fit and ErrorPolynomial(
        coefficients=fit.coefficients.tolist(),
        u=fit.u_coefficients.tolist(),
        s=fit.s,
        dof=fit.dof,
    )
    verdicts = present([point.conformity for point in points])
    worst = max(verdicts, key=CONFORMITIES.index) if verdicts else None
    return PressureResult(points=points, polynomial=polynomial, conformity=worst)


def _tolerance(limit: ErrorLimit | None, gauge: Gauge, reading: float) -> float | None:
    if limit is None:
        return None
    span = gauge.high - gauge.low
    return limit.absolute + limit.of_reading * abs(reading) + limit.of_span * span
