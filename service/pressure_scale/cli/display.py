"""Readable tables. Text is printed as it is, and never read as markup."""

import datetime
import sys
from collections.abc import Iterable, Sequence

from rich import box
from rich.console import Console
from rich.table import Table

from pressure_scale.metrology.numerals import counted
from pressure_scale.metrology.units import format_pressure
from pressure_scale.schemas.gauges import Gauge
from pressure_scale.schemas.impact import Impact
from pressure_scale.schemas.recalibrations import ProposedDrift, Recalibration
from pressure_scale.schemas.values import Uncertainty

# Wide enough that a table sent to a file is never folded.
PIPED_WIDTH = 250


def say(text: str = "") -> None:
    _console().print(text, soft_wrap=True)


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(f"Warning: {warning}", file=sys.stderr)


def stored(id: str, revision: int, dry_run: bool) -> None:
    if dry_run:
        say(f"Nothing was stored. The scale is at revision {revision}.")
    else:
        say(f"Recorded as {id}, in revision {revision}.")


def table(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """A column whose title ends in `>` is set to the right."""
    drawn = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for title in columns:
        right = title.endswith(">")
        drawn.add_column(title.rstrip(">"), justify="right" if right else "left", overflow="fold")
    for row in rows:
        drawn.add_row(*("" if cell is None else str(cell) for cell in row))
    _console().print(drawn)


def _console() -> Console:
    width = None if sys.stdout.isatty() else PIPED_WIDTH
    return Console(markup=False, highlight=False, emoji=False, width=width)


def ppm(relative: float | None, signed: bool = False) -> str:
    return "" if relative is None else f"{relative * 1e6:{'+' if signed else ''}.2f}"


def mm2(area: float) -> str:
    return f"{area * 1e6:#.9g}"


def time(moment: datetime.datetime | None) -> str:
    return "" if moment is None else f"{moment:%Y-%m-%d %H:%M:%S} UTC"


def span(limits: Sequence[float]) -> str:
    return " to ".join(map(format_pressure, limits))


def what_if(drift: ProposedDrift) -> str:
    """The command that tries a proposed drift."""
    until = f" --until {drift.until}" if drift.until else ""
    return (
        f"pressure-scale what-if {drift.gauge} --drift {drift.profile} --since {drift.since}"
        f"{until} --shift={ppm(drift.shift)}ppm --u {ppm(drift.u)}ppm"
    )


def proposal(recalibration: Recalibration | None) -> None:
    if recalibration and recalibration.proposed_change:
        say(f"To try the proposed drift: {what_if(recalibration.proposed_change)}")


EXPRESSION_COLUMNS = ["c1 / Pa>", "c2 / ppm>", "c3 / (1/Pa)>", "p_ave>", "c4 / (1/Pa)>"]


def expression_cells(u: Uncertainty) -> list[str]:
    p_ave = format_pressure(float(f"{u.p_ave:.4g}")) if u.c3 else ""
    return [f"{u.c1:.3g}", ppm(u.c2), f"{u.c3:.3g}", p_ave, f"{u.c4:.3g}"]


def gauge_table(gauges: Iterable[Gauge]) -> None:
    def row(gauge: Gauge) -> list[str]:
        role = gauge.role if gauge.status == "in-service" else f"{gauge.role}, {gauge.status}"
        cells, now = [gauge.id, role, span(gauge.range)], gauge.current
        if now is None:
            return [*cells, f"verdict: {gauge.conformity}" if gauge.conformity else "no value"]
        return [*cells, mm2(now.a0), f"{now.b1:.4g}", *expression_cells(now.uncertainty)]

    columns = ["Gauge", "Role", "Range", "A0 / mm²>", "b1 / (1/Pa)>", *EXPRESSION_COLUMNS]
    table(columns, map(row, gauges))


def coverage(dof: float | None, k95: float) -> str:
    many = "infinite" if dof is None else "over 1000" if dof > 1000 else f"{dof:.0f}"
    return f"with {many} degrees of freedom; k = {k95:.2f} for 95 %."


def impact_table(impact: Impact) -> None:
    summary = impact.summary
    say(
        f"{counted(summary.calibrations, 'calibration')} reached: {summary.recall} to recall, "
        f"{summary.notify} to notify, {summary.none} need nothing."
    )
    if not impact.items:
        return
    table(
        ["Calibration", "Gauge", "Owner", "Depth>", "Shift / ppm>", "Ratio>", "Verdict", "Note"],
        (
            [
                item.calibration,
                item.gauge,
                item.owner,
                item.depth,
                ppm(item.shift, signed=True),
                None if item.ratio is None else f"{item.ratio:.2f}",
                item.verdict,
                item.status if item.status != "moved" else "assumed" * item.assumed,
            ]
            for item in impact.items
        ),
    )
    if impact.next is not None:
        say(f"These are the worst {len(impact.items)}.")
