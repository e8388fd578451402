"""Commands that copy a whole laboratory."""

import tempfile
from pathlib import Path
from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import (
    Database,
    Demo,
    Json,
    Token,
    Url,
    app,
    database_url,
    is_remote,
    print_json,
)
from pressure_scale.client import Client
from pressure_scale.errors import ConflictError, NotFoundError
from pressure_scale.schemas.audit import Copied


@app.command()
def backup(
    file: Annotated[Path, typer.Argument(help="A new file.")],
    json: Json = False,
    url: Url = None,
    token: Token = None,
    database: Database = None,
    demo: Demo = False,
) -> None:
    """Copy the whole laboratory to one file, while its service runs."""
    if file.exists():
        raise ConflictError(f"{file} exists, and was left as it is. Name a new file.")
    if not file.parent.is_dir():
        raise NotFoundError(f"There is no folder {file.parent}.")
    # Under its own name there is only ever a whole backup.
    with tempfile.TemporaryDirectory(dir=file.parent, prefix=".backup-") as folder:
        partial = Path(folder) / file.name
        if is_remote(url, database, demo):
            with Client(url, token) as client:
                copied = client.backup(partial)
        else:
            from pressure_scale.operations.administration import backups

            with backups.existing(database_url(database, demo)) as source:
                copied = backups.backup(source, partial)
        partial.rename(file)
    _show(copied, "Backed up", json)


@app.command()
def restore(
    file: Annotated[Path, typer.Argument(help="What `backup` wrote.")],
    json: Json = False,
    database: Database = None,
) -> None:
    """Fill an empty database, SQLite or PostgreSQL, from a backup."""
    from pressure_scale.operations.administration import backups

    _show(backups.restore(file, database_url(database, create=True)), "Restored", json)


@app.command()
def move(
    target: Annotated[str, typer.Argument(help="The URL of an empty database.")],
    json: Json = False,
    database: Database = None,
    demo: Demo = False,
) -> None:
    """Copy the laboratory to another database, as to PostgreSQL. Stop its service first."""
    from pressure_scale.operations.administration import backups

    with backups.existing(database_url(database, demo)) as source:
        _show(backups.move(source, target), "Copied", json)
    if not json:
        display.say(
            "The old database is as it was. Set PRESSURE_SCALE_DATABASE_URL to the new one."
        )


def _show(copied: Copied, done: str, json: bool) -> None:
    if json:
        print_json(copied)
    else:
        display.say(f"{done}. Revision {copied.revision} has the hash {copied.hash}")
