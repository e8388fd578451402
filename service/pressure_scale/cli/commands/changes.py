"""Commands that try, record and read changes."""

import datetime
from pathlib import Path
from typing import Annotated, Any, Literal

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import Terminal, command
from pressure_scale.errors import InvalidError

Limit = Annotated[int, typer.Option(help="How many of the worst to list, up to 1000.")]


def _text(help: str) -> Any:
    return typer.Option(help=help, show_default=False)


@command("what-if")
def what_if(
    terminal: Terminal,
    gauge: Annotated[str | None, typer.Argument(help="The gauge that changes.")] = None,
    shift: Annotated[str | None, _text("Its relative change, such as 5ppm.")] = None,
    u: Annotated[str | None, typer.Option("--u", help="The shift's standard uncertainty.")] = None,
    use: Annotated[str | None, _text("A later calibration, to apply backwards.")] = None,
    drift: Annotated[Literal["linear", "step"] | None, _text("The gauge itself moved.")] = None,
    since: Annotated[str | None, _text("From when, as YYYY-MM-DD.")] = None,
    until: Annotated[str | None, _text("When a linear drift ended.")] = None,
    date: Annotated[str | None, _text("When it was learnt. By default, today.")] = None,
    reason: Annotated[str | None, _text("Why. Needed to commit.")] = None,
    id: Annotated[str | None, _text("The change's id.")] = None,
    file: Annotated[Path | None, _text("A change of any kind, as YAML or JSON.")] = None,
    commit: Annotated[bool, typer.Option("--commit", help="Record it for real.")] = False,
    expected_revision: Annotated[int | None, _text("Refuse if the scale has moved on.")] = None,
    limit: Limit = 25,
) -> None:
    """Which calibrations a change would move, and how far. Only --commit stores it."""
    from pressure_scale.formats.documents import read_document

    if gauge is None and file is None:
        raise InvalidError("Name a gauge and its --shift, or a change's --file.")
    entry: dict[str, Any] = {"kind": "recharacterization", "date": datetime.date.today()}
    entry |= {} if commit else {"reason": "What-if"}
    entry |= read_document(file.read_bytes()) if file else {}
    entry |= {"kind": "drift", "profile": drift} if drift else {}
    given = {"gauge": gauge, "shift": shift, "u": u, "use": use, "since": since, "until": until}
    given |= {"date": date, "reason": reason, "id": id}
    entry |= {name: value for name, value in given.items() if value is not None}
    answer = terminal.client.add_change(
        entry, limit=limit, dry_run=not commit, expected_revision=expected_revision
    )
    if terminal.shows_json(answer):
        return
    display.warn(answer.warnings)
    if answer.since:
        subject = getattr(answer.entry, "mass_set", answer.gauge)
        display.say(f"A {answer.kind} of {subject}, reaching back to {answer.since}.")
    display.impact_table(answer)
    if commit:
        display.say(f"Recorded as {answer.id}, in revision {answer.revision}.")
    else:
        display.say(f"Nothing was stored. The scale is at revision {answer.revision}.")


@command("impact")
def impact(terminal: Terminal, change: str, limit: Limit = 100) -> None:
    """A recorded change's report, as it was."""
    answer = terminal.client.get_change(change, limit=limit)
    if not terminal.shows_json(answer):
        display.say(f"{answer.id}, a {answer.kind} of {answer.date}: {answer.reason}")
        display.impact_table(answer)
