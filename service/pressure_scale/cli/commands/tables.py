"""Commands on tables: fit one, upload one, and write one to fill in."""

import re
from pathlib import Path
from typing import Annotated, Any, Literal

import typer
from pydantic import TypeAdapter

from pressure_scale.cli import display
from pressure_scale.cli.commands.checks import show_check
from pressure_scale.cli.error_display import show_pressure_calibration
from pressure_scale.cli.fit_display import fit_tables
from pressure_scale.cli.list_display import show_rows
from pressure_scale.cli.table_display import show_reading
from pressure_scale.cli.terminal import DryRun, Json, Terminal, app, command, print_json
from pressure_scale.errors import InvalidError
from pressure_scale.metrology.numerals import counted, quoted
from pressure_scale.schemas.calibrations import Calibration, Tare, TypeA
from pressure_scale.schemas.checks import Check
from pressure_scale.schemas.documents import Imported
from pressure_scale.schemas.impact import Recorded
from pressure_scale.schemas.mass_sets import WeighingEntry
from pressure_scale.schemas.pressure_calibrations import PressureCalibration
from pressure_scale.schemas.refusals import parsed
from pressure_scale.schemas.tables import TableFit, TableFitOptions, TableFormat, TableKind

ModelChoice = Literal["constant", "linear", "quadratic", "auto"]
File = Annotated[Path, typer.Argument(help="CSV, TSV, xlsx, xls or ods, with units in its header.")]
Sheet = Annotated[str | None, typer.Option(help="Where several sheets hold a table.")]
Decimal = Annotated[
    Literal[".", ","] | None, typer.Option(help="The decimal mark, where the numbers do not tell.")
]
Columns = Annotated[
    list[str] | None,
    typer.Option(
        "--column", help='What a column is, by heading or letter: "C=area [mm2]". Repeatable.'
    ),
]
HeaderRow = Annotated[int | None, typer.Option(help="Where it is not found; 0 for no header.")]
SkipRows = Annotated[str | None, typer.Option(help="Rows not to read, such as 8-13,20.")]
ReadRows = Annotated[str | None, typer.Option(help="Rows to read that would be left out.")]


def _columns(typed: list[str] | None) -> dict[str, str]:
    columns = {}
    for one in typed or ():
        # Either side may hold a "k=2".
        parts = re.split(r"(?<![ (,]k)(?<![ (,]k )=", one, maxsplit=1)
        if len(parts) != 2:
            raise InvalidError(f'Write {quoted(one)} like "C=area [mm2]" or "C=skip".', "--column")
        columns[parts[0].strip()] = parts[1].strip()
    return columns


@app.command("fit")
def fit(
    file: File,
    model: Annotated[ModelChoice, typer.Option(help="auto chooses by an F test.")] = "auto",
    type_a: Annotated[TypeA, typer.Option(help="Of the curve, or of one measurement.")] = "mean",
    tare: Annotated[
        Tare, typer.Option(help="Fit a force error, or count it as a source.")
    ] = "none",
    weighted: Annotated[bool, typer.Option("--weighted", help="By each point's u_rel.")] = False,
    b1: Annotated[str | None, typer.Option(help='Given, and not fitted: "4.2e-6 /MPa".')] = None,
    u_b1: Annotated[str | None, typer.Option(help="Its standard uncertainty.")] = None,
    exclude: Annotated[
        list[int] | None, typer.Option(help="A row to leave out. Repeatable.")
    ] = None,
    plot: Annotated[Path | None, typer.Option(help="Draw to a .png, .svg or .pdf file.")] = None,
    sheet: Sheet = None,
    decimal: Decimal = None,
    columns: Columns = None,
    header_row: HeaderRow = None,
    skip_rows: SkipRows = None,
    read_rows: ReadRows = None,
    json: Json = False,
) -> None:
    """Fit a table of pressures and areas. This needs no service, and records nothing."""
    from pressure_scale.operations.calibrating.table_fits import fit_table

    choices = {"model": model, "type_a": type_a, "tare": tare, "weighted": weighted}
    given: dict[str, Any] = {"b1": b1, "u_b1": u_b1, "exclude": exclude or []}
    given |= {"sheet": sheet, "decimal": decimal}
    given |= {"columns": _columns(columns), "header_row": header_row}
    given |= {"skip_rows": skip_rows, "read_rows": read_rows}
    answer = fit_table(file.read_bytes(), parsed(TypeAdapter(TableFitOptions), choices | given))
    if plot is not None:
        _draw(answer, plot)
    if json:
        print_json(answer)
        return
    show_reading(answer.table)
    u = (answer.u_a0, answer.u_b1, answer.u_b2, answer.u_tare)
    fit_tables(answer, answer.fit, u, answer.rows)
    display.warn(answer.warnings)


