"""What the commands share: where the laboratory is, and how answers are shown."""

import functools
import inspect
import os
import sys
from collections.abc import Callable
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Concatenate, ParamSpec

import typer
from pydantic_core import to_json

from pressure_scale.cli.progress import WatchedClient
from pressure_scale.client import Client
from pressure_scale.errors import InvalidError, NotFoundError

P = ParamSpec("P")
DATABASE_FILE = "pressure-scale.db"
DEMO_FILE = "pressure-scale-demo.db"
DATABASE_VARIABLE = "PRESSURE_SCALE_DATABASE_URL"
URL_VARIABLE = "PRESSURE_SCALE_URL"
WHERE = "Which laboratory"

app = typer.Typer(
    help="Keep a piston-gauge pressure scale: traceability, correlated uncertainty, and recall.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

Database = Annotated[
    str | None,
    typer.Option(
        envvar=DATABASE_VARIABLE,
        help=f"A SQLAlchemy URL. By default, {DATABASE_FILE} in this folder.",
        rich_help_panel=WHERE,
    ),
]
Demo = Annotated[
    bool,
    typer.Option(
        "--demo", help=f"Load the shipped scales, into {DEMO_FILE}.", rich_help_panel=WHERE
    ),
]
Url = Annotated[
    str | None,
    typer.Option(
        envvar=URL_VARIABLE,
        help="A running service, in place of a database.",
        rich_help_panel=WHERE,
    ),
]
Token = Annotated[
    str | None,
    typer.Option(envvar="PRESSURE_SCALE_TOKEN", help="For that service.", rich_help_panel=WHERE),
]
Json = Annotated[bool, typer.Option("--json", help="Print the answer as JSON.")]
AsOf = Annotated[str | None, typer.Option(help="The artefacts' state on a date, as YYYY-MM-DD.")]
Revision = Annotated[int | None, typer.Option(help="What was known at that revision.")]
DryRun = Annotated[bool, typer.Option("--dry-run", help="Answer, and store nothing.")]


def database_url(database: str | None, demo: bool = False, *, create: bool = False) -> str:
    """Only a command that may `create` it gets a SQLite file where there is none yet."""
    if database:
        # A mistyped name would be taken for an empty laboratory, in which all agrees.
        named = database.removeprefix("sqlite:///")
        if not (create or demo or named == database or "?" in named or Path(named).exists()):
            raise NotFoundError(f"There is no file {named}. Check the database's URL.")
        return database
    file = DEMO_FILE if demo else DATABASE_FILE
    if not (create or demo or Path(file).exists()):
        raise NotFoundError(
            f"There is no {file} in this folder. Name a service with --url or a database with "
            "--database, try --demo, or begin with `pressure-scale import FILE`."
        )
    return f"sqlite:///{file}"


def is_remote(url: str | None, database: str | None, demo: bool) -> bool:
    """A flag wins over the environment, so that no write goes to another laboratory than named."""
    if not url or demo:
        return False
    if database in (None, "", os.environ.get(DATABASE_VARIABLE)):
        return True
    if url != os.environ.get(URL_VARIABLE):
        raise InvalidError("Give either --url or --database.")
    return False


def print_json(answer: Any) -> None:
    sys.stdout.write(to_json(answer, indent=2, ensure_ascii=True).decode() + "\n")


@dataclass(frozen=True)
class Terminal:
    client: Client
    json: bool

    def shows_json(self, answer: Any) -> bool:
        """Print the answer if JSON was asked for."""
        if self.json:
            print_json(answer)
        return self.json


def _shared(
    json: Json = False,
    url: Url = None,
    token: Token = None,
    database: Database = None,
    demo: Demo = False,
) -> None:
    """The options that every command on a laboratory has."""


def command(
    name: str, *, group: typer.Typer = app, create: bool = False
) -> Callable[[Callable[Concatenate[Terminal, P], None]], None]:
    """Register a command whose first parameter is a `Terminal`, local or remote."""

    def register(function: Callable[Concatenate[Terminal, P], None]) -> None:
        @functools.wraps(function)
        def run(
            *,
            json: bool,
            url: str | None,
            token: str | None,
            database: str | None,
            demo: bool,
            **own: Any,
        ) -> None:
            with ExitStack() as stack:
                if is_remote(url, database, demo):
                    client: Client = WatchedClient(url, token)
                else:
                    from pressure_scale.cli.local import local_client

                    client = local_client(database_url(database, demo, create=create), demo)
                terminal = Terminal(stack.enter_context(client), json)
                function(terminal, **own)  # type: ignore[call-arg]

        own = list(inspect.signature(function).parameters.values())[1:]
        shared = inspect.signature(_shared).parameters.values()
        parameters = [one.replace(kind=inspect.Parameter.KEYWORD_ONLY) for one in (*own, *shared)]
        run.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
        run.__annotations__ = {one.name: one.annotation for one in parameters}
        del run.__wrapped__
        group.command(name)(run)

    return register
