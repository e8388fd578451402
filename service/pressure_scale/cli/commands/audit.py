"""Commands on the audit trail and the feed of events."""

import time
from itertools import islice
from pathlib import Path
from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import Terminal, command
from pressure_scale.client.administration import AuditSelection
from pressure_scale.errors import InvalidError
from pressure_scale.schemas.audit import Event

POLL_SECONDS = 2
Kinds = Annotated[list[str] | None, typer.Option(help="Such as changes. May be repeated.")]


@command("audit")
def audit(
    terminal: Terminal,
    kind: Kinds = None,
    subject: Annotated[str | None, typer.Option(help="A gauge's id.")] = None,
    author: Annotated[str | None, typer.Option(help="A token's name.")] = None,
    since: Annotated[str | None, typer.Option(help="The first day of writing.")] = None,
    until: Annotated[str | None, typer.Option(help="The last day of writing.")] = None,
    limit: Annotated[int, typer.Option(min=1, help="How many of the newest to list.")] = 50,
    output: Annotated[Path | None, typer.Option(help="Write all to a .csv or .xlsx file.")] = None,
    partial: Annotated[bool, typer.Option("--partial", help="Match parts of names.")] = False,
    upstream: Annotated[
        bool, typer.Option("--upstream", help="Add what moved the subject's results.")
    ] = False,
) -> None:
    """Who wrote what, when and why."""
    chosen = AuditSelection(kind=kind, subject=subject, author=author, since=since, until=until)
    chosen |= AuditSelection(partial=partial, upstream=upstream)
    if output is not None:
        if (suffix := output.suffix.lower()) not in (".csv", ".xlsx"):
            raise InvalidError("Name a .csv or an .xlsx file.", "--output")
        content = terminal.client.export_audit("csv" if suffix == ".csv" else "xlsx", **chosen)
        output.write_bytes(content)
        if not terminal.shows_json({"file": str(output)}):
            display.say(f"Wrote {output}")
        return
    items = list(islice(terminal.client.list_audit(**chosen), limit))
    if not terminal.shows_json(items):
        display.table(
            ["Revision>", "Time", "Author", "Record", "About", "Reason"],
            (
                [i.revision, display.time(i.time), i.author, _name(i), i.subject, i.reason]
                for i in items
            ),
        )


@command("events")
def events(
    terminal: Terminal,
    after: Annotated[int, typer.Option(help="The last revision that you have seen.")] = 0,
    kind: Kinds = None,
    follow: Annotated[bool, typer.Option("--follow", help="Keep polling for more.")] = False,
) -> None:
    """What was written after a revision, oldest first."""
    while True:
        found = terminal.client.list_events(after=after, kind=kind)
        if (found.items or not follow) and not terminal.shows_json(found):
            display.table(
                ["Revision>", "Time", "Record", "About", "Impact"], map(_row, found.items)
            )
            display.say(f"The scale is at revision {found.revision}.")
        if not follow:
            return
        after = found.revision
        time.sleep(POLL_SECONDS)


def _name(event: Event) -> str:
    return f"{event.kind}/{event.id}"


def _row(event: Event) -> list[object]:
    impact = event.impact and f"{event.impact.recall} to recall, {event.impact.notify} to notify"
    return [event.revision, display.time(event.time), _name(event), event.subject, impact]
