"""Making up a laboratory, to try things on."""

from pathlib import Path
from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import app
from pressure_scale.formats import simulation


@app.command("simulate")
def simulate(
    file: Annotated[Path, typer.Argument(help="The .yaml or .json file to write.")],
    calibrations: Annotated[
        int | None, typer.Option(help="How many. By default, those of 50 customer gauges.")
    ] = None,
    seed: Annotated[
        int, typer.Option(help="The same seed gives the same file.")
    ] = simulation.DEFAULT_SEED,
    years: Annotated[int, typer.Option(help="Of history.")] = simulation.DEFAULT_YEARS,
    depth: Annotated[
        int, typer.Option(help="Links in the longest chain.")
    ] = simulation.DEFAULT_DEPTH,
) -> None:
    """Write a simulated laboratory of any size, as a scale document."""
    from pressure_scale.formats.documents import write_document

    document = simulation.simulate(calibrations, seed, years, depth)
    file.write_bytes(write_document(document, "json" if file.suffix.lower() == ".json" else "yaml"))
    gauges, count = len(document["gauges"]), len(document["calibrations"])
    display.say(f"{file} holds {gauges:,} simulated gauges and {count:,} calibrations.")
