"""Commands on checks, loops and comparisons."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

import typer

from pressure_scale.cli import display
from pressure_scale.cli.display import ppm
from pressure_scale.cli.terminal import AsOf, DryRun, Revision, Terminal, command
from pressure_scale.client import NotFoundError
from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import quoted
from pressure_scale.metrology.units import format_pressure
from pressure_scale.schemas.checks import Blame, Check

Stored = Annotated[str | None, typer.Argument(help="The id of one that is stored.")]
File = Annotated[Path | None, typer.Option(help="Record a new one, from YAML or JSON.")]


def _entry(id: str | None, file: Path | None) -> dict[str, Any]:
    from pressure_scale.formats.documents import read_document

    if file is None or id is not None:
        raise InvalidError("Give either the id of a stored record, or a new one's --file.")
    return read_document(file.read_bytes())


def _verdict(consistent: bool | None) -> str:
    return {True: "consistent", False: "not consistent", None: "not judged"}[consistent]


def _suspects(blame: Blame) -> None:
    display.say(blame.summary)
    if blame.suspects:
        display.table(
            [
                "Gauge",
                "Probability>",
                "Shift / ppm>",
                "u / ppm>",
                "Profile",
                "Since",
                "Explains all",
            ],
            (
                [
                    one.gauge,
                    f"{one.probability:.1%}",
                    ppm(one.shift.value, signed=True),
                    ppm(one.shift.u),
                    one.proposed_change.profile,
                    one.proposed_change.since,
                    "yes" if one.explains else "no",
                ]
                for one in blame.suspects
            ),
        )
    if blame.suspects and blame.suspects[0].shift.significant:
        display.say(f"To try the first: {display.what_if(blame.suspects[0].proposed_change)}")


@command("check")
def check(
    terminal: Terminal,
    id: Stored = None,
    file: File = None,
    dry_run: DryRun = False,
    revision: Revision = None,
) -> None:
    """Show or record a check: its En at each point and, if it fails, the suspects."""
    if id is not None and file is None:
        answer = terminal.client.get_check(id, revision=revision)
    else:
        answer = terminal.client.add_check(_entry(id, file), dry_run=dry_run)
    if not terminal.shows_json(answer):
        show_check(answer)


def show_check(answer: Check) -> None:
    display.table(
        ["Reference", "p>", "Deviation / ppm>", "u / ppm>", "En>"],
        (
            [x.reference, format_pressure(x.p), ppm(x.deviation, True), ppm(x.u), f"{x.en:.2f}"]
            for x in answer.points
        ),
    )
    status = "" if answer.status == "current" else f" It is {answer.status}."
    display.say(
        f"{answer.id}, of {answer.gauge} on {answer.date}: {_verdict(answer.consistent)}.{status}"
    )
    if answer.blame:
        _suspects(answer.blame)
    display.warn(answer.warnings)


@command("checks")
def checks(
    terminal: Terminal,
    gauge: Annotated[str | None, typer.Argument(help="On either side.")] = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """List checks, newest first."""
    found = list(terminal.client.list_checks(gauge=gauge, as_of=as_of, revision=revision))
    if not terminal.shows_json({"items": found}):
        display.table(
            ["Date", "Check", "Gauge", "Against", "En>", ""],
            (
                [
                    one.date,
                    one.id,
                    one.gauge,
                    ", ".join(one.references),
                    None if one.en is None else f"{one.en:.2f}",
                    _verdict(one.consistent) if one.status == "current" else one.status,
                ]
                for one in found
            ),
        )


@command("blame")
def blame(
    terminal: Terminal,
    id: Annotated[str, typer.Argument(help="A check's id, or a recalibration's.")],
    calibration: Annotated[
        bool, typer.Option("--calibration", help="Where a check has the same id.")
    ] = False,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """Which gauge most likely moved, and the drift record that would explain it."""
    answer = None
    if not calibration:
        with suppress(NotFoundError):
            answer = terminal.client.get_check_blame(id, as_of=as_of, revision=revision)
    try:
        answer = answer or terminal.client.get_calibration_blame(id, as_of=as_of, revision=revision)
    except NotFoundError:
        raise InvalidError(f"There is no check or calibration {quoted(id)}.") from None
    if not terminal.shows_json(answer):
        _suspects(answer)


@command("closure")
def closure(
    terminal: Terminal,
    gauges: Annotated[
        list[str] | None, typer.Argument(help="In the loop's order. By default, all checked loops.")
    ] = None,
    p: Annotated[str | None, typer.Option("--p", help="For the loop that is named.")] = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """How well the measured ratios around loops multiply to 1."""
    if p is not None and not gauges:
        raise InvalidError("Name the loop's gauges too.", "--p")
    if gauges:
        loops = [terminal.client.get_closure(*gauges, p=p, as_of=as_of, revision=revision)]
    else:
        loops = list(terminal.client.list_loops(as_of=as_of, revision=revision))
    if not terminal.shows_json(loops[0] if gauges else {"items": loops}):
        display.table(
            ["Loop", "Closure / ppm>", "u / ppm>", "En>", ""],
            (
                [
                    " ".join(x.gauges),
                    ppm(x.closure, True),
                    ppm(x.u),
                    f"{x.en:.2f}",
                    _verdict(x.consistent),
                ]
                for x in loops
            ),
        )


@command("comparison")
def comparison(
    terminal: Terminal, id: Stored = None, file: File = None, dry_run: DryRun = False
) -> None:
    """Show or record a comparison with other laboratories."""
    if id is not None and file is None:
        answer = terminal.client.get_comparison(id)
    else:
        answer = terminal.client.add_comparison(_entry(id, file), dry_run=dry_run)
    if terminal.shows_json(answer):
        return
    display.say(f"{answer.id}, against {answer.reference}{' (withdrawn)' * answer.withdrawn}")
    display.table(
        ["Participant", "p>", "D / ppm>", "u(D) / ppm>", "En>", "Correlation>", "Excluded"],
        (
            [
                one.name,
                format_pressure(point.p),
                ppm(point.d_rel, signed=True),
                ppm(point.u_rel),
                f"{point.en:.2f}",
                f"{point.correlation:.2f}",
                point.excluded,
            ]
            for one in answer.participants
            if one.name != answer.reference
            for point in one.points
        ),
    )
    display.say()
    display.table(
        ["p>", "Reference value>", "u / ppm>", "χ²>", "dof>", "Discrepant"],
        (
            [
                format_pressure(point.p),
                f"{point.value:#.9g}",
                ppm(point.u / point.value),
                None if point.chi2 is None else f"{point.chi2:.2f}",
                point.dof,
                ", ".join(point.discrepant),
            ]
            for point in answer.reference_points
        ),
    )
    display.warn(answer.warnings)


@command("comparisons")
def comparisons(terminal: Terminal, revision: Revision = None) -> None:
    """List comparisons."""
    found = list(terminal.client.list_comparisons(revision=revision))
    if not terminal.shows_json({"items": found}):
        display.table(
            ["Comparison", "Date", "Reference", "Participants", ""],
            (
                [x.id, x.date, x.reference, ", ".join(x.participants), "withdrawn" * x.withdrawn]
                for x in found
            ),
        )
