"""Commands for mass sets, observations, loads and calibrations by pressure."""

import inspect
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Annotated, Any, TypeVar

import typer

from pressure_scale.cli import display
from pressure_scale.cli.display import mm2, ppm
from pressure_scale.cli.error_display import show_pressure_calibration
from pressure_scale.cli.terminal import AsOf, Json, Revision, Terminal, app, command, print_json
from pressure_scale.errors import InvalidError, NotFoundError
from pressure_scale.metrology.units import format_pressure, pressure_unit
from pressure_scale.schemas.budgets import Budgeted, BudgetRow
from pressure_scale.schemas.conditions import BenchMode
from pressure_scale.schemas.pressures import GeneratedPressure
from pressure_scale.schemas.quantities import Stability

F = TypeVar("F", bound=Callable[..., None])


def _option(help: str) -> Any:
    return typer.Option(help=help, show_default=False, rich_help_panel="The conditions")


def _document(file: Path | None, **options: object) -> dict[str, Any]:
    from pressure_scale.formats.documents import read_document

    fields = read_document(file.read_bytes()) if file else {}
    return fields | {name: value for name, value in options.items() if value is not None}


def _conditions(
    conditions: Annotated[Path | None, _option("Any request fields, as YAML or JSON.")] = None,
    mass_set: Annotated[str | None, _option("The set that the pieces are from.")] = None,
    temperature: Annotated[str | None, _option("Of the piston and cylinder.")] = None,
    mode: Annotated[BenchMode | None, _option("There is no default.")] = None,
    gravity: Annotated[str | None, _option("The local gravity.")] = None,
    air_density: Annotated[str | None, _option("In the gauge modes.")] = None,
    residual_pressure: Annotated[str | None, _option("In absolute mode.")] = None,
    fluid: Annotated[str | None, _option("A gas by name. Give a liquid in --conditions.")] = None,
    gauge_above_target: Annotated[str | None, _option("Above where p is wanted.")] = None,
    stability: Annotated[Stability | None, _option("Add the drift since its last value.")] = None,
) -> None:
    """The options of both calculators. All but the first are fields of the request."""


def _with_conditions(function: F) -> F:
    """Stand those options in for a command's `**stated`."""
    *own, _ = inspect.signature(function).parameters.values()
    shared = inspect.signature(_conditions).parameters.values()
    function.__signature__ = inspect.Signature([*own, *shared])  # type: ignore[attr-defined]
    return function


def _budget_table(rows: Sequence[BudgetRow], unit: str, times: float = 1.0) -> None:
    display.table(
        ["Input", "Value>", "u>", "Unit", "Distribution", "Sensitivity>", f"Gives / {unit}>", ""],
        (
            [
                *(row.name, f"{row.value:.9g}", f"{row.u:.3g}", row.unit, row.distribution),
                *(f"{row.sensitivity:.3g}", f"{row.contribution * times:.3g}"),
                "net of its part in the area" * row.also_in_area,
            ]
            for row in rows
        ),
    )


def _coverage(answer: Budgeted) -> str:
    return display.coverage(answer.dof, answer.k95)


def _show_pressure(terminal: Terminal, answer: GeneratedPressure) -> None:
    if terminal.shows_json(answer):
        return
    unit, size = pressure_unit(abs(answer.p))
    display.say(f"Load: {', '.join(answer.pieces)}, and {answer.trim * 1e3:.5f} g of trim.")
    display.say(f"p = {answer.p / size:.9g} {unit}, in {answer.mode} mode.")
    _budget_table(answer.budget, "Pa")
    display.say(f"u = {answer.u:.3g} Pa ({ppm(answer.u_rel)} ppm), {_coverage(answer)}")
    display.warn(answer.warnings)


@command("pressure")
@_with_conditions
def pressure(
    terminal: Terminal,
    /,
    gauge: str,
    pieces: Annotated[list[str] | None, typer.Argument(help="Besides the always loaded.")] = None,
    trim: Annotated[str | None, typer.Option(help="Such as 120mg.")] = None,
    as_of: AsOf = None,
    revision: Revision = None,
    **stated: Any,
) -> None:
    """The pressure that a load makes, with its budget."""
    request = _document(stated.pop("conditions"), pieces=pieces or None, trim=trim, **stated)
    answer = terminal.client.get_pressure(gauge, request, as_of=as_of, revision=revision)
    _show_pressure(terminal, answer)


@command("load")
@_with_conditions
def load(
    terminal: Terminal,
    /,
    gauge: str,
    p: Annotated[str, typer.Argument(help="Such as 5MPa. Put -- before a negative one.")],
    trim_step: Annotated[str | None, typer.Option(help="The smallest trim weight.")] = None,
    as_of: AsOf = None,
    revision: Revision = None,
    **stated: Any,
) -> None:
    """The pieces and trim that make a pressure."""
    request = _document(stated.pop("conditions"), p=p, trim_step=trim_step, **stated)
    _show_pressure(
        terminal, terminal.client.get_load(gauge, request, as_of=as_of, revision=revision)
    )


