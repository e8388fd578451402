"""Commands that log and list plain uses of gauges."""

import datetime
from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import DryRun, Terminal, app, command
from pressure_scale.schemas.quantities import Mode

group = typer.Typer(help="Log and list the jobs that gauges were used for.", no_args_is_help=True)
app.add_typer(group, name="use")


@command("add", group=group)
def add(
    terminal: Terminal,
    gauge: str,
    pressures: Annotated[list[str], typer.Argument(help="Such as 1MPa 5MPa.")],
    job: Annotated[str, typer.Option(help="An order or a certificate number.")],
    date: Annotated[str | None, typer.Option(help="As YYYY-MM-DD. By default, today.")] = None,
    tolerance: Annotated[str | None, typer.Option(help="Relative, such as 50ppm.")] = None,
    tolerance_offset: Annotated[str | None, typer.Option(help="A pressure added to it.")] = None,
    owner: Annotated[str | None, typer.Option(help="Whose job it was.")] = None,
    mode: Mode = "gauge",
    id: Annotated[str | None, typer.Option(help="The use's id.")] = None,
    dry_run: DryRun = False,
) -> None:
    """Log a use, so that a later change finds it."""
    entry = {"id": id, "gauge": gauge, "date": date or datetime.date.today(), "job": job}
    entry |= {"owner": owner, "tolerance": tolerance, "tolerance_offset": tolerance_offset}
    given = {name: value for name, value in entry.items() if value is not None}
    answer = terminal.client.add_use(
        given | {"pressures": pressures, "mode": mode}, dry_run=dry_run
    )
    if terminal.shows_json(answer):
        return
    display.warn(answer.warnings)
    if answer.impact:
        display.impact_table(answer.impact)
    display.stored(answer.id, answer.revision, dry_run)


@command("list", group=group)
def list_uses(terminal: Terminal, gauge: str | None = None) -> None:
    """The logged uses, in order of writing."""
    uses = list(terminal.client.list_uses(gauge=gauge))
    if not terminal.shows_json({"items": uses}):
        display.table(
            ["Use", "Gauge", "Date", "Job", "Pressures", "Owner", "Status"],
            ([u.id, u.gauge, u.date, u.job, _span(u.pressures), u.owner, u.status] for u in uses),
        )


def _span(pressures: list[float]) -> str:
    return display.span(sorted({min(pressures), max(pressures)}))