def _draw(answer: TableFit, file: Path) -> None:
    from pressure_scale.formats.figures import PlotFormat
    from pressure_scale.formats.fit_plot import draw_fit
    from pressure_scale.metrology.curves import Area

    formats: dict[str, PlotFormat] = {".png": "png", ".svg": "svg", ".pdf": "pdf"}
    if file.suffix.lower() not in formats:
        raise InvalidError("Name a .png, .svg or .pdf file.", "--plot")
    points = answer.fit.points
    picture = draw_fit(
        [point.p for point in points],
        [point.area for point in points],
        Area(answer.a0, answer.b1, answer.b2, answer.tare),
        excluded=[point.excluded is not None for point in points],
        format=formats[file.suffix.lower()],
    )
    file.write_bytes(picture)


@app.command("template")
def template(
    kind: Annotated[TableKind, typer.Argument(help="What the table is to hold.")],
    file: Annotated[Path, typer.Argument(help="A new .csv or .xlsx file.")],
) -> None:
    """Write a table to fill in, with its headings and some simulated rows."""
    from pressure_scale.formats import tables

    formats: dict[str, TableFormat] = {".csv": "csv", ".xlsx": "xlsx"}
    if file.suffix.lower() not in formats:
        raise InvalidError("Name a .csv or .xlsx file.")
    if file.exists():
        raise InvalidError(f"{file} is there already. Name a new file.")
    file.write_bytes(tables.template(kind, formats[file.suffix.lower()]))
    display.say(f"Wrote {file}. Type over its simulated rows.")


@command("upload", create=True)
def upload(
    terminal: Terminal,
    kind: Annotated[
        Literal[
            "calibration",
            "check",
            "pressure-calibration",
            "mass-set",
            "mass-set-values",
            "gauges",
            "history",
        ],
        typer.Argument(help="What to record."),
    ],
    file: File,
    entry: Annotated[
        Path | None, typer.Option(help="Its other fields, as YAML or JSON. Options override them.")
    ] = None,
    id: Annotated[str | None, typer.Option(help="Of the new record.")] = None,
    date: Annotated[str | None, typer.Option(help="YYYY-MM-DD. Else the table's last.")] = None,
    gauge: Annotated[str | None, typer.Option(help="The gauge under test.")] = None,
    reference: Annotated[str | None, typer.Option(help="The gauge it was held against.")] = None,
    model: Annotated[ModelChoice | None, typer.Option(help="Of a calibration.")] = None,
    basis: Annotated[str | None, typer.Option(help="Of a mass set's values.")] = None,
    mass_set: Annotated[str | None, typer.Option(help="The set weighed again, or used.")] = None,
    sheet: Sheet = None,
    decimal: Decimal = None,
    columns: Columns = None,
    header_row: HeaderRow = None,
    skip_rows: SkipRows = None,
    read_rows: ReadRows = None,
    dry_run: DryRun = False,
    reason: Annotated[str | None, typer.Option(help="Why, for the audit trail.")] = None,
) -> None:
    """Record a table of points, observations, readings, weights, gauges or old results."""
    from pressure_scale.formats.documents import read_document

    fields = read_document(entry.read_bytes()) if entry else {}
    given = {"id": id, "date": date, "gauge": gauge, "reference": reference, "model": model}
    given |= {"basis": basis, "mass_set": mass_set}
    fields |= {name: value for name, value in given.items() if value is not None}
    options: dict[str, Any] = {"sheet": sheet, "decimal": decimal}
    options |= {"columns": _columns(columns), "header_row": header_row}
    options |= {"skip_rows": skip_rows, "read_rows": read_rows}
    options |= {"dry_run": dry_run, "reason": reason}
    client, table = terminal.client, file.read_bytes()
    answer: Any
    if kind in ("gauges", "history"):
        if fields:
            raise InvalidError(f"A table of {kind} holds all of its fields.", next(iter(fields)))
        answer = getattr(client, f"upload_{kind}")(table, **options)
    elif kind == "mass-set-values":
        if "mass_set" not in fields:
            raise InvalidError("Name the set that was weighed again.", "--mass-set")
        answer = client.upload_mass_set_values(
            str(fields.pop("mass_set")), table, fields, **options
        )
    else:
        answer = getattr(client, f"upload_{kind.replace('-', '_')}")(table, fields, **options)
    if terminal.shows_json(answer):
        return
    if dry_run and answer.table:
        show_reading(answer.table)
    _show(answer)
    what = "The table" if isinstance(answer, Imported) else answer.id
    stored = f"{what} is recorded, at revision {answer.revision}."
    display.say("Nothing was stored." if dry_run else stored)


def _show(answer: Recorded) -> None:
    if isinstance(answer, Check):
        show_check(answer)
    elif isinstance(answer, PressureCalibration):
        show_pressure_calibration(answer)
    else:
        if isinstance(answer, Calibration):
            fit_tables(answer.issued, answer.fit)
        elif isinstance(answer, WeighingEntry):
            total = sum(piece.mass.value for piece in answer.pieces)
            display.say(f"{len(answer.pieces)} pieces, {total:.9g} kg in all ({answer.basis}).")
        elif isinstance(answer, Imported):
            show_rows(answer)
            new = ", ".join(counted(n, name[:-1]) for name, n in answer.created.items())
            display.say(f"New: {new or 'nothing'}.")
        display.warn(answer.warnings)
    if isinstance(answer, Calibration):
        display.proposal(answer.recalibration)
    if answer.impact:
        display.impact_table(answer.impact)