@command("mass-sets")
def mass_sets(
    terminal: Terminal,
    id: Annotated[str | None, typer.Argument(help="Show this set's pieces.")] = None,
    as_of: AsOf = None,
    revision: Revision = None,
) -> None:
    """List the mass sets, or the values that are in force for one."""
    if id is None:
        found = list(terminal.client.list_mass_sets(as_of=as_of, revision=revision))
        if not terminal.shows_json({"items": found}):
            display.table(
                ["Mass set", "Name", "Pieces>", "Weighed"],
                (
                    [one.id, one.name, *((len(now.pieces), now.date) if now else ("", "no values"))]
                    for one in found
                    for now in [one.current]
                ),
            )
        return
    answer = terminal.client.get_mass_set(id, as_of=as_of, revision=revision)
    if terminal.shows_json(answer):
        return
    if (now := answer.current) is None:
        raise NotFoundError(f"{id} has no values in force on this date.")
    corrected = f", corrected by {', '.join(now.corrections)}" if now.corrections else ""
    display.say(f"{id}, as weighed on {now.date}{corrected}")
    display.table(
        ["Piece", "True mass / g>", "Conventional / g>", "u / mg>", "Shared / mg>", "kg/m³>", ""],
        (
            [
                *(one.id, f"{one.true_mass * 1e3:.5f}", f"{one.conventional_mass * 1e3:.5f}"),
                *(f"{one.u * 1e6:.3g}", f"{one.u_shared * 1e6:.3g}", f"{one.density:.0f}"),
                "always loaded" * one.always_loaded,
            ]
            for one in now.pieces
        ),
    )


@command("observations")
def observations(
    terminal: Terminal,
    calibration: str,
    row: Annotated[int | None, typer.Option(min=1, help="Show this row's budget.")] = None,
) -> None:
    """A calibration's observations as they were reduced, or the budget of one."""
    found = list(terminal.client.list_observations(calibration))
    if row is not None:
        if row > len(found):
            raise InvalidError(f"{calibration} has {len(found)} observations.", "--row")
        one = found[row - 1]
        if not terminal.shows_json(one):
            display.say(f"A = {mm2(one.area)} mm² at {format_pressure(one.p)}")
            _budget_table(one.budget, "ppm", 1e6)
            display.say(f"Type B {ppm(one.type_b)} ppm; u = {ppm(one.u_rel)} ppm, {_coverage(one)}")
    elif not terminal.shows_json({"items": found}):
        display.table(
            ["Row>", "p>", "Area / mm²>", "Head / Pa>", "Air / (kg/m³)>", "Type B / ppm>", ""],
            (
                [
                    *(number, format_pressure(one.p), mm2(one.area), f"{one.head:.2f}"),
                    *(f"{one.air_density:.4f}", ppm(one.type_b)),
                    one.excluded and f"excluded: {one.excluded}",
                ]
                for number, one in enumerate(found, 1)
            ),
        )


@command("pressure-calibrations")
def pressure_calibrations(
    terminal: Terminal,
    id: Annotated[str | None, typer.Argument(help="Show this one's errors.")] = None,
    gauge: Annotated[str | None, typer.Option(help="List those of one instrument.")] = None,
    revision: Revision = None,
) -> None:
    """List the calibrations by pressure, or show one as issued and as it is now."""
    if id is None:
        found = list(terminal.client.list_pressure_calibrations(gauge=gauge, revision=revision))
        if not terminal.shows_json({"items": found}):
            display.table(
                ["Calibration", "Gauge", "Date", "Method", "Reference", "Status", "Verdict"],
                (
                    [c.id, c.gauge, c.date, c.method, c.reference, c.status, c.conformity]
                    for c in found
                ),
            )
        return
    answer = terminal.client.get_pressure_calibration(id, revision=revision)
    if not terminal.shows_json(answer):
        show_pressure_calibration(answer)


@app.command()
def primary(
    file: Annotated[
        Path, typer.Argument(help="Dimensions, elasticity or models, as YAML or JSON.")
    ],
    json: Json = False,
) -> None:
    """A primary standard's A0 and b1, with their budgets. It needs no laboratory."""
    from pydantic import TypeAdapter

    from pressure_scale.operations.bench.primaries import evaluate_primary
    from pressure_scale.schemas.primaries import PrimaryRequest
    from pressure_scale.schemas.refusals import parsed

    answer = evaluate_primary(parsed(TypeAdapter(PrimaryRequest), _document(file)))
    if json:
        print_json(answer)
        return
    display.say(f"A0 = {mm2(answer.a0)} mm², u = {ppm(answer.uncertainty.c2)} ppm")
    _budget_table(answer.a0_budget, "ppm", 1e6 / answer.a0)
    display.say(f"b1 = {answer.b1:.4g} /Pa, u = {answer.uncertainty.c4:.3g} /Pa")
    _budget_table(answer.b1_budget, "(1/Pa)")
    display.warn(answer.warnings)
