"""Plots of gauges: their uncertainty over pressure, and their history over time."""

import datetime
from collections.abc import Mapping, Sequence
from itertools import cycle
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from pressure_scale.formats.figures import drawing, saved
from pressure_scale.metrology.units import format_pressure

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Each line differs in dash or marker too, so that colour is not needed to tell them apart.
_COLOURS = ("#1f5fa8", "#b4530a", "#1b7a55", "#8e3b9c", "#52606d", "#b3261e", "#0b7c8c")
_DASHES = ("-", "--", "-.", ":")
_MARKERS = "osD^v"
# For a log axis whose ends are less than so far apart, the ticks of each decade.
_TICKS = ((6, range(1, 10)), (30, (1, 2, 3, 5, 7)), (2e3, (1, 2, 5)), (np.inf, (1,)))


class Dated(NamedTuple):
    dates: Sequence[datetime.date]
    values: Sequence[float]


class Limits(NamedTuple):
    """Of a control chart, on either side of zero."""

    date: datetime.date
    warning: float
    action: float


def draw_uncertainties(curves: Mapping[str, tuple[Sequence[float], Sequence[float]]]) -> bytes:
    """For each gauge, pressures and relative standard uncertainties. An SVG on log axes."""
    from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

    with drawing(9, 3.9) as figure:
        axes = figure.add_subplot(xscale="log", yscale="log")
        styles = zip(cycle(_COLOURS), cycle(_DASHES), cycle(_MARKERS))
        lines = [
            axes.plot(p, [one * 1e6 for one in u], color=colour, ls=dash, marker=marker)[0]
            for (p, u), (colour, dash, marker) in zip(curves.values(), styles, strict=False)
        ]
        for line in lines:
            line.set(markevery=[0, -1], markersize=4.5, linewidth=1.6)
        low, high = axes.get_ylim()
        axes.set_ylim(low / 1.2, high * 1.2)
        for axis, write in ((axes.xaxis, format_pressure), (axes.yaxis, "{:g}".format)):
            low, high = axis.get_view_interval()
            steps = next(steps for most, steps in _TICKS if high / low < most)
            axis.set_major_locator(LogLocator(subs=steps))
            axis.set_major_formatter(FuncFormatter(lambda value, _, write=write: write(value)))
            axis.set_minor_formatter(NullFormatter())
        axes.set(xlabel="Pressure", ylabel="u(A)/A / ppm")
        _finish(axes)
        figure.legend(lines, list(curves), loc="outside right upper", frameon=False)
        return saved(figure, "svg")


def draw_history(series: Mapping[str, Dated], label: str, limits: Sequence[Limits]) -> bytes:
    """An SVG of relative values, in ppm. The first series is drawn on top, the others hollow."""
    from matplotlib.dates import AutoDateLocator, ConciseDateFormatter

    with drawing(9, 3.9) as figure:
        axes = figure.add_subplot()
        for order, (name, (dates, values)) in enumerate(series.items()):
            axes.plot(
                np.array(dates, "datetime64[D]"),
                np.array(values) * 1e6,
                color=_COLOURS[order],
                marker=_MARKERS[order],
                markerfacecolor="white" if order else _COLOURS[order],
                markersize=8 if order else 5,
                linestyle=":" if order else "-",
                linewidth=1.1,
                zorder=9 - order,
                label=name,
            )
        days = np.array([one.date for one in limits], "datetime64[D]")
        warning, action = np.array([one[1:] for one in limits]).reshape(-1, 2).T * 1e6
        if limits:
            band = {"step": "mid", "color": "#dceafa", "label": "Warning limits (2u)"}
            axes.fill_between(days, -warning, warning, **band)  # type: ignore[arg-type]
            for side, title in ((action, "Action limits (3u)"), (-action, None)):
                axes.step(days, side, "--", where="mid", color="#52606d", lw=0.9, label=title)
        axes.axhline(0, color="#8492a3", linewidth=0.9)
        locator = AutoDateLocator()  # type: ignore[no-untyped-call]
        axes.xaxis.set_major_locator(locator)
        axes.xaxis.set_major_formatter(ConciseDateFormatter(locator))  # type: ignore[no-untyped-call]
        axes.set_ylabel(f"{label} / ppm")
        axes.legend(frameon=False, ncols=4, loc="lower left", bbox_to_anchor=(0, 1))
        _finish(axes)
        return saved(figure, "svg")


def _finish(axes: "Axes") -> None:
    axes.grid(color="#e4e7eb", linewidth=0.6)
    axes.spines[["top", "right"]].set_visible(False)
