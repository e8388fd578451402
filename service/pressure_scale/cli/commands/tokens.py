"""Commands on tokens."""

from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.terminal import DryRun, Terminal, app, command
from pressure_scale.schemas.tokens import Role

group = typer.Typer(
    help="Make, list and revoke tokens. On a database, these need no token themselves.",
    no_args_is_help=True,
)
app.add_typer(group, name="token")
Reason = Annotated[str | None, typer.Option(help="Why, for the audit trail.")]


@command("add", group=group, create=True)
def add_token(
    terminal: Terminal,
    name: Annotated[str, typer.Argument(help="The person or program that will use it.")],
    role: Annotated[Role, typer.Option(help="What it may do.")],
    owner: Annotated[str | None, typer.Option(help="For a customer: whose gauges.")] = None,
    expires: Annotated[str | None, typer.Option(help="As YYYY-MM-DD. Else never.")] = None,
    id: Annotated[str | None, typer.Option(help="The token's id.")] = None,
    reason: Reason = None,
    dry_run: DryRun = False,
) -> None:
    """Make a token, and show its secret this once."""
    entry = {"id": id, "name": name, "role": role, "owner": owner, "expires": expires}
    token = terminal.client.add_token(entry, reason=reason, dry_run=dry_run)
    if terminal.shows_json(token):
        return
    display.warn(token.warnings)
    if token.secret:
        display.say(f"Made {token.id}. Its secret, shown only this once:\n{token.secret}")
    else:
        display.say("Nothing was stored." if dry_run else f"{token.id} was made before.")


@command("list", group=group)
def list_tokens(terminal: Terminal) -> None:
    """Every token, expired and revoked ones too."""
    tokens = list(terminal.client.list_tokens())
    if not terminal.shows_json(tokens):
        display.table(
            ["Id", "Name", "Role", "Owner", "Status", "Expires", "Made by"],
            (
                [t.id, t.name, t.role, t.owner, t.status, display.time(t.expires), t.created_by]
                for t in tokens
            ),
        )


@command("revoke", group=group)
def revoke_token(terminal: Terminal, id: str, reason: Reason = None) -> None:
    """End a token and its browser sessions."""
    token = terminal.client.revoke_token(id, reason=reason)
    if not terminal.shows_json(token):
        display.say(f"{token.id}, the token of {token.name}, is revoked.")
