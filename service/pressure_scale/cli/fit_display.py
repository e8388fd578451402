"""A fit in the terminal: its points, the models that were tried, and its result."""

from collections.abc import Sequence

from pressure_scale.cli import display
from pressure_scale.metrology.units import format_pressure
from pressure_scale.schemas.calibrations import CalibrationFit
from pressure_scale.schemas.values import Result


def fit_tables(
    result: Result,
    fit: CalibrationFit,
    u: Sequence[float] | None = None,
    rows: Sequence[int] | None = None,
) -> None:
    """`u` holds the standard uncertainties of A0, b1, b2 and the tare. The result comes last."""
    display.table(
        ["Row>" if rows else "Point>", "p>", "Area / mm²>", "Residual / ppm>", "Excluded"],
        (
            [
                number,
                format_pressure(point.p),
                display.mm2(point.area),
                display.ppm(point.residual, signed=True),
                point.excluded,
            ]
            for number, point in zip(rows or range(1, len(fit.points) + 1), fit.points, strict=True)
        ),
    )
    display.say()
    display.table(
        ["Model", "A0 / mm²>", "s / ppm>", "F-test probability>", "Verdict"],
        (
            [
                one.model,
                display.mm2(one.a0),
                display.ppm(one.s_rel),
                None if one.probability is None else f"{one.probability:.2g}",
                ("adequate" if one.supported else "rejected") + ", used" * (one.model == fit.model),
            ]
            for one in fit.candidates
        ),
    )
    display.say()
    display.say(
        f"{fit.model.capitalize()} fit of {fit.n} points, {fit.dof} degrees of freedom: "
        f"s = {display.ppm(fit.s_rel)} ppm, type A {fit.type_a}."
    )
    if fit.chi2 is not None:
        display.say(f"χ² = {fit.chi2:.4g}, with a probability of {fit.chi2_probability:.2g}.")
    for index, (name, value, scale, unit) in enumerate(
        [
            ("A0", result.a0, 1e6, "mm²"),
            ("b1", result.b1, 1, "/Pa"),
            ("b2", result.b2, 1, "/Pa²"),
            ("tare", result.tare, 1, "N"),
        ]
    ):
        if value:
            shown = f"{value:.5g}" if index else display.mm2(value)
            spread = f", u = {u[index] * scale:.2g} {unit}" if u else ""
            display.say(f"{name} = {shown} {unit}{spread}")
    display.say()
    display.table(display.EXPRESSION_COLUMNS, [display.expression_cells(result.uncertainty)])
