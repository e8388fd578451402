"""A calibration's observations as they were reduced, each with its budget."""

from pressure_scale.journal.context import Context, Paging
from pressure_scale.metrology.budget import budget
from pressure_scale.metrology.curves import basis
from pressure_scale.metrology.equation_budget import EquationRow, KnownArea, combined, rows_at
from pressure_scale.metrology.manometers import stated_terms
from pressure_scale.metrology.sources import Sources
from pressure_scale.metrology.terms import merged
from pressure_scale.operations.bench.budgets import budgeted
from pressure_scale.operations.calibrating.calibrations import calibration_event
from pressure_scale.scale.measurements.areas import AreaMethod
from pressure_scale.schemas.base import Page
from pressure_scale.schemas.budgets import ReducedObservation


def list_observations(context: Context, id: str, paging: Paging) -> Page[ReducedObservation]:
    """Crossfloats that were entered as points have none."""
    record = context.record("calibrations", id)
    calibration = calibration_event(context, record)
    then = context.scale.view(seq=record.seq, known_on=calibration.date)
    measurements = AreaMethod(record).measurements(then.mass_events(calibration))
    assert measurements is not None
    response = measurements.response(record.results.model)
    values = [
        then.required(use.gauge, calibration.position, use.absolute)
        for use in calibration.references
    ]
    fits = response.fits([value.curve for value in values])
    of_fit = response.from_fits(fits)

    def answer(place: tuple[int, int]) -> ReducedObservation:
        number, index = place
        reduced, reference = measurements.reduced[number], response.series[number].reference
        reduction, p, known = reduced.reduction, reduced.p, None
        assert reduction is not None
        if reference is not None:
            gauge, value = calibration.references[reference].gauge, values[reference]
            known = KnownArea(
                gauge, f"gauges/{gauge}", basis(p) @ value.curve, value.sources, p, 1.0
            )
        components = [term.times(1 / p) for term in stated_terms(response.components, p)]
        type_b = rows_at(merged([*reduction.terms, *components]), known, index)
        rows = type_b + _fit_rows(of_fit, float(p[index]))
        return ReducedObservation(
            **budgeted(rows),
            crossfloat=number,
            index=index,
            p=p[index],
            area=reduction.area[index],
            ratio=None if reference is None else reduced.ratio[index],
            mass=reduction.test.loads.mass[index],
            air_density=reduction.line.conditions.air_density[index],
            fluid_density=reduction.line.density[index],
            head=reduction.head[index],
            excluded=reduced.excluded[index],
            type_b=combined(type_b)[0],
            u_rel=combined(rows)[0],
        )

    places = [
        (number, index)
        for number, reduced in enumerate(measurements.reduced)
        if reduced.reduction is not None
        for index in range(len(reduced.p))
    ]
    return paging.page(places, answer)


def _fit_rows(sources: Sources, p: float) -> list[EquationRow]:
    return [
        EquationRow(row.name, row.origin, "1", 0.0, row.u_rel, "normal", 1.0, row.dof)
        for row in budget(sources, p).rows
    ]
