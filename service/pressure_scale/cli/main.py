"""The `pressure-scale` command."""

import importlib
import io
import pkgutil
import sys

import typer

from pressure_scale.cli import commands
from pressure_scale.cli.terminal import app
from pressure_scale.client import ClientError
from pressure_scale.errors import RefusalError


def app_with_commands() -> typer.Typer:
    for module in pkgutil.iter_modules(commands.__path__):
        importlib.import_module(f"{commands.__name__}.{module.name}")
    return app


def main() -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        # Windows writes to a pipe or a file in its code page, which lacks χ and most scripts.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        app_with_commands()()
    except (RefusalError, ClientError, OSError) as error:
        sys.exit(f"Error: {error}")
