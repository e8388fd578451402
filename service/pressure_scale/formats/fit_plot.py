"""A picture of a fit: the areas with their curve, and the residuals below."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from pressure_scale.formats.figures import PlotFormat, drawing, saved
from pressure_scale.metrology.curves import Area
from pressure_scale.metrology.units import pressure_unit

_INK, _POINT, _EXCLUDED = "#1f2933", "#1f5fa8", "#b3261e"


def draw_fit(
    p: ArrayLike,
    areas: ArrayLike,
    fitted: Area,
    *,
    excluded: Sequence[bool] | None = None,
    format: PlotFormat = "svg",
) -> bytes:
    """The same points give the same bytes. Excluded points are crosses."""
    p, areas = np.asarray(p, dtype=float), np.asarray(areas, dtype=float)
    out = np.zeros(len(p), dtype=bool) if excluded is None else np.array(excluded, dtype=bool)
    unit, size = pressure_unit(float(np.abs(p).max()))
    x = p / size
    residuals = (areas - fitted.at(p)) / fitted.a0 * 1e6
    line = np.linspace(p.min(), p.max(), 200)

    with drawing(6.8, 4.6) as figure:
        above = figure.add_subplot(5, 1, (1, 3))
        below = figure.add_subplot(5, 1, (4, 5), sharex=above)
        above.plot(line / size, fitted.at(line) * 1e6, color=_INK, linewidth=1, label="Fit")
        above.plot(x[~out], areas[~out] * 1e6, "o", color=_POINT, markersize=4, label="Measured")
        below.axhline(0, color=_INK, linewidth=1)
        below.plot(x[~out], residuals[~out], "o", color=_POINT, markersize=4)
        if out.any():
            above.plot(x[out], areas[out] * 1e6, "x", color=_EXCLUDED, label="Excluded")
            below.plot(x[out], residuals[out], "x", color=_EXCLUDED)
        above.set_ylabel("Effective area / mm²")
        above.ticklabel_format(axis="y", useOffset=False, style="plain")
        above.tick_params(labelbottom=False)
        above.legend(frameon=False, ncols=3, loc="lower left", bbox_to_anchor=(0, 1))
        below.set_ylabel("Residual / ppm")
        below.set_xlabel(f"Pressure / {unit}")
        for axes in (above, below):
            axes.grid(color="#e4e7eb", linewidth=0.6)
            axes.spines[["top", "right"]].set_visible(False)
        figure.align_ylabels()
        return saved(figure, format)
