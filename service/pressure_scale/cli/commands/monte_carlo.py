"""A Monte Carlo of a gauge's chain."""

from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.commands.values import Pressures
from pressure_scale.cli.display import mm2, ppm
from pressure_scale.cli.terminal import AsOf, Revision, Terminal, command
from pressure_scale.metrology.numerals import counted
from pressure_scale.metrology.units import format_pressure
from pressure_scale.schemas.monte_carlo import DEFAULT_DRAWS, DEFAULT_SEED, MonteCarloPoint
from pressure_scale.schemas.quantities import Mode


@command("monte-carlo")
def monte_carlo(
    terminal: Terminal,
    gauge: str,
    p: Pressures = None,
    mode: Mode = "gauge",
    draws: Annotated[int, typer.Option(help="The number of trials.")] = DEFAULT_DRAWS,
    seed: Annotated[int, typer.Option(help="The same seed gives the same answer.")] = DEFAULT_SEED,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """A gauge's uncertainty by Monte Carlo of its whole chain, beside the propagated one."""
    answer = terminal.client.get_monte_carlo(
        gauge, *(p or ()), mode=mode, draws=draws, seed=seed, as_of=as_of, revision=revision
    )
    if terminal.shows_json(answer):
        return
    display.say(
        f"{gauge} on {answer.as_of}, in {mode} mode: {draws:,} draws with seed {seed}, "
        f"refitting {counted(answer.calibrations, 'calibration')}"
    )
    columns = ["p>", "Area / mm²>", "u / ppm>", "Monte Carlo u / ppm>", "95 % interval / ppm>", ""]
    display.table(columns, map(_row, answer.points))
    if not all(point.agrees for point in answer.points):
        display.say(
            "Where they differ, the propagated result carries over a term that the fits cannot "
            "follow, and the Monte Carlo refits it."
        )


def _row(point: MonteCarloPoint) -> list[str]:
    propagated, found = point.propagated, point.monte_carlo
    ends = (ppm(end / propagated.area - 1, signed=True) for end in (found.low, found.high))
    notes = ["differs"] * (not point.agrees) + ["extrapolated"] * point.extrapolated
    return [
        format_pressure(point.p),
        mm2(propagated.area),
        ppm(propagated.u_rel),
        ppm(found.u_rel),
        " to ".join(ends),
        ", ".join(notes),
    ]
