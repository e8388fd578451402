"""Commands on webhooks."""

from itertools import islice
from typing import Annotated

import typer

from pressure_scale.cli import display
from pressure_scale.cli.commands.audit import Kinds
from pressure_scale.cli.commands.tokens import Reason
from pressure_scale.cli.terminal import Terminal, app, command
from pressure_scale.schemas.webhooks import DeliveryStatus

group = typer.Typer(help="Have changes and recalls posted to other software.", no_args_is_help=True)
app.add_typer(group, name="webhook")


@command("add", group=group)
def add_webhook(
    terminal: Terminal,
    target: Annotated[str, typer.Argument(help="The URL to post events to.")],
    kind: Kinds = None,
    id: Annotated[str | None, typer.Option(help="The webhook's id.")] = None,
    reason: Reason = None,
) -> None:
    """Add a target, and show the secret that signs its events this once."""
    entry = {"id": id, "url": target, "kinds": kind or None}
    webhook = terminal.client.add_webhook(entry, reason=reason)
    if terminal.shows_json(webhook):
        return
    if webhook.secret:
        display.say(f"Added {webhook.id}. Its secret, shown only this once:\n{webhook.secret}")
    else:
        display.say(f"{webhook.id} was added before.")


@command("list", group=group)
def list_webhooks(terminal: Terminal) -> None:
    """Every target, and how its deliveries stand."""
    webhooks = list(terminal.client.list_webhooks())
    if not terminal.shows_json(webhooks):
        display.table(
            ["Id", "URL", "Pending>", "Delivered>", "Failed>", "Removed"],
            (
                [w.id, w.url, w.pending, w.delivered, w.failed, display.time(w.removed)]
                for w in webhooks
            ),
        )


@command("deliveries", group=group)
def list_deliveries(
    terminal: Terminal,
    id: str,
    status: Annotated[DeliveryStatus | None, typer.Option(help="Only these.")] = None,
    limit: Annotated[int, typer.Option(min=1, help="How many of the newest to list.")] = 50,
) -> None:
    """A target's newest deliveries, and why they failed."""
    deliveries = list(islice(terminal.client.list_deliveries(id, status=status), limit))
    if not terminal.shows_json(deliveries):
        display.table(
            ["Record", "Status", "Attempts>", "Next", "Error"],
            (
                [f"{d.kind}/{d.id}", d.status, d.attempts, display.time(d.due), d.error]
                for d in deliveries
            ),
        )


@command("retry", group=group)
def retry_webhook(terminal: Terminal, id: str) -> None:
    """Send now all that is pending or was given up."""
    webhook = terminal.client.retry_webhook(id)
    if not terminal.shows_json(webhook):
        display.say(f"Deliveries due now: {webhook.pending}.")


@command("remove", group=group)
def remove_webhook(terminal: Terminal, id: str, reason: Reason = None) -> None:
    """Stop sending to a target. What it has not been sent yet is dropped."""
    webhook = terminal.client.remove_webhook(id, reason=reason)
    if not terminal.shows_json(webhook):
        display.say(f"{webhook.id} is removed.")
