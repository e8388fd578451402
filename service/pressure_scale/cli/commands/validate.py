"""The command that runs the published cases again."""

from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import Json, Token, Url, app, print_json
from pressure_scale.client import Client


@app.command()
def validate(
    summary: Annotated[bool, typer.Option("--summary", help="One line for each case.")] = False,
    json: Json = False,
    url: Url = None,
    token: Token = None,
) -> None:
    """Run the published cases on this installation, or on a service, and compare with the print."""
    if url:
        with Client(url, token) as client:
            answer = client.validate()
    else:
        from pressure_scale.operations.validation.report import validate as run

        answer = run()
    if json:
        print_json(answer)
    else:
        for case in answer.cases:
            display.say(f"{_verdict(case.ok):5} {case.id}: {case.title}")
            if summary:
                continue
            display.say(f"      {case.source}")
            display.table(
                ["Figure", "Unit", "Published>", "Computed>", "Tolerance>", ""],
                (
                    [
                        *(f.name, f.unit, f"{f.published:.7g}", _digits(f.computed, f.tolerance)),
                        *(f"{f.tolerance:g}", _verdict(f.ok)),
                    ]
                    for f in case.figures
                ),
            )
            display.say()
        figures = [figure.ok for case in answer.cases for figure in case.figures]
        display.say(f"{sum(figures)} of {len(figures)} published figures are reproduced.")
        versions = ", ".join(f"{name} {number}" for name, number in answer.versions.items())
        display.say(f"{versions}, on {answer.platform}")
    if not answer.ok:
        raise typer.Exit(1)


def _verdict(ok: bool) -> str:
    return "ok" if ok else "FAILS"


def _digits(value: float, tolerance: float) -> str:
    """With a few digits beyond the tolerance."""
    return f"{value:.{len(str(int(abs(value) / tolerance))) + 2}g}"
