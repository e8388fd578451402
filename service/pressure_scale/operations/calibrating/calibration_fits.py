"""A calibration's fit as it was issued, point by point."""

from pressure_scale.metrology.curves import CONSTANT, Array, basis
from pressure_scale.metrology.diagnostics import fit_warnings
from pressure_scale.metrology.fit import Model, candidates
from pressure_scale.operations.calibrating.fit_answers import fit_candidates, fit_summary
from pressure_scale.scale.measurements.areas import Measurements
from pressure_scale.schemas.calibrations import CalibrationFit, FitPoint, FitSummary


def fit_answer(
    measurements: Measurements, model: Model, curves: list[Array]
) -> tuple[CalibrationFit, list[str]]:
    """The fit, and the warnings that its residuals earn."""
    entry, response = measurements.entry, measurements.response(model)
    fits = response.fits(curves)
    area = fits.area
    points, places = [], []
    for number, (reduced, series) in enumerate(
        zip(measurements.reduced, response.series, strict=True)
    ):
        fit = fits.distortion if series.distortion and fits.distortion else area
        powers, reference = basis(reduced.p), series.reference
        areas = reduced.ratio * (1.0 if reference is None else powers @ curves[reference])
        fitted = powers @ fit.curve
        points += [
            FitPoint(
                crossfloat=number,
                index=index,
                p=reduced.p[index],
                ratio=None if reference is None else reduced.ratio[index],
                area=areas[index],
                fitted=fitted[index],
                residual=(areas[index] - fitted[index]) / fit.curve[CONSTANT],
                excluded=excluded,
            )
            for index, excluded in enumerate(reduced.excluded)
        ]
        if not series.distortion:
            places += [measurements.place(number, index) for index in reduced.included]
    measured = entry.reported is None
    tried = candidates(area.p, area.measured, area.options, area.u_rel) if measured else []
    answer = CalibrationFit(
        **fit_summary(area),
        type_a=entry.type_a,
        tare=entry.tare,
        weighted=entry.weighted,
        distortion=FitSummary(**fit_summary(fits.distortion)) if fits.distortion else None,
        points=points,
        candidates=fit_candidates(tried),
    )
    against = [one.reference for one in response.points.series for _ in one.p]
    return answer, fit_warnings(area, places.__getitem__, against) if measured else []
