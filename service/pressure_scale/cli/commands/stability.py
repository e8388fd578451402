"""Commands that read histories, forecasts, and what needs attention."""

from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.display import mm2, ppm
from pressure_scale.cli.terminal import AsOf, Revision, Terminal, command
from pressure_scale.metrology.units import format_pressure
from pressure_scale.schemas.gauges import GaugeRole
from pressure_scale.schemas.quantities import Stability
from pressure_scale.schemas.stability import History, RecordedChange

AtPressure = Annotated[str | None, typer.Argument(help="Such as 5MPa. By default, mid-range.")]


def _history(history: History, changes: list[RecordedChange]) -> None:
    if history.history:
        display.table(
            ["Date", "Record", "Issued / ppm>", "Rebased / ppm>", "Action limit / ppm>", "Note"],
            (
                [
                    point.date,
                    point.record.partition("/")[2],
                    ppm(point.issued_deviation, signed=True),
                    ppm(point.deviation, signed=True),
                    ppm(point.action_limit),
                    f"replaced by {point.replaced_by}"
                    if point.replaced_by
                    else ", ".join(point.signals),
                ]
                for point in history.history
            ),
        )
    for name, rate in (("as issued", history.issued_drift_rate), ("rebased", history.drift_rate)):
        if rate is not None:
            display.say(f"Drift {name}: {ppm(rate.value, True)} ppm a year, u = {ppm(rate.u)}")
    for change in changes:
        size = "" if change.shift is None else f" by {ppm(change.shift, signed=True)} ppm"
        display.say(f"{change.id}: a {change.kind} of {change.subject}{size}, since {change.since}")
    display.say(history.summary)


@command("stability")
def stability(
    terminal: Terminal,
    gauge: str,
    p: AtPressure = None,
    to: Annotated[str | None, typer.Option(help="Follow its ratio to this gauge.")] = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """A gauge's history as issued and on today's scale, and whether it drifts."""
    client = terminal.client
    answer = (
        client.get_stability(gauge, p, as_of=as_of, revision=revision)
        if to is None
        else client.get_ratio_stability(gauge, to, p, as_of=as_of, revision=revision)
    )
    if not terminal.shows_json(answer):
        display.say(f"{gauge if to is None else f'{gauge} / {to}'} at {format_pressure(answer.p)}")
        _history(answer, answer.changes)
        display.warn(answer.warnings)


@command("control-chart")
def control_chart(
    terminal: Terminal,
    of: str,
    to: str,
    p: AtPressure = None,
    baseline: Annotated[int | None, typer.Option(help="How many checks set the centre.")] = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """The ratio that each check between two gauges measured, against control limits."""
    answer = terminal.client.get_control_chart(
        of, to, p, baseline=baseline, as_of=as_of, revision=revision
    )
    if not terminal.shows_json(answer):
        display.say(f"{of} / {to} at {format_pressure(answer.p)}")
        _history(answer, answer.changes)
        display.warn(answer.warnings)


@command("mass-set-stability")
def mass_set_stability(
    terminal: Terminal, mass_set: str, as_of: AsOf = None, revision: Revision = None
) -> None:
    """The history of a mass set, and the drift of each piece."""
    answer = terminal.client.get_mass_set_stability(mass_set, as_of=as_of, revision=revision)
    if terminal.shows_json(answer):
        return
    _history(answer, [])
    display.table(
        ["Piece", "Weighings>", "Drift / (ppm a year)>", "u>", "Finding"],
        (
            [
                one.piece,
                len(one.history),
                ppm(one.drift_rate.value if one.drift_rate else None, signed=True),
                ppm(one.drift_rate.u if one.drift_rate else None),
                one.finding,
            ]
            for one in answer.pieces
        ),
    )


@command("forecast")
def forecast(
    terminal: Terminal,
    gauge: str,
    p: AtPressure = None,
    date: Annotated[str | None, typer.Option(help="By default, a year from now.")] = None,
    stability: Annotated[
        Stability | None, typer.Option(help="By default, fitted if it can be.")
    ] = None,
    tolerance: Annotated[str | None, typer.Option(help="By default, the gauge's.")] = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """A gauge's area and uncertainty at a later date, and its recommended interval."""
    answer = terminal.client.get_forecast(
        gauge,
        p,
        date=date,
        stability=stability,
        tolerance=tolerance,
        as_of=as_of,
        revision=revision,
    )
    if terminal.shows_json(answer):
        return
    display.say(f"{gauge} at {format_pressure(answer.p)} on {answer.date}")
    display.table(
        ["Area / mm²>", "Shift / ppm>", f"u of stability ({answer.stability}) / ppm>", "U / ppm>"],
        [[mm2(answer.area), ppm(answer.shift, True), ppm(answer.u_stability), ppm(answer.U_rel)]],
    )
    which = "An assumed" if answer.tolerance_assumed else "The"
    passed = answer.tolerance_passed_on
    when = f"is passed on {passed}" if passed else "holds for 100 years"
    display.say(f"{which} tolerance of {ppm(answer.tolerance)} ppm {when}.")
    display.say(f"The recommended interval is {answer.recommended_interval} months.")
    display.warn(answer.warnings)


@command("due")
def due(
    terminal: Terminal,
    within_days: Annotated[int | None, typer.Option(help="How far ahead; by default, 90.")] = None,
    role: GaugeRole | None = None,
    owner: str | None = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """The gauges that are overdue or soon due for calibration."""
    found = list(
        terminal.client.list_due(
            within_days=within_days, role=role, owner=owner, as_of=as_of, revision=revision
        )
    )
    if not terminal.shows_json({"items": found}):
        display.table(
            ["Gauge", "Owner", "Last", "Due", "By", ""],
            ([x.gauge, x.owner, x.date, x.due, x.why, "overdue" * x.overdue] for x in found),
        )


@command("alarms")
def alarms(terminal: Terminal, as_of: AsOf = None, revision: Revision = None) -> None:
    """Checks that fail, and standards that move with no drift on record."""
    found = list(terminal.client.list_alarms(as_of=as_of, revision=revision))
    if terminal.shows_json({"items": found}):
        return
    for alarm in found:
        gauges = " or ".join(alarm.suspects) or alarm.gauge
        display.say(f"{alarm.date}  {gauges}  {alarm.record}: {alarm.summary}")
    if not found:
        display.say("There are no alarms.")
