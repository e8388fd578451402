"""Fitting a table of pressures and areas that is not recorded."""

from dataclasses import replace
from typing import Any

import numpy as np

from pressure_scale.errors import Faults, InvalidError
from pressure_scale.formats.tables import CrossfloatTable, read_crossfloats
from pressure_scale.formats.tables.finding import shown
from pressure_scale.journal.laboratory import Laboratory
from pressure_scale.metrology.curves import CONSTANT, Array
from pressure_scale.metrology.diagnostics import fit_warnings
from pressure_scale.metrology.expression import Moments
from pressure_scale.metrology.fit import FitOptions, candidates, simplest_supported
from pressure_scale.metrology.response import Response, Series
from pressure_scale.metrology.sources import Sources
from pressure_scale.operations.calibrating.fit_answers import fit_candidates, fit_summary
from pressure_scale.operations.calibrating.table_choices import choices_of
from pressure_scale.operations.gauges.expressions import MOST_VARIATION
from pressure_scale.schemas.calibrations import CalibrationFit, FitPoint
from pressure_scale.schemas.quantities import AREA
from pressure_scale.schemas.tables import TableFit, TableFitOptions
from pressure_scale.schemas.values import Uncertainty


def fit_table(data: bytes, options: TableFitOptions, lab: Laboratory | None = None) -> TableFit:
    """The same fit as a calibration's, with no reference and no type B.

    With a laboratory, the columns are read as it remembers them.
    """
    choices = choices_of(options, lab)
    table = read_crossfloats(data, options.sheet, options.decimal, choices, prefer_areas=True)
    with shown(table.table):
        return _fitted(table, options)


def _fitted(table: CrossfloatTable, options: TableFitOptions) -> TableFit:
    points = _points(table, options)
    rows = [row for row, point in points if "excluded" not in point]
    kept = [point for _, point in points if "excluded" not in point]
    p, areas = (np.array([point[name] for point in kept]) for name in ("p", "area"))
    u_rel = np.array([point["u_rel"] for point in kept]) if options.weighted else None
    choices = FitOptions("constant", options.type_a, options.tare, options.b1)
    try:
        with np.errstate(divide="raise", invalid="raise", over="raise"):
            tried = candidates(p, areas, choices, u_rel)
            auto = simplest_supported(tried).options.model
            choices = replace(choices, model=auto if options.model == "auto" else options.model)
            series = (Series(None, p, areas, u_rel),)
            response = Response("", choices, series, 0, options.weighted, u_b1=options.u_b1 or 0.0)
            fits = response.fits([])
            sources = response.sources(fits, [])
    except FloatingPointError:
        raise InvalidError("These points give no A0. Are the columns the right ones?") from None
    fit, area = fits.area, fits.area.area
    errors = sources.shapes * area.a0
    # Each of b1 and b2 is a coefficient over A0, and so has the error of both.
    u_tare, u_a0, u_b1, u_b2 = np.linalg.norm(
        (errors - np.outer(errors[:, CONSTANT], [0, 0, area.b1, area.b2]))
        / [1, 1, area.a0, area.a0],
        axis=0,
    ).tolist()
    return TableFit(
        a0=area.a0,
        b1=area.b1,
        b2=area.b2,
        tare=area.tare,
        uncertainty=_expression(sources, p),
        model=choices.model,
        n=fit.n,
        u_a0=u_a0,
        u_b1=u_b1 if options.b1 is None else options.u_b1 or 0.0,
        u_b2=u_b2,
        u_tare=u_tare,
        covariance=(errors.T @ errors).tolist(),
        fit=CalibrationFit(
            **fit_summary(fit),
            type_a=options.type_a,
            tare=options.tare,
            weighted=options.weighted,
            distortion=None,
            points=[
                FitPoint(
                    crossfloat=0,
                    index=index,
                    p=point["p"],
                    ratio=None,
                    area=point["area"],
                    fitted=(fitted := float(area.at(point["p"]))),
                    residual=(point["area"] - fitted) / area.a0,
                    excluded=point.get("excluded"),
                )
                for index, (_, point) in enumerate(points)
            ],
            candidates=fit_candidates(tried),
        ),
        rows=[row for row, _ in points],
        table=table.table.found.as_read(),
        warnings=[
            *table.warnings,
            *_implausible(areas + area.tare / p),
            *fit_warnings(fit, lambda index: f"Row {rows[index]}"),
        ],
    )


def _points(table: CrossfloatTable, options: TableFitOptions) -> list[tuple[int, dict[str, Any]]]:
    """The points with their rows, fit to be fitted."""
    if "area" not in table.table.indices:
        raise InvalidError(
            'A fit needs a column of areas, such as "area [mm2]". Ratios and observations need '
            "their reference: upload them as a calibration, with a dry run."
        )
    points = [
        (row, point)
        for crossfloat, rows in zip(table.crossfloats, table.rows, strict=True)
        for row, point in zip(rows, crossfloat["points"], strict=True)
    ]
    faults, excluded = Faults(), set(options.exclude)
    for row in excluded - {row for row, _ in points}:
        faults.add(InvalidError(f"Row {row} of the table holds no point.", "exclude"))
    for row, point in points:
        if row in excluded:
            point.setdefault("excluded", "Left out on request")
        with faults:
            _check_point(table, row, point, options)
    if options.u_b1 is not None and options.b1 is None:
        faults.add(InvalidError("It goes with a given b1.", "u_b1"))
    faults.refuse()
    return sorted(points, key=lambda one: one[0])


def _check_point(
    table: CrossfloatTable, row: int, point: dict[str, Any], options: TableFitOptions
) -> None:
    if "area" not in point:
        raise table.table.refusal("area", "The value is missing.", row)
    if point["p"] < 0:
        raise InvalidError("Give the size of the pressure, without its sign.", f"Row {row}")
    if options.weighted and "excluded" not in point and not point.get("u_rel"):
        raise table.table.refusal("u_rel", "A weighted fit needs each point's u_rel.", row)
    if abs((options.b1 or 0.0) * point["p"]) > MOST_VARIATION:
        raise InvalidError("It is not plausible at these pressures. Check its unit.", "b1")


def _expression(sources: Sources, p: Array) -> Uncertainty:
    low, high = float(p.min()), float(p.max())
    view = Moments.of(sources, high).expression(low, high)
    return Uncertainty.model_validate(view, from_attributes=True)


def _implausible(areas: Array) -> list[str]:
    """Only a warning: nothing is recorded, and the fit serves for any line or parabola."""
    least, most = areas.min(), areas.max()
    if AREA.least <= least and most <= min(AREA.most, least * (1 + MOST_VARIATION)):
        return []
    return [
        f"No piston gauge has areas from {least:.6g} to {most:.6g} m². Check them and their unit."
    ]
