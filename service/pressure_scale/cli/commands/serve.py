"""Running the service."""

from typing import Annotated

import typer

from pressure_scale.cli.terminal import Database, Demo, app, database_url


@app.command()
def serve(
    host: str = "127.0.0.1",
    port: Annotated[int, typer.Option(min=0, max=65535)] = 8000,
    demo: Demo = False,
    database: Database = None,
) -> None:
    """Migrate the database, and serve the API and the pages."""
    from pressure_scale.cli.server import run_server

    run_server(database_url(database, demo, create=True), host, port, demo)
