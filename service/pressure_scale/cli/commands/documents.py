"""Commands on the scale as a whole."""

import sys
from pathlib import Path
from typing import Annotated, Literal

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import DryRun, Revision, Terminal, command


@command("import", create=True)
def import_document(
    terminal: Terminal,
    file: Annotated[Path, typer.Argument(help="A scale document, as YAML or JSON.")],
    dry_run: DryRun = False,
    reason: Annotated[str | None, typer.Option(help="Why, for the audit trail.")] = None,
) -> None:
    """Record a scale document, all or nothing."""
    answer = terminal.client.import_document(file.read_bytes(), dry_run=dry_run, reason=reason)
    if terminal.shows_json(answer):
        return
    display.warn(answer.warnings)
    lists = {**answer.created, **answer.unchanged}
    display.table(
        ["List", "New>", "There already>"],
        ([name, answer.created.get(name, 0), answer.unchanged.get(name, 0)] for name in lists),
    )
    if answer.impact:
        display.impact_table(answer.impact)
    display.say(
        "Nothing was stored." if dry_run else f"The scale is at revision {answer.revision}."
    )


@command("export")
def export_document(
    terminal: Terminal,
    file: Annotated[Path | None, typer.Argument(help="A .yaml or .json file. Else print.")] = None,
    revision: Revision = None,
) -> None:
    """Write the scale as a document that imports to the same results."""
    as_json = terminal.json or (file is not None and file.suffix.lower() == ".json")
    format: Literal["json", "yaml"] = "json" if as_json else "yaml"
    content = terminal.client.export_document(format, revision=revision)
    if file is None:
        sys.stdout.buffer.write(content)
    else:
        file.write_bytes(content)


@command("verify")
def verify(
    terminal: Terminal,
    hash: Annotated[str | None, typer.Option(help="One printed earlier, to look for.")] = None,
) -> None:
    """Check the hash chain, rebuild the scale, and compare it with what is served."""
    answer = terminal.client.verify(hash)
    if not terminal.shows_json(answer):
        for fault in answer.faults:
            display.say(fault)
        agreed = f"{answer.records} records, {answer.calibrations} calibrations: all agree."
        display.say(agreed if answer.ok else "FAULTS FOUND.")
        display.say(f"Revision {answer.revision} has the hash {answer.hash}")
    if not answer.ok:
        raise typer.Exit(1)
