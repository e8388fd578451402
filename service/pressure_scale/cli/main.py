"""The `pressure-scale` command."""

import importlib
import io
import pkgutil
import sys
from functools import cache

import typer
from typer.models import CommandInfo

from pressure_scale.cli import commands
from pressure_scale.cli.terminal import app
from pressure_scale.client import ClientError, ServiceError
from pressure_scale.errors import RefusalError

# The headings of the help, each with its modules of `commands`.
TOPICS = {
    "The scale": ("serve", "documents", "tables", "values", "monte_carlo"),
    "The bench and certificates": ("bench", "certificates"),
    "Stability and checks": ("stability", "checks"),
    "Changes and recalls": ("changes", "improvements", "recalls", "uses"),
    "Operation": ("tokens", "audit", "webhooks", "backups", "validate", "simulate"),
}


@cache
def app_with_commands() -> typer.Typer:
    topics = {module: topic for topic, modules in TOPICS.items() for module in modules}
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}")

    def module_of(command: CommandInfo) -> str:
        return command.callback.__module__.rpartition(".")[2]

    app.registered_commands.sort(key=lambda command: list(topics).index(module_of(command)))
    for command in app.registered_commands:
        command.rich_help_panel = topics[module_of(command)]
    for group in app.registered_groups:
        assert group.typer_instance is not None
        group.rich_help_panel = topics[module_of(group.typer_instance.registered_commands[0])]
    return app


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Windows writes to a pipe or a file in its code page, which lacks χ and most scripts.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app_with_commands()()
    except (RefusalError, ClientError, OSError) as error:
        sys.exit(_told(error))


def _told(error: Exception) -> str:
    """One fault on one line, or several on a line each."""
    faults = []
    if isinstance(error, RefusalError):
        faults = [fault.message for fault in error.faults]
    elif isinstance(error, ServiceError):
        faults = list(map(str, error.errors))
    if len(faults) < 2:
        return f"Error: {error}"
    return "\n  ".join(["Error: There are several faults.", *faults])
