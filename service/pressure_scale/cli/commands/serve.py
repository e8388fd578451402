"""Running the service."""

import sys
from typing import Annotated, Literal

import typer

from pressure_scale.cli.terminal import Database, Demo, app, database_url


@app.command()
def serve(
    host: str = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535)] = 8000,
    demo: Demo = False,
    database: Database = None,
    log_level: Annotated[
        Literal["debug", "info", "warning", "error"] | None,
        typer.Option(
            envvar="PRESSURE_SCALE_LOG_LEVEL",
            help="By default info, which logs each request; on a terminal, warning.",
        ),
    ] = None,
    webhooks: Annotated[
        bool,
        typer.Option(
            envvar="PRESSURE_SCALE_WEBHOOKS", help="Deliver webhooks. Turn it off to try a copy."
        ),
    ] = True,
) -> None:
    """Migrate the database, and serve the API and the pages."""
    from pressure_scale.cli.server import run_server

    level = log_level or ("warning" if sys.stderr.isatty() else "info")
    run_server(database_url(database, demo, create=True), host, port, demo, level, webhooks)
