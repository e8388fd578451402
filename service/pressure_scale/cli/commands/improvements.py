"""Commands that ask what limits a gauge, and what improving it would gain."""

from itertools import islice
from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.commands.values import Pressures
from pressure_scale.cli.terminal import AsOf, Terminal, command
from pressure_scale.metrology.units import format_pressure
from pressure_scale.schemas.improvements import DEFAULT_FACTOR, Gain
from pressure_scale.schemas.quantities import Mode

Factor = Annotated[float, typer.Option(help="The part of its uncertainty that a source keeps.")]
Limit = Annotated[int, typer.Option(min=1, max=1000, help="How many to list.")]
COLUMNS = ["At>", "Share>", "u / ppm>", "Improved / ppm>", "Gain>"]


def _cells(one: Gain) -> list[str]:
    us = map(display.ppm, (one.u_rel, one.u_improved))
    return [format_pressure(float(f"{one.p:.4g}")), f"{one.share:.1%}", *us, f"{one.gain:.1%}"]


@command("limiting-sources")
def limiting_sources(
    terminal: Terminal,
    gauge: str,
    p: Pressures = None,
    mode: Mode = "gauge",
    factor: Factor = DEFAULT_FACTOR,
    limit: Limit = 10,
    as_of: AsOf = None,
) -> None:
    """Which sources limit a gauge, and what improving each would gain it."""
    found = terminal.client.list_limiting_sources(
        gauge, *(p or ()), mode=mode, factor=factor, as_of=as_of
    )
    listed = list(islice(found, limit))
    if not terminal.shows_json({"items": listed}):
        display.say(f"{gauge}, with one source at a time scaled by {factor:g}")
        display.table(
            ["Origin", "Source", *COLUMNS], ([x.origin, x.source, *_cells(x)] for x in listed)
        )


@command("improvement")
def improvement(
    terminal: Terminal,
    gauge: str,
    origin: Annotated[str, typer.Argument(help="A record in its budget, as KIND/ID.")],
    source: Annotated[str | None, typer.Argument(help="One of that record's rows.")] = None,
    mode: Mode = "gauge",
    factor: Factor = DEFAULT_FACTOR,
    limit: Limit = 25,
    as_of: AsOf = None,
) -> None:
    """What every gauge would gain if a source of this one were improved."""
    answer = terminal.client.get_improvement(
        gauge, origin, source, mode=mode, factor=factor, limit=limit, as_of=as_of
    )
    if terminal.shows_json(answer):
        return
    display.say(f"{origin} ({', '.join(answer.sources)}), scaled by {factor:g}")
    display.say(f"Gauges that gain: {answer.gauges}. The median gain is {answer.median_gain:.1%}.")
    display.table(
        ["Gauge", "Owner", *COLUMNS], ([x.gauge, x.owner, *_cells(x)] for x in answer.items)
    )
