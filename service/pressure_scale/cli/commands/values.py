"""Commands that read areas, uncertainties and chains."""

from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.display import mm2, ppm
from pressure_scale.cli.terminal import AsOf, Revision, Terminal, command
from pressure_scale.metrology.units import format_pressure
from pressure_scale.schemas.gauges import GaugeRole, GaugeStatus
from pressure_scale.schemas.quantities import Mode, Stability

WithStability = Annotated[
    Stability | None, typer.Option(help="Add the drift since its last value.")
]
Pressures = Annotated[
    list[str] | None, typer.Argument(help="Such as 5MPa. By default, ten over the range.")
]


@command("gauges")
def gauges(
    terminal: Terminal,
    search: Annotated[
        str | None, typer.Argument(help="In the id, name, serial, owner, model…")
    ] = None,
    role: GaugeRole | None = None,
    status: GaugeStatus | None = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """List gauges, each with its A0, b1 and standard uncertainty."""
    found = [
        *terminal.client.list_gauges(
            role=role, status=status, search=search, as_of=as_of, revision=revision
        )
    ]
    if not terminal.shows_json({"items": found}):
        display.gauge_table(found)


@command("uncertainty")
def uncertainty(
    terminal: Terminal,
    gauge: str,
    p: Pressures = None,
    mode: Mode = "gauge",
    k: Annotated[float, typer.Option("--k", help="The coverage factor of U.")] = 2.0,
    t_ref: Annotated[str | None, typer.Option(help="Give the area at this temperature.")] = None,
    stability: WithStability = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """A gauge's area and uncertainty at any pressures."""
    answer = terminal.client.get_uncertainty(
        gauge,
        *(p or ()),
        mode=mode,
        k=k,
        t_ref=t_ref,
        stability=stability,
        as_of=as_of,
        revision=revision,
    )
    if terminal.shows_json(answer):
        return
    display.say(f"{gauge} on {answer.as_of}, in {mode} mode, at {answer.t_ref:g} °C")
    display.table(
        ["p>", "Area / mm²>", "u / ppm>", f"U / ppm (k = {k:g})>", ""],
        (
            [
                format_pressure(one.p),
                mm2(one.area),
                ppm(one.u_rel),
                ppm(one.U_rel),
                "extrapolated" * one.extrapolated,
            ]
            for one in answer.points
        ),
    )
    display.warn(answer.warnings)


@command("budget")
def budget(
    terminal: Terminal,
    gauge: str,
    p: str,
    mode: Mode = "gauge",
    stability: WithStability = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """A gauge's uncertainty at a pressure, source by source."""
    answer = terminal.client.get_budget(
        gauge, p, mode=mode, stability=stability, as_of=as_of, revision=revision
    )
    if terminal.shows_json(answer):
        return
    display.table(
        ["From", "Source", "u / ppm>", "Share>"],
        (
            [group.origin, source.name, ppm(source.u_rel), f"{source.share:.1%}"]
            for group in answer.groups
            for source in group.sources
        ),
    )
    coverage = display.coverage(answer.dof, answer.k95)
    display.say(f"u = {ppm(answer.u_rel)} ppm at {format_pressure(answer.p)}, {coverage}")


@command("trace")
def trace(
    terminal: Terminal,
    gauge: str,
    downstream: Annotated[bool, typer.Option("--downstream", help="What rests on it.")] = False,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """A gauge's chain of traceability, or all that relies on it."""
    get = terminal.client.get_downstream if downstream else terminal.client.get_upstream
    links = list(get(gauge, as_of=as_of, revision=revision))
    if terminal.shows_json({"items": links}):
        return
    display.table(
        ["Depth>", "Gauge", "Record", "Date", "Rests on", "Changes"],
        (
            [
                link.depth,
                link.gauge,
                link.id,
                link.date,
                ", ".join(origin.partition("/")[2] for origin in link.references) or "(root)",
                ", ".join(link.changes),
            ]
            for link in links
        ),
    )


@command("ratio")
def ratio(
    terminal: Terminal,
    of: str,
    to: str,
    p: Pressures = None,
    mode: Mode = "gauge",
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """The ratio of two gauges' areas, in which what they share cancels."""
    answer = terminal.client.get_ratio(
        of, to, *(p or ()), mode=mode, as_of=as_of, revision=revision
    )
    if not terminal.shows_json(answer):
        display.table(
            ["p>", f"{of} / {to}>", "u / ppm>", "Correlation>"],
            (
                [format_pressure(x.p), f"{x.ratio:#.9g}", ppm(x.u_rel), f"{x.correlation:.3f}"]
                for x in answer.points
            ),
        )


@command("covariance")
def covariance(
    terminal: Terminal,
    gauges: list[str],
    p: Annotated[list[str], typer.Option("--p", help="One for all, or one for each gauge.")],
    mode: Mode = "gauge",
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """The uncertainties of several gauges, and their correlations."""
    answer = terminal.client.get_covariance(gauges, *p, mode=mode, as_of=as_of, revision=revision)
    if not terminal.shows_json(answer):
        rows = zip(gauges, answer.u_rel, answer.correlation, strict=True)
        display.table(
            ["Gauge", "u / ppm>", *(f"r with {gauge}>" for gauge in gauges)],
            ([gauge, ppm(u), *(f"{r:.3f}" for r in row)] for gauge, u, row in rows),
        )


@command("calibration")
def calibration(terminal: Terminal, id: str, revision: Revision = None) -> None:
    """A calibration's result, as it was issued and as it is now."""
    answer = terminal.client.get_calibration(id, revision=revision)
    if terminal.shows_json(answer):
        return
    fit = answer.fit
    display.say(
        f"{answer.gauge} on {answer.date}: {fit.model} fit of {fit.n} points, scatter "
        f"{ppm(fit.s_rel)} ppm, type A of kind '{fit.type_a}'. It is {answer.status}."
    )
    display.table(
        ["", "A0 / mm²>", "b1 / (1/Pa)>", "b2 / (1/Pa²)>", *display.EXPRESSION_COLUMNS],
        (
            [
                name,
                mm2(x.a0),
                f"{x.b1:.4g}",
                f"{x.b2:.4g}",
                *display.expression_cells(x.uncertainty),
            ]
            for name, x in (("Issued", answer.issued), ("Current", answer.current))
            if x is not None
        ),
    )
    display.warn(answer.warnings)
    display.proposal(answer.recalibration)
